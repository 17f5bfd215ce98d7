package chart

import "maoa/solver/project"

const (
	dayLayout    = "Mon 2 Jan 2006"
	momentLayout = dayLayout + " 15:04"
)

// DescribeTime writes a time at which a row starts or finishes, such as "Tue 14 Apr 2026". The day
// alone means that a start is as the project's day opens, or a finish as it closes; any other gets its
// time of day. A milestone reads the same for both edges.
func (s *Scene) DescribeTime(row int, t project.Time, edge project.Edge) string {
	if c := &s.Project.Calendar; !c.Dated {
		return c.DescribeTime(s.Line, t, edge)
	}
	opens, closes := s.opensDay(t), s.closesDay(t)
	instant := s.Dates[row].Start == s.Dates[row].Finish
	var dayAlone bool
	switch {
	case s.Project.Activities[row].Elapsed && !instant && !s.Project.IsPhase(row): // it keeps no office hours
	case t == t.Midnight() && instant: // it belongs to two days
	case t != t.Midnight() && (instant || s.Project.IsPhase(row)): // a phase may have a milestone at either end
		dayAlone = opens || closes
	case edge == project.Start:
		dayAlone = opens
	default:
		dayAlone = closes
	}
	if dayAlone {
		return dayOf(t, edge)
	}
	return t.Clock().Format(momentLayout)
}

// dayOf writes a time's day. A finish at midnight belongs to the day that it ends.
func dayOf(t project.Time, edge project.Edge) string {
	if edge == project.Finish && t == t.Midnight() {
		t--
	}
	return t.Clock().Format(dayLayout)
}

func (s *Scene) opensDay(t project.Time) bool {
	shifts := s.usualShifts(t)
	return len(shifts) > 0 && t == t.Midnight()+shifts[0].From
}

func (s *Scene) closesDay(t project.Time) bool {
	shifts := s.usualShifts(t - 1)
	return len(shifts) > 0 && t == (t-1).Midnight()+shifts[len(shifts)-1].To
}

// usualShifts returns the project's hours on t's day or, on a day off, on the first working day of a week.
func (s *Scene) usualShifts(t project.Time) []project.Shift {
	shifts := s.Line.Shifts(t)
	for weekday := 1; weekday <= 7 && len(shifts) == 0; weekday++ {
		shifts = s.Project.Calendar.Week[weekday%7]
	}
	return shifts
}

// describeRange writes a stretch of leave, which is usually of whole days.
func (s *Scene) describeRange(during project.Interval) string {
	c := &s.Project.Calendar
	first := c.DescribeTime(s.Line, during.Start, project.Start)
	last := c.DescribeTime(s.Line, during.Finish, project.Finish)
	if first == last {
		return first
	}
	return first + " to " + last
}

// holdsWorkingDay reports whether the project works on some day that lies wholly within an interval.
func (s *Scene) holdsWorkingDay(i project.Interval) bool {
	first := (i.Start + project.Day - 1).Midnight()
	return s.Line.Work(i.Finish.Midnight()) > s.Line.Work(first)
}
