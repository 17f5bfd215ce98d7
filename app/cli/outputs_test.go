package cli

import (
	"os"
	"strings"
	"testing"

	"maoa/storage"
)

func TestABadOutputIsFoundBeforeAnyIsWritten(t *testing.T) {
	inFolder(t, map[string]string{
		"lifts.csv": lifts, "kept.xlsx": "",
		"tall.csv": "Name,Duration\n" + strings.Repeat("Dig,1d\n", 500),
		"lag.csv":  "ID,Name,Duration,Predecessors\n1,Pour,1d,\n2,Strip,1d,1FS+2d\n",
	})
	if err := os.Chmod("kept.xlsx", 0o444); err != nil {
		t.Fatal(err)
	}
	const dated = "solve lifts.csv --start 2027-03-01 "
	for line, want := range map[string]string{
		"solve lifts.csv --output none/a.png":                      "none/a.png: its folder does not exist",
		"solve lifts.csv --output kept.xlsx":                       "read-only",
		"solve lifts.csv --output a.xml":                           "needs real dates",
		"solve tall.csv --width 16000 --output a.png":              "past the limit",
		"solve lag.csv --output a.sm":                              "lags",
		"solve lag.csv --start 2027-03-01 --team --output a.pdf":   "no resources",
		dated + "--output none/a.ics":                              "its folder does not exist",
		dated + "--from 2027-03-04 --to 2027-03-01 --output a.svg": "ends before it begins",
		"risk lifts.csv --range 10,30 --output none/a.pdf":         "its folder does not exist",
		"risk lifts.csv --range 10,30 --output kept.xlsx":          "read-only",
		"risk lifts.csv --range 10,30 --output a.xml":              "needs real dates",
	} {
		status, _, errs := run(t, line+" --output good.maoa")
		if written := os.Remove("good.maoa") == nil; status != exitFailure || written || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d, written %v, %s", line, status, written, errs)
		}
	}
}

func TestAProjectFileKeepsItsSettingsAndALevelledSchedule(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts})
	succeed(t, "solve lifts.csv --seed 7 --schedules 90 --variant classic --output plan.maoa")
	before, err := storage.Open("plan.maoa")
	if err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]int{
		"solve plan.maoa --seed 2 --output ./plan.maoa":               0,
		"risk plan.maoa --range 10,30 --runs 50 --output plan.maoa":   0,
		"solve plan.maoa --ignore-resources --output plan.maoa":       exitFailure,
		"solve plan.maoa --ignore-resources --output unlevelled.maoa": 0,
	} {
		status, _, errs := run(t, line)
		after, err := storage.Open("plan.maoa")
		if err != nil || status != want {
			t.Fatalf("%s: status %d, %s, %v", line, status, errs, err)
		}
		if after.Settings != before.Settings || !after.Timetable.Equal(before.Timetable) {
			t.Errorf("%s leaves %+v and %v", line, after.Settings, after.Schedule)
		}
	}
}

func TestATrackedPlanStatesItsCostOnce(t *testing.T) {
	inFolder(t, map[string]string{"dig.csv": "ID,Name,Duration,Cost\n1,Dig,2d,750\n"})
	out := succeed(t, "solve dig.csv --start 2027-03-01 --status 2027-03-03 --output dig.maoa")
	if strings.Count(out, "750") != 1 {
		t.Errorf("the total is not there once: %s", out)
	}
}
