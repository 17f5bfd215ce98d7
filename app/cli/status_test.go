package cli

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

const running = `ID,Name,Duration,Predecessors,Resources,Start,Finish,Actual start,Remaining,Baseline start,Baseline finish
1,Dig,2d,,Crew,2027-03-01,2027-03-02,2027-03-01,1d,2027-03-01,2027-03-02
2,Pour,2d,1,Crew,2027-03-03,2027-03-04,,,2027-03-03,2027-03-04
`

func TestStatusReplansAndListsWhatMoved(t *testing.T) {
	inFolder(t, map[string]string{"site.csv": running})
	status, out, errs := run(t, "solve site.csv --status 2027-03-04")
	want := "2 activities have moved. The finish is 2 days later, and 2 days later than the baseline."
	if status != 0 || !strings.Contains(out, want) || !strings.Contains(out, "5 Mar 2027 to 8 Mar 2027") {
		t.Fatalf("status %d:\n%s%s", status, out, errs)
	}
	_, out, _ = run(t, "solve site.csv --status 2027-03-04 --json")
	var result solveJSON
	if err := json.Unmarshal([]byte(out), &result); err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(result.StatusDate, " ", *result.AgainstBaseline, result.Activities[0].Percent, result.Moved[1])
	if want := "2027-03-04T00:00:00 2 50 {2 2 2 2027-03-03T08:00:00 2027-03-04T17:00:00}"; got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}

func TestAStatusDateMustSuitThePlan(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts})
	if status, _, errs := run(t, "solve lifts.csv --status 2027-03-04"); status != 2 || !strings.Contains(errs, "the plan has no start date") {
		t.Errorf("status %d: %s", status, errs)
	}
	succeed(t, "solve lifts.csv --status 3d", "Takes 7 days")
	succeed(t, "what-if lifts.csv --status 3d --schedules 100", "the plan takes 7 days")
}
