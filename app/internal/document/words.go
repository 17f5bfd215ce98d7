package document

import (
	"fmt"
	"slices"
	"strings"

	"maoa/app/internal/study"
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
	length := c.Describe(scene.Schedule.Makespan())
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
	if r.Optimal {
		return text + "Proved optimal."
	}
	return text + "No schedule can beat " + c.Describe(r.LowerBound) + "."
}

// DescribeChange names a scenario's capacities, such as "Crane +1 (2)".
func DescribeChange(p *project.Project, change study.Change) string {
	var parts []string
	for _, r := range p.Resources {
		if amount := change[r.Name]; amount > 0 {
			parts = append(parts, fmt.Sprintf("%s +%s (%s)", r.Name, amount, r.Capacity+amount))
		} else if amount < 0 {
			parts = append(parts, fmt.Sprintf("%s −%s (%s)", r.Name, -amount, max(0, r.Capacity+amount)))
		}
	}
	if len(parts) == 0 {
		return "As it is"
	}
	return strings.Join(parts, ", ")
}

// DescribeFinish gives a scenario's finish, or nothing if it has none to compare.
func DescribeFinish(p *project.Project, s *study.Scenario) string {
	if !s.Comparable() {
		return ""
	}
	if !p.Calendar.Dated {
		return p.Calendar.Describe(s.Finish)
	}
	return describeLastDay(p, s.Timetable)
}

func describeEnd(p *project.Project, end project.Time) string {
	c := &p.Calendar
	if !c.Dated {
		return c.Describe(project.Work(end))
	}
	return c.DescribeTime(c.Timeline(), end, project.Finish)
}

// DescribeEffect says what a scenario gains or loses, and how sure that is.
func DescribeEffect(p *project.Project, s *study.Scenario) string {
	switch {
	case len(s.Change) == 0:
		return ""
	case s.Verdict == study.WithinNoise:
		return "no clear effect"
	case s.Sooner > 0:
		return fmt.Sprintf("%s earlier (%s)", describeGain(&p.Calendar, s.End, s.End+s.Sooner), s.Verdict)
	case s.Sooner < 0:
		return fmt.Sprintf("%s later (%s)", describeGain(&p.Calendar, s.End+s.Sooner, s.End), s.Verdict)
	}
	return string(s.Verdict)
}

// DescribeOutcome says what a study's scenarios are compared with.
func DescribeOutcome(p *project.Project, o study.Outcome) string {
	text := fmt.Sprintf("Optimised as it is, the plan takes %s; with unlimited resources, %s.", p.Calendar.Describe(o.Base.Finish), p.Calendar.Describe(o.CriticalPath))
	if o.Noise > 0 {
		text += fmt.Sprintf(" Single searches fell short of that by up to %s, so no difference up to that counts unless it is proved.", p.Calendar.Describe(o.Noise))
	}
	if o.Stopped {
		text += " Stopped early: some scenarios are missing."
	}
	return text
}

// DescribeRanking gives the gist of a ranking.
func DescribeRanking(p *project.Project, r study.Ranking) string {
	switch {
	case len(r.Effects) > 0 && r.Effects[0].More.Effective() > 0:
		return fmt.Sprintf("One more “%s” helps most: %s.", r.Effects[0].Resource, DescribeEffect(p, r.Effects[0].More))
	case r.Base.End == r.EarliestEnd:
		return "Resources do not delay the finish, so adding to them gains nothing."
	}
	return "No single addition clearly helps, though several together may: ask for a target finish."
}

// DescribeTradeOffs says whether a target can be met.
func DescribeTradeOffs(p *project.Project, t study.TradeOffs) string {
	switch {
	case len(t.Options) == 0:
		return fmt.Sprintf("Links and dates alone forbid that: with unlimited resources, the earliest finish is %s.", describeEnd(p, t.EarliestEnd))
	case !t.Met():
		return "No addition was found that meets the target."
	case len(t.Options) == 1:
		return "The target can be met with nothing added."
	}
	return fmt.Sprintf("The least addition found that meets the target is %s.", DescribeChange(p, t.Options[len(t.Options)-1].Change))
}

// ParseTarget reads a finish as a length of working time or, if the plan has dates, as a date.
func ParseTarget(p *project.Project, text string) (project.Time, error) {
	c := &p.Calendar
	if length, _, err := c.ParseDuration(text, project.Days); err == nil {
		return c.Timeline().Time(length, project.Start), nil // the last moment at which no more has passed
	}
	return c.ParseTime(text, project.Finish)
}
