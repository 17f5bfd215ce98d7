// Package check verifies a schedule against the planner's own model. It shares nothing with the
// compiler or the decoders, so a fault in them cannot hide itself.
package check

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// Links returns the first broken rule other than a capacity: a duration, a link or a date limit.
func Links(p *project.Project, s project.Schedule) error {
	if len(s) != len(p.Activities) {
		return fmt.Errorf("the schedule has %d rows and the plan %d", len(s), len(p.Activities))
	}
	line, rows := p.Calendar.Timeline(), p.Rows()
	for row := range p.Activities {
		a := &p.Activities[row]
		// A limit on a phase must hold for each activity in it, so for the earliest of each edge.
		earliest, err := earliestEdges(p, s, row)
		if err != nil {
			return err
		}
		if earliest.Start < 0 || a.NotBefore.Set && earliest.Start < line.Work(a.NotBefore.At) {
			return fmt.Errorf("%s starts too early", a.Label())
		}
		if a.Pin.Set && !p.IsPhase(row) && s[row].Start != line.Work(a.Pin.At) {
			return fmt.Errorf("%s does not start at its pin", a.Label())
		}
		for _, link := range a.Predecessors {
			from, to := link.Type.Edges()
			if earliest.At(to) < s[rows[link.From]].At(from)+link.Lag {
				return fmt.Errorf("%s breaks its %s link from %s", a.Label(), link.Type, link.From)
			}
		}
	}
	return nil
}

// earliestEdges checks the row's own span, and returns the first start and first finish in it.
func earliestEdges(p *project.Project, s project.Schedule, row int) (project.Span, error) {
	a := &p.Activities[row]
	if !p.IsPhase(row) {
		if s[row].Finish-s[row].Start != a.Duration {
			return s[row], fmt.Errorf("%s has the wrong duration", a.Label())
		}
		return s[row], nil
	}
	earliest, cover := s[row+1], s[row+1]
	for _, span := range s[row+1 : p.SubtreeEnd(row)] {
		earliest = project.Span{Start: min(earliest.Start, span.Start), Finish: min(earliest.Finish, span.Finish)}
		cover = project.Span{Start: earliest.Start, Finish: max(cover.Finish, span.Finish)}
	}
	if cover != s[row] {
		return earliest, fmt.Errorf("the phase %s does not cover its activities", a.Label())
	}
	return earliest, nil
}

type event struct {
	at     project.Work
	change project.Amount
}

// Schedule returns the first rule of the plan that the schedule breaks.
func Schedule(p *project.Project, s project.Schedule) error {
	if err := Links(p, s); err != nil {
		return err
	}
	events := map[string][]event{}
	for row := range p.Activities {
		if p.IsPhase(row) {
			continue
		}
		for _, d := range p.Activities[row].Demands {
			events[d.Resource] = append(events[d.Resource], event{s[row].Start, d.Amount}, event{s[row].Finish, -d.Amount})
		}
	}
	line := p.Calendar.Timeline()
	for k := range p.Resources {
		r := &p.Resources[k]
		if at, over := firstOverload(r, events[r.Name], line); over {
			return fmt.Errorf("“%s” is overloaded at %s", r.Name, p.Calendar.FormatTime(line.Time(at, project.Start), project.Start))
		}
	}
	return nil
}

func firstOverload(r *project.Resource, events []event, line *project.Timeline) (project.Work, bool) {
	changes := make([]project.Span, len(r.Changes))
	for i, c := range r.Changes {
		changes[i] = project.Span{Start: line.Work(c.From), Finish: line.Work(c.To)}
		events = append(events, event{at: changes[i].Start}, event{at: changes[i].Finish})
	}
	slices.SortFunc(events, func(a, b event) int { return cmp.Compare(a.at, b.at) })
	var load project.Amount
	for i, e := range events {
		if load += e.change; i+1 < len(events) && events[i+1].at == e.at {
			continue
		}
		capacity := r.Capacity
		for c, span := range changes {
			if span.Start <= e.at && e.at < span.Finish {
				capacity = r.Changes[c].Capacity
			}
		}
		if load > capacity {
			return e.at, true
		}
	}
	return 0, false
}
