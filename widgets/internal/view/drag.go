package view

import (
	"math"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Resized returns an activity's duration and dates once its end is dragged by dx. The duration counts
// its own working time or, if it is elapsed, the clock's. Of work under way, both are those of what remains.
func (s *Sheet) Resized(row int, dx float64) (project.Work, project.Interval) {
	a, c := &s.Scene.Project.Activities[row], &s.Scene.Project.Calendar
	dates := s.Scene.Dates[row]
	if a.Progress.UnderWay() {
		_, dates = s.Scene.Hours().Parts(row, dates)
	}
	dates.Finish += s.timeAcross(dx)
	length := s.Scene.Hours().Work(row, dates)
	step, _ := s.dragStep()
	if a.Elapsed && !c.Dated {
		length = length * project.Work(7*project.Day) / c.WeekLength
	}
	if a.Elapsed && (step == c.DayLength || !c.Dated) {
		step = project.Work(project.Day)
	}
	duration := max(step, roundTo(length, step))
	if resized, fits := s.Scene.HoursLasting(row, duration).From(0, dates.Start); fits {
		dates = resized
	}
	return duration, dates
}

// Moved returns an activity's dates once it is dragged by dx. Work lands on the nearest of its own
// working days, and a milestone or an elapsed time on any day.
func (s *Sheet) Moved(row int, dx float64) project.Interval {
	scene := s.Scene
	present, opening := scene.Dates[row], s.opening()
	start := max(opening, present.Start+s.timeAcross(dx))
	anyDay := scene.Milestone(row) || scene.Project.Activities[row].Elapsed
	step, wholeDays := s.dragStep()
	switch {
	case !wholeDays || !scene.Project.Calendar.Dated:
		start = roundTo(start, project.Time(step))
	case anyDay:
		// Going by the day that it shows keeps a small slip of the hand from moving it.
		days := roundTo(start-present.Start, project.Day)
		if days == 0 {
			return present
		}
		start = present.Start.Midnight() + days
	default:
		start = nearestWorkingDay(scene.HoursLasting(row, 1), start, opening)
	}
	if anyDay {
		start = scene.Line.Opening(start)
	}
	if moved, fits := scene.Hours().From(row, max(opening, start)); fits {
		return moved
	}
	return present
}

// opening returns the earliest time to which work can be dragged.
func (s *Sheet) opening() project.Time {
	p, opening := s.Scene.Project, s.Scene.Extent().Start
	if s.Scene.Tracked() { // actual dates may lie before the plan's start
		planStart := project.Time(0)
		if p.Calendar.Dated {
			planStart = p.Calendar.Start
		}
		opening = max(opening, planStart)
	}
	if p.StatusDate.Set {
		opening = max(opening, p.StatusDate.At)
	}
	return opening
}

func (s *Sheet) timeAcross(dx float64) project.Time {
	return project.Time(math.Round(dx / s.Axis.Scale))
}

// dragStep returns the finest step that is easy to hit at this zoom.
func (s *Sheet) dragStep() (step project.Work, wholeDays bool) {
	const leastWidth = 9
	c := &s.Scene.Project.Calendar
	for _, minutes := range []project.Work{15, 60} {
		if float64(minutes)*s.Axis.Scale >= leastWidth && !c.Periods {
			return minutes, false
		}
	}
	return c.DayLength, true
}

func roundTo[T ~int64](value, step T) T { return T(math.Round(float64(value)/float64(step))) * step }

// nearestWorkingDay returns the beginning of the day's work that is nearest to t, and not before opening.
// minute is a plan whose only activity takes a minute.
func nearestWorkingDay(minute *hours.Plan, t, opening project.Time) project.Time {
	before, _ := minute.Until(0, t)
	lastWorked := before.Start.Midnight()
	distance := func(start project.Time) project.Time { return max(start-t, t-start) }
	nearest := beginningOfWork(minute, t.Midnight()+project.Day)
	// The work before t may be that of a night which began the day before.
	for _, day := range []project.Time{t.Midnight(), lastWorked, lastWorked - project.Day} {
		if start := beginningOfWork(minute, day); start >= opening && distance(start) < distance(nearest) {
			nearest = start
		}
	}
	return nearest
}

// beginningOfWork returns when work first begins from a midnight on, passing over the rest of a night shift.
func beginningOfWork(minute *hours.Plan, midnight project.Time) project.Time {
	const leastRest = 4 * project.Hour
	work := func(from, to project.Time) project.Time {
		return project.Time(minute.Work(0, project.Interval{Start: from, Finish: to}))
	}
	if roundTheClock := work(midnight, midnight+project.Day) > project.Day-leastRest; roundTheClock {
		return midnight
	}
	for t := midnight; t < midnight+2*project.Day; t += project.Hour {
		if next, _ := minute.From(0, t); work(next.Start-leastRest, next.Start) == 0 {
			return next.Start
		}
	}
	return midnight
}
