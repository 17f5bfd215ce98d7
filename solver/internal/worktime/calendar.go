// Package worktime converts between clock time and working time, for every calendar that a plan's
// activities can have: its own, cut down by its resources' weeks and by their leave.
//
// A calendar is a few runs of identical weeks, with the work before each as a prefix sum. Its cost does
// not depend on the horizon, and weeks are shared, so a plan can afford a calendar for each team.
package worktime

import (
	"iter"

	"maoa/solver/internal/floor"
	"maoa/solver/project"
)

type (
	// Time is a point on a plan's time axis.
	Time = project.Time
	// Work is working time on one calendar. Its zero is arbitrary: only differences mean anything.
	Work = project.Work
)

// Never is later than any time, and its negative is earlier.
const Never Time = 1 << 60

const (
	weekMinutes = 7 * project.Day
	// Looking a week up is faster than searching for it. Twenty years of them take 2 kB.
	mostIndexedWeeks = 1024
)

// Calendar is a set of working minutes. It never changes, so goroutines share it.
// Two calendars of one Store that have the same minutes are the same pointer.
type Calendar struct {
	runs []run
	// index holds the run of each week from the second run's first.
	index     []uint16
	firstWeek int64
}

// run is identical weeks in a row. The first run reaches back for ever, and the last never ends.
type run struct {
	week      *week
	total     Work  // in each week
	base      Work  // the work before week 0, had this run reached there
	until     int64 // the first week after it
	untilWork Work  // the work before that week
}

func (c *Calendar) runOf(week int64) *run {
	if at := uint64(week - c.firstWeek); at < uint64(len(c.index)) {
		return &c.runs[c.index[at]]
	}
	low, high := 0, len(c.runs)-1
	for low < high {
		if middle := (low + high) / 2; c.runs[middle].until > week {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return &c.runs[low]
}

// Work returns the working time before t.
func (c *Calendar) Work(t Time) Work {
	week := floor.Div(t, weekMinutes)
	r := c.runOf(int64(week))
	return r.base + Work(week)*r.total + r.week.before(int32(t-week*weekMinutes))
}

// Between returns the working time from one moment to another.
func (c *Calendar) Between(from, to Time) Work { return c.Work(to) - c.Work(from) }

// Start returns when the working minute after w begins: Monday morning rather than Friday evening.
// It is Never if the calendar has run out by then, and -Never if it has not begun.
func (c *Calendar) Start(w Work) Time {
	at := 0
	for count := len(c.runs); count > 1; count -= count / 2 {
		if half := count / 2; c.runs[at+half-1].untilWork <= w {
			at += half
		}
	}
	r := &c.runs[at]
	if r.total == 0 {
		if w < r.base {
			return -Never
		}
		return Never
	}
	week := floor.Div(w-r.base, r.total)
	return Time(week)*weekMinutes + r.week.minute(int32(w-r.base-week*r.total))
}

// Finish returns the first moment by which w of working time has passed: Friday evening.
func (c *Calendar) Finish(w Work) Time {
	t := c.Start(w - 1)
	if t == Never || t == -Never {
		return t
	}
	return t + 1
}

// Next returns the first working moment from t on.
func (c *Calendar) Next(t Time) Time { return c.Start(c.Work(t)) }

// Weekly returns the working time in a week after the last exception.
func (c *Calendar) Weekly() Work { return c.runs[len(c.runs)-1].total }

// Empty reports whether the calendar has no working time at all.
func (c *Calendar) Empty() bool { return len(c.runs) == 1 && c.Weekly() == 0 }

// Stretches yields the unbroken stretches of working time within an interval.
func (c *Calendar) Stretches(within project.Interval) iter.Seq[project.Interval] {
	return func(yield func(project.Interval) bool) {
		for t := c.Next(within.Start); t < within.Finish; {
			end := c.nextBreak(t, within.Finish)
			if !yield(project.Interval{Start: t, Finish: end}) {
				return
			}
			t = c.Next(end)
		}
	}
}

// nextBreak returns when the work that goes on at t stops, or limit if that is sooner.
func (c *Calendar) nextBreak(t, limit Time) Time {
	for t < limit {
		week := floor.Div(t, weekMinutes)
		r := c.runOf(int64(week))
		if r.total == Work(weekMinutes) {
			if r.until == forever {
				return limit
			}
			t = Time(r.until) * weekMinutes
			continue
		}
		end := r.week.nextBreak(int32(t - week*weekMinutes))
		if t = week*weekMinutes + end; end < weekMinutes {
			break
		}
	}
	return min(t, limit)
}
