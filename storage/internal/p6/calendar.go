package p6

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"maoa/solver/project"
)

// calendar is one of P6's.
type calendar struct {
	name string
	// base is the global calendar whose exceptions it inherits.
	base                  key
	isDefault             bool
	dayLength, weekLength project.Work
	week                  [7][]project.Shift
	// exceptions holds the shifts of single days, by their midnights.
	exceptions map[project.Time][]project.Shift
	// damaged says that some of its hours could not be read.
	damaged bool
}

func (c *calendar) setException(day project.Time, shifts []project.Shift) {
	if year := day.Clock().Year(); year < 1900 || year > 2998 {
		return // no plan reaches it
	}
	if c.exceptions == nil {
		c.exceptions = map[project.Time][]project.Shift{}
	}
	c.exceptions[day.Midnight()] = shifts
}

func (c *calendar) hasWeek() bool {
	return slices.ContainsFunc(c.week[:], func(shifts []project.Shift) bool { return len(shifts) > 0 })
}

// clockTime reads a time of day.
func clockTime(value string) (project.Time, bool) {
	value = strings.ToUpper(strings.ReplaceAll(value, " ", ""))
	if value == "24:00" || value == "24:00:00" {
		return project.Day, true
	}
	for _, layout := range []string{"15:04", "15:04:05", "3:04PM"} {
		if t, err := time.Parse(layout, value); err == nil {
			return project.Time(t.Hour())*project.Hour + project.Time(t.Minute()), true
		}
	}
	return 0, false
}

// tidyShifts puts a day's shifts in order, and joins those that touch. P6's end by midnight, which it writes as 00:00.
func tidyShifts(shifts []project.Shift) []project.Shift {
	slices.SortFunc(shifts, func(a, b project.Shift) int { return cmp.Compare(a.From, b.From) })
	var tidy []project.Shift
	for _, s := range shifts {
		if s.To == 0 || s.To < s.From || s.To > project.Day {
			s.To = project.Day
		}
		if last := len(tidy) - 1; last >= 0 && s.From <= tidy[last].To {
			tidy[last].To = max(tidy[last].To, s.To)
		} else if s.From < s.To {
			tidy = append(tidy, s)
		}
	}
	return tidy
}
