package team

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
	"maoa/widgets/roster"
)

// holder is a resource, or nobody, with the selected rows that it has.
type holder struct {
	name string
	rows []int
}

// holders lists those who have some of the selection, in the plan's order.
func holders(bench *workbench.Workbench) (found []holder) {
	scene := bench.Levelled()
	add := func(name string, rows []int) {
		unselected := func(row int) bool { return !bench.Selection().IDs[scene.Project.Activities[row].ID] }
		if rows = slices.DeleteFunc(rows, unselected); len(rows) > 0 {
			found = append(found, holder{name, rows})
		}
	}
	work, unstaffed := roster.Work(scene)
	for k, rows := range work {
		add(scene.Project.Resources[k].Name, rows)
	}
	add("", unstaffed)
	return found
}

// reassignForm asks whose share of the selection goes to whom.
type reassignForm struct {
	bench    *workbench.Workbench
	holders  []holder
	from, to *controls.Select
	outcome  *widget.Label
	// takers are the names behind the options of to.
	takers []string
}

// AskReassign hands the selected activities to another resource, from any view.
func AskReassign(bench *workbench.Workbench, host *panel.Host) {
	f := &reassignForm{bench: bench, holders: holders(bench), outcome: widgets.NewNote("")}
	switch {
	case len(f.holders) == 0:
		bench.Warn("A phase has nobody of its own: select the activities under it.")
		return
	case len(bench.Scene().Histograms) == 0:
		bench.Warn("The plan has no resources yet: type one under Needs.")
		return
	}
	f.to = host.Dialogs.NewSelect(nil, "", func(int) { f.showOutcome() })
	f.from = host.Dialogs.NewSelect(nil, "", func(int) { f.listTakers() })
	var names []string
	first := 0
	for i, h := range f.holders {
		names = append(names, shownName(h.name))
		if front, isTeam := host.View().(*Panel); isTeam {
			if name, found := front.chart.Resource(); found && name == h.name {
				first = i
			}
		}
	}
	f.from.ShowOptions(names, first)
	f.listTakers()
	body := controls.Form(
		widget.NewLabel("From"), f.from,
		widget.NewLabel("To"), f.to,
		widget.NewLabel(""), controls.WithHeight(58, f.outcome),
	)
	host.Dialogs.Ask("Reassign", 480, body, controls.Choice{Label: "Cancel"}, controls.Choice{
		Label: "Reassign",
		Check: f.check,
		Then:  func() { bench.Reassign(f.handover()) },
	})
	host.Canvas.Focus(f.to)
}

func shownName(name string) string {
	if name == "" {
		return "(nobody)"
	}
	return name
}

func (f *reassignForm) handover() (rows []int, from, to string) {
	giver := f.holders[f.from.SelectedIndex()]
	return giver.rows, giver.name, f.takers[f.to.SelectedIndex()]
}

// listTakers puts first those who can take the work as it is.
func (f *reassignForm) listTakers() {
	giver, scene := f.holders[f.from.SelectedIndex()], f.bench.Levelled()
	var able, unable []string
	for _, k := range scene.Histograms {
		switch name := scene.Project.Resources[k].Name; {
		case name == giver.name:
		case f.bench.ObstacleTo(giver.rows[:1], giver.name, name) == nil:
			able = append(able, name)
		default:
			unable = append(unable, name)
		}
	}
	options := slices.Clone(able)
	for _, name := range unable {
		options = append(options, name+" (cannot take it)")
	}
	f.takers = slices.Concat(able, unable)
	if giver.name != "" {
		f.takers, options = append(f.takers, ""), append(options, shownName(""))
	}
	f.to.ShowOptions(options, 0)
	f.showOutcome()
}

func (f *reassignForm) showOutcome() {
	rows, from, to := f.handover()
	text := document.Count(len(rows), "activity goes", "activities go")
	if len(rows) == 1 {
		text = f.bench.Document().Project.Activities[rows[0]].Label() + " goes"
	}
	text += " to " + shownName(to) + "."
	if obstacle := f.bench.ObstacleTo(rows, from, to); obstacle != nil {
		if text = obstacle.Cause; obstacle.Remedy != "" {
			text += " Go on to be offered: " + obstacle.Remedy + "."
		}
	}
	f.outcome.SetText(text)
}

func (f *reassignForm) check() error {
	if obstacle := f.bench.ObstacleTo(f.handover()); obstacle != nil && obstacle.Remedy == "" {
		return errors.New("that cannot be done: choose another, or cancel")
	}
	return nil
}
