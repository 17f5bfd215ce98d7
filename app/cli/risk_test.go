package cli

import (
	"encoding/json"
	"math"
	"os"
	"strings"
	"testing"
)

const estimated = `ID,Name,Duration,Predecessors,Resources,Optimistic,Pessimistic,Deadline
1,A,2d,,Ann,,,
2,B,2d,,Ann,,,
3,Sure,3d,1,,,,8d
4,Risky,3d,2,,,5d,

Resource,Capacity
Ann,1
`

func riskFrom(t *testing.T, line string) (r riskJSON) {
	t.Helper()
	if err := json.Unmarshal([]byte(succeed(t, line+" --json")), &r); err != nil {
		t.Fatal(err)
	}
	return r
}

func TestRiskAsJSON(t *testing.T) {
	inFolder(t, map[string]string{"one.csv": "ID,Name,Duration\n1,Long,2d\n2,Short,0.5d\n"})
	r := riskFrom(t, "risk one.csv --range 50,50 --runs 20000")
	// From 8 to 24 hours.
	for name, pair := range map[string][2]float64{
		"makespan": {r.Makespan, 16}, "mean": {r.Mean, 16}, "p50": {r.P50, 16},
		"p80": {r.P80, 24 - 8*math.Sqrt(0.4)}, "p90": {r.P90, 24 - 8*math.Sqrt(0.2)},
	} {
		if math.Abs(pair[0]-pair[1]) > 0.1 {
			t.Errorf("%s is %v, want %v", name, pair[0], pair[1])
		}
	}
	if r.Unit != "hour" || r.Runs != 20000 || r.Activities[0].Criticality != 1 || r.Activities[1].Criticality != 0 {
		t.Errorf("got %+v", r)
	}
	if other := riskFrom(t, "risk one.csv --range 50,50 --runs 20000 --seed 2"); other.Mean == r.Mean {
		t.Error("the seed changes nothing")
	}
}

func TestASaferPlanKeepsItsP80WhenSaved(t *testing.T) {
	inFolder(t, map[string]string{"plan.csv": estimated})
	safer := riskFrom(t, "risk plan.csv --safer --safer-runs 20000 --output safer.maoa")
	saved := riskFrom(t, "risk safer.maoa")
	if !safer.Safer.Applied || safer.Safer.Gain < 1 || saved.P80 != safer.P80 || saved.Makespan != 7 {
		t.Errorf("got %+v and %+v, and then %+v", safer, safer.Safer, saved)
	}
}

func TestRiskWritesPicturesAndTables(t *testing.T) {
	inFolder(t, map[string]string{"plan.csv": estimated})
	for name, want := range map[string]string{
		"r.png": "PNG", "r.pdf": "%PDF", "r.svg": "<svg", "r.xlsx": "PK", "r.csv": "4,Risky,1,1",
	} {
		succeed(t, "risk plan.csv --runs 500 --output "+name, "4 Risky 1.00 100%", "Sure, by day 8", "P80")
		if data, _ := os.ReadFile(name); !strings.Contains(string(data), want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
}

func TestRiskSaysWhatIsWrong(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts})
	for flags, want := range map[string]struct {
		status int
		text   string
	}{
		"":                   {0, "no duration has a range"},
		"--runs 0":           {exitUsage, "--runs must be above 0"},
		"--range 10":         {exitUsage, "two percentages"},
		"--range 100,10":     {exitUsage, "99% shorter"},
		"--safer-runs 5":     {exitUsage, "goes with --safer"},
		"--output r.doc":     {exitUsage, "must end in"},
		"--output lifts.csv": {exitFailure, "imported from that file"},
	} {
		if status, _, errs := run(t, "risk lifts.csv "+flags); status != want.status || !strings.Contains(errs, want.text) {
			t.Errorf("%q: status %d, %s", flags, status, errs)
		}
	}
}
