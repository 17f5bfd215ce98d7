package hours

import (
	"cmp"
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// Absence says why a resource is not there.
type Absence uint8

// The kinds of absence.
const (
	Present Absence = iota
	Off             // its calendar does not work, though the project or one of its activities does
	Leave           // its capacity is 0
)

// Usage is a time in which nothing about a resource changes. It runs on through nights and weekends
// in which neither the project, the resource nor any of its activities works.
type Usage struct {
	project.Interval
	// Work is the interval's length without those nights and weekends.
	Work project.Work
	// Capacity is 0 on leave, but not when Off: an activity may ignore the resource's calendar.
	// It means nothing for an unlimited resource.
	Load, Capacity project.Amount
	Absence        Absence
	// Overloaded counts only remaining work: what has happened is never a fault.
	Overloaded bool
}

// change is a step in one of a resource's levels, at a working time on its axis.
type change struct {
	at             project.Work
	load, capacity project.Amount
	past           project.Amount // the part of load that has happened
	off            int
}

// Usage returns a resource's load, capacity and absences throughout an interval, in order.
func (h *Plan) Usage(t project.Timetable, resource int, within project.Interval) []Usage {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	r, users := &h.project.Resources[resource], h.usersOf(resource)
	own := h.times.Named(r.Calendar)
	axis := h.times.Either(h.times.Project, own)
	for _, row := range users {
		axis = h.times.Either(axis, h.times.Week(&h.project.Activities[row]))
	}
	changes := h.capacityChanges(resource, axis, within)
	for _, span := range spansOn(axis, h.times.Without(axis, own), within) {
		changes = append(changes, change{at: span.Start, off: 1}, change{at: span.Finish, off: -1})
	}
	for _, row := range users {
		changes = h.appendLoad(changes, row, t[row].Interval, r.Name, axis)
	}
	slices.SortFunc(changes, func(a, b change) int { return cmp.Compare(a.at, b.at) })
	return sum(changes, axis, within, r.Unlimited)
}

func (h *Plan) usersOf(resource int) []int {
	if h.users == nil {
		h.users = make([][]int, len(h.project.Resources))
		for row := range h.project.Activities {
			a := &h.project.Activities[row]
			if a.Duration == 0 || a.LevelOfEffort || h.project.IsPhase(row) {
				continue
			}
			for _, d := range a.Demands {
				k := h.times.Resource(d)
				h.users[k] = append(h.users[k], row)
			}
		}
	}
	return h.users[resource]
}

// spansOn returns a calendar's stretches within an interval, as working times on the axis.
func spansOn(axis, c *worktime.Calendar, within project.Interval) []project.Span {
	var spans []project.Span
	for stretch := range c.Stretches(within) {
		spans = append(spans, project.Span{Start: axis.Work(stretch.Start), Finish: axis.Work(stretch.Finish)})
	}
	return spans
}

func (h *Plan) capacityChanges(resource int, axis *worktime.Calendar, within project.Interval) []change {
	var changes []change
	var level project.Amount
	for _, step := range h.times.Capacity(resource) {
		changes = append(changes, change{at: axis.Work(max(step.From, within.Start)), capacity: step.Level - level})
		level = step.Level
	}
	return changes
}

func (h *Plan) appendLoad(changes []change, row int, booked project.Interval, resource string, axis *worktime.Calendar) []change {
	a := &h.project.Activities[row]
	amount := a.Needs(resource)
	idle := h.times.Without(axis, h.times.Activity(a))
	hold := func(during project.Interval, step change) {
		if during.Finish <= during.Start {
			return
		}
		add := func(at project.Work, sign project.Amount) {
			changes = append(changes, change{at: at, load: sign * step.load, past: sign * step.past})
		}
		add(axis.Work(during.Start), 1)
		add(axis.Work(during.Finish), -1)
		for pause := range idle.Stretches(during) {
			add(axis.Work(pause.Start), -1)
			add(axis.Work(pause.Finish), 1)
		}
	}
	done, remaining := h.parts(a, booked)
	hold(done, change{load: amount, past: amount})
	hold(remaining, change{load: amount})
	return changes
}

// sum turns sorted changes into stretches.
func sum(changes []change, axis *worktime.Calendar, within project.Interval, unlimited bool) []Usage {
	var usage []Usage
	var level change
	for at, end := axis.Work(within.Start), axis.Work(within.Finish); at < end; {
		for ; len(changes) > 0 && changes[0].at <= at; changes = changes[1:] {
			level.load += changes[0].load
			level.capacity += changes[0].capacity
			level.past += changes[0].past
			level.off += changes[0].off
		}
		until := end
		if len(changes) > 0 {
			until = min(end, changes[0].at)
		}
		next := level.usage(unlimited)
		if last := len(usage) - 1; last < 0 || !usage[last].sameLevels(next) {
			next.Start = axis.Start(at)
			usage = append(usage, next)
		}
		current := &usage[len(usage)-1]
		current.Finish = axis.Finish(until)
		current.Work += until - at
		at = until
	}
	return usage
}

func (level change) usage(unlimited bool) Usage {
	u := Usage{Load: level.load, Capacity: level.capacity, Overloaded: level.load-level.past > level.capacity}
	if level.capacity == 0 {
		u.Absence = Leave
	} else if level.off > 0 {
		u.Absence = Off
	}
	if unlimited {
		u.Capacity = 0
	}
	return u
}

func (u *Usage) sameLevels(v Usage) bool {
	return u.Load == v.Load && u.Capacity == v.Capacity && u.Absence == v.Absence && u.Overloaded == v.Overloaded
}
