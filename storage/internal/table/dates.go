package table

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/datetext"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// dateStyle is how a table writes its dates, which is the same throughout.
type dateStyle struct {
	// parsed spares the work on texts that come again, as most dates do.
	parsed map[string]datetext.Date
	serial bool
	years  missingYears
	// zonedDays says that times in UTC stand for whole days in the writer's own zone.
	zonedDays bool
	// partDays says that some durations are not whole days, so that work may begin at any time of its first day.
	partDays bool
	// origin is, for a Start and a Finish, the day number that stands for the plan's start.
	origin [2]project.Work
	// startField is the column whose earliest date became the plan's start, if any did.
	startField Field
	startPlace string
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

// dateText returns a row's text for one date. A cell may hold both the start and the finish.
func (b *builder) dateText(row Row, field Field) string {
	cell := b.cell(row, field)
	if field != Start && field != Finish {
		return cell
	}
	if from, to, isRange := datetext.SplitRange(cmp.Or(cell, b.cell(row, Start)), b.language); isRange {
		return [...]string{from, to}[edgeOf(field)]
	}
	return cell
}

// checkDates refuses a table that has only dates to go by, if most of them cannot be read.
func (b *builder) checkDates() error {
	if b.columns[Duration] >= 0 || b.columns[Work] >= 0 {
		return nil
	}
	var first error
	read, unread := 0, 0
	for _, field := range []Field{Start, Finish} {
		for _, cell := range b.activityDates(field) {
			if _, err := b.parseTime(cell.text, edgeOf(field), b.units[field]); err == nil {
				read++
			} else if !vocabulary.IsUnknown(cell.text) {
				unread++
				first = cmp.Or(first, fmt.Errorf("%s, column %s: %w", cell.place, b.heading(b.columns[field]), err))
			}
		}
	}
	if unread > read {
		return fmt.Errorf("%w. The table has no durations, and most of its dates cannot be read", first)
	}
	return nil
}

// readLimits reads a row's dates in some columns. A cell that holds no date is dropped, with a note.
func (b *builder) readLimits(row Row, a *project.Activity, into map[Field]*project.Limit) error {
	for _, field := range dateFields {
		limit, cell := into[field], b.dateText(row, field)
		if limit == nil || empty(cell) {
			continue
		}
		var err error
		if *limit, err = b.parseTime(cell, edgeOf(field), b.units[field]); err == nil {
			continue
		}
		if b.notes.Levelled && !vocabulary.IsUnknown(cell) { // a slip in an edit, which its author can mend
			return b.in(b.columns[field], a, err)
		}
		b.notes.About(a, "%s; its “%s” was left empty", err, cmp.Or(b.headings.Cell(b.columns[field]), string(field)))
	}
	if into[Start] != nil {
		b.readMarks(row, into)
	}
	b.dropReversedFinishes(row, a, into)
	return nil
}

// readMarks follows Primavera, which puts A after an actual date and * after one that a constraint holds.
func (b *builder) readMarks(row Row, into map[Field]*project.Limit) {
	for _, fields := range [][3]Field{{Start, ActualStart, NotBefore}, {Finish, ActualFinish, Deadline}} {
		cell, date := b.cell(row, fields[0]), *into[fields[0]]
		if !strings.HasSuffix(cell, "A") && !strings.HasSuffix(cell, "*") {
			continue
		}
		written, _ := b.written(cell)
		if actual := into[fields[1]]; written.Actual {
			*actual = cmp.Or(*actual, date)
		} else if limit := into[fields[2]]; written.Constrained {
			*limit = cmp.Or(*limit, date)
		}
	}
}

func (b *builder) dropReversedFinishes(row Row, a *project.Activity, into map[Field]*project.Limit) {
	for _, pair := range [][2]Field{{Start, Finish}, {ActualStart, ActualFinish}, {BaselineStart, BaselineFinish}} {
		start, finish := into[pair[0]], into[pair[1]]
		if start == nil || !start.Set || !finish.Set || finish.At >= start.At || b.notes.Levelled {
			continue
		}
		b.notes.About(a, "its %s, “%s”, is before its %s, and was dropped",
			strings.ToLower(string(pair[1])), b.dateText(row, pair[1]), strings.ToLower(string(pair[0])))
		*finish = project.Limit{}
	}
}

// dateCell is a cell that should hold a date or a working time.
type dateCell struct{ place, text string }

func dateCells(rows []Row, columns ...int) (cells []dateCell) {
	for _, row := range rows {
		for _, column := range columns {
			if cell := row.Cell(column); !empty(cell) {
				cells = append(cells, dateCell{row.Place, cell})
			}
		}
	}
	return cells
}

func (b *builder) activityDates(fields ...Field) (cells []dateCell) {
	for _, row := range b.rows {
		for _, field := range fields {
			if cell := b.dateText(row, field); !empty(cell) {
				cells = append(cells, dateCell{row.Place, cell})
			}
		}
	}
	return cells
}

// allDates includes those of the other tables, since a file writes all of its dates in one way.
func (b *builder) allDates() []dateCell {
	return slices.Concat(
		b.activityDates(dateFields...), b.resourceTable.dates(), b.calendarTable.dates(), b.settingTable.dates(),
	)
}

// serialDate is a date that has lost its format: Excel's count of days, for 1982 to 2064.
var serialDate = regexp.MustCompile(`^[345]\d{4}([.,]\d+)?$`)

const unixEpochSerial = 25569

func (b *builder) written(cell string) (d datetext.Date, ok bool) {
	if d, ok = b.dates.parsed[cell]; ok {
		return d, true
	}
	if d, ok = datetext.Parse(cell, b.language); ok {
		b.dates.parsed[cell] = d
	}
	return d, ok
}

// parseDate reads a real date.
func (b *builder) parseDate(cell string, edge project.Edge) (project.Time, error) {
	if b.dates.serial && serialDate.MatchString(cell) {
		days, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		t := project.Time(math.Round((days - unixEpochSerial) * float64(project.Day)))
		if t == t.Midnight() {
			t += project.Time(edge) * project.Day
		}
		return t, nil
	}
	written, ok := b.written(cell)
	if !ok {
		return 0, fmt.Errorf("“%s” is not a clear date, like 2026-03-02 or 2 Mar 2026 13:00", text.Excerpt(cell))
	}
	day, exists := b.dates.years.day(written, b.layout.DateOrder, edge)
	switch {
	case !exists && written.NeedsOrder:
		return 0, fmt.Errorf("“%s” is not a date in the order %s", cell, orderNames[b.layout.DateOrder])
	case !exists:
		return 0, fmt.Errorf("“%s” is not a day from 1900 to 2999", cell)
	case written.Universal && b.dates.zonedDays:
		if written.Clock >= earliestMidnight && written.Clock < project.Day-1 {
			day += project.Day
		}
	case written.HasClock:
		return day + written.Clock, nil
	}
	return day + project.Time(edge)*project.Day, nil
}

// A day begins at 15:00 UTC of the day before in Tokyo, and at 08:00 UTC in San Francisco.
const earliestMidnight, latestMidnight = 15 * project.Hour, 8 * project.Hour

// hasZonedDays knows a tracker that writes each day as the moment in UTC at which it begins, or soon after.
func hasZonedDays(dates []writtenDate) bool {
	var clocks []project.Time
	for _, d := range dates {
		if d.Universal {
			clocks = append(clocks, (d.Clock+project.Day-earliestMidnight)%project.Day)
		}
	}
	if len(clocks) < 2 || !slices.ContainsFunc(dates, func(d writtenDate) bool { return d.Universal && d.HasClock }) {
		return false
	}
	const summerTime = project.Hour
	last := slices.Max(clocks)
	return last-slices.Min(clocks) <= summerTime && last < latestMidnight+project.Day-earliestMidnight
}

// workingTime reads a time from the plan's start, to the nearest minute.
func (b *builder) workingTime(cell string, bare project.Unit) (work project.Work, ok bool) {
	if strings.ContainsAny(cell, "/:") || len(cell) >= len("20270301") && strings.Trim(cell, "0123456789-") == "" {
		return 0, false
	}
	if word, number, found := strings.Cut(cell, " "); found { // Day 3, Week 2
		if unit, known := project.ParseUnit(word); known {
			cell, bare = number, unit
		}
	}
	cell, negative := strings.CutPrefix(cell, "-")
	work, _, err := b.p.Calendar.ParseDuration(cell, bare)
	if negative {
		work = -work
	}
	return work, isRead(err)
}

// hasSerialDates judges numbers such as 46447. They are working time if a heading gives a unit, or if
// more than a stray cell of their table is.
func (b *builder) hasSerialDates() bool {
	for _, field := range dateFields {
		if _, found := unitOf(b.headings.Cell(b.columns[field])); found {
			return false
		}
	}
	cells := b.activityDates(dateFields...)
	if len(cells) == 0 {
		cells = b.resourceTable.dates()
	}
	serials, others := 0, 0
	for _, cell := range cells {
		if serialDate.MatchString(cell.text) {
			serials++
		} else if _, isWork := b.workingTime(cell.text, project.Days); isWork {
			others++
		}
	}
	return serials >= 4*others
}

// parseTime reads a date or, if the table has none, a working time from the start.
func (b *builder) parseTime(cell string, edge project.Edge, bare project.Unit) (project.Limit, error) {
	if empty(cell) {
		return project.Limit{}, nil
	}
	if !b.p.Calendar.Dated {
		if work, isWork := b.workingTime(cell, bare); isWork && work >= b.dates.origin[edge] {
			return project.LimitAt(project.Time(work - b.dates.origin[edge])), nil
		}
	}
	t, err := b.parseDate(cell, edge)
	if err == nil && b.p.Calendar.Dated {
		return project.LimitAt(t), nil
	}
	switch _, isWork := b.workingTime(cell, bare); {
	case err == nil:
		err = fmt.Errorf("“%s” is a date, but the table's starts are working times", cell)
	case isWork && b.p.Calendar.Dated:
		err = fmt.Errorf("“%s” is not a date, but %s has one: write dates throughout, or working times throughout",
			cell, b.dates.startPlace)
	}
	return project.Limit{}, err
}
