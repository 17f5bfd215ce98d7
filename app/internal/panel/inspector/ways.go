package inspector

import (
	"fmt"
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
	"maoa/widgets/chart"
)

// waysForm lists the ways to do an activity, under the people who were chosen for it.
type waysForm struct {
	bench *workbench.Workbench
	host  *panel.Host
	names *naming
	fold  *planFold
	shown project.ID

	people *peopleForm
	// rows are kept from one activity to the next, and those that it does not need are hidden.
	rows []*wayRow
	list *fyne.Container
	add  *controls.Button
}

type wayRow struct {
	view                  *fyne.Container
	use                   *controls.Button
	name, duration, needs *widgets.Field
	cost                  *widgets.Field
	costRow               *fyne.Container
	wholeName, wholeNeeds *widget.Label
}

func newWaysForm(bench *workbench.Workbench, host *panel.Host, names *naming) *waysForm {
	w := &waysForm{bench: bench, host: host, names: names, list: container.NewVBox()}
	w.people = newPeopleForm(w)
	w.add = controls.FlatButton("Add a way", theme.ContentAddIcon(), w.addWay)
	content := controls.TightColumn(w.people.view, w.list, container.NewHBox(w.add))
	w.fold = newPlanFold(bench, "Ways to do it", content)
	return w
}

type rowEdit = func(d *document.Draft, row int) error

// onShown returns an edit of the activity that is shown now, wherever it may be by then.
func (w *waysForm) onShown(edit rowEdit) workbench.Edit {
	id := w.shown
	return func(d *document.Draft) error {
		if row := d.Row(id); row >= 0 {
			return edit(d, row)
		}
		return nil
	}
}

// do makes an edit for a button or a list, and reports whether it was made.
func (w *waysForm) do(label string, edit rowEdit) bool {
	done := w.host.CommitTyping() && w.bench.Do(label, w.onShown(edit))
	if row := w.bench.Document().Project.Row(w.shown); !done && row >= 0 {
		w.show(row) // a list must go back
	}
	return done
}

func (w *waysForm) pick(way project.Way) {
	w.do("Fix the way", func(d *document.Draft, row int) error {
		d.PickWay(row, way)
		return nil
	})
}

func (w *waysForm) addWay() {
	if !w.do("Add a way", (*document.Draft).AddWay) {
		return
	}
	plan := w.bench.Document().Project
	if row := plan.Row(w.shown); row >= 0 {
		w.show(row)
		w.host.Canvas.Focus(w.rows[len(plan.Activities[row].OtherModes)].name)
		w.host.RevealFocus()
	}
}

func (w *waysForm) newRow(index int) *wayRow {
	const durationWidth = 84
	field := func(hint, label string, set func(d *document.Draft, row, index int, text string) error) *widgets.Field {
		var f *widgets.Field
		f = widgets.NewField(hint, func(text string) error {
			return w.names.try(f, label, w.onShown(func(d *document.Draft, row int) error {
				if index > len(d.Activities[row].OtherModes) {
					return nil // the field lost its focus after its way was undone
				}
				return set(d, row, index, text)
			}))
		})
		f.OnDone = w.host.FocusView
		return f
	}
	name := func(d *document.Draft, row, index int, text string) error {
		d.NameWay(row, index, text)
		return nil
	}
	r := &wayRow{
		name:     field(fmt.Sprintf("Way %d", index+1), "Name a way", name),
		duration: field("like 3d", "Change duration", (*document.Draft).SetWayDuration),
		needs:    field("Needs", "Change needs", (*document.Draft).SetWayNeeds),
		cost:     field(fieldHints[document.Cost], "Change cost", (*document.Draft).SetWayCost),
		use:      controls.FlatButton("", theme.RadioButtonIcon(), func() { w.pickIndex(index) }),
	}
	w.names.complete(r.needs, document.Needs, func() []int { return w.names.rowOf(w.shown) })
	remove := controls.FlatButton("", theme.DeleteIcon(), func() {
		w.do("Delete a way", func(d *document.Draft, row int) error { return d.DeleteWay(row, index) })
	})
	length := controls.WithWidth(durationWidth, r.duration)
	r.costRow = labelledRow(fieldLabels[document.Cost], r.cost)
	fields := container.NewVBox(container.NewBorder(nil, nil, nil, length, r.name), r.needs, r.costRow)
	buttons := container.NewVBox(r.use, remove)
	card := container.NewBorder(nil, nil, buttons, nil, fields)
	r.wholeName, r.wholeNeeds = controls.Hint(""), controls.Hint("")
	whole := controls.Overlapping(r.wholeName, r.wholeNeeds)
	problems := controls.TightColumn(r.name.Problem, r.duration.Problem, r.needs.Problem, r.cost.Problem)
	r.view = controls.TightColumn(widget.NewSeparator(), controls.Inset(3, card), whole, problems)
	r.name.View, r.duration.View, r.needs.View = r.view, r.view, r.view
	r.cost.View = r.view
	return r
}

// pickIndex keeps the size of the crew if the way is already in use.
func (w *waysForm) pickIndex(index int) {
	doc := w.bench.Document()
	way := project.Way{Index: index}
	if row := doc.Project.Row(w.shown); row >= 0 {
		if inUse := doc.Project.Activities[row].WayOf(doc.Timetable[row].Choice); inUse.Index == index {
			way = inUse
		}
	}
	w.pick(way)
}

func (w *waysForm) show(row int) {
	scene := w.bench.Scene()
	plan := scene.Plan
	a := &plan.Activities[row]
	same := a.ID == w.shown
	w.shown = a.ID
	w.fold.openIf(func(*project.Project) bool { return scene.HasChoices() })
	controls.SetEnabled(w.add, !scene.Spans(row) && !scene.Milestone(row))
	w.people.show(scene, row)

	count := 0
	if len(a.OtherModes) > 0 && !plan.IsPhase(row) {
		count = 1 + len(a.OtherModes)
	}
	for len(w.rows) < count {
		w.rows = append(w.rows, w.newRow(len(w.rows)))
		w.list.Add(w.rows[len(w.rows)-1].view)
	}
	inUse := a.WayOf(scene.Timetable[row].Choice).Index
	for index, r := range w.rows {
		if controls.SetVisible(r.view, index < count); index < count {
			r.show(&plan.Calendar, a, index, same)
			r.mark(index == inUse)
			controls.SetVisible(r.costRow, scene.HasCosts())
		}
	}
}

func (r *wayRow) show(c *project.Calendar, a *project.Activity, index int, same bool) {
	name, cost := a.ModeName, a.Cost
	if index > 0 {
		name, cost = a.OtherModes[index-1].Name, a.OtherModes[index-1].Cost
	}
	duration, needs := chart.WayTexts(c, a, index)
	showValue(r.name, name, same)
	showValue(r.duration, duration, same)
	showValue(r.needs, needs, same)
	showValue(r.cost, document.MoneyText(cost), same)
	const nameRoom, needsRoom = 105, 190
	showWholeText(r.wholeName, name, nameRoom, false)
	showWholeText(r.wholeNeeds, needs, needsRoom, true)
}

func (r *wayRow) mark(inUse bool) {
	icon := theme.RadioButtonIcon()
	if inUse {
		icon = theme.NewPrimaryThemedResource(theme.RadioButtonCheckedIcon())
	}
	if r.use.Icon.Name() != icon.Name() {
		r.use.SetIcon(icon)
	}
}

// lengthLabel says whether the number that stands for an activity's length is its duration or its crew's work.
func lengthLabel(text string) string {
	if strings.HasSuffix(text, "work") {
		return "Work"
	}
	return string(document.Duration)
}
