package document

import (
	"errors"
	"fmt"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// FirmUp makes firm each pin that leaves the plan with no schedule, and returns a notice for each.
func FirmUp(p *project.Project) (notices []string) {
	rows := p.Rows()
	ordinary := func(row int) bool { return p.Pinned(row) && !p.Activities[row].FirmPin }
	makeFirm := func(row int, why string) {
		a := &p.Activities[row]
		a.FirmPin = true
		pin := p.Calendar.FormatLimit(a.Pin, project.Start)
		notices = append(notices, fmt.Sprintf("%s keeps its date, %s, though %s: its pin is now firm.", a.Label(), pin, why))
	}
	// Some faults are found one at a time. Past this many, the rest of the pins go together.
	const mostRounds = 30
	for round := 0; ; round++ {
		var clashing []int
		for _, id := range pinClashes(p, rows) {
			clashing = append(clashing, rows[id])
		}
		before := len(notices)
		for _, row := range clashing {
			if ordinary(row) {
				makeFirm(row, "that breaks a link or overloads a resource")
			}
		}
		if len(notices) == before {
			return notices
		}
		for row := 0; round >= mostRounds && row < len(p.Activities); row++ {
			if ordinary(row) {
				makeFirm(row, "many pins clash")
			}
		}
	}
}

// pinClashes returns the activities in the faults that are about pins.
func pinClashes(p *project.Project, rows map[project.ID]int) (ids []project.ID) {
	pinned := false
	for row := range p.Activities {
		pinned = pinned || p.Pinned(row)
	}
	if !pinned {
		return nil
	}
	var faults project.Faults
	if _, err := solver.For(p).Level(); !errors.As(err, &faults) {
		return nil
	}
	for _, fault := range faults {
		if fault.Kind != project.PinClash {
			continue
		}
		// A pin that a link overruns comes first, and then the link's source, which is not at fault.
		first, last := &p.Activities[rows[fault.Activities[0]]], fault.Activities[len(fault.Activities)-1]
		if slices.ContainsFunc(first.Predecessors, func(l project.Link) bool { return l.From == last }) && !first.FirmPin {
			fault.Activities = fault.Activities[:1]
		}
		ids = append(ids, fault.Activities...)
	}
	return ids
}
