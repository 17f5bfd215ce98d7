package mspdi

import (
	"slices"

	"maoa/solver/project"
)

// MS Project's days run from midnight to midnight, while a plan's night shift belongs to the day on
// which it begins. These functions convert between the two without changing a working minute.

// morningAfter names a day that is unusual only in that the night before it was.
const morningAfter = "After an unusual night"

func hasNights(c *project.Calendar) bool {
	isNight := func(shifts []project.Shift) bool { return len(shifts) > 0 && shifts[len(shifts)-1].To > project.Day }
	return slices.ContainsFunc(c.Week[:], isNight) ||
		slices.ContainsFunc(c.Exceptions, func(e project.Exception) bool { return isNight(e.Shifts) })
}

// cutNights returns the calendar as MS Project needs it, with its exceptions in order and without overlaps.
func cutNights(c *project.Calendar) project.Calendar {
	cut := project.Calendar{Week: cutWeek(c.Week)}
	if !hasNights(c) {
		cut.Exceptions = flatten(c.Exceptions)
		return cut
	}
	line, holding := timelineOf(c), byDay(c.Exceptions)
	for _, day := range daysAround(c.Exceptions) {
		switch e, shifts := holding[day], line.Shifts(day); {
		case e != nil:
			cut.Exceptions = appendDay(cut.Exceptions, day, e.Name, shifts)
		case !slices.Equal(shifts, cut.Week[weekday(day)]):
			cut.Exceptions = appendDay(cut.Exceptions, day, morningAfter, shifts)
		}
	}
	return cut
}

// joinNights undoes cutNights. It returns the calendar as it is where whole nights cannot express it,
// as when a holiday takes the first half of one.
func joinNights(cut project.Calendar) project.Calendar {
	if hasNights(&cut) {
		return cut
	}
	joined := cut
	for day := range joined.Week {
		joined.Week[day] = wholeShifts(cut.Week[(day+6)%7], cut.Week[day], cut.Week[(day+1)%7])
	}
	joined.Exceptions = nil
	line, holding := timelineOf(&cut), byDay(cut.Exceptions)
	for _, day := range daysAround(cut.Exceptions) {
		shifts := wholeShifts(line.Shifts(day-project.Day), line.Shifts(day), line.Shifts(day+project.Day))
		switch e := holding[day]; {
		case e != nil && e.Name != morningAfter:
			joined.Exceptions = appendDay(joined.Exceptions, day, e.Name, shifts)
		case !slices.Equal(shifts, joined.Week[weekday(day)]):
			joined.Exceptions = appendDay(joined.Exceptions, day, "", shifts)
		}
	}
	if !hasNights(&joined) || joined.Validate() != nil || fingerprint(&joined) != fingerprint(&cut) {
		return cut
	}
	return joined
}

// wholeShifts returns the shifts that begin today.
func wholeShifts(yesterday, today, tomorrow []project.Shift) (shifts []project.Shift) {
	shifts = append(shifts, today[len(restOfNight(yesterday, today)):]...)
	for i, s := range restOfNight(today, tomorrow) {
		if i == 0 {
			shifts[len(shifts)-1].To += s.To
		} else {
			shifts = append(shifts, project.Shift{From: s.From + project.Day, To: s.To + project.Day})
		}
	}
	return shifts
}

// restOfNight returns the first shifts of a day that go on from the evening before, through short breaks.
// It never returns one that lasts until the next midnight.
func restOfNight(evening, morning []project.Shift) []project.Shift {
	const longestBreak, noon = 90, 12 * project.Hour
	if len(evening) == 0 || evening[len(evening)-1].To != project.Day {
		return nil
	}
	if len(morning) == 0 || morning[0].From != 0 || morning[0].To == project.Day {
		return nil
	}
	count := 1
	for ; count < len(morning); count++ {
		next := morning[count]
		if gap := next.From - morning[count-1].To; gap == 0 || gap > longestBreak || next.To > noon {
			break
		}
	}
	return morning[:count]
}
