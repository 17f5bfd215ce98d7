package project

import (
	"maps"
	"slices"
	"sort"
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
		l.week[i] = c.Week[(i+thursday)%7]
		l.weekSum[i+1] = l.weekSum[i] + workIn(l.week[i])
	}
	odd := map[int64][]Shift{}
	for _, e := range c.Exceptions {
		for t := e.From; t < e.To; t += Day {
			odd[dayOf(t)] = e.Shifts
		}
	}
	l.oddDays = slices.Sorted(maps.Keys(odd))
	for i, day := range l.oddDays {
		l.oddShifts = append(l.oddShifts, odd[day])
		l.oddSum = append(l.oddSum, l.oddSum[i]+workIn(odd[day])-workIn(l.week[weekdayOf(day)]))
	}
	l.origin = l.Work(c.Start)
	return l
}

func dayOf(t Time) int64        { return int64(floorDiv(t, Day)) }
func weekdayOf(day int64) int64 { return day - 7*floorDiv(day, 7) }

// Shifts returns the working hours of t's day.
func (l *Timeline) Shifts(t Time) []Shift {
	day := dayOf(t)
	if i, found := slices.BinarySearch(l.oddDays, day); found {
		return l.oddShifts[i]
	}
	return l.week[weekdayOf(day)]
}

func (l *Timeline) workBeforeDay(day int64) Work {
	odd, _ := slices.BinarySearch(l.oddDays, day)
	return Work(floorDiv(day, 7))*l.weekSum[7] + l.weekSum[weekdayOf(day)] + l.oddSum[odd] - l.origin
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
	guess := 7 * int64(floorDiv(w+l.origin, max(1, l.weekSum[7])))
	reach := int64(8)
	for reach < 1<<40 && (l.workBeforeDay(guess-reach) > w || l.workBeforeDay(guess+reach) <= w) {
		reach *= 4
	}
	first := guess - reach
	return first + int64(sort.Search(int(2*reach), func(i int) bool { return l.workBeforeDay(first+int64(i)+1) > w }))
}
