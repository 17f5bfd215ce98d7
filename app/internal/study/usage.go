package study

import (
	"cmp"
	"slices"

	"maoa/app/internal/capacities"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// use is the range of a resource's capacities that is worth searching.
type use struct {
	// needed says that some choice would use it.
	needed bool
	// least is the largest need that no choice avoids. More than peak is of no use on the earliest dates.
	// For a stock they are the least and the most that the whole plan can use up.
	least, peak project.Amount
}

// usage returns the use of each resource.
func usage(p *project.Project) []use {
	uses, staff, choices := make([]use, len(p.Resources)), capacities.StaffOf(p), p.HasChoices()
	draws := make([]map[int]capacities.Draw, len(p.Activities))
	for row := range p.Activities {
		a := &p.Activities[row]
		if p.IsPhase(row) || a.LevelOfEffort {
			continue
		}
		draws[row] = staff.Draws(a)
		for k, draw := range draws[row] {
			switch u := &uses[k]; {
			case p.Resources[k].UsedUp:
				u.needed = true
				u.least += draw.Least
				u.peak += draw.Most
			case a.Duration > 0 && (!choices || !a.Progress.Finished()):
				u.needed = true
				u.least = max(u.least, draw.Least)
			}
		}
	}
	earliest, _ := solver.For(p).Earliest() // a plan with faults fails in its first search
	if earliest == nil {
		return uses
	}
	h := hours.Of(p.Resolved(earliest))
	for k := range uses {
		switch u := &uses[k]; {
		case p.Resources[k].UsedUp:
		case choices:
			u.peak = peakIfAlwaysChosen(earliest, draws, k)
		default:
			for _, stretch := range h.Usage(earliest, k, earliest.Extent(p)) {
				u.peak = max(u.peak, stretch.Load)
			}
		}
	}
	return uses
}

// peakIfAlwaysChosen returns a resource's peak load if every activity took all that it might of it.
func peakIfAlwaysChosen(t project.Timetable, draws []map[int]capacities.Draw, k int) (peak project.Amount) {
	type event struct {
		at     project.Time
		change project.Amount
	}
	var events []event
	for row, booking := range t {
		if most := draws[row][k].Most; most > 0 {
			events = append(events, event{booking.Start, most}, event{booking.Finish, -most})
		}
	}
	slices.SortFunc(events, func(a, b event) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.change, b.change))
	})
	var load project.Amount
	for _, e := range events {
		load += e.change
		peak = max(peak, load)
	}
	return peak
}
