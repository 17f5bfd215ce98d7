package native

import "maoa/solver/project"

func calendarOf(c *project.Calendar) calendar {
	out := calendar{
		Periods:        c.Periods,
		MinutesPerDay:  c.DayLength,
		MinutesPerWeek: c.WeekLength,
		Week:           weekOf(c.Week),
		Exceptions:     exceptionsOf(c.Exceptions),
	}
	if c.Dated {
		out.Start = project.FormatDate(c.Start, project.Start)
	}
	return out
}

func namedCalendarsOf(calendars []project.NamedCalendar) (out []namedCalendar) {
	for _, c := range calendars {
		out = append(out, namedCalendar{
			Name:          c.Name,
			Week:          weekOf(c.Week),
			WorksHolidays: c.WorksHolidays,
			Exceptions:    exceptionsOf(c.Exceptions),
		})
	}
	return out
}

func weekOf(days [7][]project.Shift) *week {
	out := &week{}
	for day, hours := range out.days() {
		*hours = project.FormatShifts(days[day])
	}
	return out
}

func exceptionsOf(exceptions []project.Exception) []exception {
	out := make([]exception, len(exceptions))
	for i, e := range exceptions {
		out[i] = exception{
			Name:  e.Name,
			From:  project.FormatDate(e.From, project.Start),
			To:    project.FormatDate(e.To, project.Finish),
			Hours: project.FormatShifts(e.Shifts),
		}
	}
	return out
}

func (r *reader) readCalendar(in *calendar) {
	r.at("calendar")
	r.calendar = project.StandardCalendar()
	c := &r.calendar
	c.Periods, c.DayLength, c.WeekLength = in.Periods, in.MinutesPerDay, in.MinutesPerWeek
	if c.Dated = in.Start != ""; c.Dated {
		c.Start = r.date(in.Start, project.Start)
	}
	c.Week = r.week(in.Week)
	c.Exceptions = r.exceptions(in.Exceptions)
	r.check(c.Validate())
}

func (r *reader) namedCalendar(in *namedCalendar) project.NamedCalendar {
	r.at("calendar “" + in.Name + "”")
	return project.NamedCalendar{
		Name:          in.Name,
		Week:          r.week(in.Week),
		Exceptions:    r.exceptions(in.Exceptions),
		WorksHolidays: in.WorksHolidays,
	}
}

// week takes an absent week to be the project's.
func (r *reader) week(in *week) (days [7][]project.Shift) {
	if in == nil {
		return r.calendar.Clone().Week
	}
	for day, hours := range in.days() {
		days[day] = r.shifts(*hours)
	}
	return days
}

func (r *reader) exceptions(in []exception) (out []project.Exception) {
	for _, e := range in {
		out = append(out, project.Exception{
			Name:   e.Name,
			From:   r.date(e.From, project.Start),
			To:     r.date(e.To, project.Finish),
			Shifts: r.shifts(e.Hours),
		})
	}
	return out
}

func (r *reader) shifts(text string) []project.Shift {
	shifts, err := project.ParseShifts(text)
	r.check(err)
	return shifts
}
