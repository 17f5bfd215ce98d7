package document

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/unlimited"
	"maoa/storage"
)

// Load schedules a file's plan, keeping the file's own dates where it has any. An import whose dates
// overload resources opens on them, unlevelled.
func Load(f *storage.File) (State, error) {
	s := NewState(f.Project, f.Settings)
	saved := SavedTimetable(f)
	dates := saved
	if dates == nil {
		dates = StatedTimetable(f)
	}
	switch {
	case dates == nil:
		return s.scheduled(s.scheduler.Level())
	case s.scheduler.Check(dates) == nil:
		return s.Booked(dates), nil
	case (f.Unlevelled || !f.Native) && holdsButForResources(f.Project, dates):
		return s.beforeLevelling(dates)
	case saved != nil:
		return s.scheduled(s.scheduler.Reschedule(saved))
	}
	earliest, err := s.scheduler.Earliest()
	if err != nil {
		return s.scheduled(s.scheduler.Level())
	}
	return s.beforeLevelling(earliest)
}

// SavedTimetable returns the timetable in a project file or in one of our exports, or nil. It may not be valid.
func SavedTimetable(f *storage.File) project.Timetable {
	p := f.Project
	if !f.Levelled || len(f.Stated) == 0 {
		if f.Timetable == nil {
			return f.Schedule.Timetable(p)
		}
		return f.Timetable
	}
	return StatedTimetable(f)
}

// StatedTimetable returns the dates that an imported file gives its activities, or nil if it gives none.
// A row without a date is where its links put it, and a choice that is not stated is made. The timetable may not be valid.
func StatedTimetable(f *storage.File) project.Timetable {
	p := f.Project
	if !slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return isDated(f.Stated[a.ID]) }) {
		return nil
	}
	if !p.HasChoices() {
		return statedDates(f, p)
	}
	choices := statedChoices(f)
	return statedDates(f, p.Resolved(choices)).WithChoicesOf(choices)
}

// statedDates is StatedTimetable for the file's plan as some choices resolve it.
func statedDates(f *storage.File, p *project.Project) project.Timetable {
	scheduler, h := solver.For(p), hours.Of(p)
	earliest, _ := scheduler.Earliest() // faults are reported by whoever schedules the plan
	line, finishes := p.Calendar.Timeline(), map[project.ID]project.Time{}
	stated := project.NewTimetable(p, func(row int) project.Interval {
		a := &p.Activities[row]
		given := f.Stated[a.ID]
		if start := &given.Start.At; !f.Levelled && p.Calendar.Dated && *start == start.Midnight() {
			*start = startWithinDay(line, a, *start, earliest[row].Start, finishes)
		}
		dates, ok := statedBooking(h, a, row, given)
		if !ok {
			dates = earliest[row].Interval
		}
		finishes[a.ID] = dates.Finish
		return dates
	})
	if scheduler.Check(stated) == nil || holdsButForResources(p, stated) {
		return stated
	}
	// A milestone's date may not say which end of the day it means. In working time that is all one.
	for _, scheduler := range []*solver.Scheduler{scheduler, solver.For(unlimited.Plan(p))} {
		if placed, err := scheduler.Timetable(stated.Schedule(p)); err == nil {
			return placed
		}
	}
	return stated
}

// startWithinDay gives a start that has no time of day the first that its links allow on that day.
// finishes holds those of the rows above it.
func startWithinDay(
	line *project.Timeline, a *project.Activity, day, earliest project.Time, finishes map[project.ID]project.Time,
) project.Time {
	start := day
	if a.Duration == 0 || a.Elapsed {
		start = line.Opening(day)
	}
	wait := func(until project.Time) {
		if until.Midnight() == day {
			start = max(start, until)
		}
	}
	wait(earliest)
	for _, link := range a.Predecessors {
		if link.Type == project.FS {
			wait(finishes[link.From])
		}
	}
	return start
}

func isDated(stated storage.Stated) bool { return stated.Start.Set || stated.Finish.Set }

// statedBooking fits an activity's work to its dates in a file. It reports false if it has none, or cannot fit.
func statedBooking(h *hours.Plan, a *project.Activity, row int, stated storage.Stated) (project.Interval, bool) {
	switch actual := a.Progress; {
	case actual.Finished():
		return project.Interval{Start: actual.Start.At, Finish: actual.Finish.At}, true
	case a.LevelOfEffort:
		start := cmp.Or(actual.Start, stated.Start)
		return project.Interval{Start: start.At, Finish: max(start.At, stated.Finish.At)}, start.Set && stated.Finish.Set
	case actual.Begun():
		remaining, ok := h.From(row, h.Resume(row))
		if stated.Finish.Set {
			if late, fits := h.Until(row, stated.Finish.At); fits && late.Finish > remaining.Finish {
				remaining = late
			}
		}
		return project.Interval{Start: actual.Start.At, Finish: remaining.Finish}, ok
	case stated.Start.Set:
		return h.From(row, stated.Start.At)
	case stated.Finish.Set:
		return h.Until(row, stated.Finish.At)
	}
	return project.Interval{}, false
}

// Contents says what a plan holds.
func Contents(p *project.Project) string {
	var phases, links int
	for row := range p.Activities {
		if links += len(p.Activities[row].Predecessors); p.IsPhase(row) {
			phases++
		}
	}
	text := Count(len(p.Activities)-phases, "activity", "activities")
	if phases > 0 {
		text += " in " + Count(phases, "phase", "phases")
	}
	return fmt.Sprintf("%s, %s and %s", text, Count(links, "link", "links"), Count(len(p.Resources), "resource", "resources"))
}
