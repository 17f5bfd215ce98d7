package inspector

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// firmForm makes a pin firm. It is out of sight unless the pin is firm, or cannot be kept otherwise.
type firmForm struct {
	bench *workbench.Workbench
	view  *fyne.Container
	check *widget.Check
	pin   *widgets.Field
	shown project.ID
}

func newFirmForm(bench *workbench.Workbench, pin *widgets.Field) *firmForm {
	f := &firmForm{bench: bench, pin: pin}
	f.check = widget.NewCheck("Firm", f.set)
	note := controls.Hint("A firm pin keeps its date even if a link or a resource says that it cannot.")
	f.view = controls.TightColumn(f.check, note)
	f.view.Hide()
	return f
}

func clashes(faults project.Faults, id project.ID) bool {
	return slices.ContainsFunc(faults, func(fault project.Fault) bool {
		return fault.Kind == project.PinClash && slices.Contains(fault.Activities, id)
	})
}

// offerAfter comes into sight if a pin that was typed has been refused for a clash.
func (f *firmForm) offerAfter(refusal error) {
	var faults project.Faults
	if errors.As(refusal, &faults) && clashes(faults, f.shown) {
		f.view.Show()
	}
}

// set also enters a pin that is waiting in its field.
func (f *firmForm) set(firm bool) {
	plan := f.bench.Document().Project
	row := plan.Row(f.shown)
	if row < 0 {
		return
	}
	typed := f.pin.Text
	made := f.bench.Do("Change firm pin", func(d *document.Draft) error {
		d.Activities[row].FirmPin = firm
		if typed == document.Pin.Text(plan, row) {
			return nil
		}
		return d.Set(row, document.Pin, typed)
	})
	if made {
		f.pin.Cancel()
	}
	f.show(row) // if that was refused, the box must go back
}

func (f *firmForm) show(row int) {
	doc := f.bench.Document()
	a := &doc.Project.Activities[row]
	f.shown = a.ID
	waiting := f.view.Visible() && f.pin.Problem.Visible()
	controls.SetChecked(f.check, a.FirmPin)
	controls.SetVisible(f.view, waiting || doc.Project.Pinned(row) && (a.FirmPin || clashes(doc.Faults, a.ID)))
}
