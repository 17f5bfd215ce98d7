package whatif

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

func (p *Panel) show(objects ...fyne.CanvasObject) {
	p.answer.Objects, p.costAnswer = objects, nil
	p.answer.Refresh()
}

func (p *Panel) say(text string) { p.show(controls.Paragraph(text)) }

func (p *Panel) showStudy() {
	s := p.bench.WhatIf.Latest()
	p.appliers = nil
	switch {
	case s.Running && s.Priced:
		p.say("Searching for the cheapest way to each finish. More Effort may find cheaper ones.")
	case s.Running:
		effort := document.DescribeEffort(s.Effort)
		p.say(fmt.Sprintf("Searching, for %s at a time. More Effort gives surer answers.", effort))
	case errors.Is(s.Err, context.Canceled):
		p.say("Stopped. Part of the experiment would favour some levels, so nothing is shown.")
	case s.Err != nil:
		p.say(widgets.Sentence(s.Err))
	default:
		p.showAnswer(s.Project, s.Answer)
	}
}

// showAnswer takes the plan that was studied, which may no longer be the document's.
func (p *Panel) showAnswer(plan *project.Project, answer any) {
	switch answer := answer.(type) {
	case study.Ranking:
		p.showRanking(plan, answer)
	case study.Curve:
		p.showCurve(plan, answer)
	case study.TradeOffs:
		p.showTradeOffs(plan, answer)
	case study.CostCurve:
		p.showCostCurve(plan, answer)
	case study.Trainings:
		p.showTrainings(plan, answer)
	case study.Experiment:
		p.showExperiment(answer)
	}
}

func (p *Panel) showRanking(plan *project.Project, r study.Ranking) {
	capacityWidth := float32(70)
	for _, resource := range plan.Resources { // a budget may have many digits
		capacityWidth = max(capacityWidth, widget.NewLabel(resource.Capacity.String()).MinSize().Width)
	}
	named := func(name, capacity fyne.CanvasObject) fyne.CanvasObject {
		return container.NewBorder(nil, nil, nil, controls.WithWidth(capacityWidth, capacity), name)
	}
	index := plan.ResourceIndex()
	table := func(effects []study.Effect) fyne.CanvasObject {
		grid := container.NewGridWithColumns(3,
			named(controls.Heading("Resource"), controls.Heading("Now")),
			controls.Heading("With one more"),
			controls.Heading("With one fewer"),
		)
		for _, e := range effects {
			capacity := plan.Resources[index[e.Resource]].Capacity
			grid.Objects = append(grid.Objects,
				named(controls.Clipped(e.Resource), controls.Clipped(capacity.String())),
				p.effect(plan, e.More, document.DescribeRanked(plan, e.Resource, e.More)),
				p.effect(plan, e.Fewer, document.DescribeRanked(plan, e.Resource, e.Fewer)),
			)
		}
		return grid
	}
	if len(r.Effects) > 0 {
		p.resource.SetSelected(r.Effects[0].Resource)
	}
	answer := []fyne.CanvasObject{controls.Paragraph(document.DescribeRanking(plan, r))}
	leading, rest := whatMatters(r.Effects)
	if len(leading) > 0 {
		answer = append(answer, table(leading))
	}
	if len(rest) > 0 {
		title := fmt.Sprintf("%d resources with no clear effect on the finish", len(rest))
		fold := controls.NewFold(title, table(rest))
		fold.OnToggled = p.answer.Refresh
		answer = append(answer, fold.View)
	}
	p.show(append(answer, footnote(plan, r.Outcome))...)
}

// whatMatters sets apart the resources that change nothing, unless they are too few to be in the way.
// That the last of a resource cannot be spared is no news.
func whatMatters(effects []study.Effect) (leading, rest []study.Effect) {
	const fewestFolded = 3
	for _, e := range effects {
		matters := func(s *study.Scenario) bool { return s.TrustedSooner() != 0 || s.Verdict == study.Late }
		if matters(e.More) || matters(e.Fewer) {
			leading = append(leading, e)
		} else {
			rest = append(rest, e)
		}
	}
	if len(rest) < fewestFolded {
		return effects, nil
	}
	return leading, rest
}

func (p *Panel) showCurve(plan *project.Project, c study.Curve) {
	summary := fmt.Sprintf("The finish at each capacity of “%s”. The diamond is the plan as it is.", c.Resource)
	capacity := plan.Resources[plan.ResourceIndex()[c.Resource]].Capacity
	plot := plotFinishes(plan, c.Points, c.Base, func(s *study.Scenario) project.Amount {
		return capacity + s.Change[c.Resource]
	})
	plot.XTitle = "Capacity"
	p.showScenarios(plan, summary, plot, c.Points, c.Outcome)
}

func (p *Panel) showTradeOffs(plan *project.Project, t study.TradeOffs) {
	summary := document.DescribeTradeOffs(plan, t)
	if len(t.Options) == 0 {
		p.say(summary)
		return
	}
	plot := plotFinishes(plan, t.Options, t.Base, func(s *study.Scenario) project.Amount { return s.Units })
	plot.XTitle = "Units added"
	addsStock := func(s *study.Scenario) bool {
		return slices.ContainsFunc(plan.Resources, func(r project.Resource) bool { return r.UsedUp && s.Change[r.Name] > 0 })
	}
	if slices.ContainsFunc(t.Options, addsStock) {
		plot.XTitle = "Units added, with a step of a stock as one"
	}
	plot.Reference = document.Days(plan, t.Target)
	plot.ReferenceName = "target"
	p.showScenarios(plan, summary, plot, t.Options, t.Outcome)
}

// plotFinishes plots each scenario's finish against an amount, and marks the base.
func plotFinishes(
	plan *project.Project, scenarios []*study.Scenario, base *study.Scenario, amount func(*study.Scenario) project.Amount,
) chart.Plot {
	plot := chart.Plot{Title: "Finish, in " + document.DaysName(plan), Marked: -1}
	for _, s := range scenarios {
		if s == base {
			plot.Marked = len(plot.Samples)
		}
		if s.Comparable() {
			units := float64(amount(s)) / float64(project.One)
			plot.Samples = append(plot.Samples, chart.Sample{X: units, Y: document.Days(plan, s.Finish)})
		}
	}
	return plot
}

func (p *Panel) showScenarios(
	plan *project.Project, summary string, plot chart.Plot, scenarios []*study.Scenario, outcome study.Outcome,
) {
	view := widgets.NewPlot(190)
	view.Set(plot)
	p.show(controls.Paragraph(summary), view, p.scenarioTable(plan, "Capacity", scenarios), footnote(plan, outcome))
}

func (p *Panel) scenarioTable(plan *project.Project, heading string, scenarios []*study.Scenario) fyne.CanvasObject {
	result := func(finish, effect fyne.CanvasObject) fyne.CanvasObject {
		return container.NewBorder(nil, nil, controls.WithWidth(170, finish), nil, effect)
	}
	table := container.NewGridWithColumns(2,
		controls.Heading(heading),
		result(controls.Heading("Finish"), controls.Heading("Effect")),
	)
	for _, s := range scenarios {
		table.Objects = append(table.Objects,
			controls.Clipped(document.DescribeChange(plan, s.Variation)),
			result(controls.Clipped(document.DescribeFinish(plan, s)), p.effect(plan, s, document.DescribeEffect(plan, s))),
		)
	}
	return table
}

// effect shows what a scenario does, after a button that makes it the plan.
func (p *Panel) effect(plan *project.Project, s *study.Scenario, text string) fyne.CanvasObject {
	label := controls.Clipped(text)
	if s.Effective() == 0 {
		label.Importance = widget.LowImportance
	}
	apply := controls.NewButton("Apply", nil, func() { p.apply(plan, s) })
	if s.Timetable == nil {
		apply.Disable()
	} else {
		p.appliers = append(p.appliers, apply)
	}
	return container.NewBorder(nil, nil, apply, nil, label)
}

func (p *Panel) apply(plan *project.Project, s *study.Scenario) {
	applied := p.bench.Apply("Apply scenario", func(d *document.Draft) {
		s.Apply(d.Project)
		d.Timetable = s.Timetable
	})
	if applied {
		p.bench.Tell("Applied: " + document.DescribeChange(plan, s.Variation) + ". Undo takes it back.")
	}
}

func footnote(plan *project.Project, o study.Outcome) fyne.CanvasObject {
	return widgets.NewNote(document.DescribeOutcome(plan, o) +
		" “Proved” means that lower bounds show the difference to be real;" +
		" “likely”, that it is larger than chance gave.")
}
