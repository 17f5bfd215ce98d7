package table

import (
	"slices"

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

// findYears goes by the dates that have a year, or else by weekdays, or else takes the present year.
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
