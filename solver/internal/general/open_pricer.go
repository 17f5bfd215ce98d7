package general

import (
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// pricer works out the part of a plan's cost that depends on its choices and its finish. It serves one goroutine.
type pricer struct {
	model *OpenModel
	line  *project.Timeline
	hires *menu.Hires // or nil
	// settled is the workloads of the rows that have no choice.
	settled, workloads []int64
	team               []int
	held               []menu.Hold
}

func newPricer(m *OpenModel, hires *menu.Hires) *pricer {
	p := &pricer{model: m, line: m.project.Calendar.Timeline(), hires: hires}
	if hires.Any() {
		p.settled = menu.Workloads(m.project, m.Jobs)
		p.workloads = slices.Clone(p.settled)
	}
	return p
}

// ofJob leaves what the job holds in p.held.
func (p *pricer) ofJob(mode *menu.Mode, team []int) project.Money {
	p.held = mode.Held(p.held[:0], team)
	return p.model.PriceOf(mode, p.held)
}

// of takes picks in which every job has its people.
func (p *pricer) of(picks *rcpsp.Picks, finish Time) project.Money {
	price := p.model.project.RunningCost(p.line.Work(finish))
	copy(p.workloads, p.settled)
	for i := range p.model.Jobs {
		job := &p.model.Jobs[i]
		var mode int
		mode, p.team = p.model.Pick(picks, p.model.nodeOf[job.Row], p.team[:0])
		price = price.Plus(p.ofJob(&job.Modes[mode], p.team))
		if !p.hires.Any() {
			continue
		}
		for _, hold := range p.held {
			p.workloads[hold.Resource] += int64(hold.Amount) * int64(job.Modes[mode].Duration)
		}
	}
	if p.hires.Any() {
		price = price.Plus(p.hires.Idle(finish, p.workloads))
	}
	return price
}
