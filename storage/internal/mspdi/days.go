package mspdi

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"maoa/solver/project"
)

func weekday(day project.Time) time.Weekday { return day.Clock().Weekday() }

// eachStretch flattens ranges, of which the later wins. It visits each stretch from the first start to
// the last end with the range that holds there, or -1.
func eachStretch(count int, bounds func(i int) (from, to project.Time), visit func(i int, from, to project.Time)) {
	var cuts []project.Time
	for i := range count {
		from, to := bounds(i)
		cuts = append(cuts, from, to)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	holder := slices.Repeat([]int{-1}, len(cuts))
	for i := range count {
		from, to := bounds(i)
		for k, _ := slices.BinarySearch(cuts, from); cuts[k] < to; k++ {
			holder[k] = i
		}
	}
	for begin, k := 0, 1; k < len(cuts); k++ {
		if holder[k] != holder[begin] || k == len(cuts)-1 {
			visit(holder[begin], cuts[begin], cuts[k])
			begin = k
		}
	}
}

// flatten returns exceptions that mean the same, in order and without overlaps.
func flatten(exceptions []project.Exception) (flat []project.Exception) {
	bounds := func(i int) (from, to project.Time) { return exceptions[i].From, exceptions[i].To }
	eachStretch(len(exceptions), bounds, func(i int, from, to project.Time) {
		if i >= 0 {
			e := exceptions[i]
			e.From, e.To = from, to
			flat = append(flat, e)
		}
	})
	return flat
}

// byDay returns the exception that holds on each day that has one.
func byDay(exceptions []project.Exception) map[project.Time]*project.Exception {
	days := map[project.Time]*project.Exception{}
	for i := range exceptions {
		e := &exceptions[i]
		for day := e.From; day < e.To; day += project.Day {
			days[day] = e
		}
	}
	return days
}

// daysAround lists, in order, the days of the exceptions and those beside them, which night shifts reach.
func daysAround(exceptions []project.Exception) (days []project.Time) {
	for _, e := range exceptions {
		for day := e.From - project.Day; day <= e.To; day += project.Day {
			days = append(days, day)
		}
	}
	slices.Sort(days)
	return slices.Compact(days)
}

// appendDay adds a day to exceptions that are in order, lengthening the last if it can.
func appendDay(list []project.Exception, day project.Time, name string, shifts []project.Shift) []project.Exception {
	if n := len(list); n > 0 {
		if last := &list[n-1]; last.To == day && last.Name == name && slices.Equal(last.Shifts, shifts) {
			last.To += project.Day
			return list
		}
	}
	return append(list, project.Exception{Name: name, From: day, To: day + project.Day, Shifts: shifts})
}

// timelineOf indexes a calendar's days, whether or not it has a start date.
func timelineOf(c *project.Calendar) *project.Timeline {
	return (&project.Calendar{Dated: true, Week: c.Week, Exceptions: c.Exceptions}).Timeline()
}

// cutWeek returns the hours of each weekday from midnight to midnight.
func cutWeek(week [7][]project.Shift) (cut [7][]project.Shift) {
	line := timelineOf(&project.Calendar{Week: week})
	for day := project.Time(0); day < 7*project.Day; day += project.Day {
		cut[weekday(day)] = line.Shifts(day)
	}
	return cut
}

// fingerprint is the same for two calendars that have the same hours on every day.
func fingerprint(c *project.Calendar) string {
	var out strings.Builder
	week, line := cutWeek(c.Week), timelineOf(c)
	fmt.Fprint(&out, week)
	for _, day := range daysAround(c.Exceptions) {
		if shifts := line.Shifts(day); !slices.Equal(shifts, week[weekday(day)]) {
			fmt.Fprint(&out, day, shifts)
		}
	}
	return out.String()
}

func mergeOverlaps(shifts []project.Shift) (merged []project.Shift) {
	slices.SortFunc(shifts, func(a, b project.Shift) int { return cmp.Compare(a.From, b.From) })
	for _, s := range shifts {
		if last := len(merged) - 1; last >= 0 && s.From < merged[last].To {
			merged[last].To = max(merged[last].To, s.To)
		} else {
			merged = append(merged, s)
		}
	}
	return merged
}

// common returns the hours that two days share.
func common(a, b []project.Shift) (shared []project.Shift) {
	for _, s := range a {
		for _, t := range b {
			if from, to := max(s.From, t.From), min(s.To, t.To); from < to {
				shared = append(shared, project.Shift{From: from, To: to})
			}
		}
	}
	return shared
}
