package holidays

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"maoa/solver/project"
)

// Set is a place's holidays in some years.
type Set struct {
	*Place
	FirstYear, LastYear int
}

// For returns a place's holidays for a plan that runs over some dates, with years to spare for it to grow.
func For(place *Place, plan project.Interval) Set {
	const leastYears, spareYears = 5, 2
	first := plan.Start.Clock().Year()
	last := max(first+leastYears-1, plan.Finish.Clock().Year()+spareYears)
	return Set{place, first, last}
}

// ParseSet returns a place's holidays for years that were typed.
func ParseSet(place *Place, firstYear, lastYear string) (Set, error) {
	const earliest, latest, most = 1950, 2150, 50
	// What is no number comes out as 0, and so out of range.
	first, _ := strconv.Atoi(strings.TrimSpace(firstYear))
	last, _ := strconv.Atoi(strings.TrimSpace(lastYear))
	if first < earliest || last > latest || last < first || last-first >= most {
		return Set{}, fmt.Errorf("choose up to %d years, in order, between %d and %d", most, earliest, latest)
	}
	return Set{place, first, last}, nil
}

// String names the set for a sentence, such as "Bavaria, 2026 to 2030".
func (s Set) String() string {
	if s.FirstYear == s.LastYear {
		return fmt.Sprintf("%s, %d", s.Place, s.FirstYear)
	}
	return fmt.Sprintf("%s, %d to %d", s.Place, s.FirstYear, s.LastYear)
}

// Days lists the holidays in order, one to a day.
func (s Set) Days() []project.Exception {
	var days []project.Exception
	add := func(name string, date time.Time) {
		from := project.TimeOf(time.Date(date.Year(), date.Month(), date.Day(), 0, 0, 0, 0, time.UTC))
		if s.FirstYear <= date.Year() && date.Year() <= s.LastYear {
			days = append(days, project.Exception{Name: name, From: from, To: from + project.Day})
		}
	}
	// New Year's Day may be observed in the year before.
	for year := s.FirstYear; year <= s.LastYear+1; year++ {
		for _, rule := range s.rules {
			actual, observed := rule.Calc(year)
			if actual.IsZero() {
				continue
			}
			// At a weekend it stays a holiday too, for those who work weekends.
			weekend := actual.Weekday() == time.Saturday || actual.Weekday() == time.Sunday
			if weekend || actual.Equal(observed) {
				add(rule.Name, actual)
			}
			if !actual.Equal(observed) {
				add(rule.Name+" (observed)", observed)
			}
		}
	}
	slices.SortStableFunc(days, func(a, b project.Exception) int { return cmp.Compare(a.From, b.From) })
	return slices.CompactFunc(days, func(a, b project.Exception) bool { return a.From == b.From })
}

// Missing lists the holidays on days about which a calendar says nothing yet.
func (s Set) Missing(special []project.Exception) []project.Exception {
	return slices.DeleteFunc(s.Days(), func(holiday project.Exception) bool {
		return slices.ContainsFunc(special, func(e project.Exception) bool {
			return e.From <= holiday.From && holiday.From < e.To
		})
	})
}

// Among lists the special days that are holidays of the set. One that has been renamed, or given hours,
// is the planner's own.
func (s Set) Among(special []project.Exception) []project.Exception {
	names := map[project.Time]string{}
	for _, holiday := range s.Days() {
		names[holiday.From] = holiday.Name
	}
	return slices.DeleteFunc(slices.Clone(special), func(e project.Exception) bool {
		name, isHoliday := names[e.From]
		return !isHoliday || name != e.Name || e.To != e.From+project.Day || len(e.Shifts) > 0
	})
}

// Recognise finds the set that was added to some special days, since a plan keeps only the days.
// Of places with the very same holidays, it returns the preferred one, which may be nil, or else the first.
func Recognise(special []project.Exception, preferred *Place) (best Set, found bool) {
	if len(special) == 0 {
		return Set{}, false
	}
	bestScore := 0
	for _, place := range places {
		present := Set{Place: place}.spanning(special).Among(special)
		if len(present) == 0 {
			continue
		}
		set := Set{Place: place}.spanning(present)
		absent := len(set.Days()) - len(present)
		score := len(present) - 2*absent
		if score > bestScore || score == bestScore && found && place == preferred {
			best, bestScore, found = set, score, true
		}
	}
	return best, found
}

// spanning returns the set for the years in which some days lie.
func (s Set) spanning(days []project.Exception) Set {
	byDate := func(a, b project.Exception) int { return cmp.Compare(a.From, b.From) }
	s.FirstYear = slices.MinFunc(days, byDate).From.Clock().Year()
	s.LastYear = slices.MaxFunc(days, byDate).From.Clock().Year()
	return s
}

// Replacing returns what to take from some special days, and what to add, so that they have this set
// in place of the one that they have. That has no Place if they have none.
func (s Set) Replacing(old Set, special []project.Exception) (remove, add []project.Exception) {
	in := func(list []project.Exception) func(project.Exception) bool {
		return func(e project.Exception) bool {
			return slices.ContainsFunc(list, func(f project.Exception) bool { return e.From == f.From && e.Name == f.Name })
		}
	}
	if old.Place != nil {
		remove = slices.DeleteFunc(old.Among(special), in(s.Among(special)))
	}
	return remove, s.Missing(slices.DeleteFunc(slices.Clone(special), in(remove)))
}
