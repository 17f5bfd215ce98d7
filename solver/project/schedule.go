package project

import (
	"cmp"
	"slices"
)

// Span is a stretch of working time, measured from the plan's start.
type Span struct{ Start, Finish Work }

// At returns one edge of the span.
func (s Span) At(edge Edge) Work {
	if edge == Finish {
		return s.Finish
	}
	return s.Start
}

// Schedule holds a span for each row of a project. A phase's span covers its activities.
type Schedule []Span

// NewSchedule builds a schedule from the start of each row that is not a phase.
func NewSchedule(p *Project, start func(row int) Work) Schedule {
	s := make(Schedule, len(p.Activities))
	for row := range s {
		if !p.IsPhase(row) {
			s[row].Start = start(row)
			s[row].Finish = s[row].Start + p.Activities[row].Duration
		}
	}
	rollUp(p, func(row int) (*Work, *Work) { return &s[row].Start, &s[row].Finish })
	return s
}

// rollUp makes the edges of every phase cover the rows under it.
func rollUp[T cmp.Ordered](p *Project, edges func(row int) (start, finish *T)) {
	seen := make([]bool, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		if parent < 0 {
			continue
		}
		start, finish := edges(row)
		first, last := edges(parent)
		if !seen[parent] {
			*first, *last, seen[parent] = *start, *finish, true
		}
		*first, *last = min(*first, *start), max(*last, *finish)
	}
}

// Makespan returns the working time from the plan's start to its last finish.
func (s Schedule) Makespan() Work {
	var last Work
	for _, span := range s {
		last = max(last, span.Finish)
	}
	return last
}

// Lateness returns by how much each row misses its deadline.
func (s Schedule) Lateness(p *Project) []Work {
	line := p.Calendar.Timeline()
	late := make([]Work, len(s))
	for row := range s {
		if deadline := p.Activities[row].Deadline; deadline.Set {
			late[row] = max(0, s[row].Finish-line.Work(deadline.At))
		}
	}
	return late
}

// Loads returns how much of each resource is in use over time. Each begins at 0 and ends with level 0.
func (s Schedule) Loads(p *Project) [][]Step {
	index := p.ResourceIndex()
	changes := make([][]Step, len(p.Resources))
	for row, span := range s {
		if p.IsPhase(row) || span.Start == span.Finish {
			continue
		}
		for _, d := range p.Activities[row].Demands {
			k := index[d.Resource]
			changes[k] = append(changes[k], Step{span.Start, d.Amount}, Step{span.Finish, -d.Amount})
		}
	}
	loads := make([][]Step, len(changes))
	for k := range changes {
		slices.SortFunc(changes[k], func(a, b Step) int { return cmp.Compare(a.From, b.From) })
		load := []Step{{}}
		for _, change := range changes[k] {
			if last := load[len(load)-1]; last.From != change.From {
				load = append(load, Step{change.From, last.Level})
			}
			load[len(load)-1].Level += change.Level
		}
		loads[k] = slices.CompactFunc(load, func(a, b Step) bool { return a.Level == b.Level })
	}
	return loads
}
