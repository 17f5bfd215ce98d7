package project

// Interval is a stretch of the time axis.
type Interval struct{ Start, Finish Time }

// At returns one edge of the interval.
func (i Interval) At(edge Edge) Time {
	if edge == Finish {
		return i.Finish
	}
	return i.Start
}

// Dates places each row on the time axis.
func (s Schedule) Dates(p *Project) []Interval {
	d := dating{project: p, schedule: s, line: p.Calendar.Timeline()}
	dates := make([]Interval, len(s))
	for row, span := range s {
		switch {
		case p.IsPhase(row):
		case span.Start == span.Finish && p.Calendar.Dated:
			at := d.milestone(row)
			dates[row] = Interval{at, at}
		default:
			dates[row] = Interval{d.line.Time(span.Start, Start), d.line.Time(span.Finish, Finish)}
		}
	}
	rollUp(p, func(row int) (*Time, *Time) { return &dates[row].Start, &dates[row].Finish })
	return dates
}

type dating struct {
	project  *Project
	schedule Schedule
	line     *Timeline
	rows     map[ID]int
	parents  []int
	placed   map[int]Time
}

// milestone chooses between the evening and the next morning, which are the same working time:
// the evening, unless something that holds the milestone there happens later.
func (d *dating) milestone(row int) Time {
	if d.placed == nil {
		d.rows, d.parents, d.placed = d.project.Rows(), d.project.Parents(), map[int]Time{}
	}
	if at, done := d.placed[row]; done {
		return at
	}
	work := d.schedule[row].Start
	at, morning := d.line.Time(work, Finish), d.line.Time(work, Start)
	d.placed[row] = at // ends the recursion on a cycle
	for holder := row; holder >= 0; holder = d.parents[holder] {
		a := &d.project.Activities[holder]
		for _, limit := range []Limit{a.NotBefore, a.Pin} {
			if limit.Set && limit.At > at {
				at = morning
			}
		}
		for _, link := range a.Predecessors {
			from := d.rows[link.From]
			edge, _ := link.Type.Edges()
			switch span := d.schedule[from]; {
			case link.Lag != 0 || span.At(edge) != work:
			case span.Start == span.Finish && !d.project.IsPhase(from):
				at = max(at, d.milestone(from))
			case edge == Start:
				at = morning
			}
		}
	}
	d.placed[row] = at
	return at
}
