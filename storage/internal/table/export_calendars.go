package table

import (
	"slices"
	"time"

	"maoa/solver/project"
)

// needsCalendars reports whether a reader that assumed the standard calendar would get other dates.
func needsCalendars(p *project.Project) bool {
	c, standard := &p.Calendar, project.StandardCalendar()
	switch {
	case len(p.Calendars) > 0:
		return true
	case c.Dated:
		return len(c.Exceptions) > 0 || !slices.EqualFunc(c.Week[:], standard.Week[:], slices.Equal)
	}
	// Without dates, elapsed time is a share of the week.
	return c.WeekLength != standard.WeekLength && slices.ContainsFunc(p.Activities, usesElapsedTime)
}

func usesElapsedTime(a project.Activity) bool {
	return a.Elapsed || slices.ContainsFunc(a.Predecessors, func(l project.Link) bool { return l.Elapsed })
}

// calendarRows is nil unless the plan needs it.
func (e *export) calendarRows() [][]cell {
	if !e.hasCalendars {
		return nil
	}
	p := e.Project
	rows := [][]cell{texts("Calendar", "Days", "Hours", "From", "To", "Name")}
	own := project.NamedCalendar{Week: p.Calendar.Week, Exceptions: p.Calendar.Exceptions}
	for _, c := range append([]project.NamedCalendar{own}, p.Calendars...) {
		week := weekRows(&c)
		if c.WorksHolidays {
			rows[0] = append(rows[0][:6], cell{text: "Works holidays"})
			week[0] = append(week[0], texts("", "", "", yes)...)
		}
		rows = append(rows, week...)
		for _, special := range c.Exceptions {
			rows = append(rows, append(texts(c.Name, "", project.FormatShifts(special.Shifts)),
				date(special.From, project.Start), date(special.To, project.Finish), cell{text: special.Name}))
		}
	}
	return rows
}

// weekRows has a row for each set of weekdays that have the same hours.
func weekRows(c *project.NamedCalendar) (rows [][]cell) {
	var order []string
	days := map[string][]time.Weekday{}
	for i := range 7 {
		day := (time.Monday + time.Weekday(i)) % 7
		hours := project.FormatShifts(c.Week[day])
		if hours != "" && days[hours] == nil {
			order = append(order, hours)
		}
		days[hours] = append(days[hours], day)
	}
	for _, hours := range order {
		rows = append(rows, texts(c.Name, formatWeekdays(days[hours]), hours))
	}
	return rows
}

// settingRows is nil unless the plan needs it.
func (e *export) settingRows() [][]cell {
	p, standard := e.Project, project.StandardCalendar()
	rows := [][]cell{texts(settingHeading, "Value")}
	if p.Calendar.Dated && (e.hasCalendars || e.beginsOutsideHours() || isTracked(p)) {
		rows = append(rows, []cell{{text: startSetting}, date(p.Calendar.Start, project.Start)})
	}
	if length := e.notation.DayLength; length != standard.DayLength {
		rows = append(rows, texts(daySetting, standard.FormatDuration(length, project.Hours)))
	}
	if length := e.notation.WeekLength; length != standard.WeekLength {
		rows = append(rows, texts(weekSetting, standard.FormatDuration(length, project.Hours)))
	}
	if p.LagsOnPredecessor && e.hasCalendars {
		rows = append(rows, texts(lagSetting, predecessors))
	}
	if p.StatusDate.Set {
		rows = append(rows, []cell{{text: statusSetting}, e.limit(p.StatusDate, project.Start)})
	}
	if p.ProgressOverridesLinks {
		rows = append(rows, texts(overrideSetting, yes))
	}
	if p.P6Rules {
		rows = append(rows, texts(p6Setting, yes))
	}
	if rows = append(rows, e.costSettingRows()...); len(rows) == 1 {
		return nil
	}
	return rows
}

// beginsOutsideHours reports whether a plan that started on the table's first date would open too late for it.
func (e *export) beginsOutsideHours() bool {
	if len(e.Timetable) == 0 {
		return false
	}
	first, line := e.Timetable[0].Start, e.Project.Calendar.Timeline()
	for _, booked := range e.Timetable {
		first = min(first, booked.Start)
	}
	return line.Time(line.Work(first), project.Start) > first
}
