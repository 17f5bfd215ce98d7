// Package general is a plan compiled to nodes and arcs on the clock, with every rule of time: calendars,
// pauses, elapsed times, and links that bind just one activity of a phase.
//
// It has a decoder of its own. Where one axis of working time says the same, it lowers the plan to an
// rcpsp.Problem, whose decoders are faster.
package general

import (
	"slices"
	"sync"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

type (
	// Time is a point on the plan's time axis.
	Time = project.Time
	// Work is working time on some calendar.
	Work = project.Work

	calendar = worktime.Calendar
)

const never = worktime.Never

// role says what a node stands for. A phase gets a dummy node for each way that links touch it.
type role uint8

const (
	activity    role = iota
	startGate        // no activity of the phase starts before it
	finishGate       // one of them, the carrier, finishes no earlier
	phaseStart       // the start of one of them, the opener
	phaseFinish      // the finish of the last
	resumeGate       // none of the phase's work under way goes on before it
	past             // the earliest that a link from what has happened allows
	overrun          // an edge that a firm pin should follow, due in time for that
)

// node is an activity or a dummy. One with no duration is an instant, which can stand at any time.
type node struct {
	duration Work
	calendar *calendar // when it works; nil for an instant
	release  Time
	preds    []arc
	needs    []need // none if it is pinned: see reservePins

	pin, due Time // a start and a finish, or never
	row      int
	role     role
	// inHours says that it works only when the project does.
	inHours bool
	// opens is the working time that a milestone waits for, or nil. One that closes may also stand where work ends.
	opens  *calendar
	closes bool
	// open says that it has yet to be given a mode or people: see CompileOpen.
	open bool
}

func (v *node) pinned() bool { return v.pin != never }

// arc keeps an edge of the node that holds it at least lag after an edge of another.
type arc struct {
	from             int32
	fromEdge, toEdge project.Edge
	// loose says that the successor may start first.
	loose bool
	// An arc with a choice binds only while its member is the one selected.
	choice, member int32
	lag            Work
	on             *calendar // measures the lag; nil is the clock
	// works, if set, is the successor's calendar, and lets its finish come before a pause in which the lag ends.
	works *calendar
}

const noChoice = -1

// Plan is a compiled plan. Its nodes are in topological order. It never changes, so workers share it.
type Plan struct {
	project *project.Project
	nodes   []node
	nodeOf  []int32 // by row; -1 for a phase
	pools   []pool
	poolOf  []int32 // by resource; -1 for one that cannot run short
	// menu is nil unless the plan has open nodes.
	menu    *menu.Menu
	choices []choice
	// usual is the selection that links alone suggest. A search by lists keeps to it.
	usual selection
	// limited lists the nodes with a pin or a due date.
	limited []int32

	// office is the project's calendar, and origin the first moment at which any remaining work may happen.
	office *calendar
	origin Time
	// anchor is some time near the plan's dates, for a grid to begin at.
	anchor Time
	// grain is how much work is kept back for after a pause, when a link holds the finish until then.
	grain Work
	// oneAxis says that working time on the project's calendar tells all that a search needs.
	oneAxis  bool
	anyLoose bool

	// grid returns the plan on a grid, or nil if it does not suit one.
	grid func() *slotPlan

	// heads are dates that no schedule beats, even where no two activities compete.
	heads Times
	// LinkFaults are why links, dates and calendars alone allow no schedule. Faults adds the resources'.
	LinkFaults, Faults project.Faults

	line *project.Timeline
	rows map[project.ID]int
	// actuals holds the edges of each row that have happened. It is nil if none has.
	actuals [][2]project.Limit
	// milestones counts those above each row.
	milestones []int32
	hours      *worktime.Plan
	// hoursMutex guards hours once the plan is compiled.
	hoursMutex *sync.Mutex
}

// Compile takes a valid project. With Faults the plan has no schedule, but Earliest can draw it.
func Compile(source *project.Project) *Plan { return withResources(compileLinks(source, nil)) }

func withResources(p *Plan) *Plan {
	p.Faults = slices.Concat(p.LinkFaults, p.shortages())
	if len(p.Faults) > 0 {
		return p
	}
	if p.Faults = p.addPools(); len(p.Faults) > 0 {
		return p
	}
	p.Faults = p.fitHeads()
	return p
}

func compileLinks(source *project.Project, m *menu.Menu) *Plan {
	p := &Plan{project: source, menu: m, line: source.Calendar.Timeline(), rows: source.Rows()}
	p.hours, p.hoursMutex = worktime.For(source), new(sync.Mutex)
	p.office = p.hours.Project
	p.origin = p.opening()
	if status := source.StatusDate; status.Set {
		p.origin = max(p.origin, status.At)
	}
	p.actuals = actualsOf(source)
	p.anchor = p.origin
	p.grid = sync.OnceValue(func() *slotPlan { return newSlotPlan(p) })
	p.addActivities()
	p.addLinks()
	p.sortNodes()
	p.addChoices()
	p.grain = p.commonGrain()
	p.findHeads()
	p.usual = p.choose(p.heads)
	p.oneAxis = p.fitsOneAxis()
	p.markLooseArcs()
	return p
}

// Size returns the number of nodes.
func (p *Plan) Size() int { return len(p.nodes) }

// Overtaking reports whether lists that put predecessors first may miss the optimum.
func (p *Plan) Overtaking() bool { return p.HasChoices() || p.anyLoose && len(p.pools) > 0 }

// HasChoices reports whether some link binds just one of several activities of a phase.
func (p *Plan) HasChoices() bool { return len(p.choices) > 0 }

// Work returns the project's working time from the origin to t.
func (p *Plan) Work(t Time) Work { return p.office.Between(p.origin, t) }

// After returns the first moment by which the project has worked so much.
func (p *Plan) After(w Work) Time { return max(p.origin, p.office.Finish(p.office.Work(p.origin)+w)) }

// opening returns when the first of the calendars in use starts work.
func (p *Plan) opening() Time {
	var start Time
	if p.project.Calendar.Dated {
		start = p.project.Calendar.Start
	}
	first := p.office.Next(start)
	for name := range p.calendarsInUse() {
		first = min(first, p.hours.Named(name).Next(start))
	}
	return first
}

func (p *Plan) calendarsInUse() map[string]bool {
	names := map[string]bool{}
	if len(p.project.Calendars) == 0 {
		return names
	}
	for k := range p.project.Resources {
		names[p.project.Resources[k].Calendar] = true
	}
	for row := range p.project.Activities {
		names[p.project.Activities[row].Calendar] = true
	}
	return names
}

// commonGrain returns the step in which the planner thinks. A finish that must wait out a pause could
// come one minute after it, but then all that follows would be a minute off the hour.
func (p *Plan) commonGrain() Work {
	c := &p.project.Calendar
	grain := c.DayLength
	for j := range p.nodes {
		v := &p.nodes[j]
		grain = worktime.GCD(worktime.GCD(grain, v.duration), p.Work(v.release))
		for i := range v.preds {
			grain = worktime.GCD(grain, v.preds[i].lag)
		}
		for i := 0; v.open && i < len(p.jobAt(v.row).Modes); i++ {
			grain = worktime.GCD(grain, p.lengthOf(v.row, &p.jobAt(v.row).Modes[i]))
		}
		if v.due != never {
			grain = worktime.GCD(grain, p.Work(v.due))
		}
	}
	for k := range p.project.Resources {
		for _, change := range p.project.Resources[k].Changes {
			grain = worktime.GCD(worktime.GCD(grain, p.Work(change.From)), p.Work(change.To))
		}
	}
	inUse := p.calendarsInUse()
	for _, named := range p.project.Calendars {
		for _, shifts := range named.Week {
			same := func(usual []project.Shift) bool { return slices.Equal(usual, shifts) }
			if !inUse[named.Name] || slices.ContainsFunc(c.Week[:], same) {
				continue
			}
			for _, shift := range shifts {
				grain = worktime.GCD(worktime.GCD(grain, Work(shift.From)), Work(shift.To))
			}
		}
	}
	return grain
}
