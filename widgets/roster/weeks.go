package roster

import (
	"cmp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// OnLeave is the row of an entry that is no activity.
const OnLeave = -1

// Entry is one activity, or leave, within one week.
type Entry struct {
	Row  int
	Week project.Interval
	// Spells are cut to the week and the range, but for a shift, which stays whole in the week where it begins.
	Spells []Spell
}

// Entries returns a resource's rows and leave within a range, week by week and then in order of their starts.
func Entries(scene *chart.Scene, resource int, rows []int, within project.Interval) []Entry {
	entries := byWeek(OnLeave, Leave(&scene.Project.Resources[resource]), within)
	for _, row := range rows {
		if dates := scene.Dates[row]; dates.Start <= within.Finish && dates.Finish >= within.Start {
			entries = append(entries, byWeek(row, Spells(scene, row), within)...)
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Spells[0].Start, b.Spells[0].Start) })
	return entries
}

func byWeek(row int, spells []Spell, within project.Interval) (entries []Entry) {
	add := func(spell Spell) {
		week := Week(spell.Start)
		if len(entries) == 0 || entries[len(entries)-1].Week != week {
			entries = append(entries, Entry{Row: row, Week: week})
		}
		last := &entries[len(entries)-1]
		last.Spells = append(last.Spells, spell)
	}
	for _, spell := range spells {
		if !Overlap(spell.Interval, within) {
			continue
		}
		if spell.Finish-spell.Start <= project.Day {
			add(spell)
			continue
		}
		end := min(spell.Finish, (within.Finish-1).Midnight()+project.Day)
		for at := max(spell.Start, within.Start.Midnight()); at < end; at = Week(at).Finish {
			add(Spell{project.Interval{Start: at, Finish: min(end, Week(at).Finish)}, spell.WholeDays})
		}
	}
	return entries
}

// When writes the entry's days, a line for each run of them, with the hours unless they are whole.
func (e Entry) When() (lines []string) {
	const day, clock = "Mon 2 Jan", "15:04"
	for i := 0; i < len(e.Spells); i++ {
		first, last := e.Spells[i], e.Spells[i]
		for i+1 < len(e.Spells) && e.Spells[i+1] == last.dayAfter() {
			i++
			last = e.Spells[i]
		}
		start, finish := first.Start.Clock(), last.Finish.Clock()
		switch {
		case first.WholeDays && slices.ContainsFunc(e.Spells, func(s Spell) bool { return !s.WholeDays }):
			lines = append(lines, DescribeDays(first.Start, last.Finish-1, day)+", all day")
		case first.WholeDays:
			lines = append(lines, DescribeDays(first.Start, last.Finish-1, day))
		case first.Finish-first.Start < project.Day:
			hours := start.Format(clock) + "–" + finish.Format(clock)
			lines = append(lines, DescribeDays(first.Start, last.Start, day)+", "+hours)
		default:
			lines = append(lines, start.Format(day+" "+clock)+" – "+finish.Format(day+" "+clock))
		}
	}
	return lines
}

func (s Spell) dayAfter() Spell {
	s.Start, s.Finish = s.Start+project.Day, s.Finish+project.Day
	return s
}

// DescribeDays writes the days of two times as in "Mon 1 – Fri 5 Mar", leaving out of the first the month and the
// year that they share.
func DescribeDays(first, last project.Time, layout string) string {
	from, to := first.Clock(), last.Clock()
	if first.Midnight() == last.Midnight() {
		return to.Format(layout)
	}
	short := layout
	if from.Year() == to.Year() {
		if short = strings.TrimSuffix(short, " 2006"); from.Month() == to.Month() {
			short = strings.TrimSuffix(short, " Jan")
		}
	}
	return from.Format(short) + " – " + to.Format(layout)
}
