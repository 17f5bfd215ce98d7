package document

import (
	"fmt"
	"strings"

	"maoa/app/internal/study"
	"maoa/solver/project"
)

// DescribeChange names a scenario, such as "Crane +1 (2)" or "Ann with the skill Weld".
func DescribeChange(p *project.Project, v study.Variation) string {
	var parts []string
	if _, standsIn := p.ResourceIndex()[v.Training.Skill]; standsIn {
		parts = append(parts, v.Training.Resource+" standing in for "+v.Training.Skill)
	} else if v.Training.Skill != "" {
		parts = append(parts, v.Training.Resource+" with the skill "+v.Training.Skill)
	}
	for _, r := range p.Resources {
		if amount := v.Change[r.Name]; amount > 0 {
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
	case s.IsZero():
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

// DescribeRanked is DescribeEffect for one more or one fewer. For a stock it begins with the amount instead.
func DescribeRanked(p *project.Project, resource string, s *study.Scenario) string {
	switch amount := s.Change[resource]; {
	case !resourceNamed(p, resource).UsedUp:
		return DescribeEffect(p, s)
	case amount < 0:
		return fmt.Sprintf("−%s: %s", -amount, DescribeEffect(p, s))
	default:
		return fmt.Sprintf("+%s: %s", amount, DescribeEffect(p, s))
	}
}

func resourceNamed(p *project.Project, name string) *project.Resource {
	return &p.Resources[p.ResourceIndex()[name]]
}

// DescribeOutcome says what a study's scenarios are compared with.
func DescribeOutcome(p *project.Project, o study.Outcome) string {
	text := fmt.Sprintf("Optimised as it is, the plan takes %s; with unlimited resources, %s.",
		p.Calendar.Describe(o.Base.Finish), p.Calendar.Describe(o.CriticalPath))
	if o.Noise > 0 {
		text += fmt.Sprintf(" Single searches fell short of that by up to %s, "+
			"so no difference up to that counts unless it is proved.", p.Calendar.Describe(o.Noise))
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
		best, addition := r.Effects[0], "One more"
		switch resource := resourceNamed(p, best.Resource); {
		case resource.UsedUp:
			addition = best.More.Change[best.Resource].String() + " more of"
		case len(resource.Skills) > 0 && resource.Capacity <= project.One: // a person by name
			addition = "One more like"
		}
		return fmt.Sprintf("%s “%s” helps most: %s.", addition, best.Resource, DescribeEffect(p, best.More))
	case r.Base.End == r.EarliestEnd:
		return "Resources do not delay the finish, so adding to them gains nothing."
	}
	return "No single addition clearly helps, though several together may: ask for a target finish."
}

// DescribeTrainings gives the gist of a study of new skills.
func DescribeTrainings(p *project.Project, t study.Trainings) string {
	if len(t.Scenarios) == 0 {
		return "No new skill was tried."
	}
	best := t.Scenarios[0]
	name, effect := DescribeChange(p, best.Variation), DescribeEffect(p, best)
	switch {
	case len(t.Scenarios) == 1:
		return fmt.Sprintf("%s: %s.", name, effect)
	case best.TrustedSooner() > 0 && len(p.Staff().Skills()) == 0:
		return fmt.Sprintf("%s helps most: %s. The plan does not tell people from machines, so judge which pairs are real.",
			name, effect)
	case best.TrustedSooner() > 0:
		return fmt.Sprintf("%s helps most: %s.", name, effect)
	}
	return fmt.Sprintf("None of the %d new skills that were tried clearly helps.", len(t.Scenarios))
}

// DescribeUntried says which new skills a study left out, or is empty.
func DescribeUntried(t study.Trainings) string {
	var parts []string
	add := func(count int, reason string) {
		if count > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", count, reason))
		}
	}
	add(t.OffChain, "in which no critical activity needs the skill")
	add(t.Unrelated, "with a resource that has no skills")
	add(t.OverLimit, fmt.Sprintf("less promising than the first %d", study.MostTrainings))
	if len(parts) == 0 {
		return ""
	}
	return "Pairs not tried: " + strings.Join(parts, "; ") + ". Name a resource and a skill to try one."
}

// DescribeTradeOffs says whether a target can be met.
func DescribeTradeOffs(p *project.Project, t study.TradeOffs) string {
	switch {
	case len(t.Options) == 0:
		return fmt.Sprintf("Links and dates alone forbid that: with unlimited resources, the earliest finish is %s.",
			describeEnd(p, t.EarliestEnd))
	case !t.Met():
		return "No addition was found that meets the target."
	case len(t.Options) == 1:
		return "The target can be met with nothing added."
	}
	least := t.Options[len(t.Options)-1]
	return fmt.Sprintf("The least addition found that meets the target is %s.", DescribeChange(p, least.Variation))
}

// ParseTarget reads a finish as a length of working time or, if the plan has dates, as a date.
func ParseTarget(p *project.Project, text string) (project.Time, error) {
	c := &p.Calendar
	if length, _, err := c.ParseDuration(text, project.Days); err == nil {
		return c.Timeline().Time(length, project.Start), nil // the last moment at which no more has passed
	}
	return c.ParseTime(text, project.Finish)
}
