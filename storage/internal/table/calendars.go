package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// calendarTable is the table of working weeks and special days. A row that names no calendar is the project's.
type calendarTable struct {
	header Row
	rows   []Row
	// These are columns.
	calendar, days, hours, from, to, name, worksHolidays int
}

func newCalendarTable(rows []Row) calendarTable {
	if len(rows) == 0 {
		return calendarTable{}
	}
	header := rows[0]
	return calendarTable{
		header: header, rows: rows[1:], calendar: headed(header, "calendar"),
		days: headed(header, "days"), hours: headed(header, "hours"),
		from: headed(header, "from"), to: headed(header, "to"),
		name: headed(header, "name", "holiday"), worksHolidays: headed(header, "worksholidays"),
	}
}

func (t calendarTable) dates() []dateCell { return dateCells(t.rows, t.from, t.to) }

func hasWork(week [7][]project.Shift) bool {
	return slices.ContainsFunc(week[:], func(shifts []project.Shift) bool { return len(shifts) > 0 })
}

// readCalendars gives a calendar that lists no weekdays the project's week.
func (b *builder) readCalendars() error {
	var own project.NamedCalendar
	b.calendars = map[string]int{}
	for _, row := range b.calendarTable.rows {
		if isRemark := len(row.Cells) == 1 || isTotalLabel(row.Cell(0)); isRemark {
			b.notes.Add("%s is not part of a calendar, and was skipped", row.Place)
			continue
		}
		c := &own
		if name := report.OneLine(row.Cell(b.calendarTable.calendar)); name != "" {
			if c = b.declareCalendar(name); len(b.p.Calendars) > project.MaxCalendars {
				return fmt.Errorf("%s: there are more calendars than the limit of %d", row.Place, project.MaxCalendars)
			}
		}
		if err := b.readCalendarRow(row, c); err != nil {
			return fmt.Errorf("%s: %w", row.Place, err)
		}
	}
	if b.p.Calendar.Exceptions = own.Exceptions; hasWork(own.Week) {
		b.p.Calendar.Week = own.Week
	}
	for i := range b.p.Calendars {
		if c := &b.p.Calendars[i]; !hasWork(c.Week) {
			c.Week = (&project.Calendar{Week: b.p.Calendar.Week}).Clone().Week
		}
	}
	return nil
}

func (b *builder) declareCalendar(name string) *project.NamedCalendar {
	i, known := b.calendars[name]
	if !known {
		i = len(b.p.Calendars)
		b.calendars[name] = i
		b.p.Calendars = append(b.p.Calendars, project.NamedCalendar{Name: name})
	}
	return &b.p.Calendars[i]
}

func (b *builder) readCalendarRow(row Row, c *project.NamedCalendar) error {
	t := &b.calendarTable
	if err := checkWidth(row, len(t.header.Cells)); err != nil {
		return err
	}
	worksHolidays, err := parseFlag(row.Cell(t.worksHolidays))
	if err != nil {
		return err
	}
	c.WorksHolidays = c.WorksHolidays || worksHolidays
	var shifts []project.Shift
	if hours := row.Cell(t.hours); !empty(hours) {
		if shifts, err = project.ParseShifts(hours); err != nil {
			return err
		}
	}
	switch hasDays, hasDates := !empty(row.Cell(t.days)), !empty(row.Cell(t.from)); {
	case hasDays && !hasDates && empty(row.Cell(t.to)):
		return setWeekdays(c, row.Cell(t.days), shifts)
	case hasDates && !hasDays:
		return b.addException(c, row, shifts)
	case worksHolidays && !hasDays && shifts == nil:
		return nil
	}
	return errors.New("a calendar's row needs either Days, like Mon-Fri, or a From date")
}

func setWeekdays(c *project.NamedCalendar, cell string, shifts []project.Shift) error {
	days, err := parseWeekdays(cell)
	if err != nil {
		return err
	}
	if len(shifts) == 0 {
		return fmt.Errorf("%s needs Hours, like 08:00-16:00; a day that no row lists is a day off", cell)
	}
	for _, day := range days {
		if c.Week[day] != nil {
			return fmt.Errorf("%s is given hours twice: write them in one cell, like 08:00-12:00, 13:00-17:00", day)
		}
		c.Week[day] = slices.Clone(shifts)
	}
	return nil
}

func (b *builder) addException(c *project.NamedCalendar, row Row, shifts []project.Shift) error {
	t := &b.calendarTable
	first, last := row.Cell(t.from), row.Cell(t.to)
	if empty(last) {
		last = first
	}
	from, fromErr := b.parseDate(first, project.Start)
	to, toErr := b.parseDate(last, project.Finish)
	if err := cmp.Or(fromErr, toErr); err != nil {
		return err
	}
	if to <= from || from != from.Midnight() || to != to.Midnight() {
		return errors.New("a calendar's From and To must be whole days, in order")
	}
	e := project.Exception{Name: report.OneLine(row.Cell(t.name)), From: from, To: to, Shifts: shifts}
	c.Exceptions = append(c.Exceptions, e)
	return nil
}

// findCalendar reads a cell that names a calendar, in any letter case. Other tools' tables name
// calendars that they do not describe, and that is only worth a note.
func (b *builder) findCalendar(cell string) (string, error) {
	name := report.OneLine(cell)
	if _, known := b.calendars[name]; known {
		return name, nil
	}
	for i := range b.p.Calendars {
		if known := b.p.Calendars[i].Name; strings.EqualFold(known, name) {
			return known, nil
		}
	}
	switch {
	case empty(name) || strings.EqualFold(name, "standard") || strings.EqualFold(name, "project"):
	case len(b.calendarTable.rows) > 0:
		return "", fmt.Errorf("the table of calendars has no “%s”", text.Excerpt(name))
	case !b.undescribed[name]:
		b.undescribed[name] = true
		b.notes.Add("the calendar “%s” is not described in the file, so the project's is used", text.Excerpt(name))
	}
	return "", nil
}

// readHours reads the columns that say when an activity works.
func (b *builder) readHours(_ int, row Row, a *project.Activity) error {
	var err error
	if a.Calendar, err = b.findCalendar(b.cell(row, Calendar)); err != nil {
		return b.in(b.columns[Calendar], a, err)
	}
	if a.IgnoresResourceCalendars, err = parseFlag(b.cell(row, IgnoresCalendars)); err != nil {
		return b.in(b.columns[IgnoresCalendars], a, err)
	}
	never, err := parseFlag(b.cell(row, NeverCrossesLeave))
	a.Pauses = !never
	return b.in(b.columns[NeverCrossesLeave], a, err)
}

// noteIdleCalendars tells of calendars that will have no effect, which is seldom what was meant.
func (b *builder) noteIdleCalendars() {
	if len(b.calendarTable.rows) == 0 || b.notes.Levelled {
		return
	}
	if !b.p.Calendar.Dated {
		b.notes.Add("the calendars will count only when the plan has a start date")
	}
	used := map[string]bool{}
	for row := range b.p.Activities {
		used[b.p.Activities[row].Calendar] = true
	}
	for k := range b.p.Resources {
		used[b.p.Resources[k].Calendar] = true
	}
	for i := range b.p.Calendars {
		if name := b.p.Calendars[i].Name; !used[name] {
			b.notes.Add("nothing uses the calendar “%s”; the project's own rows leave Calendar empty", name)
		}
	}
}
