package chart

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/prose"
)

// Describe returns what hovering over a row tells, a fact to a line.
func (s *Scene) Describe(row int) []string {
	a := &s.Project.Activities[row]
	lines := append([]string{string(a.ID) + "  " + a.Name}, s.timing(row, true)...)
	if needs := s.Cell(row, Needs); needs != "" {
		lines = append(lines, "Needs "+strings.ReplaceAll(needs, ";", ", "))
	}
	lines = append(lines, s.DescribeChoice(row)...)
	lines = append(lines, s.describeRangeOfDurations(row)...)
	lines = append(lines, s.DescribeCost(row)...)
	switch pinned := s.Project.Pinned(row); {
	case pinned && a.FirmPin:
		lines = append(lines, "Pinned firmly, whatever it breaks: click the pin to free it")
	case pinned:
		lines = append(lines, "Pinned: click the pin to free it")
	}
	return lines
}

// Timing says when a row happens and how freely, a fact to a line. It leaves the causes of pauses to
// the explanation that it stands beside.
func (s *Scene) Timing(row int) []string { return s.timing(row, false) }

func (s *Scene) timing(row int, withPauses bool) []string {
	a, dates := &s.Project.Activities[row], s.Dates[row]
	when := s.DescribeTime(row, dates.Start, project.Start)
	lines := []string{strings.ToUpper(when[:1]) + when[1:]}
	if dates.Finish > dates.Start {
		lines[0] += " to " + s.DescribeTime(row, dates.Finish, project.Finish)
	}
	switch {
	case dates.Finish == dates.Start:
	case s.Finished(row):
		lines = append(lines, "Took "+s.describeTimeTaken(row))
	default:
		lines = append(lines, "Takes "+s.describeLength(row))
	}
	lines = append(lines, s.describeProgress(row)...)
	if dates.Finish > dates.Start && withPauses {
		lines = append(lines, s.describeCalendars(row)...)
		lines = append(lines, s.describeDaysOff(row)...)
		lines = append(lines, s.describeLeave(row)...)
	}
	lines = append(lines, s.describeLeeway(row)...)
	lines = append(lines, s.describeBrokenLinks(row)...)
	if a.Baseline.Set {
		lines = append(lines, "Finish against the baseline: "+s.change(row))
	}
	if s.Lateness[row] > 0 {
		verb := "Misses"
		if s.Finished(row) {
			verb = "Missed"
		}
		lines = append(lines, verb+" its deadline by "+s.describeGap(s.overdue(row)))
	}
	if fault := s.Faults[a.ID]; fault != "" {
		lines = append(lines, fault)
	}
	return lines
}

// describeLength gives the duration and, where the dates suggest another, the time that it spans.
func (s *Scene) describeLength(row int) string {
	a, c, dates := &s.Project.Activities[row], &s.Project.Calendar, s.Dates[row]
	switch {
	case s.Project.IsPhase(row):
		return s.describeGap(s.phaseLength(row))
	case a.LevelOfEffort:
		return s.describeGap(s.phaseLength(row)) + ", as a level of effort"
	case a.Elapsed && c.Dated:
		return project.DescribeElapsed(a.Duration) + ", through nights and days off"
	case a.Elapsed:
		return project.DescribeElapsed(a.Duration) + ", counted as " + c.Describe(c.ShareOfWork(a.Duration))
	case len(s.Pattern(row).Pauses) == 0:
		return c.Describe(a.Duration)
	case !c.Dated:
		return c.Describe(a.Duration) + " of work, over " + c.Describe(project.Work(dates.Finish-dates.Start))
	}
	days := ((dates.Finish-1).Midnight()-dates.Start.Midnight())/project.Day + 1
	if days == 1 {
		return c.Describe(a.Duration) + " of work"
	}
	return fmt.Sprintf("%s of work, over %d calendar days", c.Describe(a.Duration), days)
}

func (s *Scene) describeCalendars(row int) []string {
	a := &s.Project.Activities[row]
	if a.Elapsed || !s.keepsOwnHours(row) {
		return nil
	}
	if a.Calendar != "" && a.IgnoresResourceCalendars && len(a.Demands) > 0 {
		return []string{fmt.Sprintf("On the calendar “%s”, ignoring its resources' hours", a.Calendar)}
	}
	var lines []string
	if a.Calendar != "" {
		lines = append(lines, fmt.Sprintf("On the calendar “%s”", a.Calendar))
	}
	for _, r := range s.ownWeeks(a) {
		lines = append(lines, fmt.Sprintf("%s works on the calendar “%s”", r.Name, r.Calendar))
	}
	return lines
}

// describeDaysOff sums the pauses that calendars cause, since they come every week.
func (s *Scene) describeDaysOff(row int) []string {
	var lost project.Work
	var who []string
	for _, pause := range s.Pattern(row).Pauses {
		if len(pause.Away) == 0 && !pause.Routine {
			lost += s.Line.Work(pause.Finish) - s.Line.Work(pause.Start)
			who = append(who, pause.Off...)
		}
	}
	if lost == 0 {
		return nil
	}
	slices.Sort(who)
	who = slices.Compact(who)
	cause := "outside its calendar"
	if len(who) > 0 {
		cause = "when " + prose.List(who) + agreeing(who, " does", " do") + " not work"
	}
	return []string{"Pauses for " + s.Project.Calendar.Describe(lost) + " " + cause}
}

func (s *Scene) describeLeave(row int) []string {
	const mostLines = 4
	var lines []string
	for _, pause := range s.Pattern(row).Pauses {
		if len(pause.Away) == 0 {
			continue
		}
		cause := prose.List(pause.Away) + agreeing(pause.Away, " is", " are")
		if pause.short {
			cause += " short of capacity"
		} else {
			cause += " away"
		}
		lines = append(lines, "Pauses "+s.describeRange(pause.Leave)+": "+cause)
	}
	if len(lines) > mostLines {
		const told = mostLines - 1
		lines = append(lines[:told], fmt.Sprintf("Pauses %d more times for leave", len(lines)-told))
	}
	return lines
}

func (s *Scene) describeLeeway(row int) []string {
	if s.Leeway == nil || s.Finished(row) {
		return nil
	}
	c, leeway := &s.Project.Calendar, s.Leeway[row]
	lines := []string{"Float " + c.Describe(leeway.Float)}
	if s.Critical(row) {
		lines[0] = "Critical: it has no float"
	}
	if leeway.Delay > 0 && !s.PlacedLate(row) {
		lines = append(lines, "Delayed "+c.Describe(leeway.Delay)+" by levelling")
	}
	if s.PlacedLate(row) {
		lines = append(lines, "As late as possible: it uses up its float")
	}
	return lines
}

func agreeing(names []string, singular, plural string) string {
	if len(names) > 1 {
		return plural
	}
	return singular
}
