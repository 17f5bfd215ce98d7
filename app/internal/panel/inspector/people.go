package inspector

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// mostPeople bounds the lists that each selection updates.
const mostPeople = 40

// peopleForm shows the size of an activity's crew and who fills each need, and fixes or frees all of its choice.
type peopleForm struct {
	ways *waysForm
	view *fyne.Container

	hint, state, more     *widget.Label
	fixButton, freeButton *controls.Button
	header                *fyne.Container
	crew                  *pickRow
	rows                  []*pickRow
	list                  *fyne.Container
}

// pickRow is a list that shows what was chosen, and offers the rest.
type pickRow struct {
	view   *fyne.Container
	label  *widget.Label
	choice *widget.Select
	pick   func(index int)
}

func newPickRow() *pickRow {
	const labelWidth = 104
	r := &pickRow{label: controls.Clipped("")}
	r.choice = widget.NewSelect(nil, func(string) { r.pick(r.choice.SelectedIndex()) })
	r.view = controls.Beside(controls.WithWidth(labelWidth, r.label), r.choice)
	return r
}

func (r *pickRow) show(label string, options []string, chosen int, pick func(index int)) {
	controls.SetText(r.label, label)
	r.choice.Options, r.pick = options, pick
	controls.SetChoice(r.choice, options[chosen])
}

func newPeopleForm(ways *waysForm) *peopleForm {
	p := &peopleForm{ways: ways, crew: newPickRow(), list: container.NewVBox()}
	p.hint = controls.Hint("To let Optimise choose, add a way, or write needs like Welder[2], Ann|Ben or Painter[1-4].")
	p.more = controls.Hint("")
	p.state = controls.Clipped("")
	p.fixButton = controls.NewButton("Fix it", nil, p.fix)
	p.freeButton = controls.NewButton("Free it", nil, func() { ways.do("Free the choice", (*document.Draft).Free) })
	p.header = container.NewBorder(nil, nil, nil, container.NewHBox(p.fixButton, p.freeButton), p.state)
	p.view = container.NewVBox(p.hint, p.header, p.crew.view, p.list, p.more)
	return p
}

func (p *peopleForm) show(scene *chart.Scene, row int) {
	a, chosen := &scene.Plan.Activities[row], scene.Timetable[row].Choice
	chosen.Assigned = scene.People(row)
	if scene.Plan.IsPhase(row) {
		a, chosen = &project.Activity{}, project.Choice{}
	}
	controls.SetVisible(p.hint, chosen.IsZero() && !scene.Spans(row))
	controls.SetVisible(p.header, !chosen.IsZero())
	p.showState(scene.Fixing(row), a.Progress.Begun())
	p.showCrew(&scene.Plan.Calendar, a, chosen)

	listed := chosen.Assigned[:min(len(chosen.Assigned), mostPeople)]
	for len(p.rows) < len(listed) {
		p.rows = append(p.rows, newPickRow())
		p.list.Add(p.rows[len(p.rows)-1].view)
	}
	for i, r := range p.rows {
		if controls.SetVisible(r.view, i < len(listed)); i < len(listed) {
			p.showPerson(r, listed[i], document.StandIns(scene.Plan, chosen, listed[i]))
		}
	}
	controls.SetVisible(p.list, len(listed) > 0)
	controls.SetText(p.more, fmt.Sprintf("%d more are not shown.", len(chosen.Assigned)-len(listed)))
	controls.SetVisible(p.more, len(listed) < len(chosen.Assigned))
}

func (p *peopleForm) showState(fixing chart.Fixing, begun bool) {
	state := [...]string{chart.Free: "Optimise may choose", chart.PartlyFixed: "Partly fixed", chart.Fixed: "Fixed"}[fixing]
	if begun {
		state = "Fixed, since it has begun"
	}
	controls.SetText(p.state, state)
	canFix, canFree := fixing != chart.Fixed, fixing != chart.Free && !begun
	if canFix != p.fixButton.Visible() || canFree != p.freeButton.Visible() {
		controls.SetVisible(p.fixButton, canFix)
		controls.SetVisible(p.freeButton, canFree)
		p.header.Refresh()
	}
}

func (p *peopleForm) fix() {
	p.ways.do("Fix the choice", func(d *document.Draft, row int) error {
		d.Fix(row)
		return nil
	})
}

func (p *peopleForm) showCrew(c *project.Calendar, a *project.Activity, chosen project.Choice) {
	inUse := a.WayOf(chosen)
	if controls.SetVisible(p.crew.view, inUse.Crew > 0); inUse.Crew == 0 {
		return
	}
	modes := a.Modes()
	sizes := make([]string, len(modes)-len(a.OtherModes))
	for i := range sizes {
		size := a.WayOf(project.Choice{Mode: i + 1}).Crew
		length := c.FormatWork(modes[i].Duration)
		if a.Elapsed {
			length = project.DescribeElapsed(modes[i].Duration)
		}
		sizes[i] = fmt.Sprintf("%s, for %s", size, length)
	}
	p.crew.show("Crew", sizes, a.ModeNumber(inUse)-1, func(index int) {
		p.ways.pick(a.WayOf(project.Choice{Mode: index + 1}))
	})
}

func (p *peopleForm) showPerson(r *pickRow, one project.Assignment, others []string) {
	present := project.FormatDemands([]project.Demand{{Resource: one.Resource, Amount: one.Amount}})
	names := slices.Concat([]string{one.Resource}, others)
	r.show(one.As, slices.Concat([]string{present}, others), 0, func(index int) {
		p.ways.do("Fix a person", func(d *document.Draft, row int) error {
			d.PickPerson(row, one, names[index])
			return nil
		})
	})
}
