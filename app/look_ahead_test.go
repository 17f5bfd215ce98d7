package app

import (
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// statusedPlan has the status date Monday 1 March 2027, as an import may.
func statusedPlan() *project.Project {
	p := workbenchtest.Dated(projecttest.Plan("Crew", "Dig|10d||Crew", "Pour|20d|1|Crew"))
	p.StatusDate, _ = p.Calendar.ParseLimit("2027-03-01", project.Start)
	return p
}

func TestPrintNamesTheWeeksOfALookAhead(t *testing.T) {
	r := newRig(t, statusedPlan())
	r.bench.SetFilter(workbench.Filter{Weeks: 3})
	page := newPageForm(r.bench, r.files.dialogs, r.prefs)
	page.adapt(chartPages)
	wantRange := func(want string) {
		t.Helper()
		if got := page.from.PlaceHolder + " to " + page.to.PlaceHolder; got != want {
			t.Errorf("the range is %q, want %q", got, want)
		}
	}
	wantRange("2027-03-01, as shown to 2027-03-21, as shown")
	page.asShown.SetChecked(false)
	wantRange("the start to the finish")
}

func TestTheTeamsWeeksMoveALookAhead(t *testing.T) {
	r := newRig(t, statusedPlan())
	r.bench.SetFilter(workbench.Filter{Weeks: 1})
	r.run("Team")
	r.Type("]]]][")
	if later := r.bench.Filter().Later; later != 3 || r.bench.Shows(0) || !r.bench.Shows(1) {
		t.Errorf("the filter is %d weeks on, want 3, with only the second activity", later)
	}
}

func TestTheFirstUpdateOfAnImportKeepsABaseline(t *testing.T) {
	r := newRig(t, statusedPlan())
	update := func() bool {
		r.run("Update Progress…")
		r.Type("\n")
		return document.HasBaseline(r.Doc().Project)
	}
	if !update() {
		t.Error("the first update kept no baseline")
	}
	r.bench.Apply("Clear baseline", func(d *document.Draft) { d.KeepBaseline(nil) })
	if update() {
		t.Error("a later update brought back the baseline")
	}
}
