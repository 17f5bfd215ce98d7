package p6

import (
	"cmp"
	"maps"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// workweek is a calendar in full, with what it inherits.
type workweek struct {
	project.Calendar
	line *project.Timeline
	name string
	// planName is its name among the plan's calendars, once it is one of them.
	planName string
	// doubt says why its hours may not be P6's.
	doubt string
}

// after returns the first moment by which so much has been worked since t. Work may be negative.
func (w *workweek) after(t project.Time, work project.Work) project.Time {
	if work == 0 {
		return t
	}
	return w.line.Time(w.line.Work(t)+work, project.Finish)
}

// before returns the last moment from which so much can be worked by t.
func (w *workweek) before(t project.Time, work project.Work) project.Time {
	if work == 0 {
		return t
	}
	return w.line.Time(w.line.Work(t)-work, project.Start)
}

func (w *workweek) between(from, to project.Time) project.Work {
	return w.line.Work(to) - w.line.Work(from)
}

// setCalendar gives the plan the calendar that most activities work on.
func (m *mapper) setCalendar() {
	users := map[*workweek]int{}
	for _, r := range m.rows {
		if m.calendars[r.calendar] != nil {
			r.week = m.weekOf(r.calendar)
		} else {
			r.week = m.defaultWeek(r.owner)
			m.notes.Moves(r.to, "its calendar is not in the file, so it works on “%s”", r.week.name)
		}
		if r.week.doubt != "" {
			m.notes.Suspect(r.to, r.week.doubt)
		}
		if users[r.week]++; users[r.week] > users[m.office] {
			m.office = r.week
		}
	}
	m.p.Calendar = m.office.Clone()
	for _, r := range m.rows {
		if r.week != m.office {
			m.giveCalendar(r)
		}
	}
}

// giveCalendar makes an activity work on its own calendar, whatever its resources' are.
func (m *mapper) giveCalendar(r *row) {
	r.to.Calendar, r.to.IgnoresResourceCalendars = m.planName(r.week), true
}

// planName adds a calendar to the plan's, unless it is there.
func (m *mapper) planName(w *workweek) string {
	if w.planName == "" {
		w.planName = m.named.unique(w.name)
		own := w.Clone()
		m.p.Calendars = append(m.p.Calendars, project.NamedCalendar{
			Name: w.planName, Week: own.Week, Exceptions: own.Exceptions, WorksHolidays: true,
		})
	}
	return w.planName
}

// defaultWeek returns the project's default calendar or, failing that, the file's.
func (m *mapper) defaultWeek(p *Project) *workweek {
	if m.calendars[p.calendar] == nil {
		for _, k := range slices.Sorted(maps.Keys(m.calendars)) {
			if m.calendars[k].isDefault {
				return m.weekOf(k)
			}
		}
	}
	return m.weekOf(p.calendar)
}

// weekOf returns a calendar in full. Those with the same hours are one.
func (m *mapper) weekOf(k key) *workweek {
	if m.weeks[k] != nil {
		return m.weeks[k]
	}
	w := m.resolve(cmp.Or(m.calendars[k], &calendar{name: "Standard"}))
	if w.doubt != "" {
		m.notes.Lead(nil, "%s", w.doubt)
	}
	if i := slices.IndexFunc(m.distinct, w.sameAs); i >= 0 {
		w = m.distinct[i]
	} else {
		w.line = w.Timeline()
		m.distinct = append(m.distinct, w)
	}
	m.weeks[k] = w
	return w
}

func (w *workweek) sameAs(v *workweek) bool {
	sameDays := func(a, b project.Exception) bool {
		return a.From == b.From && a.To == b.To && slices.Equal(a.Shifts, b.Shifts)
	}
	return w.doubt == v.doubt && w.DayLength == v.DayLength &&
		slices.EqualFunc(w.Week[:], v.Week[:], slices.Equal) &&
		slices.EqualFunc(w.Exceptions, v.Exceptions, sameDays)
}

func (m *mapper) resolve(c *calendar) *workweek {
	w := &workweek{Calendar: project.StandardCalendar(), name: cmp.Or(report.OneLine(c.name), "Calendar")}
	w.Dated = true
	base := cmp.Or(m.calendars[c.base], c)
	switch {
	case c.hasWeek():
		w.Week = c.week
	case base.hasWeek():
		w.Week = base.week
	default:
		w.doubt = "the file has no working hours for the calendar “" + w.name + "”, " +
			"so it was given Monday to Friday, 08:00 to 12:00 and 13:00 to 17:00"
	}
	if w.doubt == "" && (c.damaged || base.damaged) {
		w.doubt = "some hours or holidays of the calendar “" + w.name + "” cannot be read, and were left out"
	}
	days := map[project.Time][]project.Shift{}
	maps.Copy(days, base.exceptions)
	maps.Copy(days, c.exceptions)
	for _, day := range slices.Sorted(maps.Keys(days)) {
		w.addException(day, days[day])
	}
	w.setLengths(c)
	return w
}

// addException takes days in order. It leaves out one that is as usual, and joins one to the same hours the day before.
func (w *workweek) addException(day project.Time, shifts []project.Shift) {
	switch last := len(w.Exceptions) - 1; {
	case slices.Equal(shifts, w.Week[day.Clock().Weekday()]):
	case last >= 0 && w.Exceptions[last].To == day && slices.Equal(w.Exceptions[last].Shifts, shifts):
		w.Exceptions[last].To += project.Day
	default:
		w.Exceptions = append(w.Exceptions, project.Exception{From: day, To: day + project.Day, Shifts: shifts})
	}
}

// setLengths takes the hours that P6 shows as a day and a week. Early versions kept none with a calendar.
func (w *workweek) setLengths(c *calendar) {
	w.DayLength, w.WeekLength = 0, 0
	for _, shifts := range w.Week {
		var day project.Work
		for _, s := range shifts {
			day += project.Work(s.To - s.From)
		}
		w.DayLength, w.WeekLength = max(w.DayLength, day), w.WeekLength+day
	}
	if c.dayLength > 0 && c.dayLength <= project.Work(project.Day) {
		w.DayLength = c.dayLength
	}
	if c.weekLength >= w.DayLength && c.weekLength <= project.Work(7*project.Day) {
		w.WeekLength = c.weekLength
	}
}
