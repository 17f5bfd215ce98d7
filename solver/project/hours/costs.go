package hours

import (
	"slices"

	"maoa/solver/project"
)

// Costs is what a timetable costs. Each need is rounded to a ten-thousandth, and all sums are exact.
type Costs struct {
	// Own is by row: its fixed cost, its resources for the time that it works, and what it uses up.
	Own []project.Money
	// Rows adds to each phase the costs of its activities.
	Rows []project.Money
	// Resources is by resource.
	Resources []project.Money
	// Running is the plan's daily cost up to its finish, and Total is that and all the rows'.
	Running, Total project.Money
}

// CostsOf returns what a plan costs as a timetable does it. Finished work is costed by its actual dates,
// less its idle time.
func CostsOf(plan *project.Project, t project.Timetable) Costs {
	return Of(plan.Resolved(t)).Costs(plan, t)
}

// Costs is CostsOf for a caller that has indexed the plan as the timetable resolves it.
func (h *Plan) Costs(plan *project.Project, t project.Timetable) Costs {
	p, index := h.project, plan.ResourceIndex()
	c := Costs{Own: make([]project.Money, len(t)), Resources: make([]project.Money, len(p.Resources))}
	charge := func(row int, needs []project.Demand, usedUp bool) {
		for _, d := range needs {
			if k, known := index[d.Resource]; known && p.Resources[k].Rate != 0 && p.Resources[k].UsedUp == usedUp {
				cost := p.Resources[k].CostOf(d.Amount, h.PaidWork(row, t[row].Interval))
				c.Own[row], c.Resources[k] = c.Own[row].Plus(cost), c.Resources[k].Plus(cost)
			}
		}
	}
	for row := range t {
		c.Own[row] = p.Activities[row].Cost
		if p.IsPhase(row) {
			continue
		}
		charge(row, p.Activities[row].Demands, false)
		if p != plan { // resolving takes out what is used up
			charge(row, plan.Activities[row].ModeOf(t[row].Choice).Demands, true)
		}
	}
	c.Running = p.RunningCost(p.Calendar.Timeline().Work(t.Extent(p).Finish))
	c.Rows, c.Total = slices.Clone(c.Own), c.Running
	for row, parent := range slices.Backward(p.Parents()) {
		if parent >= 0 {
			c.Rows[parent] = c.Rows[parent].Plus(c.Rows[row])
		} else {
			c.Total = c.Total.Plus(c.Rows[row])
		}
	}
	return c
}

// PaidWork returns the time for which Costs charges an activity's resources.
func (h *Plan) PaidWork(row int, booked project.Interval) project.Work {
	switch a := &h.project.Activities[row]; {
	case a.Progress.Finished() || a.LevelOfEffort:
		// If the calendar has lost days since, the idle time may be among them.
		took := h.Work(row, booked)
		return max(min(took, a.Duration), took-a.Progress.Idle)
	case a.Progress.Begun():
		done, _ := h.Parts(row, booked)
		return h.Work(row, done) + a.Remaining()
	default:
		return a.Duration
	}
}
