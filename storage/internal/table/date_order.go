package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/datetext"
	"maoa/storage/internal/report"
	"maoa/storage/internal/vocabulary"
)

// ErrAmbiguousDate marks a table whose dates can be read in more than one order.
var ErrAmbiguousDate = errors.New("is ambiguous")

var orderNames = map[DateOrder]string{
	DayFirst: "day, month, year", MonthFirst: "month, day, year", YearFirst: "year, month, day",
}

type writtenDate struct {
	dateCell
	datetext.Date
}

// chooseDateOrder learns how the table writes its dates, or says why that cannot be told.
func (b *builder) chooseDateOrder() error {
	b.dates.parsed = map[string]datetext.Date{}
	b.findWholeYears()
	var dates []writtenDate
	for _, cell := range b.allDates() {
		if d, ok := b.written(cell.text); ok {
			dates = append(dates, writtenDate{cell, d})
		}
	}
	b.findWholeMonths(dates)
	if b.dates.zonedDays = hasZonedDays(dates); b.dates.zonedDays {
		b.notes.Add("the dates all have the same time in UTC, so they were read as whole days")
	}
	if err := b.settleOrder(dates); err != nil {
		return err
	}
	b.dates.years = findYears(dates, b.layout.DateOrder, time.Now().Year())
	if i := slices.IndexFunc(dates, func(d writtenDate) bool { return !d.HasYear() }); i >= 0 {
		if t, err := b.parseDate(dates[i].text, project.Start); err == nil {
			b.notes.Add("some dates have no year: “%s” was taken to be in %d", dates[i].text, t.Clock().Year())
		}
	}
	return nil
}

func (b *builder) settleOrder(dates []writtenDate) error {
	var readings []reading
	if slices.ContainsFunc(dates, func(d writtenDate) bool { return d.NeedsOrder }) {
		for _, order := range []DateOrder{DayFirst, MonthFirst, YearFirst} {
			readings = append(readings, b.readIn(order, dates))
		}
		readings = keepBest(readings, func(r reading) float64 { return -float64(len(r.misfits)) })
	}
	if given := b.layout.DateOrder; given != "" {
		if misfits := b.readIn(given, dates).misfits; len(misfits) > 0 && len(readings[0].misfits) == 0 {
			return fmt.Errorf("%s: “%s” is not a date in the order %s", misfits[0].place, misfits[0].text, orderNames[given])
		}
		return nil
	}
	if readings == nil {
		return nil
	}
	if err := checkOneOrder(readings[0], dates); err != nil {
		return err
	}
	why := "which fits all of them"
	if len(readings[0].misfits) > 0 {
		why = "which fits most of them"
	}
	for _, clue := range b.orderClues(dates) {
		inDoubt := doubtBetween(readings, dates) != nil
		if readings = keepBest(readings, clue.score); inDoubt {
			why = clue.why
		}
	}
	if err := doubtBetween(readings, dates); err != nil {
		return err
	}
	b.layout.DateOrder = readings[0].order
	b.notes.Add("dates were read as %s, %s", orderNames[b.layout.DateOrder], why)
	return nil
}

// reading is what a table's dates come to in one order.
type reading struct {
	order   DateOrder
	years   missingYears
	misfits []writtenDate
	days    []project.Time // distinct and sorted

	weekdaysRight int
	// These count rows.
	reversed, measured, durationsRight int
}

func (b *builder) readIn(order DateOrder, dates []writtenDate) reading {
	r := reading{order: order, years: findYears(dates, order, time.Now().Year())}
	days := map[string]project.Time{}
	for _, d := range dates {
		day, exists := r.years.day(d.Date, order, project.Start)
		if !exists {
			if d.NeedsOrder {
				r.misfits = append(r.misfits, d)
			}
			continue
		}
		days[d.text], r.days = day, append(r.days, day)
		if d.HasWeekday && d.Weekday == day.Clock().Weekday() {
			r.weekdaysRight++
		}
	}
	slices.Sort(r.days)
	r.days = slices.Compact(r.days)
	for _, row := range b.rows {
		start, hasStart := days[b.dateText(row, Start)]
		finish, hasFinish := days[b.dateText(row, Finish)]
		if hasStart && hasFinish && finish != start {
			r.compare(float64((finish-start)/project.Day), b.roughDays(row))
		}
	}
	return r
}

// roughDays returns a row's duration in days, or 0, before the calendar is known.
func (b *builder) roughDays(row Row) float64 {
	var a project.Activity
	quiet := *b
	quiet.notes = new(report.Report)
	if cell := b.cell(row, Duration); empty(cell) || quiet.readDuration(&a, cell, b.units[Duration]) != nil {
		return 0
	}
	if a.Elapsed {
		return float64(a.Duration) / float64(project.Day)
	}
	return float64(a.Duration) / float64(b.p.Calendar.DayLength)
}

// compare counts a row whose finish is some days after its start. Its duration may be in working or calendar days.
func (r *reading) compare(apart, duration float64) {
	if apart < 0 {
		r.reversed++
	}
	if duration > 0 {
		r.measured++
		if apart >= duration-1 && apart <= duration*7/5+3 {
			r.durationsRight++
		}
	}
}

// orderClue rates readings. Those that it rates below the best are dropped.
type orderClue struct {
	why   string
	score func(r reading) float64
}

// orderClues lists the evidence, from the strongest to the weakest.
func (b *builder) orderClues(dates []writtenDate) []orderClue {
	prefer := func(order DateOrder, applies bool) func(reading) float64 {
		return func(r reading) float64 { return oneIf(applies && r.order == order) }
	}
	language := b.language
	eastAsian := slices.Contains([]vocabulary.Language{"zh", "ja", "ko"}, language)
	dotted := slices.ContainsFunc(dates, func(d writtenDate) bool { return d.NeedsOrder && d.Dotted })
	const byLanguage = "as is usual in the language of the headings"
	return []orderClue{
		{"which fits their weekdays", func(r reading) float64 { return float64(r.weekdaysRight) }},
		{"which fits the durations", func(r reading) float64 { return oneIf(2*r.durationsRight > r.measured) }},
		{"which keeps them close together", reading.closeness},
		{byLanguage, prefer(YearFirst, eastAsian)},
		{"which puts finishes after starts", func(r reading) float64 { return -float64(r.reversed) }},
		{byLanguage, prefer(MonthFirst, eastAsian)},
		{"as is usual with dots", prefer(DayFirst, dotted)},
		{byLanguage, prefer(DayFirst, language != vocabulary.English && language != "")},
	}
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// closeness is 1 if the dates follow each other as a plan's do. In the wrong order, days become months or years.
func (r reading) closeness() float64 {
	const fewest, closeGap = 3, 14 * project.Day
	if len(r.days) < fewest {
		return 0
	}
	gaps := project.Time(len(r.days) - 1)
	// The firsts of some months look like the first days of January, so those say nothing.
	first, last := r.days[0].Clock(), r.days[gaps].Clock()
	if first.Year() == last.Year() && last.YearDay() <= 12 {
		return 0
	}
	return oneIf(r.days[gaps]-r.days[0] <= gaps*closeGap)
}

func keepBest(readings []reading, score func(reading) float64) []reading {
	best := math.Inf(-1)
	for _, r := range readings {
		best = max(best, score(r))
	}
	return slices.DeleteFunc(readings, func(r reading) bool { return score(r) < best })
}

// checkOneOrder refuses to guess where more than a stray date is in another order than the rest.
func checkOneOrder(best reading, dates []writtenDate) error {
	other := DayFirst
	if best.order == DayFirst {
		other = MonthFirst
	}
	var supporters int
	var opponents []writtenDate
	for _, d := range dates {
		_, fitsBest := best.years.day(d.Date, best.order, project.Start)
		_, fitsOther := best.years.day(d.Date, other, project.Start)
		if fitsBest && !fitsOther {
			supporters++
		} else if fitsOther && !fitsBest {
			opponents = append(opponents, d)
		}
	}
	if supporters >= 4*len(opponents) {
		return nil
	}
	return fmt.Errorf("%s: “%s” is not a date in the order of the other dates, so their order %w",
		opponents[0].place, opponents[0].text, ErrAmbiguousDate)
}

// doubtBetween names the first date that differs between day first and month first, if both are left.
// Year first is too rare to cast doubt on either.
func doubtBetween(readings []reading, dates []writtenDate) error {
	if len(readings) < 2 || readings[1].order != MonthFirst {
		return nil
	}
	for _, d := range dates {
		first, exists := readings[0].years.day(d.Date, DayFirst, project.Start)
		second, _ := readings[1].years.day(d.Date, MonthFirst, project.Start)
		if exists && d.NeedsOrder && first != second {
			return fmt.Errorf("%s: the date “%s” %w: it may be %s or %s", d.place, d.text, ErrAmbiguousDate,
				first.Clock().Format("2 January"), second.Clock().Format("2 January"))
		}
	}
	return nil
}
