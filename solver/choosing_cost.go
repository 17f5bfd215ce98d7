package solver

import (
	"maoa/solver/internal/general"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Where choices differ in price, a quarter of the budget is kept for cost.
const costShare = 4

// mostCostPasses is the most that the cost at one finish gets. It lets a small plan end long before its time.
func mostCostPasses(m *general.OpenModel) int64 {
	const perPairOfNodes = 200
	return perPairOfNodes * int64(m.Size()) * int64(m.Size())
}

// cheapen looks for cheaper choices that end no later, with what the search for the finish has left.
func (r *choosingRun) cheapen() {
	passes, limits := mostCostPasses(r.model), r.options.Settings
	finishingPasses, finishingTime := r.finishingBudget()
	if limits.Schedules > 0 {
		passes = min(passes, limits.Schedules-r.status.Schedules-finishingPasses)
	}
	limits.Time -= finishingTime
	stop := func() bool { return outOfTime(r.ctx, limits, r.began) }
	if passes < 2 || stop() {
		return
	}
	goal := general.ThriftGoal{Lateness: r.best.Cost.Lateness, Soonest: true}
	thrift := r.model.NewThrift(goal, []project.Timetable{r.best.Timetable}, r.options.Seed, r.options.Workers)
	for thrift.Passes < passes && !thrift.Exhausted() && !stop() {
		thrift.Round(passes-thrift.Passes, stop)
		r.passes = thrift.Passes
		if r.reportIsDue() {
			r.takeCheapest(thrift)
			r.report()
		}
	}
	r.passes = thrift.Passes
	r.takeCheapest(thrift)
}

func (r *choosingRun) takeCheapest(thrift *general.Thrift) {
	for _, o := range thrift.Outcomes(1) {
		if r.best.Cost.Less(o.Cost) { // the best has work that overtakes, which the new choices may allow too
			t, err := within(o.Timetable)(r.engine.resolved(o.Timetable).Reschedule(r.best.Timetable))
			if err != nil {
				continue
			}
			o.Timetable, o.Cost = t, r.model.CostOf(t)
		}
		p := r.engine.project
		if o.Cost.Less(r.best.Cost) || o.Cost == r.best.Cost && totalCost(p, o.Timetable) < totalCost(p, r.best.Timetable) {
			r.best = o
		}
	}
}

func totalCost(p *project.Project, t project.Timetable) project.Money {
	return hours.CostsOf(p, t).Total
}
