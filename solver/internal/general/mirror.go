package general

import (
	"slices"
	"sync"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// mirror returns the plan with time negated, for one selection. Limits on how late a node may be
// become releases, so a backward pass pulls urgent work ahead. Nodes keep their numbers.
// The result serves a decoder and nothing else.
func (p *Plan) mirror(chosen selection, keepPins bool) *Plan {
	store := p.hours.Store
	m := &Plan{nodes: make([]node, len(p.nodes)), pools: make([]pool, len(p.pools)), grain: p.grain, origin: -never}
	m.anchor, m.grid = -p.anchor, sync.OnceValue(func() *slotPlan { return newSlotPlan(m) })
	for k := range p.pools {
		twin := p.pools[k]
		twin.usable = store.Mirror(twin.usable)
		twin.free = snapped(twin.free.mirror(), twin.usable)
		m.pools[k] = twin
	}
	for j := range p.nodes {
		v, twin := &p.nodes[j], &m.nodes[j]
		twin.duration, twin.calendar = v.duration, store.Mirror(v.calendar)
		twin.release, twin.pin, twin.due = -v.due, never, never
		if v.pinned() && keepPins {
			dates, _ := v.earliest([2]Time{v.pin, -never}, p.grain)
			twin.release = -dates[project.Finish]
		}
		twin.needs = slices.Clone(v.needs)
		for i := range twin.needs {
			n := &twin.needs[i]
			n.usable, n.idle = store.Mirror(n.usable), store.Mirror(n.idle)
		}
		for _, a := range v.preds {
			if !chosen.binds(&a) {
				continue
			}
			back := arc{from: int32(j), choice: noChoice, lag: a.lag, on: store.Mirror(a.on)}
			back.fromEdge, back.toEdge = opposite(a.toEdge), opposite(a.fromEdge)
			m.nodes[a.from].preds = append(m.nodes[a.from].preds, back)
		}
	}
	return m
}

func opposite(edge project.Edge) project.Edge { return project.Finish - edge }

func mirrored(dates [2]Time) [2]Time { return [2]Time{-dates[project.Finish], -dates[project.Start]} }

func (f profile) mirror() []worktime.Step {
	steps := make([]worktime.Step, 0, len(f))
	for i := len(f) - 2; i >= 0; i-- {
		steps = append(steps, worktime.Step{From: -f[i+1].From, Level: f[i].Level})
	}
	return steps
}
