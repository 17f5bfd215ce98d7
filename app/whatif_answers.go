package app

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// effect shows what a scenario does, after a button that makes it the plan.
func (p *whatIfPanel) effect(s *study.Scenario) fyne.CanvasObject {
	plan := p.basis.Project
	label := clipped(document.DescribeEffect(plan, s))
	if s.Effective() == 0 {
		label.Importance = widget.LowImportance
	}
	apply := newButton("Apply", nil, func() {
		if p.window.do("Apply scenario", func(d *document.Draft) error {
			s.Change.Apply(d.Project)
			d.Schedule = s.Schedule
			return nil
		}) {
			p.window.messages.tell("Applied: " + document.DescribeChange(plan, s.Change) + ". Undo takes it back.")
		}
	})
	if s.Schedule == nil {
		apply.Disable()
	} else {
		p.appliers = append(p.appliers, apply)
	}
	return container.NewBorder(nil, nil, apply, nil, label)
}

func (p *whatIfPanel) footnote(o study.Outcome) fyne.CanvasObject {
	return widgets.NewNote(document.DescribeOutcome(p.basis.Project, o) +
		" “Proved” means that lower bounds show the difference to be real; “likely”, that it is larger than chance gave.")
}

func (p *whatIfPanel) showRanking(r study.Ranking) {
	plan := p.basis.Project
	named := func(name, capacity fyne.CanvasObject) fyne.CanvasObject {
		return container.NewBorder(nil, nil, nil, withWidth(70, capacity), name)
	}
	table, index := container.NewGridWithColumns(3, named(heading("Resource"), heading("Now")), heading("With one more"), heading("With one fewer")), plan.ResourceIndex()
	for _, e := range r.Effects {
		capacity := plan.Resources[index[e.Resource]].Capacity
		table.Objects = append(table.Objects, named(clipped(e.Resource), clipped(capacity.String())), p.effect(e.More), p.effect(e.Fewer))
	}
	if len(r.Effects) > 0 {
		p.resource.SetSelected(r.Effects[0].Resource)
	}
	p.show(paragraph(document.DescribeRanking(plan, r)), table, p.footnote(r.Outcome))
}

// showScenarios plots finishes against a measure of capacity, and lists them.
func (p *whatIfPanel) showScenarios(o study.Outcome, summary, xTitle string, x func(*study.Scenario) project.Amount, scenarios []*study.Scenario, plot chart.Plot) {
	plan := p.basis.Project
	plot.Title, plot.XTitle, plot.Marked = "Finish, in "+daysName(plan), xTitle, -1
	table := container.NewGridWithColumns(2, heading("Capacity"), container.NewBorder(nil, nil, withWidth(170, heading("Finish")), nil, heading("Effect")))
	for _, s := range scenarios {
		if s == o.Base {
			plot.Marked = len(plot.Samples)
		}
		if s.Comparable() {
			plot.Samples = append(plot.Samples, chart.Sample{X: float64(x(s)) / float64(project.One), Y: days(plan, s.Finish)})
		}
		table.Objects = append(table.Objects, clipped(document.DescribeChange(plan, s.Change)),
			container.NewBorder(nil, nil, withWidth(170, clipped(document.DescribeFinish(plan, s))), nil, p.effect(s)))
	}
	view := widgets.NewPlot(190)
	view.Set(plot)
	p.show(paragraph(summary), view, table, p.footnote(o))
}

func (p *whatIfPanel) showCurve(c study.Curve) {
	plan := p.basis.Project
	capacity := plan.Resources[plan.ResourceIndex()[c.Resource]].Capacity
	p.showScenarios(c.Outcome, fmt.Sprintf("The finish at each capacity of “%s”. The diamond is the plan as it is.", c.Resource), "Capacity",
		func(s *study.Scenario) project.Amount { return capacity + s.Change.Total() }, c.Points, chart.Plot{})
}

func (p *whatIfPanel) showTradeOffs(t study.TradeOffs) {
	summary := document.DescribeTradeOffs(p.basis.Project, t)
	if len(t.Options) == 0 {
		p.show(paragraph(summary))
		return
	}
	p.showScenarios(t.Outcome, summary, "Units added", func(s *study.Scenario) project.Amount { return s.Change.Total() }, t.Options,
		chart.Plot{Reference: days(p.basis.Project, t.Target), ReferenceName: "target"})
}

func (p *whatIfPanel) showExperiment(e study.Experiment) {
	var all []float64
	for _, trend := range e.Trends {
		all = append(all, trend.Responses[:]...)
	}
	plots := container.NewGridWithColumns(3)
	for _, trend := range e.Trends {
		plot := chart.Plot{Title: "% above the critical path", XTitle: trend.Name + " (" + trend.Symbol + ")", Marked: slices.Index(trend.Levels[:], trend.Best()), Cover: all}
		for i, level := range trend.Levels {
			plot.Samples = append(plot.Samples, chart.Sample{X: level, Y: trend.Responses[i]})
		}
		view := widgets.NewPlot(230)
		view.Set(plot)
		plots.Add(view)
	}
	summary := fmt.Sprintf("Lower is better. The best levels are %d groups of %d, with acceptance %v.", e.Best.Groups, e.Best.GroupSize, e.Best.Rho)
	if e.Flat {
		summary = "Every trial found an equally short schedule, so the sliders do not matter for this plan."
	}
	apply := newButton("Set the sliders to these levels", nil, func() {
		settings := p.window.doc.Settings
		settings.Parameters = e.Best.Parameters
		p.window.setSettings(settings)
		p.window.showSide(solverTab)
	})
	setVisible(apply, !e.Flat)
	p.show(paragraph(summary), plots, container.NewHBox(apply), widgets.NewNote(fmt.Sprintf(
		"The paper's Taguchi experiment: 16 combinations, each searched %d times for %s. Small differences may be chance, and Auto may do better than any of these levels.",
		e.Repeats, describeEffort(e.Best))))
}
