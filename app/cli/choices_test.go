package cli

import (
	"os"
	"strings"
	"testing"
)

// With the rig, which the budget allows, the frame takes three days; without it, six.
const frame = `ID,Name,Way,Duration,Predecessors,Resources
1,Weld,,2d,,Welder[2]
2,Fit,By hand,4d,1,Ann|Ben
2,Fit,Hired rig,1d,,Fitter;Budget[500]

Resource,Capacity,Skills,Used up
Ann,1,Welder;Fitter
Ben,1,Welder
Budget,900,,yes
`

func TestSolveTellsWhatWasChosen(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": frame})
	succeed(t, "solve a.csv --schedules 100 --json", `"makespan":3,`,
		`"delay":0,"assigned":[{"resource":"Ann","as":"Welder","amount":1},{"resource":"Ben","as":"Welder","amount":1}]}`,
		`"start":2,"finish":3,"float":0,"critical":true,"delay":0,"mode":2,"assigned":[{"resource":"Ann","as":"Fitter",`,
		`"stocks":[{"resource":"Budget","used":500,"capacity":900}]`)
	succeed(t, "solve a.csv --schedules 100", "Float Way Who", "0d Ann, Ben as Welder", "2 Fit 1d",
		"Hired rig Ann as Fitter", "Used up: “Budget” 500 of 900.")
}

func TestACrewIsShownWithItsSizeAndDuration(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": "Name,Work,Needs\nPaint,48h,Painter[1-4]\n\nResource,Capacity\nPainter,3\n"})
	succeed(t, "solve a.csv --schedules 100", "1 Paint 16h 0d 2d 0d Painter[3]")
}

func TestFlagsAndCommandsTakeAPlanWithChoices(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": frame, "bounds.csv": "instance,best_known\na,24\n"})
	succeed(t, "solve a.csv --schedules 100 --json --capacity budget=499", `"makespan":6,`, `"mode":1,`, `"used":0,`)
	succeed(t, "solve a.csv --schedules 100 --json --capacity Budget=unlimited", `"makespan":3,`, `"used":500}`)
	succeed(t, "solve a.csv --json --ignore-resources --capacity Budget=0", `"makespan":3,`, `"mode":2,`)
	succeed(t, "solve a.csv --schedules 100 --json --status 1d", `"makespan":4,`, `"mode":2,`)
	succeed(t, "bench . --schedules 100", "100 0.00 0.00 1")
	succeed(t, "tune a.csv --schedules 20", "Every trial gave the same result")
}

func TestBegunWorkKeepsItsWayEvenIfResourcesAreIgnored(t *testing.T) {
	inFolder(t, map[string]string{"a.maoa": `{"format": "maoa-planner", "version": 2, "activities": [
		{"id": "1", "duration": "4d", "other_modes": [{"duration": "2d"}], "progress": {"start": "0d", "remaining": "2d"}}],
		"schedule": [{"id": "1", "start": "0d", "mode": 1}]}`})
	succeed(t, "solve a.maoa --json --schedules 50", `"mode":1`)
	succeed(t, "solve a.maoa --json --ignore-resources", `"mode":1`)
}

func TestAPlanThatNoModesFitNamesItsStock(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": strings.NewReplacer("Ann|Ben", "Budget[200]", "900", "100").Replace(frame)})
	if status, _, errs := run(t, "solve a.csv --schedules 100"); status != 1 || !strings.Contains(errs, "“Budget”") {
		t.Errorf("status %d, %s", status, errs)
	}
}

func TestExportsKeepTheChoicesOrSayThatTheyDoNot(t *testing.T) {
	const crew = "Name,Duration,Needs\nPaint,6d,P[1-3]\n\nResource,Capacity\nP,2\n"
	inFolder(t, map[string]string{"a.csv": frame, "crew.csv": crew})
	succeed(t, "solve a.csv --schedules 100 --start 2027-03-01 --output b.maoa --output b.csv --output b.xlsx")
	for _, path := range []string{"b.maoa", "b.csv", "b.xlsx"} {
		for _, flag := range []string{"--status 2027-03-01", "--start 2027-04-05"} {
			if _, out, errs := run(t, "solve --schedules 1 --json "+flag+" "+path); !strings.Contains(out, `"makespan":3,`) {
				t.Errorf("%s with %s gives %s%s", path, flag, out, errs)
			}
		}
	}
	status, _, errs := run(t, "solve b.maoa --schedules 1 --output b.xml")
	if status != 0 || !strings.Contains(errs, "alternatives") {
		t.Errorf("status %d, %s", status, errs)
	}
	succeed(t, "solve b.xml --schedules 1 --json", `"makespan":3,`)
	succeed(t, "solve crew.csv --schedules 100 --output crew.mm")
	succeed(t, "solve crew.mm --schedules 100 --json", `"unit":"period","makespan":3,`, `"mode":2`)
	if data, _ := os.ReadFile("crew.mm"); !strings.Contains(string(data), "#modes") {
		t.Errorf("crew.mm is\n%s", data)
	}
}
