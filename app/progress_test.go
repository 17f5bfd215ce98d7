package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project/projecttest"
)

func TestAWeeklyUpdateByKeyboard(t *testing.T) {
	r := newRig(t, workbenchtest.Dated(projecttest.Plan("", "Dig|3d", "Pour|4d|1")))
	r.run("Update Progress…")
	r.Type("soon\n")
	r.WantText("is not a clear date")
	r.Type("\b\b\b\b2027-03-08")
	r.WantText("Covers the work to Fri 5 Mar 2027")
	r.WantText("1 activity is marked as finished, and 1 as under way")
	r.Type("\n")
	r.WantText("Status Mon 8 Mar 2027 · 71% complete · on the baseline")

	r.Set(1, document.Percent, "25")
	r.Optimise()
	r.run("Do as Offered")
	r.WantText("1 activity has moved. The finish is 1 day later")
	r.run("Copy")
	if got := fyne.CurrentApp().Clipboard().Content(); !strings.Contains(got, "- Pour (2): 1 day later") {
		t.Errorf("Copy gives %q", got)
	}
	r.Type("↓\n")
	if r.host.Dialogs.Top() != nil || r.bench.Selection().Current != "2" {
		t.Errorf("the selection is %v", r.bench.Selection())
	}
}
