package cli

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func withP6File(t *testing.T) {
	t.Helper()
	data, err := os.ReadFile("../testdata/harbour-works.xer")
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, map[string]string{"a.xer": string(data)})
}

func TestAP6FileAsksForItsProjectAndItsLimits(t *testing.T) {
	withP6File(t)
	status, _, errs := run(t, "solve a.xer")
	if status != 1 || !strings.Contains(errs, `--project "QUAY": Quay wall, 3 activities`) {
		t.Errorf("status %d, %s", status, errs)
	}
	status, out, errs := run(t, "solve a.xer --project quay")
	unconfirmed := "“Riggers”: peak 6, largest need 3, stated limit 1, not levelled"
	if status != 0 || !strings.Contains(errs, unconfirmed) || !strings.Contains(out, "3 days. No resource has a limit") {
		t.Errorf("status %d, %s%s", status, out, errs)
	}
}

func TestALevelledP6PlanComesBackFromMSProjectXML(t *testing.T) {
	withP6File(t)
	dates := func(line string) (rows []string) {
		status, out, errs := run(t, line+" --json --schedules 100")
		var result solveJSON
		if err := json.Unmarshal([]byte(out), &result); status != 0 || err != nil {
			t.Fatalf("%s: %v, %s", line, err, errs)
		}
		for _, a := range result.Activities {
			rows = append(rows, string(a.ID)+" "+a.StartDate+" "+a.FinishDate)
		}
		return rows
	}
	levelled := dates("solve a.xer --project QUAY --capacity Crane=1 --output back.xml")
	if last := levelled[len(levelled)-1]; last != "Q120 2027-03-05T08:00:00 2027-03-05T16:00:00" {
		t.Errorf("the last activity is %s", last)
	}
	if diff := cmp.Diff(levelled, dates("solve back.xml")); diff != "" {
		t.Error(diff)
	}
}

func TestAStatedLimitThatTheFileExceedsIsToldOf(t *testing.T) {
	withP6File(t)
	data, _ := os.ReadFile("a.xer")
	inFolder(t, map[string]string{"a.xer": strings.Replace(string(data), "2\t2027-01-01 00:00\t1", "2\t2027-01-01 00:00\t4", 1)})
	const told = "furthest “Riggers”, with a peak of 6 and a limit of 4"
	if _, _, errs := run(t, "solve a.xer --project QUAY"); !strings.Contains(errs, told) {
		t.Error(errs)
	}
	if _, _, errs := run(t, "solve a.xer --project QUAY --capacity riggers=4"); strings.Contains(errs, "furthest") {
		t.Error(errs)
	}
}
