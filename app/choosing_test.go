package app

import (
	"testing"

	"maoa/solver/project/projecttest"
)

func TestASecondRequestRaisesTheFileDialogAndSaysSo(t *testing.T) {
	r := newRig(t, projecttest.Plan("", "Dig|1d"))
	raised := false
	r.files.raiseChooser = func() { raised = true }
	r.files.chooseAndOpen()
	r.files.saveAs(nil)
	r.WantText("already open")
	if !raised {
		t.Error("the dialog was not raised")
	}
	r.answer <- ""
	r.Until("the reminder to go", func() bool { return r.host.Dialogs.Top() == nil })
}
