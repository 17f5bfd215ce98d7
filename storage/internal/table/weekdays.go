package table

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"maoa/storage/internal/text"
)

var (
	rangeMark    = regexp.MustCompile(`(?i)\s*[-–]\s*|\s+to\s+`)
	daySeparator = regexp.MustCompile(`[\s,;/]+`)
)

func parseWeekday(word string) (time.Weekday, bool) {
	word = strings.ToLower(strings.TrimSuffix(word, "."))
	for day := time.Sunday; day <= time.Saturday; day++ {
		if len(word) >= 2 && strings.HasPrefix(strings.ToLower(day.String()), word) {
			return day, true
		}
	}
	return 0, false
}

// parseWeekdays reads `Mon-Fri` or `Mon, Wed, Sat-Sun`.
func parseWeekdays(cell string) (days []time.Weekday, err error) {
	for _, item := range daySeparator.Split(strings.Trim(rangeMark.ReplaceAllString(cell, "-"), " ,;"), -1) {
		from, to, isRange := strings.Cut(item, "-")
		if !isRange {
			to = from
		}
		day, firstKnown := parseWeekday(from)
		last, lastKnown := parseWeekday(to)
		if !firstKnown || !lastKnown {
			return nil, fmt.Errorf("“%s” is not a list of weekdays: write one like Mon-Wed, Fri", text.Excerpt(cell))
		}
		days = append(days, day)
		for day != last {
			day = (day + 1) % 7
			days = append(days, day)
		}
	}
	return days, nil
}

// formatWeekdays writes days, which are in order from Monday, as parseWeekdays reads them.
func formatWeekdays(days []time.Weekday) string {
	var items []string
	for len(days) > 0 {
		count := 1
		for count < len(days) && days[count] == (days[count-1]+1)%7 {
			count++
		}
		item := days[0].String()[:3]
		if count > 1 {
			item += "-" + days[count-1].String()[:3]
		}
		items, days = append(items, item), days[count:]
	}
	return strings.Join(items, ", ")
}
