package roster

import (
	"slices"
	"sort"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// longestBreak is the most time without work that a spell goes on through, as it does through lunch.
const longestBreak = 2 * project.Hour

// Spell is a time for which an activity is worked on, with no more than a meal break.
type Spell struct {
	project.Interval
	// WholeDays says that it takes working days in full. It then runs from midnight to midnight.
	WholeDays bool
}

// Spells returns when a row of a dated plan is worked on, in order. A milestone takes its day.
func Spells(scene *chart.Scene, row int) []Spell {
	dates := scene.Dates[row]
	if dates.Start == dates.Finish {
		day := dates.Start.Midnight()
		if day == dates.Start && day > scene.Extent().Start && !scene.Project.Activities[row].StartMilestone {
			day -= project.Day // it ends the day before
		}
		return []Spell{{project.Interval{Start: day, Finish: day + project.Day}, true}}
	}
	var spells []Spell
	work := workOf(scene, row)
	for _, stint := range stints(scene, row, work) {
		next := Spell{Interval: stint, WholeDays: fillsDays(scene.Line, stint, work)}
		if next.WholeDays {
			next.Start, next.Finish = stint.Start.Midnight(), (stint.Finish-1).Midnight()+project.Day
		}
		if last := len(spells) - 1; last >= 0 && spells[last].WholeDays && next.WholeDays && spells[last].Finish == next.Start {
			spells[last].Finish = next.Finish
		} else {
			spells = append(spells, next)
		}
	}
	return spells
}

// workBetween measures the time in which an activity can work.
type workBetween func(from, to project.Time) project.Time

func workOf(scene *chart.Scene, row int) workBetween {
	plan := scene.Hours()
	if scene.Begun(row) { // the plan's own hours would place only what remains
		plan, row = scene.HoursLasting(row, 1), 0
	}
	return func(from, to project.Time) project.Time {
		return project.Time(plan.Work(row, project.Interval{Start: from, Finish: to}))
	}
}

// stints returns a row's working time, joined across meal breaks.
func stints(scene *chart.Scene, row int, work workBetween) []project.Interval {
	if scene.Project.Activities[row].Elapsed {
		return []project.Interval{scene.Dates[row]}
	}
	pattern := scene.Pattern(row)
	var found []project.Interval
	for _, part := range []project.Interval{pattern.Done, pattern.Remaining} {
		for run := firstRun(part, work); run.Finish > run.Start; run = firstRun(part, work) {
			last := len(found) - 1
			if last >= 0 && isBreak(pattern, project.Interval{Start: found[last].Finish, Finish: run.Start}) {
				found[last].Finish = run.Finish
			} else {
				found = append(found, run)
			}
			part.Start = run.Finish
		}
	}
	if len(found) == 0 { // actual dates show that there was work, whatever the calendars say
		return []project.Interval{scene.Dates[row]}
	}
	return found
}

// firstRun returns the first unbroken working time in an interval. It is empty if there is none.
func firstRun(within project.Interval, work workBetween) project.Interval {
	// until returns the first minute from a time on at whose end a condition holds.
	until := func(from project.Time, holds func(end project.Time) bool) project.Time {
		minutes := sort.Search(int(within.Finish-from), func(i int) bool { return holds(from + project.Time(i) + 1) })
		return from + project.Time(minutes)
	}
	start := until(within.Start, func(end project.Time) bool { return work(within.Start, end) > 0 })
	finish := until(start, func(end project.Time) bool { return work(start, end) < end-start })
	return project.Interval{Start: start, Finish: finish}
}

func isBreak(pattern *chart.Pattern, gap project.Interval) bool {
	onLeave := func(pause chart.Pause) bool { return len(pause.Away) > 0 && Overlap(pause.Interval, gap) }
	return gap.Finish-gap.Start <= longestBreak && !slices.ContainsFunc(pattern.Pauses, onLeave)
}

// fillsDays reports whether a stint takes all the activity's hours of its days, and these span the project's.
// Shorter days, and other shifts, are told by their hours.
func fillsDays(line *project.Timeline, stint project.Interval, work workBetween) bool {
	firstDay, lastDay := stint.Start.Midnight(), (stint.Finish - 1).Midnight()
	first, last := line.Shifts(firstDay), line.Shifts(lastDay)
	if len(first) == 0 || len(last) == 0 {
		return false
	}
	spansTheProjects := stint.Start <= firstDay+first[0].From && stint.Finish >= lastDay+last[len(last)-1].To
	return spansTheProjects && work(firstDay, stint.Start) == 0 && work(stint.Finish, lastDay+project.Day) == 0
}

// Overlap reports whether two intervals have time in common.
func Overlap(a, b project.Interval) bool { return a.Start < b.Finish && b.Start < a.Finish }

// Leave returns the times for which a resource is away, in order.
func Leave(r *project.Resource) []Spell {
	if r.Capacity == 0 && !r.Unlimited { // it is hired for some dates, not on leave for the rest
		return nil
	}
	var edges []project.Time
	for _, change := range r.Changes {
		edges = append(edges, change.From, change.To)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	var leave []Spell
	for i := 1; i < len(edges); i++ {
		switch last := len(leave) - 1; {
		case !awayAt(r, edges[i-1]):
		case last >= 0 && leave[last].Finish == edges[i-1]:
			leave[last].Finish = edges[i]
		default:
			leave = append(leave, Spell{Interval: project.Interval{Start: edges[i-1], Finish: edges[i]}})
		}
	}
	for i, spell := range leave {
		leave[i].WholeDays = spell.Start == spell.Start.Midnight() && spell.Finish == spell.Finish.Midnight()
	}
	return leave
}

func awayAt(r *project.Resource, t project.Time) bool {
	for _, change := range slices.Backward(r.Changes) {
		if change.From <= t && t < change.To {
			return change.Capacity == 0
		}
	}
	return false
}
