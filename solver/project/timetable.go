package project

import "slices"

// Booking is when one row happens. An activity starts as it first works, and finishes as it last does.
// What has happened is booked on its actual dates.
type Booking struct {
	Interval
	// Choice is how it is done and by whom, where the plan leaves that open.
	Choice Choice
}

// Equal reports whether two bookings agree in their dates and choices.
func (b Booking) Equal(c Booking) bool { return b.Interval == c.Interval && b.Choice.Equal(c.Choice) }

// Timetable holds a booking for each row of a project, on the time axis. A phase's covers its
// activities. Package hours tells where they pause, and what they hold.
type Timetable []Booking

// NewTimetable builds a timetable from the dates of each row that is not a phase.
func NewTimetable(p *Project, dates func(row int) Interval) Timetable {
	t := make(Timetable, len(p.Activities))
	for row := range t {
		if !p.IsPhase(row) {
			t[row].Interval = dates(row)
		}
	}
	rollUp(p, func(row int) (*Time, *Time) { return &t[row].Start, &t[row].Finish })
	return t
}

// Timetable is Dates as a timetable. It is nil for a nil schedule.
func (s Schedule) Timetable(p *Project) Timetable {
	if s == nil {
		return nil
	}
	t := make(Timetable, len(s))
	for row, dates := range s.Dates(p) {
		t[row].Interval = dates
	}
	return t
}

// Schedule returns the timetable in working time on the project's calendar. It is nil for a nil timetable.
func (t Timetable) Schedule(p *Project) Schedule {
	if t == nil {
		return nil
	}
	line, s := p.Calendar.Timeline(), make(Schedule, len(t))
	for row, booking := range t {
		s[row] = Span{line.Work(booking.Start), line.Work(booking.Finish)}
	}
	return s
}

// Equal reports whether two timetables agree in every booking.
func (t Timetable) Equal(u Timetable) bool { return slices.EqualFunc(t, u, Booking.Equal) }

// WithChoicesOf returns the timetable's dates with another's choices, row by row.
func (t Timetable) WithChoicesOf(u Timetable) Timetable {
	t = slices.Clone(t)
	for row := range min(len(t), len(u)) {
		t[row].Choice = u[row].Choice
	}
	return t
}

// Extent returns the time from the plan's first working moment, or any earlier start, to its last finish.
func (t Timetable) Extent(p *Project) Interval {
	first := p.Calendar.Timeline().Time(0, Start)
	if len(t) == 0 {
		return Interval{first, first}
	}
	extent := Interval{first, t[0].Finish}
	for _, booking := range t {
		extent.Start = min(extent.Start, booking.Start)
		extent.Finish = max(extent.Finish, booking.Finish)
	}
	return extent
}

// Lateness returns by how much working time on the project's calendar each row misses its deadline.
// A miss that spans no working time, such as by a weekend, counts as one minute.
func (t Timetable) Lateness(p *Project) []Work {
	line := p.Calendar.Timeline()
	late := make([]Work, len(t))
	for row, booking := range t {
		if deadline := p.Activities[row].Deadline; deadline.Set && booking.Finish > deadline.At {
			late[row] = max(1, line.Work(booking.Finish)-line.Work(deadline.At))
		}
	}
	return late
}

// TotalLateness returns the sum of Lateness, which a search lessens before it brings the finish forward.
func (t Timetable) TotalLateness(p *Project) (total Work) {
	for _, late := range t.Lateness(p) {
		total += late
	}
	return total
}
