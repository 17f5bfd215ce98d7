package chart

import (
	"fmt"

	"maoa/solver/project"
)

// DescribeStatusDate writes the status date, which must be set.
func (s *Scene) DescribeStatusDate() string {
	return s.Project.Calendar.DescribeTime(s.Line, s.Project.StatusDate.At, project.Start)
}

func (s *Scene) describeProgress(row int) []string {
	switch {
	case !s.Begun(row):
		return nil
	case s.Finished(row) && s.Milestone(row):
		return []string{"Reached: this is its actual date"}
	case s.Finished(row):
		return []string{"Finished: these are its actual dates"}
	}
	start := s.DescribeTime(row, s.progress.starts[row].At, project.Start)
	done := fmt.Sprintf("%d%% done", s.PercentComplete(row))
	if s.Spans(row) {
		return []string{"Began " + start, done}
	}
	remaining := s.describeWork(row, s.Project.Activities[row].Remaining())
	lines := []string{"Began " + start, done + ", " + remaining + " remaining"}
	if gap := s.Pattern(row).Gap(); gap.Finish > gap.Start {
		lines = append(lines, "Stopped: it resumes "+s.DescribeTime(row, gap.Finish, project.Start))
	}
	return lines
}

// describeWork writes an amount that is counted as the activity's duration is.
func (s *Scene) describeWork(row int, amount project.Work) string {
	if s.Project.Activities[row].Elapsed {
		return project.DescribeElapsed(amount)
	}
	return s.Project.Calendar.Describe(amount)
}

// describeTimeTaken measures finished work by its actual dates, and adds its duration if that differs.
func (s *Scene) describeTimeTaken(row int) string {
	a, dates := &s.Project.Activities[row], s.Dates[row]
	if s.Spans(row) || a.Elapsed && !s.Project.Calendar.Dated {
		return s.describeLength(row)
	}
	taken := s.Hours().Work(row, dates)
	planned := "; its duration is " + s.describeWork(row, a.Duration)
	switch taken {
	case a.Duration:
		return s.describeLength(row)
	case 0:
		return s.describeGap(gap{minutes: project.Work(dates.Finish - dates.Start), elapsed: true}) +
			", outside its working hours" + planned
	}
	return s.describeWork(row, taken) + planned
}

func (s *Scene) describeBrokenLinks(row int) []string {
	const mostLines = 3
	broken := s.brokenLinks(row)
	var lines []string
	for _, b := range broken[:min(mostLines, len(broken))] {
		lines = append(lines, s.describeBrokenLink(row, b))
	}
	if untold := len(broken) - len(lines); untold > 0 {
		lines = append(lines, fmt.Sprintf("Other links that it breaks: %d", untold))
	}
	if s.Begun(row) {
		return lines
	}
	if len(lines) > 0 {
		lines = append(lines, "Shorten what comes before it, or move the pin")
	}
	a := &s.Project.Activities[row]
	if a.FirmPin && s.Project.Pinned(row) && a.NotBefore.Set && s.Dates[row].Start < a.NotBefore.At {
		lines = append(lines, "Its firm pin overrides its “not before” date")
	}
	return lines
}

func (s *Scene) describeBrokenLink(row int, b brokenLink) string {
	link := s.Link(b.ref)
	source := s.Project.Activities[s.Source(link)].Label()
	by := s.describeGap(s.gap(b.early.Start, b.early.Finish, true))
	switch {
	case !s.Begun(row):
		return fmt.Sprintf("Problem: %s overruns its pin by %s", source, by)
	case s.HoldsRemainder(b.ref):
		return fmt.Sprintf("Out of sequence: the rest of it waits for %s", source)
	}
	return fmt.Sprintf("Out of sequence: %s ahead of its link from %s", by, source)
}
