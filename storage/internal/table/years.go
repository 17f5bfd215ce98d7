package table

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/datetext"
)

// missingYears places dates that have no year in the twelve months from a day.
type missingYears struct {
	year int
	// firstDay is the day of a leap year on which those months begin.
	firstDay int
}

const leapYear, daysInLeapYear = 2000, 366

func dayOfYear(d datetext.Date, order DateOrder) (int, bool) {
	day, exists := d.Day(datetext.Order(order), leapYear, project.Start)
	return day.Clock().YearDay(), exists
}

func (y missingYears) day(d datetext.Date, order DateOrder, edge project.Edge) (project.Time, bool) {
	year := y.year
	if !d.HasYear() {
		if day, _ := dayOfYear(d, order); day < y.firstDay {
			year++
		}
	}
	return d.Day(datetext.Order(order), year, edge)
}

func (y missingYears) isWeekend(d datetext.Date, order DateOrder) bool {
	day, _ := y.day(d, order, project.Start)
	return !workWeeks[0].has(day)
}

// findWholeYears knows a table whose starts and finishes are all like 2027.
func (b *builder) findWholeYears() {
	const first, last = 1990, 2100
	if _, hasUnit := unitOf(b.headings.Cell(b.columns[Start])); hasUnit || b.notes.Levelled {
		return
	}
	years := map[string]datetext.Date{}
	for _, cell := range b.activityDates(Start, Finish) {
		year, err := strconv.Atoi(cell.text)
		if err != nil || year < first || year > last {
			return
		}
		years[cell.text] = datetext.WholeYear(year)
	}
	if maps.Copy(b.dates.parsed, years); len(years) > 0 {
		b.notes.Add("starts and finishes were read as whole years")
	}
}

// findWholeMonths reads Mar-27 as a month, if such numbers stay as close together as a plan's years do.
func (b *builder) findWholeMonths(dates []writtenDate) {
	const mostYears, firstYear = 5, 10
	var years []int
	months := map[time.Month]bool{}
	for _, d := range dates {
		if month, year, ok := d.AsMonth(); ok {
			day, _ := month.Day("", 0, project.Start)
			years, months[day.Clock().Month()] = append(years, year), true
		}
	}
	if len(months) < 2 || slices.Min(years) < firstYear || slices.Max(years)-slices.Min(years) > mostYears {
		return
	}
	for i, d := range dates {
		if month, _, ok := d.AsMonth(); ok {
			dates[i].Date, b.dates.parsed[d.text] = month, month
		}
	}
	b.notes.Add("dates such as Mar-27 were read as whole months")
}

// findYears goes by the dates that have a year, or else by weekdays, or else takes the present year,
// or one beside it in which no date is on a weekend.
func findYears(dates []writtenDate, order DateOrder, present int) missingYears {
	if !slices.ContainsFunc(dates, func(d writtenDate) bool { return !d.HasYear() }) {
		return missingYears{year: present}
	}
	y := missingYears{present, firstDayOfPlan(dates, order)}
	for _, d := range dates {
		if day, exists := y.day(d.Date, order, project.Start); exists && d.HasYear() {
			y.year = day.Clock().Year()
			if day.Clock().YearDay() < y.firstDay-1 {
				y.year--
			}
			return y
		}
	}
	best, mostRight := y, 0
	for _, away := range []int{-1, 1, 0} { // the last that fits is the likeliest
		y.year = present + away
		if !slices.ContainsFunc(dates, func(d writtenDate) bool { return y.isWeekend(d.Date, order) }) {
			best = y
		}
	}
	for _, away := range []int{0, 1, -1, -2, 2, -3, -4, -5, -6, -7, -8} { // every weekday comes within these
		y.year = present + away
		right := 0
		for _, d := range dates {
			if day, _ := y.day(d.Date, order, project.Start); d.HasWeekday && day.Clock().Weekday() == d.Weekday {
				right++
			}
		}
		if right > mostRight {
			best, mostRight = y, right
		}
	}
	return best
}

// firstDayOfPlan returns the day of the year on which the plan begins: the one after the longest gap
// among the days up to the table's first date, counting the gap over New Year.
func firstDayOfPlan(dates []writtenDate, order DateOrder) int {
	var days []int
	for _, d := range dates {
		if day, exists := dayOfYear(d.Date, order); exists {
			days = append(days, day)
		}
	}
	if len(days) == 0 {
		return 0
	}
	top := days[0]
	slices.Sort(days)
	first, longest := 0, days[0]+daysInLeapYear-days[len(days)-1]
	for i := 1; i < len(days) && days[i] <= top; i++ {
		if gap := days[i] - days[i-1]; gap > longest {
			first, longest = days[i], gap
		}
	}
	return first
}
