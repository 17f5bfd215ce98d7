package whatif

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/plots"
)

// costQuestionWidth is about that of each question above it.
const costQuestionWidth = 243

// costQuestion asks for finish against cost. It stays folded until the plan has costs.
type costQuestion struct {
	fold *controls.Fold
	ask  *controls.Button
	hire *widget.Check
	// unfolded says that it has opened itself once for this document.
	unfolded bool
}

func newCostQuestion(ask func()) *costQuestion {
	q := &costQuestion{ask: controls.NewButton("Plot costs", nil, ask), hire: widget.NewCheck("Extra capacity", nil)}
	q.fold = controls.NewFold("Finish against cost", container.NewHBox(q.ask, q.hire))
	q.hire.Checked = true
	return q
}

func (q *costQuestion) forget() {
	q.unfolded = false
	q.fold.SetOpen(false)
	q.hire.SetChecked(true)
}

func (q *costQuestion) refresh(plan *project.Project) {
	if !q.unfolded && plan.HasCosts() {
		q.unfolded = true
		q.fold.SetOpen(true)
	}
}

// askCost asks for the trade-offs. For a plan that has none, the answer says what to enter.
func (p *Panel) askCost(target project.Limit) {
	p.bench.WhatIf.TradeOff(study.CostQuestion{Target: target, NoHiring: !p.cost.hire.Checked})
}

// costAnswer shows the curve, and beside and below it what the selected point changes.
type costAnswer struct {
	plan     *project.Project
	curve    study.CostCurve
	selected *study.Offer
	plot     *plots.Frontier
	// onResized is called when the list of choices may have another length.
	onResized func()
	facts     *fyne.Container
	choices   *fyne.Container
}

func (p *Panel) showCostCurve(plan *project.Project, c study.CostCurve) {
	const factsWidth = 290
	a := &costAnswer{plan: plan, curve: c, facts: container.NewStack(), choices: container.NewStack()}
	frontier := frontierOf(plan, c)
	plot := plots.NewFrontier(frontier)
	a.plot, a.onResized = plot, p.answer.Refresh
	a.show(c.Offers[frontier.Selected])

	apply := controls.NewButton("Apply", nil, func() { p.applyOffer(plan, a.selected) })
	apply.Importance = widget.HighImportance
	p.appliers = append(p.appliers, apply)
	plot.OnSelected = func(index int) { a.show(c.Offers[index]) }
	plot.OnEntered = func() {
		if !apply.Disabled() {
			apply.OnTapped()
		}
	}
	side := container.NewBorder(nil, container.NewPadded(container.NewHBox(apply)), nil, nil, container.NewVScroll(a.facts))
	p.show(
		controls.Paragraph(document.DescribeCostCurve(plan, c)+" Click a point to see what it changes."),
		container.NewBorder(nil, nil, nil, controls.WithWidth(factsWidth, side), plot),
		widgets.NewNote(document.DescribeCostTerms(plan, c)),
		a.choices,
	)
	p.costAnswer = a
	if focused := p.host.Canvas.Focused(); focused == p.cost.ask || focused == p.rank {
		p.host.Canvas.Focus(plot)
	}
}

// frontierOf selects the cheapest offer that meets the target or, without one, that is no later than the plan.
func frontierOf(plan *project.Project, c study.CostCurve) display.Frontier {
	unit, unitName := float64(plan.Calendar.DayLength), document.DaysName(plan)
	if slowest := c.Offers[len(c.Offers)-1]; !plan.Calendar.Periods && slowest.Finish < plan.Calendar.DayLength {
		unit, unitName = float64(project.Hour), "hours"
	}
	sample := func(o *study.Offer) chart.Sample {
		return chart.Sample{X: float64(o.Finish) / unit, Y: float64(o.Total()) / float64(project.MoneyUnit)}
	}
	f := display.Frontier{Title: "Cost", XTitle: "Finish, in " + unitName}
	if plan.Currency != "" {
		f.Title += ", in " + plan.Currency
	}
	for _, o := range c.Offers {
		f.Points = append(f.Points, display.FrontierPoint{Sample: sample(o), Hires: len(o.Hired) > 0})
	}
	if c.Present != nil {
		f.Present = new(sample(c.Present))
	}
	if c.Target.Set {
		f.Target = new(float64(plan.Calendar.Timeline().Work(c.Target.At)) / unit)
	} else if c.Present != nil {
		c.Target = project.LimitAt(c.Present.End)
	}
	f.Selected = max(0, c.Cheapest())
	return f
}

// compareWith moves the mark of the plan as it is, which applying a point or optimising may change.
func (a *costAnswer) compareWith(t project.Timetable) {
	if a.curve.Present == nil || a.curve.Present.Timetable.Equal(t) {
		return
	}
	a.curve.Present = study.AsItIs(a.plan, t)
	a.plot.SetPresent(frontierOf(a.plan, a.curve).Present)
	a.show(a.selected)
}

func (a *costAnswer) show(o *study.Offer) {
	a.selected = o
	changed := document.Rechoices(a.plan, a.selected, a.curve.Present)
	a.facts.Objects = []fyne.CanvasObject{a.listFacts(len(changed))}
	a.choices.Objects = nil
	if len(changed) > 0 {
		a.choices.Objects = []fyne.CanvasObject{a.listChoices(changed)}
	}
	a.facts.Refresh()
	a.choices.Refresh()
	a.onResized()
}

func (a *costAnswer) listFacts(changed int) fyne.CanvasObject {
	plan, o, present := a.plan, a.selected, a.curve.Present
	heading := controls.Paragraph(cmp.Or(document.CompareOffer(plan, o, present), "The selected point"))
	heading.TextStyle.Bold = true
	lines := []string{"Finish: " + document.DescribeOfferFinish(plan, o), "Cost: " + plan.DescribeMoney(o.Total())}
	if len(o.Hired) > 0 {
		lines = append(lines,
			"Of which idle hires: "+plan.DescribeMoney(o.Idle),
			"Extra capacity: "+document.DescribeHires(plan, o),
		)
	}
	switch {
	case changed > 0:
		lines = append(lines, fmt.Sprintf("Choices changed: %d", changed))
	case present != nil && len(o.Hired) == 0 && o.Timetable.Equal(present.Timetable):
		lines = append(lines, "This is the plan as it is.")
	case present != nil && len(o.Hired) == 0:
		lines = append(lines, "Only the order of the work changes.")
	}
	return controls.Overlapping(heading, controls.Paragraph(strings.Join(lines, "\n")))
}

// listChoices puts first the changes that matter most to the cost.
func (a *costAnswer) listChoices(changed []document.Rechoice) fyne.CanvasObject {
	const mostListed, costWidth = 40, 120
	size := func(c document.Rechoice) project.Money { return max(c.More, -c.More) }
	slices.SortStableFunc(changed, func(c, d document.Rechoice) int { return cmp.Compare(size(d), size(c)) })
	row := func(label func(string) *widget.Label, activity, was, is, more string) fyne.CanvasObject {
		cost := label(more)
		cost.Alignment = fyne.TextAlignTrailing
		texts := container.NewGridWithColumns(3, label(activity), label(was), label(is))
		return container.NewBorder(nil, nil, nil, controls.WithWidth(costWidth, cost), texts)
	}
	rows := []fyne.CanvasObject{row(controls.Heading, "Activity", "As it is", "At this point", "Cost")}
	for _, c := range changed[:min(len(changed), mostListed)] {
		rows = append(rows, row(controls.Clipped, c.Activity, c.Was, c.Is, document.DescribeMoreMoney(a.plan, c.More)))
	}
	if len(changed) > mostListed {
		rows = append(rows, controls.Muted(fmt.Sprintf("And %d more", len(changed)-mostListed)))
	}
	return controls.Overlapping(rows...)
}

func (p *Panel) applyOffer(plan *project.Project, o *study.Offer) {
	applied := p.bench.Apply("Apply trade-off", func(d *document.Draft) {
		o.Hired.Apply(d.Project)
		d.Timetable = o.Timetable
	})
	if !applied {
		return
	}
	text := "Applied: " + plan.Calendar.Describe(o.Finish) + " for " + plan.DescribeMoney(o.Cost)
	if o.Idle > 0 {
		text += ", and " + plan.DescribeMoney(o.Idle) + " of idle time, which the plan's cost leaves out"
	}
	p.bench.Tell(text + ". Undo takes it back.")
}
