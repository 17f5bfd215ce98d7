package project

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

var (
	weekdayPrefix = regexp.MustCompile(`^(?i)(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+`)
	clockSuffix   = regexp.MustCompile(`(?i)[T\s,]+(\d{1,2}):(\d\d)(?::\d\d(?:\.\d+)?)?\s*([ap]m)?Z?$`)
	shiftText     = regexp.MustCompile(`^(\d{1,2})(?:[:.](\d\d))?\s*[-–]\s*(\d{1,2})(?:[:.](\d\d))?$`)

	// None of these can be taken for another date.
	dateLayouts = []string{
		"2006-1-2", "2006/1/2", "2006.1.2", "20060102", "2 Jan 2006", "2 January 2006", "2-Jan-2006", "2-Jan-06", "2 Jan 06",
		"Jan 2, 2006", "January 2, 2006", "Jan 2 2006", "January 2 2006", "Jan 2, '06",
	}
)

// SplitDate separates the date in text from a weekday before it and a time of day after it.
// Without a time of day, a Start is the day's beginning and a Finish its end.
func SplitDate(text string, edge Edge) (date string, clock Time, ok bool) {
	date = weekdayPrefix.ReplaceAllString(strings.Join(strings.Fields(text), " "), "")
	parts := clockSuffix.FindStringSubmatch(date)
	if parts == nil {
		return date, Time(edge) * Day, true
	}
	clock, ok = clockOf(parts[1], parts[2])
	if half := strings.ToLower(parts[3]); half != "" {
		ok = ok && clock < 13*Hour
		if clock %= 12 * Hour; half == "pm" {
			clock += 12 * Hour
		}
	}
	return strings.TrimSuffix(date, parts[0]), clock, ok
}

func clockOf(hours, minutes string) (Time, bool) {
	h, _ := strconv.Atoi(hours)
	m, _ := strconv.Atoi(minutes)
	clock := Time(h)*Hour + Time(m)
	return clock, m < 60 && clock <= Day
}

// ParseDate reads a date that cannot be misread, such as `2026-03-02` or `2 Mar 2026 13:00`.
func ParseDate(text string, edge Edge) (Time, error) {
	if date, clock, ok := SplitDate(text, edge); ok {
		for _, layout := range dateLayouts {
			if day, err := time.Parse(layout, date); err == nil {
				return TimeOf(day) + clock, validateDate(TimeOf(day))
			}
		}
	}
	return 0, fmt.Errorf("“%s” is not a clear date: write one like 2026-03-02 or 2 Mar 2026 13:00", strings.TrimSpace(text))
}

// FormatDate writes t as ParseDate reads it, leaving out a time of day that the edge implies.
func FormatDate(t Time, edge Edge) string {
	if t == t.Midnight() {
		return (t - Time(edge)*Day).Clock().Format(time.DateOnly)
	}
	return t.Clock().Format("2006-01-02 15:04")
}

// ParseTime reads a date or, in a plan without a start date, a working time from its start.
func (c *Calendar) ParseTime(text string, edge Edge) (Time, error) {
	if c.Dated {
		return ParseDate(text, edge)
	}
	if _, err := ParseDate(text, edge); err == nil {
		return 0, fmt.Errorf("“%s” is a date, but the plan has no start date: "+
			"give it one, or write a time from its start, like 10d", text)
	}
	work, _, err := c.ParseDuration(text, Days)
	return Time(work), err
}

// FormatTime writes t as ParseTime reads it.
func (c *Calendar) FormatTime(t Time, edge Edge) string {
	if c.Dated {
		return FormatDate(t, edge)
	}
	return c.FormatWork(Work(t))
}

// ParseLimit is ParseTime, with empty text for no limit.
func (c *Calendar) ParseLimit(text string, edge Edge) (Limit, error) {
	if strings.TrimSpace(text) == "" {
		return Limit{}, nil
	}
	t, err := c.ParseTime(text, edge)
	return LimitAt(t), err
}

// FormatLimit writes a limit as ParseLimit reads it.
func (c *Calendar) FormatLimit(limit Limit, edge Edge) string {
	if !limit.Set {
		return ""
	}
	return c.FormatTime(limit.At, edge)
}

// ParseShifts reads working hours, such as `08:00-12:00, 13-17` or `22:00-06:00`. Empty text is a day off.
func ParseShifts(text string) ([]Shift, error) {
	var shifts []Shift
	for _, item := range strings.FieldsFunc(strings.TrimSpace(text), func(r rune) bool { return r == ',' || r == ';' }) {
		var shift Shift
		var fromOK, toOK bool
		if parts := shiftText.FindStringSubmatch(strings.TrimSpace(item)); parts != nil {
			shift.From, fromOK = clockOf(parts[1], parts[2])
			shift.To, toOK = clockOf(parts[3], parts[4])
		}
		if !fromOK || !toOK {
			return nil, fmt.Errorf("“%s” is not a range of hours: write one like 08:00-12:00, 13:00-17:00", strings.TrimSpace(item))
		}
		// A time that goes backward is on the next day.
		if len(shifts) > 0 && shift.From < shifts[len(shifts)-1].To {
			shift.From += Day
		}
		if shift.To <= shift.From {
			shift.To += Day
		}
		shifts = append(shifts, shift)
	}
	return shifts, validateShifts(shifts)
}

// FormatShifts writes working hours as ParseShifts reads them.
func FormatShifts(shifts []Shift) string {
	items := make([]string, len(shifts))
	for i, s := range shifts {
		from, to := s.From%Day, (s.To-1)%Day+1 // an end at midnight is 24:00
		items[i] = fmt.Sprintf("%02d:%02d-%02d:%02d", from/Hour, from%Hour, to/Hour, to%Hour)
	}
	return strings.Join(items, ", ")
}

// DescribeTime writes a point in time for a sentence, such as "Tue 14 Apr 2026" or "day 12". It gives
// the time of day only in the middle of a working day.
func (c *Calendar) DescribeTime(line *Timeline, t Time, edge Edge) string {
	if !c.Dated {
		if c.Periods {
			return "period " + c.FormatWork(Work(t))
		}
		return "day " + hundredths(int64((100*Work(t)+c.DayLength/2)/c.DayLength))
	}
	shifts, clock := line.Shifts(t), t-t.Midnight()
	switch done := workBefore(shifts, clock); {
	case clock == 0:
		return (t - Time(edge)*Day).Clock().Format("Mon 2 Jan 2006")
	case done == 0 || done == workIn(shifts):
		return t.Clock().Format("Mon 2 Jan 2006")
	}
	return t.Clock().Format("Mon 2 Jan 2006 15:04")
}
