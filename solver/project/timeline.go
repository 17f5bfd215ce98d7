package project

import (
	"slices"
	"sort"

	"maoa/solver/internal/floor"
)

// Timeline converts between the time axis and working time from a plan's start.
// Its cost does not grow with the distance from the start.
type Timeline struct {
	dated bool
	// week and weekSum begin on Thursday, the weekday of day 0.
	week    [7][]Shift
	weekSum [8]Work
	// oddDays are the days that exceptions cover; oddSum[i] is the work that the first i of them add.
	oddDays   []int64
	oddShifts [][]Shift
	oddSum    []Work
	origin    Work
}

// Timeline indexes a valid calendar.
func (c *Calendar) Timeline() *Timeline {
	l := &Timeline{dated: c.Dated, oddSum: []Work{0}}
	if !c.Dated {
		return l
	}
	const thursday = 4
	for i := range l.week {
		l.week[i] = withinDay(c.Week[(i+thursday+6)%7], c.Week[(i+thursday)%7])
		l.weekSum[i+1] = l.weekSum[i] + workIn(l.week[i])
	}
	odd := exceptionalDays(c.Exceptions)
	beginning := func(day int64) []Shift {
		if shifts, found := odd[day]; found {
			return shifts
		}
		return c.Week[weekdayOf(day+thursday)]
	}
	for day := range odd {
		// The next day is odd too, since a night shift may end in it.
		l.oddDays = append(l.oddDays, day, day+1)
	}
	slices.Sort(l.oddDays)
	l.oddDays = slices.Compact(l.oddDays)
	for i, day := range l.oddDays {
		shifts := withinDay(beginning(day-1), beginning(day))
		l.oddShifts = append(l.oddShifts, shifts)
		l.oddSum = append(l.oddSum, l.oddSum[i]+workIn(shifts)-workIn(l.week[weekdayOf(day)]))
	}
	l.origin = l.Work(c.Start)
	return l
}

// exceptionalDays returns the shifts that begin on each day that the exceptions cover.
func exceptionalDays(exceptions []Exception) map[int64][]Shift {
	days := map[int64][]Shift{}
	for _, e := range exceptions {
		for t := e.From; t < e.To; t += Day {
			days[dayOf(t)] = e.Shifts
		}
	}
	return days
}

func pastMidnight(shifts []Shift) bool { return len(shifts) > 0 && shifts[len(shifts)-1].To > Day }

// withinDay returns the hours worked from one midnight to the next.
func withinDay(yesterday, today []Shift) []Shift {
	if !pastMidnight(yesterday) && !pastMidnight(today) {
		return today
	}
	var parts []Shift
	for _, s := range yesterday {
		if s.To > Day {
			parts = append(parts, Shift{max(0, s.From-Day), s.To - Day})
		}
	}
	for _, s := range today {
		if s.From < Day {
			parts = append(parts, Shift{s.From, min(s.To, Day)})
		}
	}
	slices.SortFunc(parts, func(a, b Shift) int { return int(a.From - b.From) })
	merged := parts[:0]
	for _, s := range parts {
		if last := len(merged) - 1; last >= 0 && s.From < merged[last].To {
			merged[last].To = max(merged[last].To, s.To)
		} else {
			merged = append(merged, s)
		}
	}
	return merged
}

func dayOf(t Time) int64        { return int64(floor.Div(t, Day)) }
func weekdayOf(day int64) int64 { return day - 7*floor.Div(day, 7) }

// Shifts returns the working hours of t's day, from midnight to midnight: a night shift is cut in two.
func (l *Timeline) Shifts(t Time) []Shift {
	day := dayOf(t)
	if i, found := slices.BinarySearch(l.oddDays, day); found {
		return l.oddShifts[i]
	}
	return l.week[weekdayOf(day)]
}

// Opening returns what a date limit means for a milestone or an elapsed duration, which need not wait
// for working time. A date without a time of day stands for the hour at which that day's work begins
// or, on a day off, usually would.
func (l *Timeline) Opening(t Time) Time {
	if !l.dated || t != t.Midnight() {
		return t
	}
	if shifts := l.Shifts(t); len(shifts) > 0 {
		return t + shifts[0].From
	}
	const monday = 4
	for i := range l.week {
		if shifts := l.week[(monday+i)%7]; len(shifts) > 0 {
			return t + shifts[0].From
		}
	}
	return t
}

func (l *Timeline) workBeforeDay(day int64) Work {
	odd, _ := slices.BinarySearch(l.oddDays, day)
	return Work(floor.Div(day, 7))*l.weekSum[7] + l.weekSum[weekdayOf(day)] + l.oddSum[odd] - l.origin
}

// Work returns the working time from the plan's start to t, negative before the start.
func (l *Timeline) Work(t Time) Work {
	if !l.dated {
		return Work(t)
	}
	return l.workBeforeDay(dayOf(t)) + workBefore(l.Shifts(t), t-t.Midnight())
}

// Time returns when w of working time has passed. Friday evening and Monday morning are the same
// working time: a Finish takes the first and a Start the second. The plan's start is always a Start.
func (l *Timeline) Time(w Work, edge Edge) Time {
	if !l.dated {
		return Time(w)
	}
	if edge == Finish && w != 0 {
		return l.Time(w-1, Start) + 1
	}
	day := l.dayHolding(w)
	midnight, left := Time(day)*Day, Time(w-l.workBeforeDay(day))
	for _, s := range l.Shifts(midnight) {
		if left < s.To-s.From {
			return midnight + s.From + left
		}
		left -= s.To - s.From
	}
	return midnight
}

// dayHolding returns the day in which the working minute after w lies.
func (l *Timeline) dayHolding(w Work) int64 {
	guess := 7 * int64(floor.Div(w+l.origin, max(1, l.weekSum[7])))
	reach := int64(8)
	for reach < 1<<40 && (l.workBeforeDay(guess-reach) > w || l.workBeforeDay(guess+reach) <= w) {
		reach *= 4
	}
	first := guess - reach
	return first + int64(sort.Search(int(2*reach), func(i int) bool { return l.workBeforeDay(first+int64(i)+1) > w }))
}
