package view

import (
	"cmp"
	"iter"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
)

// Below this width of a day, the holidays of a year would run together.
const dayWidthForHolidays = 0.5

// holidayOn returns the project's holiday on t's day, or nil.
func holidayOn(c *project.Calendar, t project.Time) *project.Exception {
	for i, e := range slices.Backward(c.Exceptions) {
		if e.From > t || t >= e.To {
			continue
		}
		if len(e.Shifts) > 0 {
			return nil
		}
		return &c.Exceptions[i]
	}
	return nil
}

// holidays yields the project's holidays within an interval, less the days that a later exception takes.
func (s *Sheet) holidays(within project.Interval) iter.Seq2[*project.Exception, project.Interval] {
	return func(yield func(*project.Exception, project.Interval) bool) {
		c := &s.Scene.Project.Calendar
		if !c.Dated || s.dayWidth() < dayWidthForHolidays {
			return
		}
		for i := range c.Exceptions {
			e := &c.Exceptions[i]
			end := min(e.To, within.Finish)
			for day := max(e.From, within.Start.Midnight()); day < end; day += project.Day {
				first := day
				for day < end && holidayOn(c, day) == e {
					day += project.Day
				}
				if day > first && !yield(e, project.Interval{Start: first, Finish: day}) {
					return
				}
			}
		}
	}
}

// markHolidays marks them on the lower row of the axis.
func (s *Sheet) markHolidays(c draw.Canvas, band draw.Rect) {
	for _, days := range s.holidays(s.shown()) {
		drawHolidayMark(c, atLeast(s.across(days, band), leastBarWidth), s.Palette)
	}
}

// DescribeHolidays names the holiday at a point of the time axis or, where days are narrow, those beside it.
func (s *Sheet) DescribeHolidays(at draw.Point) []string {
	const leastTarget = 8
	if !s.axisArea().Holds(at) {
		return nil
	}
	reach := max(0, leastTarget-s.dayWidth()) / 2
	var lines []string
	for e := range s.holidays(project.Interval{Start: s.TimeAt(at.X - reach), Finish: s.TimeAt(at.X+reach) + 1}) {
		c := &s.Scene.Project.Calendar
		when := c.DescribeTime(s.Scene.Line, e.From, project.Start)
		if e.To-e.From > project.Day {
			when += " to " + c.DescribeTime(s.Scene.Line, e.To, project.Finish)
		}
		lines = append(lines, cmp.Or(e.Name, "Holiday"), when)
	}
	return lines
}
