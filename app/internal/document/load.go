package document

import (
	"fmt"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage"
)

// Load schedules a file's plan, keeping the file's own schedule where it has one.
func Load(f *storage.File) (State, error) {
	s, saved := NewState(f.Project, f.Settings), SavedTimetable(f)
	switch {
	case saved == nil:
		return s.scheduled(s.scheduler.Level())
	case s.scheduler.Check(saved) == nil:
		return s.Booked(saved), nil
	}
	return s.scheduled(s.scheduler.Reschedule(saved))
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
// A row without a date is where its links put it. The timetable may not be valid.
func StatedTimetable(f *storage.File) project.Timetable {
	p := f.Project
	if !slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return isDated(f.Stated[a.ID]) }) {
		return nil
	}
	scheduler, h := solver.For(p), hours.Of(p)
	earliest, _ := scheduler.Earliest() // faults are reported by whoever schedules the plan
	stated := project.NewTimetable(p, func(row int) project.Interval {
		a := &p.Activities[row]
		if dates, ok := statedBooking(h, a, row, f.Stated[a.ID]); ok {
			return dates
		}
		return earliest[row].Interval
	})
	if scheduler.Check(stated) == nil {
		return stated
	}
	// A milestone's date may not say which end of the day it means. In working time that is all one.
	if placed, err := scheduler.Timetable(stated.Schedule(p)); err == nil {
		return placed
	}
	return stated
}

func isDated(stated storage.Stated) bool { return stated.Start.Set || stated.Finish.Set }

// statedBooking fits an activity's work to its dates in a file. It reports false if it has none, or cannot fit.
func statedBooking(h *hours.Plan, a *project.Activity, row int, stated storage.Stated) (project.Interval, bool) {
	switch actual := a.Progress; {
	case actual.Finished():
		return project.Interval{Start: actual.Start.At, Finish: actual.Finish.At}, true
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

// Warnings lists what an import dropped or approximated, and every date of the file's that the plan
// does not reproduce before levelling, with the reason.
func Warnings(f *storage.File) []string {
	warnings, p := slices.Clone(f.Notes), f.Project
	scheduler := solver.For(p)
	if f.Native && f.Schedule != nil {
		if err := scheduler.Check(SavedTimetable(f)); err != nil {
			warnings = append(warnings, fmt.Sprintf("the saved schedule was adjusted, since %v", err))
		}
	}
	if f.Levelled || len(f.Stated) == 0 {
		return warnings
	}
	earliest, _ := scheduler.Earliest() // faults are reported by whoever schedules the plan
	c := comparison{File: f, line: p.Calendar.Timeline(), dates: earliest, rows: p.Rows(), parents: p.Parents()}
	for row := range p.Activities {
		if edge, moved := c.moved(row); moved {
			a, stated := &p.Activities[row], c.stated(row, edge)
			warnings = append(warnings, fmt.Sprintf("%s: it %s at %s in the file, and at %s here before levelling: %s", a.Label(),
				[...]string{"starts", "finishes"}[edge], p.Calendar.FormatTime(stated.At, edge), p.Calendar.FormatTime(c.dates[row].At(edge), edge), c.reason(row)))
		}
	}
	return warnings
}

type comparison struct {
	*storage.File
	line    *project.Timeline
	dates   project.Timetable
	rows    map[project.ID]int
	parents []int
}

func (c *comparison) stated(row int, edge project.Edge) project.Limit {
	stated := c.Stated[c.Project.Activities[row].ID]
	return [...]project.Limit{stated.Start, stated.Finish}[edge]
}

// moved returns the first edge of a row that differs from the file's, in working time or by its day.
func (c *comparison) moved(row int) (project.Edge, bool) {
	for _, edge := range []project.Edge{project.Start, project.Finish} {
		stated, ours := c.stated(row, edge), c.dates[row].At(edge)
		if !stated.Set {
			continue
		}
		day := func(t project.Time) project.Time { return (t - project.Time(edge)).Midnight() }
		// A table that gives a milestone a day, but no time, cannot say which end of the day it means.
		if dayOnly := stated.At == stated.At.Midnight() && c.Project.Calendar.Dated; dayOnly && day(stated.At) == day(ours) {
			continue
		}
		if c.line.Work(stated.At) != c.line.Work(ours) || c.Project.Calendar.Dated && day(stated.At) != day(ours) {
			return edge, true
		}
	}
	return project.Start, false
}

func (c *comparison) reason(row int) string {
	p := c.Project
	a := &p.Activities[row]
	if reason := c.Stated[a.ID].Reason; reason != "" {
		return reason
	}
	for inner := row + 1; inner < p.SubtreeEnd(row); inner++ {
		if _, moved := c.moved(inner); moved {
			return fmt.Sprintf("its activity %s differs", p.Activities[inner].Label())
		}
	}
	for holder := row; holder >= 0; holder = c.parents[holder] {
		for _, link := range p.Activities[holder].Predecessors {
			if _, moved := c.moved(c.rows[link.From]); moved {
				return fmt.Sprintf("it follows %s, which differs", p.Activities[c.rows[link.From]].Label())
			}
		}
	}
	edge, _ := c.moved(row)
	switch theirs, ours := c.line.Work(c.stated(row, edge).At), c.line.Work(c.dates[row].At(edge)); {
	case theirs == ours:
		return "no working time lies between the two"
	case p.IsPhase(row):
		return "the file's dates for the phase do not match those of its activities"
	case edge == project.Finish:
		return "the file's dates do not match its duration on this calendar"
	case theirs < ours:
		return "the file's start is earlier than its links and the plan's start allow"
	}
	return "no link or date limit in the file holds it that late"
}
