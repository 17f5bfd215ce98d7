package panel_test

import (
	"errors"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// newRig has the views First and Second, and the side panels Solver and Activity.
func newRig(t *testing.T) (r *paneltest.Rig, second *paneltest.Blank) {
	r = paneltest.New(t)
	second = r.Blank("Second")
	views := []panel.Panel{r.Blank("First"), second}
	side := []panel.Panel{r.Blank(panel.Solver), r.Blank(panel.Activity)}
	r.ArrangeAll(views, side)
	r.Open(projecttest.Plan("", "A|1d"))
	return r, second
}

func TestAPanelBehindAnotherWaitsUntilItIsShown(t *testing.T) {
	r, second := newRig(t)
	refreshes := 0
	r.Host.Follow("Second", workbench.SceneChanged, func() { refreshes++ })
	r.Set(0, document.Name, "Unseen")
	if refreshes != 0 {
		t.Error("it was refreshed while hidden")
	}
	r.Host.Show("Second")
	if refreshes != 1 || r.Host.Canvas.Focused() != second.Entry {
		t.Errorf("coming forward, it had %d refreshes, or not the keyboard", refreshes)
	}
	r.Set(0, document.Name, "Seen")
	if refreshes != 2 {
		t.Errorf("after an edit in sight, it has had %d refreshes", refreshes)
	}
}

func TestOnlyAskingBringsBackTheSidePane(t *testing.T) {
	r, _ := newRig(t)
	r.Host.ToggleSide()
	r.Host.Inspect(false)
	if r.Host.InFront(panel.Activity) {
		t.Error("a click brought back the pane")
	}
	r.Host.Inspect(true)
	if !r.Host.InFront(panel.Activity) || r.Host.Canvas.Focused() == nil {
		t.Error("the details are not showing with the keyboard")
	}
}

func TestADialogCanRefuseToCloseAndThenGivesTheKeyboardBack(t *testing.T) {
	r, second := newRig(t)
	r.Host.Show("Second")
	entry := r.Host.Dialogs.NewEntry("", "")
	var answer string
	r.Host.Dialogs.Ask("Leave", 400, entry, controls.Choice{Label: "Cancel"}, controls.Choice{
		Label: "Add",
		Check: func() error {
			if entry.Text == "" {
				return errors.New("type a date")
			}
			return nil
		},
		Then: func() { answer = entry.Text },
	})
	r.Host.Canvas.Focus(entry)
	r.Type("\n")
	r.WantText("Type a date.")
	r.Type("May\n")
	if answer != "May" || r.Host.Dialogs.Modal() || r.Host.Canvas.Focused() != second.Entry {
		t.Errorf("the answer is %q, or the view does not have the keyboard", answer)
	}
}

func TestEscClosesADatePickerOutsideADialog(t *testing.T) {
	r := paneltest.New(t)
	entry := r.Host.Dialogs.NewEntry("", "")
	entry.AddDatePicker(func() *project.Calendar { return &r.Doc().Project.Calendar })
	r.Arrange(nil, nil, entry)
	r.Open(projecttest.Plan("", "A|1d"))
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	if !r.Host.Dialogs.Modal() {
		t.Fatal("the picker did not open")
	}
	r.Type("\x1b")
	if r.Host.Dialogs.Modal() {
		t.Error("Esc did not close it")
	}
}
