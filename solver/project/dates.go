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

// Dates places each row on the time axis. It cannot recover work outside the project's own hours.
func (s Schedule) Dates(p *Project) []Interval {
	d := dating{project: p, schedule: s, line: p.Calendar.Timeline()}
	dates := make([]Interval, len(s))
	for row := range s {
		if !p.IsPhase(row) {
			dates[row] = Interval{d.at(row, Start), d.at(row, Finish)}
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
	placed   map[rowEdge]Time
}

type rowEdge struct {
	row  int
	edge Edge
}

// at returns when one edge of a row happens.
func (d *dating) at(row int, edge Edge) Time {
	span, phase := d.schedule[row], d.project.IsPhase(row)
	progress := d.project.Activities[row].Progress
	if actual := [...]Limit{progress.Start, progress.Finish}[edge]; actual.Set && !phase {
		return actual.At
	}
	if !phase && (span.Start != span.Finish || !d.line.dated) {
		return d.line.Time(span.At(edge), edge)
	}
	if d.placed == nil {
		d.rows, d.parents, d.placed = d.project.Rows(), d.project.Parents(), map[rowEdge]Time{}
	}
	key := rowEdge{row, edge}
	if !phase {
		key.edge = Start
	}
	if at, done := d.placed[key]; done {
		return at
	}
	d.placed[key] = d.line.Time(span.At(edge), Finish) // ends the recursion on a cycle
	if phase {
		d.placed[key] = d.phaseEdge(row, edge)
	} else {
		d.placed[key] = d.milestone(row)
	}
	return d.placed[key]
}

func (d *dating) phaseEdge(row int, edge Edge) Time {
	at, end := d.at(row+1, edge), d.project.SubtreeEnd(row)
	for inner := row + 2; inner < end; inner++ {
		if edge == Start {
			at = min(at, d.at(inner, edge))
		} else {
			at = max(at, d.at(inner, edge))
		}
	}
	return at
}

// milestone chooses a moment from the evening to the next morning, which are all the same working
// time: the evening, unless something that holds the milestone there happens later.
func (d *dating) milestone(row int) Time {
	work := d.schedule[row].Start
	at, morning := d.line.Time(work, Finish), d.line.Time(work, Start)
	if status := d.project.StatusDate; status.Set {
		at = max(at, d.line.Opening(status.At))
	}
	if a := &d.project.Activities[row]; d.project.Pinned(row) {
		if at = max(at, d.line.Opening(a.Pin.At)); a.FirmPin {
			return min(at, morning)
		}
	} else if a.StartMilestone && a.Calendar == "" {
		return morning
	}
	for holder := row; holder >= 0; holder = d.parents[holder] {
		a := &d.project.Activities[holder]
		if a.NotBefore.Set {
			at = max(at, d.line.Opening(a.NotBefore.At))
		}
		for _, link := range a.Predecessors {
			from := d.rows[link.From]
			fromEdge, toEdge := link.Type.Edges()
			switch {
			case holder != row && toEdge == Finish: // it binds the phase's finish, not this row
			case link.Elapsed:
				at = max(at, d.at(from, fromEdge)+Time(link.Lag))
			case link.Lag == 0 && d.schedule[from].At(fromEdge) == work:
				at = max(at, d.at(from, fromEdge))
			}
		}
	}
	return min(at, morning)
}
