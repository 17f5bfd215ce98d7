package inspector

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// The grid's shorter headings are used here too.
var fieldLabels = map[document.Field]string{
	document.After: "After",
	document.Needs: "Needs",
	document.Pin:   "Pinned to",

	document.Percent:      "Complete",
	document.ActualStart:  "Started",
	document.ActualFinish: "Finished",

	document.Cost: "Fixed cost",
}

var fieldHints = map[document.Field]string{
	document.Duration: "like 3d, or 7ed elapsed",
	document.After:    "like 3;5SS+2d;7+2ed",
	document.Needs:    "like Crew[2];Crane",
	document.Notes:    "Notes",

	document.Percent:   "like 50%",
	document.Remaining: "like 2d",

	document.Cost:        "like 1200",
	document.Optimistic:  "the least, like 2d",
	document.Pessimistic: "the most, like 6d",
}

// The hint of these depends on the plan's calendar.
var dateFields = []document.Field{
	document.NotBefore, document.Pin, document.Deadline, document.ActualStart, document.ActualFinish,
}

// These are often too long for their fields.
var longFields = []document.Field{document.Name, document.After, document.Needs}

// activityForm edits one activity.
type activityForm struct {
	bench *workbench.Workbench
	names *naming
	view  *fyne.Container

	shown  project.ID
	fields map[document.Field]*widgets.Field
	// whole repeats, wrapped, the texts that are too long for their fields.
	whole   map[document.Field]*widget.Label
	pickers map[document.Field]*controls.DatePicker
	// length stands before the duration, or before the work of a crew.
	length     *widget.Label
	ways       *waysForm
	working    *workingForm
	progress   *planFold
	firm       *firmForm
	folds      *fyne.Container
	texts      *textsForm
	estimating *estimatingForm
}

func newActivityForm(bench *workbench.Workbench, host *panel.Host, names *naming) *activityForm {
	a := &activityForm{
		bench:   bench,
		names:   names,
		view:    container.NewVBox(),
		fields:  map[document.Field]*widgets.Field{},
		whole:   map[document.Field]*widget.Label{},
		pickers: map[document.Field]*controls.DatePicker{},
		length:  widget.NewLabel(""),
		ways:    newWaysForm(bench, host, names),
		working: newWorkingForm(bench, host),
		texts:   newTextsForm(bench, host),
	}
	for _, f := range document.Fields() {
		field := a.newField(f, host)
		switch f {
		case document.Duration:
			field.View = controls.TightColumn(rowAfter(a.length, field), field.Problem)
			a.view.Add(field.View)
		case document.Notes:
			field.MultiLine = true
			field.Wrapping = fyne.TextWrapWord
			field.SetMinRowsVisible(2)
			a.view.Add(field.View)
		default:
			a.view.Add(labelled(cmp.Or(fieldLabels[f], string(f)), field))
		}
		if f == document.Pin {
			a.firm = newFirmForm(bench, field)
			a.view.Add(a.firm.view)
		}
	}
	for _, f := range longFields {
		a.whole[f] = controls.Hint("")
		a.fields[f].View.Add(a.whole[f])
	}
	progress := container.NewVBox()
	for _, f := range document.ProgressFields() {
		progress.Add(labelled(cmp.Or(fieldLabels[f], string(f)), a.newField(f, host)))
	}
	a.progress = newPlanFold(bench, "Progress", progress)
	a.estimating = newEstimatingForm(bench, host, func(f document.Field) fyne.CanvasObject {
		return labelled(cmp.Or(fieldLabels[f], string(f)), a.newField(f, host))
	})
	cost, durations := a.estimating.cost, a.estimating.durations
	// The text fields come last, since a table may bring dozens.
	a.folds = controls.TightColumn(
		a.ways.fold.View,
		a.progress.View,
		a.working.fold.View,
		cost.View,
		durations.View,
		a.texts.fold.View,
		newMoreButton(bench, host, a.ways.fold, a.progress, a.working.fold, cost, durations, a.texts.fold),
	)
	a.view.Add(a.folds)
	return a
}

func (a *activityForm) newField(f document.Field, host *panel.Host) *widgets.Field {
	field := widgets.NewField(fieldHints[f], func(text string) error { return a.set(f, text) })
	field.OnDone = host.FocusView
	a.fields[f] = field
	a.names.complete(field, f, func() []int { return a.names.rowOf(a.shown) })
	if slices.Contains(dateFields, f) {
		a.pickers[f] = host.Dialogs.AddDatePicker(field, a.calendar)
		a.pickers[f].Near = func() project.Time { return a.present(f) }
	}
	return field
}

// calendar returns the shown activity's own calendar, or else the project's.
func (a *activityForm) calendar() *project.Calendar {
	plan := a.bench.Document().Project
	if row := plan.Row(a.shown); row >= 0 {
		return plan.CalendarNamed(plan.Activities[row].Calendar)
	}
	return &plan.Calendar
}

// present returns when the shown activity now does what a date field would limit.
func (a *activityForm) present(f document.Field) project.Time {
	doc := a.bench.Document()
	booking := doc.Timetable[doc.Project.Row(a.shown)]
	if f == document.Deadline || f == document.ActualFinish {
		return max(booking.Start, booking.Finish-1)
	}
	return booking.Start
}

func (a *activityForm) set(f document.Field, text string) error {
	id := a.shown
	err := a.names.try(a.fields[f], f.ChangeLabel(), func(d *document.Draft) error {
		if row := d.Row(id); row >= 0 {
			return d.Set(row, f, text)
		}
		return nil
	})
	if f == document.Pin {
		a.firm.offerAfter(err)
	}
	return err
}

func (a *activityForm) show(row int) {
	scene := a.bench.Scene()
	plan := scene.Project
	id := plan.Activities[row].ID
	for f, field := range a.fields {
		showValue(field, f.Shown(scene, row), id == a.shown)
		controls.SetEnabled(field, f.AppliesTo(plan, row))
	}
	a.shown = id
	for _, f := range longFields {
		a.showWhole(f, f.Shown(scene, row))
	}
	controls.SetText(a.length, lengthLabel(document.Duration.Shown(scene, row)))
	a.ways.show(row)
	a.placeWays(scene.HasChoices())
	a.placeCost(scene.HasCosts())
	a.showDateHints(&plan.Calendar)
	a.progress.openIf(document.Tracked)
	a.firm.show(row)
	a.working.show(row)
	a.estimating.show(scene, row)
	a.texts.show(row)
}

// placeWays puts them right under the needs in a plan with choices, where they would else lie out of sight.
func (a *activityForm) placeWays(underNeeds bool) {
	ways := fyne.CanvasObject(a.ways.fold.View)
	if slices.Contains(a.view.Objects, ways) == underNeeds {
		return
	}
	if underNeeds {
		a.folds.Remove(ways)
		needs := slices.Index(a.view.Objects, fyne.CanvasObject(a.fields[document.Needs].View))
		a.view.Objects = slices.Insert(a.view.Objects, needs+1, ways)
	} else {
		a.view.Remove(ways)
		a.folds.Objects = slices.Insert(a.folds.Objects, 0, ways)
	}
	a.view.Refresh()
}

// placeCost puts it first among the folds in a plan with costs, and otherwise before the range of durations.
func (a *activityForm) placeCost(first bool) {
	cost := fyne.CanvasObject(a.estimating.cost.View)
	folds := slices.DeleteFunc(slices.Clone(a.folds.Objects), func(o fyne.CanvasObject) bool { return o == cost })
	at := 0
	if !first {
		at = slices.Index(folds, fyne.CanvasObject(a.estimating.durations.View))
	}
	if folds = slices.Insert(folds, at, cost); !slices.Equal(folds, a.folds.Objects) {
		a.folds.Objects = folds
		a.folds.Refresh()
	}
}

func (a *activityForm) showDateHints(calendar *project.Calendar) {
	hint := "like 10d from start"
	if calendar.Dated {
		hint = "like " + project.FormatDate(calendar.Start.Midnight(), project.Start)
	}
	for _, f := range dateFields {
		if field := a.fields[f]; field.PlaceHolder != hint {
			field.SetPlaceHolder(hint)
		}
	}
	for _, picker := range a.pickers {
		picker.SetAvailable(calendar.Dated)
	}
}

func (a *activityForm) showWhole(f document.Field, text string) {
	const fieldRoom = 150
	showWholeText(a.whole[f], text, fieldRoom, f != document.Name)
}

// showWholeText repeats a field's text if there is no room for it in the field.
func showWholeText(label *widget.Label, text string, room float32, isList bool) {
	width := fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width
	controls.SetVisible(label, width > room)
	if isList { // so that it can wrap
		text = strings.ReplaceAll(text, ";", "; ")
	}
	controls.SetText(label, text)
}
