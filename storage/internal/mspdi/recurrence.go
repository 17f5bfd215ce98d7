package mspdi

import "time"

// The values of an exception's Type that recur. Any other comes every day, or every few.
const (
	yearlyByDate      = 2
	yearlyByPosition  = 3
	monthlyByDate     = 4
	monthlyByPosition = 5
	weekly            = 6
	everyWeekday      = 8
)

// recurrence returns a test for the days of a recurring exception, or nil if it covers every day.
func (r *reader) recurrence(e *exception, first time.Time) func(day time.Time) bool {
	period := max(1, r.Int("Period", e.Period, 1))
	month, date := time.Month(r.Int("Month", e.Month, 0)+1), r.Int("MonthDay", e.MonthDay, first.Day())
	item, position := r.Int("MonthItem", e.MonthItem, 0), r.Int("MonthPosition", e.MonthPosition, 0)
	weekdays := r.Int("DaysOfWeek", e.DaysOfWeek, 0)
	days := func(day time.Time) int { return int((day.Unix() - first.Unix()) / (24 * 60 * 60)) }
	inMonth := func(day time.Time) bool {
		return (12*(day.Year()-first.Year())+int(day.Month()-first.Month()))%period == 0
	}
	onDate := func(day time.Time) bool { return day.Day() == min(date, daysIn(day)) }
	switch kind := r.Int("Type", e.Type, 1); {
	case kind == yearlyByDate:
		return func(day time.Time) bool { return day.Month() == month && onDate(day) }
	case kind == yearlyByPosition:
		return func(day time.Time) bool { return day.Month() == month && atPosition(day, item, position) }
	case kind == monthlyByDate:
		return func(day time.Time) bool { return inMonth(day) && onDate(day) }
	case kind == monthlyByPosition:
		return func(day time.Time) bool { return inMonth(day) && atPosition(day, item, position) }
	case kind == weekly:
		return func(day time.Time) bool {
			return weekdays>>day.Weekday()&1 != 0 && (days(day)+int(first.Weekday()))/7%period == 0
		}
	case kind == everyWeekday:
		return func(day time.Time) bool { return isItem(day.Weekday(), 1) }
	case period > 1:
		return func(day time.Time) bool { return days(day)%period == 0 }
	}
	return nil
}

func daysIn(month time.Time) int {
	return time.Date(month.Year(), month.Month()+1, 0, 0, 0, 0, 0, time.UTC).Day()
}

// isItem tests a MonthItem: 0 is any day, 1 a weekday, 2 a weekend day, and 3 to 9 Sunday to Saturday.
func isItem(day time.Weekday, item int) bool {
	weekend := day == time.Saturday || day == time.Sunday
	return item == 0 || item == 1 && !weekend || item == 2 && weekend || item == int(day)+3
}

// atPosition reports whether the day is the month's first to fourth (0 to 3) or last (4) such item.
func atPosition(day time.Time, item, position int) bool {
	if !isItem(day.Weekday(), item) {
		return false
	}
	var before, after int
	for date := 1; date <= daysIn(day); date++ {
		switch {
		case !isItem(time.Weekday((int(day.Weekday())+date-day.Day()+35)%7), item):
		case date < day.Day():
			before++
		case date > day.Day():
			after++
		}
	}
	return position == 4 && after == 0 || position < 4 && before == position
}
