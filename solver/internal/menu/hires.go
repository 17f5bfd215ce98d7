package menu

import (
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// Hires prices capacity that is taken on for the rest of a plan. Its work is paid for by the rate, like any other,
// so what it adds is its idle time. A resource's work is shared evenly among its units, hired or not.
type Hires struct {
	plan  *project.Project
	from  project.Time
	hires []hire
}

type hire struct {
	resource int
	amount   project.Amount
	hours    *worktime.Calendar
}

// NewHires takes a plan whose capacities include the hired amounts.
func NewHires(p *project.Project, hired map[string]project.Amount) *Hires {
	h, times := &Hires{plan: p, from: openingOf(p)}, worktime.For(p)
	anyWork := &project.Activity{Pauses: true}
	for k := range p.Resources {
		if amount := hired[p.Resources[k].Name]; amount > 0 {
			hours := times.Both(times.Frame(anyWork, true), times.Allows(anyWork, k, 1))
			h.hires = append(h.hires, hire{k, amount, hours})
		}
	}
	return h
}

// Any reports whether anything is hired.
func (h *Hires) Any() bool { return h != nil && len(h.hires) > 0 }

// Idle returns what the idle time costs up to a finish. workloads are those of Workloads.
func (h *Hires) Idle(finish project.Time, workloads []int64) (cost project.Money) {
	for _, one := range h.hires {
		r := &h.plan.Resources[one.resource]
		capacity := int64(max(r.Capacity, one.amount))
		idle := capacity*int64(one.hours.Between(h.from, max(h.from, finish))) - workloads[one.resource]
		ofAll := r.CostOf(1, project.Work(max(0, idle)))
		cost = cost.Plus(ofAll.Times(int64(one.amount), capacity))
	}
	return cost
}

// Workloads returns, for each resource of a resolved plan, the amounts that are yet to be held times their
// durations. It leaves out the rows of some jobs.
func Workloads(resolved *project.Project, except []Job) []int64 {
	loads, index := make([]int64, len(resolved.Resources)), resolved.ResourceIndex()
	for row := range resolved.Activities {
		a := &resolved.Activities[row]
		_, excepted := slices.BinarySearchFunc(except, row, func(job Job, row int) int { return job.Row - row })
		if excepted || resolved.IsPhase(row) || a.LevelOfEffort {
			continue
		}
		for _, d := range a.Demands {
			loads[index[d.Resource]] += int64(d.Amount) * int64(a.Remaining())
		}
	}
	return loads
}
