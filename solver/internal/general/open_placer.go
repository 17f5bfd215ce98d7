package general

import (
	"math"
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Outcome is a timetable with its choices. It keeps every link and capacity, though perhaps not every hard limit.
type Outcome struct {
	Timetable project.Timetable
	Cost      Cost
	// Breaches explains the hard limits that it misses.
	Breaches project.Faults
	list     []int32
}

// Placer turns lists and choices into outcomes. It serves one goroutine.
type Placer struct {
	model  *OpenModel
	scheme *openScheme
	x      rcpsp.Solution
	// Thrifty keeps Restore from going back to a dearer choice.
	Thrifty bool
}

// NewPlacer returns one that chooses missing people as simple levelling does.
func (m *OpenModel) NewPlacer() *Placer {
	p := &Placer{model: m, scheme: newOpenScheme(m), x: rcpsp.NewSolution(m.Problem)}
	p.scheme.chooser.MostTrials = math.MaxInt64
	return p
}

// Place makes one pass over a list with predecessors first. It keeps a timetable's choices as far as they are possible.
func (p *Placer) Place(list []int32, choices project.Timetable) *Outcome {
	copy(p.x.List, list)
	p.model.SetChoices(p.x.Picks, choices)
	p.decode()
	return p.outcome()
}

func (p *Placer) decode() Cost {
	menu.Keep(p.x.Picks)
	p.scheme.Decode(&p.x)
	return p.scheme.shapers[rcpsp.Forward].Cost
}

func (p *Placer) outcome() *Outcome {
	h := p.scheme.shapers[rcpsp.Forward]
	o := &Outcome{Cost: h.Cost, list: p.scheme.sortedByStart(&p.x)}
	o.Timetable = h.plan.Timetable(&h.Solution).WithChoicesOf(p.model.Choices(p.x.Picks))
	if o.Cost.Breach > 0 {
		named := *h.plan
		named.project = p.model.Resolve(o.Timetable)
		o.Breaches = named.Breaches(&h.Solution)
	}
	return o
}

// Restore gives as many jobs as it can the choices that they have in another timetable, without making the
// outcome worse. A choice that names no mode stands for the first, and one that lacks people for anybody.
// It returns the passes that it made, which are at most so many.
func (p *Placer) Restore(o *Outcome, former project.Timetable, mostPasses int64, stop func() bool) (*Outcome, int64) {
	copy(p.x.List, o.list)
	p.model.SetChoices(p.x.Picks, o.Timetable)
	kept := rcpsp.NewSolution(p.model.Problem)
	kept.Set(&p.x)
	var passes int64
	pricer := newPricer(p.model, nil)
	worse := func(cost Cost) bool {
		if cost != o.Cost {
			return o.Cost.Less(cost)
		}
		return p.Thrifty && pricer.of(p.x.Picks, cost.Finish) > pricer.of(kept.Picks, cost.Finish)
	}
	restored := func(j int32) bool {
		if passes >= mostPasses || stop() {
			return false
		}
		if !p.pickFormer(j, former) {
			return true
		}
		if passes++; worse(p.decode()) || p.x.Cost.Excess > 0 {
			p.x.Set(&kept)
			return false
		}
		kept.Set(&p.x)
		o = p.outcome()
		return true
	}
	pending := slices.DeleteFunc(slices.Clone(o.list), func(j int32) bool { return p.model.JobAt(j) == nil })
	// One that goes back may make room for another.
	for before := len(pending) + 1; len(pending) < before; {
		before = len(pending)
		pending = slices.DeleteFunc(pending, restored)
	}
	return o, passes
}

// pickFormer gives a node as much of its former choice as is still possible, and reports whether that is a change.
func (p *Placer) pickFormer(j int32, former project.Timetable) bool {
	job := p.model.JobAt(j)
	mode, found := job.ModeOf(former[job.Row].Choice)
	team := p.model.TeamOf(&job.Modes[mode], former[job.Row].Choice)
	presentMode, presentTeam := p.model.Pick(p.x.Picks, j, nil)
	sameTeam := slices.Contains(team, menu.Nobody) ||
		mode == presentMode && p.model.Choice(&job.Modes[mode], team).Equal(p.model.Choice(&job.Modes[mode], presentTeam))
	if !found || mode == presentMode && sameTeam {
		return false
	}
	p.model.SetPick(p.x.Picks, j, mode, team)
	return true
}
