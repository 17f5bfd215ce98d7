package table

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"maoa/solver/project"
)

// ErrAmbiguousDate marks a table whose dates can be read in more than one order.
var ErrAmbiguousDate = errors.New("is ambiguous")

var numericDate = regexp.MustCompile(`^(\d{1,2})[./-] ?(\d{1,2})[./-] ?(\d{4}|\d{2})\.?$`)

var orderNames = map[DateOrder]string{DayFirst: "day, month, year", MonthFirst: "month, day, year", YearFirst: "year, month, day"}

// parseNumeric reads a date of three numbers. A weekday before it must agree.
func parseNumeric(cell string, edge project.Edge, order DateOrder) (t project.Time, numeric, ok bool) {
	date, clock, ok := project.SplitDate(cell, edge)
	parts := numericDate.FindStringSubmatch(date)
	if parts == nil {
		return 0, false, false
	}
	var n [3]int
	for i := range n {
		n[i], _ = strconv.Atoi(parts[i+1])
	}
	day, month, year := n[0], n[1], n[2]
	switch order {
	case MonthFirst:
		day, month = month, day
	case YearFirst:
		day, year = year, day
	}
	if year < 100 { // as MS Project, whose dates begin in 1984
		year = 1984 + (year+16)%100
	}
	at := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	weekday := cell[0] <= '9' || strings.EqualFold(cell[:3], at.Weekday().String()[:3])
	return project.TimeOf(at) + clock, true, ok && weekday && at.Day() == day && int(at.Month()) == month
}

var dateFields = []Field{
	Start, Finish, NotBefore, Pin, Deadline, ActualStart, ActualFinish, Resume, BaselineStart, BaselineFinish,
}

// edgeOf says which end of the day a date alone means in a column.
func edgeOf(field Field) project.Edge {
	if slices.Contains([]Field{Finish, Deadline, ActualFinish, BaselineFinish}, field) {
		return project.Finish
	}
	return project.Start
}

// readLimits reads a row's dates in some columns.
func (b *builder) readLimits(row Row, a *project.Activity, into map[Field]*project.Limit) (err error) {
	for _, field := range dateFields {
		if limit := into[field]; limit != nil {
			if *limit, err = b.parseTime(b.cell(row, field), edgeOf(field), b.units[field]); err != nil {
				return b.in(b.columns[field], a, err)
			}
		}
	}
	return nil
}

// dateCell is a cell that should hold a date or a working time.
type dateCell struct{ place, text string }

func dateCells(rows []Row, columns ...int) (cells []dateCell) {
	for _, row := range rows {
		for _, column := range columns {
			if text := row.Cell(column); !empty(text) {
				cells = append(cells, dateCell{row.Place, text})
			}
		}
	}
	return cells
}

func (b *builder) activityDates(fields ...Field) []dateCell {
	columns := make([]int, len(fields))
	for i, field := range fields {
		columns[i] = b.columns[field]
	}
	return dateCells(b.rows, columns...)
}

// allDates includes those of the other tables, since a file writes all of its dates in one way.
func (b *builder) allDates() []dateCell {
	return slices.Concat(b.activityDates(dateFields...), b.resourceTable.dates(), b.calendarTable.dates(), b.settingTable.dates())
}

// chooseDateOrder finds the only order in which all the dates can be read, or says why there is none.
func (b *builder) chooseDateOrder() error {
	if b.layout.DateOrder != "" {
		return nil
	}
	possible := []DateOrder{DayFirst, MonthFirst, YearFirst}
	var doubt error
	numerics := 0
	for _, cell := range b.allDates() {
		first, numeric, _ := parseNumeric(cell.text, project.Start, DayFirst)
		if !numeric {
			continue
		}
		numerics++
		possible = slices.DeleteFunc(possible, func(order DateOrder) bool {
			_, _, ok := parseNumeric(cell.text, project.Start, order)
			return !ok
		})
		if len(possible) == 0 {
			return fmt.Errorf("%s: “%s” is not a date in the order of the dates before it", cell.place, cell.text)
		}
		if second, _, _ := parseNumeric(cell.text, project.Start, MonthFirst); first != second && doubt == nil {
			doubt = fmt.Errorf("%s: the date “%s” %w: it may be %s or %s", cell.place, cell.text, ErrAmbiguousDate,
				first.Clock().Format("2 January"), second.Clock().Format("2 January"))
		}
	}
	switch {
	case doubt != nil && slices.Contains(possible, DayFirst) && slices.Contains(possible, MonthFirst):
		return doubt
	case numerics > 0:
		b.notes.Add("dates were read as %s, which fits all of them", orderNames[possible[0]])
	}
	b.layout.DateOrder = possible[0]
	return nil
}

// serialDate is a date that has lost its format: Excel's count of days, for 1982 to 2064.
var serialDate = regexp.MustCompile(`^[345]\d{4}([.,]\d+)?$`)

const unixEpochSerial = 25569

// Spreadsheets and scripts add this to a date that has no time of day.
var zeroClock = regexp.MustCompile(`[T ]0?0:00(:00(\.0+)?)?Z?$`)

// parseDate reads a real date.
func (b *builder) parseDate(cell string, edge project.Edge) (project.Time, error) {
	if strings.Contains(cell, "0:00") {
		cell = zeroClock.ReplaceAllString(cell, "")
	}
	if b.serialDates && serialDate.MatchString(cell) {
		days, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		t := project.Time(math.Round((days - unixEpochSerial) * float64(project.Day)))
		if t == t.Midnight() {
			t += project.Time(edge) * project.Day
		}
		return t, nil
	}
	t, numeric, ok := parseNumeric(cell, edge, b.layout.DateOrder)
	if !numeric {
		return project.ParseDate(cell, edge)
	}
	if !ok {
		return 0, fmt.Errorf("“%s” is not a date in the order %s", cell, orderNames[b.layout.DateOrder])
	}
	return t, nil
}

// workingTime reads a time from the plan's start, to the nearest minute.
func (b *builder) workingTime(cell string, bare project.Unit) (work project.Work, ok bool) {
	work, _, err := b.p.Calendar.ParseDuration(cell, bare)
	return work, err == nil || errors.Is(err, project.ErrRounded)
}

// hasSerialDates judges numbers such as 46447. They are working time if a heading gives a unit, or if
// another cell of their table is.
func (b *builder) hasSerialDates() bool {
	for _, field := range dateFields {
		if _, _, found := unitOf(b.headings.Cell(b.columns[field])); found {
			return false
		}
	}
	cells := b.activityDates(dateFields...)
	if len(cells) == 0 {
		cells = b.resourceTable.dates()
	}
	for _, cell := range cells {
		if serialDate.MatchString(cell.text) {
			continue
		}
		if _, isWork := b.workingTime(cell.text, project.Days); isWork {
			return false
		}
	}
	return true
}

// findStart makes the plan dated if the table has dates. It starts on the earliest of the kind that says most
// about when work begins.
func (b *builder) findStart() {
	c := &b.p.Calendar
	kinds := [][]dateCell{
		b.activityDates(Start, Pin, ActualStart),
		b.activityDates(NotBefore),
		b.activityDates(Finish, ActualFinish, Deadline),
		b.activityDates(BaselineStart, BaselineFinish, Resume),
		b.settingTable.dates(),
		b.resourceTable.dates(),
	}
	for _, cells := range kinds {
		for _, cell := range cells {
			if t, err := b.parseDate(cell.text, project.Start); err == nil && (!c.Dated || t < c.Start) {
				c.Dated, c.Start = true, t
				b.startPlace = cell.place
			}
		}
		if c.Dated {
			b.noteStart()
			return
		}
	}
}

func (b *builder) noteStart() {
	start := project.FormatDate(b.p.Calendar.Start, project.Start)
	if len(b.calendarTable.rows) > 0 {
		b.notes.Add("the plan starts on its earliest date, %s", start)
		return
	}
	b.notes.Add("the table has no calendar: the plan starts on its earliest date, %s, "+
		"and works Monday to Friday, 8 hours a day", start)
}

// parseTime reads a date or, if the table has none, a working time from the start.
func (b *builder) parseTime(cell string, edge project.Edge, bare project.Unit) (project.Limit, error) {
	if empty(cell) {
		return project.Limit{}, nil
	}
	if !b.p.Calendar.Dated {
		if work, isWork := b.workingTime(cell, bare); isWork {
			return project.LimitAt(project.Time(work)), nil
		}
	}
	t, err := b.parseDate(cell, edge)
	if err == nil {
		return project.LimitAt(t), nil
	}
	if _, isWork := b.workingTime(cell, bare); isWork {
		err = fmt.Errorf("“%s” is not a date, but %s has one: write dates throughout, or working times throughout",
			cell, b.startPlace)
	}
	return project.Limit{}, err
}
