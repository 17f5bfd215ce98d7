package project

import (
	"slices"
	"time"

	"maoa/solver/internal/floor"
)

// Work is an amount of working time, in minutes.
type Work int64

// Time is a point on a plan's time axis. With a start date it is wall-clock minutes since
// 1 January 1970, in no zone; without one it is working minutes from the plan's start.
type Time int64

// Lengths of wall-clock time.
const (
	Hour Time = 60
	Day  Time = 24 * Hour
)

// TimeOf returns the minute that t's wall clock shows.
func TimeOf(t time.Time) Time {
	_, offset := t.Zone()
	return Time(floor.Div(t.Unix()+int64(offset), 60))
}

// Clock returns t as a wall-clock time, nominally in UTC.
func (t Time) Clock() time.Time { return time.Unix(int64(t)*60, 0).UTC() }

// Midnight returns the start of t's day.
func (t Time) Midnight() Time { return floor.Div(t, Day) * Day }

// Shift is a stretch of working time, measured from a day's midnight. A night shift runs past Day,
// and belongs to the day on which it begins.
type Shift struct{ From, To Time }

// Exception replaces the working week from the midnight From until the midnight To.
// With no shifts it is a holiday.
type Exception struct {
	Name     string
	From, To Time
	Shifts   []Shift
}

// Calendar says when work happens, and how much of it makes a day and a week.
type Calendar struct {
	Dated bool
	Start Time // used only when Dated
	// Periods shows a day as a plain number, as research instances count time.
	Periods    bool
	DayLength  Work
	WeekLength Work
	Week       [7][]Shift // indexed by time.Weekday
	// Exceptions override Week. Where two overlap, the later in the list holds.
	Exceptions []Exception
}

// StandardCalendar is Monday to Friday, 08:00-12:00 and 13:00-17:00, with no start date.
func StandardCalendar() Calendar {
	c := Calendar{DayLength: 8 * 60, WeekLength: 40 * 60}
	for day := time.Monday; day <= time.Friday; day++ {
		c.Week[day] = []Shift{{8 * Hour, 12 * Hour}, {13 * Hour, 17 * Hour}}
	}
	return c
}

// Clone returns a copy that shares nothing with c.
func (c *Calendar) Clone() Calendar {
	clone := *c
	clone.Week, clone.Exceptions = cloneWeek(c.Week), cloneExceptions(c.Exceptions)
	return clone
}

func cloneWeek(week [7][]Shift) [7][]Shift {
	for day := range week {
		week[day] = slices.Clone(week[day])
	}
	return week
}

func cloneExceptions(exceptions []Exception) []Exception {
	exceptions = slices.Clone(exceptions)
	for i := range exceptions {
		exceptions[i].Shifts = slices.Clone(exceptions[i].Shifts)
	}
	return exceptions
}

// ShareOfWork returns what so many minutes on the clock count as in a plan without a start date.
func (c *Calendar) ShareOfWork(elapsed Work) Work {
	const week = Work(7 * Day)
	share := (max(elapsed, -elapsed)*c.WeekLength + week - 1) / week
	if elapsed < 0 {
		return -share
	}
	return share
}

// workIn returns the working time in a day's shifts.
func workIn(shifts []Shift) Work { return workBefore(shifts, Day) }

func workBefore(shifts []Shift, clock Time) Work {
	var total Work
	for _, s := range shifts {
		total += Work(max(0, min(clock, s.To)-s.From))
	}
	return total
}
