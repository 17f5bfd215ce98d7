package inspector

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// The grid's shorter headings are used here too.
var fieldLabels = map[document.Field]string{
	document.After: "After",
	document.Needs: "Needs",
	document.Pin:   "Pinned to",
}

var fieldHints = map[document.Field]string{
	document.Duration: "3d",
	document.After:    "like 3;5SS+2d",
	document.Needs:    "like Crew[2];Crane",
	document.Notes:    "Notes",
}

// The hint of these depends on the plan's calendar.
var dateFields = []document.Field{document.NotBefore, document.Pin, document.Deadline}

// These are often too long for their fields.
var longFields = []document.Field{document.Name, document.After, document.Needs}

// activityForm edits one activity, and says why it starts when it does.
type activityForm struct {
	bench *workbench.Workbench
	view  *fyne.Container

	shown  project.ID
	fields map[document.Field]*widgets.Field
	// whole repeats, wrapped, the texts that are too long for their fields.
	whole       map[document.Field]*widget.Label
	why, timing *widget.Label
}

// newActivityForm returns a form that calls done after Enter or Esc.
func newActivityForm(bench *workbench.Workbench, done func()) *activityForm {
	a := &activityForm{
		bench:  bench,
		view:   container.NewVBox(),
		fields: map[document.Field]*widgets.Field{},
		whole:  map[document.Field]*widget.Label{},
		why:    controls.Paragraph(""),
		timing: widgets.NewNote(""),
	}
	for _, f := range document.Fields() {
		field := widgets.NewField(fieldHints[f], func(text string) error { return a.set(f, text) })
		field.OnDone = done
		a.fields[f] = field
		if f == document.Notes {
			field.MultiLine = true
			field.Wrapping = fyne.TextWrapWord
			field.SetMinRowsVisible(2)
			a.view.Add(field.View)
		} else {
			a.view.Add(labelled(cmp.Or(fieldLabels[f], string(f)), field))
		}
	}
	for _, f := range longFields {
		a.whole[f] = widgets.NewNote("")
		a.whole[f].Importance = widget.LowImportance
		a.fields[f].View.Add(a.whole[f])
	}
	a.view.Add(controls.TightColumn(controls.Heading("Why here?"), a.why, a.timing))
	return a
}

func (a *activityForm) set(f document.Field, text string) error {
	id := a.shown
	return a.bench.Try("Change "+strings.ToLower(string(f)), func(d *document.Draft) error {
		if row := d.Row(id); row >= 0 {
			return d.Set(row, f, text)
		}
		return nil
	})
}

func (a *activityForm) show(row int) {
	scene := a.bench.Scene()
	plan := scene.Project
	id := plan.Activities[row].ID
	for f, field := range a.fields {
		showValue(field, f.Text(plan, row), id == a.shown)
		controls.SetEnabled(field, f.AppliesTo(plan, row))
	}
	a.shown = id
	for _, f := range longFields {
		a.showWhole(f, f.Text(plan, row))
	}
	a.showDateHints(&plan.Calendar)

	var why string
	if reason := a.bench.Reason(); reason != nil {
		why = reason.Text
	}
	controls.SetVisible(a.why, why != "")
	controls.SetText(a.why, why)
	controls.SetText(a.timing, strings.Join(scene.Timing(row), "\n"))
}

func (a *activityForm) showDateHints(calendar *project.Calendar) {
	hint := "like 10d from the start"
	if calendar.Dated {
		hint = "like " + project.FormatDate(calendar.Start.Midnight(), project.Start)
	}
	for _, f := range dateFields {
		if field := a.fields[f]; field.PlaceHolder != hint {
			field.SetPlaceHolder(hint)
		}
	}
}

func (a *activityForm) showWhole(f document.Field, text string) {
	const fieldRoom = 150
	width := fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width
	controls.SetVisible(a.whole[f], width > fieldRoom)
	if f != document.Name { // so that a list can wrap
		text = strings.ReplaceAll(text, ";", "; ")
	}
	controls.SetText(a.whole[f], text)
}
