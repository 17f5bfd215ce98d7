package document

import (
	"fmt"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Count writes a number with its noun.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// Days converts working time to the unit that plots use.
func Days(p *project.Project, w project.Work) float64 {
	return float64(w) / float64(p.Calendar.DayLength)
}

// DaysName names the unit of Days.
func DaysName(p *project.Project) string {
	if p.Calendar.Periods {
		return "periods"
	}
	return "days"
}

// LinkTypeNames lists the types of link in words, indexed by project.LinkType.
func LinkTypeNames() []string {
	return []string{
		project.FS: "Finish to start",
		project.SS: "Start to start",
		project.FF: "Finish to finish",
		project.SF: "Start to finish",
	}
}

// Finishes says when a scene's plan ends, such as "Finishes Tue 14 Apr 2026, 31 days."
func Finishes(scene *chart.Scene) string {
	c := &scene.Project.Calendar
	length := describeLength(c, scene.Schedule.Makespan())
	text := fmt.Sprintf("Takes %s.", length)
	if c.Dated {
		text = fmt.Sprintf("Finishes %s, %s.", describeLastDay(scene.Project, scene.Timetable), length)
	}
	if late := scene.Late(); late > 0 {
		text += fmt.Sprintf(" Misses %s.", Count(late, "deadline", "deadlines"))
	}
	overrun := 0
	for row := range scene.Project.Activities {
		if scene.Project.Activities[row].FirmPin && scene.Overrun(row) != "" {
			overrun++
		}
	}
	if overrun > 0 {
		text += fmt.Sprintf(" Overruns %s.", Count(overrun, "pin", "pins"))
	}
	return text
}

// describeLength writes a plan's length. Without dates that is the whole answer, so whole hours are given
// beside an odd fraction of a day.
func describeLength(c *project.Calendar, length project.Work) string {
	const hour = 60
	text := c.Describe(length)
	if c.Dated || c.Periods || length < c.DayLength || 2*length%c.DayLength == 0 || length%hour != 0 {
		return text
	}
	return fmt.Sprintf("%s (%d hours)", text, length/hour)
}

// describeLastDay gives the date on which a timetable ends, as the row that ends it shows it.
func describeLastDay(p *project.Project, t project.Timetable) string {
	end, edge := t.Extent(p).Finish, project.Start
	if slices.ContainsFunc(t, func(b project.Booking) bool { return b.Finish == end && b.Start < end }) {
		edge = project.Finish
	}
	return p.Calendar.DescribeTime(p.Calendar.Timeline(), end, edge)
}

// describeGain says how much sooner one time is than another: in working time or, if there is none
// between them, on the clock.
func describeGain(c *project.Calendar, sooner, later project.Time) string {
	line := c.Timeline()
	if gain := line.Work(later) - line.Work(sooner); gain > 0 {
		return c.Describe(gain)
	}
	return project.DescribeElapsed(project.Work(later - sooner))
}

// Verdict says how a search's result compares with simple levelling and with the lower bound.
// simple is nil if levelling found no schedule.
func Verdict(p *project.Project, r solver.Result, simple project.Timetable) string {
	c, text := &p.Calendar, ""
	end := r.Timetable.Extent(p).Finish
	switch simpleEnd := simple.Extent(p).Finish; {
	case simple == nil:
	case end < simpleEnd:
		text = describeGain(c, end, simpleEnd) + " shorter than simple levelling. "
	case end > simpleEnd:
		text = describeGain(c, simpleEnd, end) + " longer than simple levelling, for the deadlines' sake. "
	default:
		text = "As short as simple levelling. "
	}
	if r.Optimal && p.HasCosts() && p.HasChoices() {
		return text + "The finish is proved optimal; the cost is the lowest found."
	}
	if r.Optimal {
		return text + "Proved optimal."
	}
	return text + "No schedule can beat " + describeLength(c, r.LowerBound) + "."
}
