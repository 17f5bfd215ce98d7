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
// It is a Timetable seen on the project's calendar, so it cannot tell Saturday from Sunday.
type Schedule []Span

// Leeway says how a schedule treats one row.
type Leeway struct {
	// Delay is how much later the row starts than its links and dates alone require.
	Delay Work
	// Float is how far it can slip, others shifting in the same order, before the plan's finish,
	// a pin or a deadline is affected. With none, it is on the critical chain.
	Float Work
}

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

// TotalLateness returns the sum of Lateness, which a search lessens before it shortens the makespan.
func (s Schedule) TotalLateness(p *Project) (total Work) {
	for _, late := range s.Lateness(p) {
		total += late
	}
	return total
}

// Reason says why an activity starts when it does.
type Reason struct {
	Text string
	// Causes are the rows that it waits for: predecessors, or the holders of Resources.
	Causes    []int
	Resources []string
	// Ready is when its links and dates would let it start, with the other rows where they are.
	Ready Work
	// ReadyAt is Ready on the time axis.
	ReadyAt Time
}
