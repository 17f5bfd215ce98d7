package general

import (
	"cmp"
	"slices"
	"sync"

	"maoa/solver/project"
)

// actualsOf returns the edges of each row that have happened, or nil if none has. A phase has started
// once any of its activities has, and finished once all have.
func actualsOf(source *project.Project) [][2]project.Limit {
	if !source.HasProgress() {
		return nil
	}
	actuals := make([][2]project.Limit, len(source.Activities))
	unfinished := make([]bool, len(actuals))
	for row, parent := range slices.Backward(source.Parents()) {
		if progress := source.Activities[row].Progress; !source.IsPhase(row) {
			actuals[row] = [2]project.Limit{progress.Start, progress.Finish}
			unfinished[row] = !progress.Finished()
		} else if unfinished[row] {
			actuals[row][project.Finish] = project.Limit{}
		}
		if parent < 0 {
			continue
		}
		own, phase := actuals[row], &actuals[parent]
		if start := own[project.Start]; start.Set && (!phase[project.Start].Set || start.At < phase[project.Start].At) {
			phase[project.Start] = start
		}
		if finish := own[project.Finish]; finish.Set && (!phase[project.Finish].Set || finish.At > phase[project.Finish].At) {
			phase[project.Finish] = finish
		}
		unfinished[parent] = unfinished[parent] || unfinished[row]
	}
	return actuals
}

func (p *Plan) actual(row int, edge project.Edge) project.Limit {
	if p.actuals == nil {
		return project.Limit{}
	}
	return p.actuals[row][edge]
}

// asLinksSee returns the time that links from an actual date follow.
func (p *Plan) asLinksSee(actual Time) Time {
	if status := p.project.StatusDate; p.project.P6Rules && status.Set {
		return min(actual, status.At)
	}
	return actual
}

func (p *Plan) firm(row int) bool { return p.project.Activities[row].FirmPin && p.project.Pinned(row) }

// heedsLinks reports whether links can hold an activity back.
func (p *Plan) heedsLinks(row int) bool {
	switch progress := &p.project.Activities[row].Progress; {
	case progress.Finished():
		return false
	case progress.Begun():
		return p.project.StatusDate.Set && !p.project.ProgressOverridesLinks
	}
	return !p.firm(row)
}

// movable reports whether the node is an activity whose start is the schedule's to choose.
func (p *Plan) movable(v *node) bool {
	return v.role == activity && !v.pinned() && !p.actual(v.row, project.Start).Set
}

// addLinkFromPast adds what is left of a link whose source has happened: that an edge waits until a time.
func (l linker) addLinkFromPast(edge project.Edge, source, row int, until Time) {
	if until <= l.origin {
		return
	}
	if l.nodeOf[row] >= 0 && (!l.heedsLinks(row) || l.actual(row, edge).Set) {
		return
	}
	if to := l.nodeFor(row, targetRoles[edge]); to >= 0 {
		from := l.addInstant(source, past)
		l.nodes[from].release = until
		l.addArc(arc{from: from, toEdge: edge, choice: noChoice}, to)
	}
}

// addOverrun stands for a link into a firm pin. It cannot hold the pin back, so its source gets a due date.
func (p *Plan) addOverrun(a arc, row int) {
	v := &p.nodes[p.nodeOf[row]]
	dates, _ := v.earliest([2]Time{v.pin, -never}, oneMinute)
	due := dates[a.toEdge] - Time(a.lag)
	if a.on != nil {
		due = a.on.Start(a.on.Work(dates[a.toEdge]) - a.lag)
	}
	j := p.addInstant(row, overrun)
	p.nodes[j].due = due
	p.addArc(arc{from: a.from, fromEdge: a.fromEdge, choice: noChoice}, j)
}

// Reported returns a solution's finish as the timetable has it. If all is done, that may be before the origin.
func (p *Plan) Reported(finish Time) Time {
	if p.actuals == nil {
		return finish
	}
	last := -never
	for _, edges := range p.actuals {
		if !edges[project.Finish].Set {
			return finish
		}
		last = max(last, edges[project.Finish].At)
	}
	return last
}

// resuming lists the work under way that competes and waits for no link, the most urgent first.
func (p *Plan) resuming() (resumed []int32) {
	for j := range p.nodes {
		if v := &p.nodes[j]; len(v.needs) > 0 && len(v.preds) == 0 && p.actual(v.row, project.Start).Set {
			resumed = append(resumed, int32(j))
		}
	}
	if len(resumed) > 0 {
		after := p.nominalAfter()
		slices.SortStableFunc(resumed, func(i, j int32) int { return cmp.Compare(after[j], after[i]) })
	}
	return resumed
}

// resumeFirst returns the plan with that work pinned to where it first fits.
func (p *Plan) resumeFirst() *Plan {
	resumed := p.resuming()
	if len(resumed) == 0 {
		return p
	}
	d := newDecoder(p)
	d.reset(p.origin)
	d.place(resumed, p.origin)

	q := *p
	q.nodes, q.pools, q.limited = slices.Clone(p.nodes), slices.Clone(p.pools), slices.Clone(p.limited)
	q.grid = sync.OnceValue(func() *slotPlan { return newSlotPlan(&q) })
	for k := range q.pools {
		q.pools[k].free = d.profiles[k]
	}
	for _, j := range resumed {
		if v := &q.nodes[j]; !slices.Contains(d.stranded, j) {
			if v.due == never {
				q.limited = append(q.limited, j)
			}
			v.pin, v.release, v.needs = d.Times[j][project.Start], d.Times[j][project.Start], nil
		}
	}
	q.Faults = q.fitHeads()
	return &q
}

// nominalAfter returns about how much work must follow each node's finish.
func (p *Plan) nominalAfter() []Work {
	jobs, after := p.lower().jobs, make([]Work, len(p.nodes))
	for j, job := range slices.Backward(jobs) {
		// A limit outranks the finish.
		if job.hasDue {
			after[j] = max(after[j], project.MaxWork-job.due)
		}
		if job.pinned {
			after[j] = max(after[j], 2*project.MaxWork-job.release-job.duration)
		}
		for _, a := range job.preds {
			after[a.from] = max(after[a.from], a.lag+job.duration+after[j]-jobs[a.from].duration)
		}
	}
	return after
}
