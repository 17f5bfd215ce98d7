package table

import (
	"regexp"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// findStart makes the plan dated if the table has dates. It starts on the earliest of the kind that says most
// about when work begins.
func (b *builder) findStart() {
	if b.countsDays() {
		b.findOrigin()
		return
	}
	kinds := []struct {
		field Field
		cells []dateCell
	}{
		{Start, b.activityDates(Start, Pin, ActualStart)},
		{NotBefore, b.activityDates(NotBefore)},
		{Finish, b.activityDates(Finish, ActualFinish)},
		{BaselineStart, b.activityDates(BaselineStart, BaselineFinish, Resume)},
		{Deadline, b.activityDates(Deadline)},
		{Ignored, b.settingTable.dates()},
		{Ignored, b.resourceTable.dates()},
	}
	c := &b.p.Calendar
	for _, kind := range kinds {
		for _, cell := range kind.cells {
			if t, err := b.parseDate(cell.text, project.Start); err == nil && (!c.Dated || t < c.Start) {
				c.Dated, c.Start = true, t
				b.dates.startField, b.dates.startPlace = kind.field, cell.place
			}
		}
		if c.Dated {
			return
		}
	}
}

// countsDays reports whether the starts and finishes are mostly working times, and not dates.
func (b *builder) countsDays() bool {
	balance := 0
	for _, cell := range b.activityDates(Start, Finish) {
		if _, err := b.parseDate(cell.text, project.Start); err == nil {
			balance--
		} else if _, isWork := b.workingTime(cell.text, project.Days); isWork {
			balance++
		}
	}
	return balance > 0
}

// findOrigin tells day numbers (1 to 3, then 4 to 7) from times since the start (0 to 3, then 3 to 7).
func (b *builder) findOrigin() {
	if b.notes.Levelled {
		return
	}
	var starts []project.Work
	var unit, previous project.Work
	inclusive := 0
	for _, row := range b.rows {
		cell := b.cell(row, Start)
		start, hasStart := b.workingTime(cell, b.units[Start])
		if !hasStart {
			continue
		}
		finish, hasFinish := b.workingTime(b.cell(row, Finish), b.units[Finish])
		unit, _ = b.workingTime(digitRun.ReplaceAllString(cell, "1"), b.units[Start])
		unit = max(unit, -unit)
		overlap := start - previous
		if duration := b.roughDays(row); duration > 0 && hasFinish {
			overlap = project.Work(duration*float64(b.p.Calendar.DayLength)) - (finish - start)
		}
		switch {
		case !hasFinish:
		case overlap == unit:
			inclusive++
		case overlap == 0:
			inclusive--
		}
		starts, previous = append(starts, start), finish
	}
	// A table that begins later may be a part of a plan, whose numbers should be kept.
	if len(starts) == 0 || slices.Min(starts) > unit || slices.Min(starts) == 0 && inclusive <= 0 {
		return
	}
	first := slices.Min(starts)
	b.dates.origin = [2]project.Work{first, first}
	if inclusive > 0 {
		b.dates.origin[project.Finish] -= unit
		b.notes.Add("starts and finishes were read as the numbers of the first and last days of work")
	} else {
		b.notes.Add("starts and finishes were counted from the earliest start")
	}
}

var digitRun = regexp.MustCompile(`\d[\d.,]*`)

// startOn moves the plan's start. Dates stay where they are.
func (b *builder) startOn(t project.Time) {
	b.p.Calendar.Start = t
	b.line = b.p.Calendar.Timeline()
}

// startInTime moves back a start that was taken from the first deadline or finish, until the work fits before it.
func (b *builder) startInTime() {
	const mostRounds = 5 // levelling may go otherwise from each start
	for range mostRounds {
		late := b.lateness()
		if late <= 0 {
			return
		}
		start := b.line.Time(-late, project.Start).Midnight()
		if start.Clock().Year() < 1900 {
			return
		}
		b.startOn(start)
	}
}

func (b *builder) lateness() project.Work {
	levelled, err := solver.For(b.p).Level()
	if err != nil { // faults are reported by whoever schedules the plan
		return 0
	}
	return slices.Max(levelled.Lateness(b.p))
}

// noteStart says what was assumed of the plan's start and its week.
func (b *builder) noteStart() {
	if b.dates.startField == "" {
		return
	}
	start := project.FormatDate(b.p.Calendar.Start, project.Start)
	switch {
	case b.dates.startField == Deadline:
		b.notes.Add("the table has deadlines but no start, so the plan starts just in time for them, on %s; "+
			"give the real start with --start, or under Calendar", start)
	case len(b.calendarTable.rows) > 0:
		b.notes.Add("the plan starts on its earliest date, %s", start)
	default:
		b.notes.Add("the table has no calendar: the plan starts on its earliest date, %s, and works %s, 8 hours a day",
			start, describeWeek(b.p.Calendar.Week))
	}
}
