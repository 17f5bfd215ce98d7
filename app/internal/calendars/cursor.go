package calendars

import (
	"time"

	"maoa/solver/project"
)

// WeeksShown is how many weeks a month view has, so that every month has the same height.
const WeeksShown = 6

// Cursor is a month view's place: the month that it shows, and the days that are selected.
type Cursor struct {
	// Each is a midnight. The selection runs from anchor to day, either way.
	month, anchor, day project.Time
}

// Day returns the end of the selection that moves.
func (c *Cursor) Day() project.Time { return c.day }

// Month returns the first day of the month that is shown.
func (c *Cursor) Month() time.Time { return c.month.Clock() }

// Selection returns the selected days.
func (c *Cursor) Selection() project.Interval {
	return project.Interval{Start: min(c.anchor, c.day), Finish: max(c.anchor, c.day) + project.Day}
}

// DayAt returns the day in a cell, counted from the Monday at the top left.
func (c *Cursor) DayAt(cell int) project.Time {
	sinceMonday := (int(c.Month().Weekday()) + 6) % 7
	return c.month + project.Time(cell-sinceMonday)*project.Day
}

// Point moves to a day, and leaves the month as it is. extend keeps the selection's other end.
func (c *Cursor) Point(day project.Time, extend bool) {
	c.day = day.Midnight()
	if !extend {
		c.anchor = c.day
	}
}

// Go is Point, and turns to the day's month.
func (c *Cursor) Go(day project.Time, extend bool) {
	c.Point(day, extend)
	c.month = c.day - project.Time(c.day.Clock().Day()-1)*project.Day
}

// Turn shows a later or an earlier month, and keeps the selection.
func (c *Cursor) Turn(months int) { c.month = project.TimeOf(c.Month().AddDate(0, months, 0)) }

// Leap goes to the same day of a later or an earlier month, or to its last.
func (c *Cursor) Leap(months int, extend bool) {
	c.Turn(months)
	length := c.Month().AddDate(0, 1, -1).Day()
	c.Point(c.month+project.Time(min(c.day.Clock().Day(), length)-1)*project.Day, extend)
}
