package chart

import (
	"slices"

	"maoa/solver/project"
)

// Breach is the way in which a link is not kept.
type Breach uint8

// The breaches.
const (
	Kept          Breach = iota
	OutOfSequence        // its successor began or finished too soon, which is never a fault
	Overrun              // its successor has a firm pin
)

// fixedRows marks what has begun or has a firm pin, and the phases around it.
func fixedRows(p *project.Project) []bool {
	mayBeFixed := func(a project.Activity) bool { return a.FirmPin || a.Progress.Begun() }
	if !slices.ContainsFunc(p.Activities, mayBeFixed) {
		return nil
	}
	fixed := make([]bool, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		if a := &p.Activities[row]; !p.IsPhase(row) {
			fixed[row] = a.Progress.Begun() || a.FirmPin && p.Pinned(row)
		}
		if parent >= 0 && fixed[row] {
			fixed[parent] = true
		}
	}
	return fixed
}

// AfterLag returns when a link's lag has passed, if it begins at t.
func (s *Scene) AfterLag(ref LinkRef, t project.Time) project.Time {
	p, link := s.Project, s.Link(ref)
	switch {
	case link.Elapsed && !p.Calendar.Dated:
		return t + project.Time(p.Calendar.ShareOfWork(link.Lag))
	case link.Elapsed || link.Lag == 0:
		return t + project.Time(link.Lag)
	}
	owner := ref.Row
	if p.LagsOnPredecessor {
		owner = s.Source(link)
	}
	line := s.Line
	if name := p.Activities[owner].Calendar; name != "" && !p.IsPhase(owner) {
		known, found := s.lagLines.Load(name)
		if !found {
			known, _ = s.lagLines.LoadOrStore(name, p.CalendarNamed(name).Timeline())
		}
		line = known.(*project.Timeline)
	}
	return line.Time(line.Work(t)+link.Lag, project.Finish)
}

// earliness returns the time from a row's date until a link allows it, or an empty one. The link is the
// row's own, or that of a phase around it.
func (s *Scene) earliness(ref LinkRef, row int) project.Interval {
	link := s.Link(ref)
	from := s.Source(link)
	fromEdge, toEdge := link.Type.Edges()
	early := project.Interval{Start: s.Dates[row].At(toEdge), Finish: s.AfterLag(ref, s.Dates[from].At(fromEdge))}
	// Work that must last until something starts, or until a milestone, may stop the evening before.
	mayStopEarly := toEdge == project.Finish && (fromEdge == project.Start || s.Milestone(from))
	if early.Finish <= early.Start || mayStopEarly && s.Line.Work(early.Start) == s.Line.Work(early.Finish) {
		return project.Interval{}
	}
	return early
}

// Breach says whether progress or a firm pin has broken a link.
func (s *Scene) Breach(ref LinkRef) Breach {
	if s.fixed == nil || !s.fixed[ref.Row] || s.earliness(ref, ref.Row) == (project.Interval{}) {
		return Kept
	}
	if s.Begun(ref.Row) {
		return OutOfSequence
	}
	return Overrun
}

// HoldsRemainder reports whether a link that work under way has broken still keeps the rest of it waiting.
func (s *Scene) HoldsRemainder(ref LinkRef) bool {
	p := s.Project
	if !s.underWay(ref.Row) || !p.StatusDate.Set || p.ProgressOverridesLinks || s.Breach(ref) == Kept {
		return false
	}
	switch link := s.Link(ref); link.Type {
	case project.FS:
		return !s.Finished(s.Source(link))
	case project.SS:
		return !s.Begun(s.Source(link))
	default:
		return false
	}
}

// brokenLink is a link that a row comes too early for.
type brokenLink struct {
	ref   LinkRef
	early project.Interval
}

// brokenLinks returns those of an activity and of the phases around it.
func (s *Scene) brokenLinks(row int) []brokenLink {
	if s.fixed == nil || !s.fixed[row] || s.Spans(row) {
		return nil
	}
	var broken []brokenLink
	for owner := row; owner >= 0; owner = s.parents()[owner] {
		for i, link := range s.Project.Activities[owner].Predecessors {
			if _, toEdge := link.Type.Edges(); owner != row && toEdge == project.Finish {
				continue // it binds only the phase's finish
			}
			if from, _ := s.Row(link.From); s.Project.IsLevelOfEffort(from) {
				continue
			}
			ref := LinkRef{Row: owner, Index: i}
			if early := s.earliness(ref, row); early != (project.Interval{}) {
				broken = append(broken, brokenLink{ref, early})
			}
		}
	}
	return broken
}

// Overrun writes briefly by how much its predecessors overrun a row's firm pin. It is empty if they do not.
func (s *Scene) Overrun(row int) string {
	if s.Begun(row) {
		return ""
	}
	var worst project.Interval
	for _, broken := range s.brokenLinks(row) {
		if broken.early.Finish-broken.early.Start > worst.Finish-worst.Start {
			worst = broken.early
		}
	}
	if worst.Finish == worst.Start {
		return ""
	}
	return s.briefGap(s.gap(worst.Start, worst.Finish, true))
}
