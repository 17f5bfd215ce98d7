package document

import (
	"fmt"
	"strings"

	"maoa/solver/project"
)

// DescribeStatusDate writes a plan's status date for a sentence.
func DescribeStatusDate(p *project.Project) string {
	return p.Calendar.DescribeTime(p.Calendar.Timeline(), p.StatusDate.At, project.Start)
}

// NextStatusDate proposes one: a week after the last or, for the first, today. On the day of the last
// update it stays, and a plan that has not started gets the end of its first week.
func NextStatusDate(p *project.Project, today project.Time) project.Time {
	c, last := &p.Calendar, p.StatusDate
	const week = 7 * project.Day
	switch {
	case !c.Dated:
		return last.At + project.Time(c.WeekLength)
	case last.Set && last.At.Midnight() == today:
		return last.At
	case last.Set:
		return last.At + week
	case today <= c.Start:
		return c.Start.Midnight() + week
	}
	return today
}

// UpdateEffect counts what an update does to the activities.
type UpdateEffect struct {
	// Finished and UnderWay count those that it marks so.
	Finished, UnderWay int
	// Overdue counts those with work that was due before the status date, and now moves after it.
	Overdue int
	// Ahead counts those with an actual date after the status date.
	Ahead int
}

// EffectOf tries an update out, without scheduling it.
func (s State) EffectOf(u Update, round Round) (effect UpdateEffect) {
	d := &Draft{Project: s.Project.Clone(), Round: round, before: bookings{State: s}}
	d.Update(u)
	status := u.StatusDate.At
	for row := range d.Activities {
		now, old := d.Activities[row].Progress, s.Project.Activities[row].Progress
		switch {
		case d.IsPhase(row) || !u.StatusDate.Set:
		case now.Begun() && max(now.Start.At, now.Finish.At) > status:
			effect.Ahead++
		case now != old && now.Finished():
			effect.Finished++
		case now != old && now.Begun():
			effect.UnderWay++
		case !now.Finished() && s.Timetable[row].Start < status && u.StatusDate != s.Project.StatusDate:
			effect.Overdue++
		}
	}
	return effect
}

func (e UpdateEffect) String() string {
	var sentences []string
	add := func(count int, one, many, rest string) {
		if count > 0 {
			sentences = append(sentences, Count(count, one, many)+" "+rest+".")
		}
	}
	if e.Finished > 0 && e.UnderWay > 0 {
		add(e.Finished, "activity is", "activities are", fmt.Sprintf("marked as finished, and %d as under way", e.UnderWay))
	} else {
		add(e.Finished, "activity is", "activities are", "marked as finished")
		add(e.UnderWay, "activity is", "activities are", "marked as under way")
	}
	add(e.Overdue, "activity has", "activities have", "work left that moves to the status date or later")
	add(e.Ahead, "activity has", "activities have", "an actual date after the status date")
	if len(sentences) == 0 {
		return "No progress changes."
	}
	return strings.Join(sentences, " ")
}

// percentComplete returns that of the whole plan, weighed as a phase's is.
func percentComplete(p *project.Project) int {
	whole := *p
	whole.Activities = append([]project.Activity{{Level: -1}}, p.Activities...)
	return whole.PercentComplete()[0]
}

// ExplainStatusDate says which work counts as before a status date, and when the last one was.
func ExplainStatusDate(p *project.Project, date project.Time) string {
	c := &p.Calendar
	line := c.Timeline()
	text := "No work is planned before it."
	if worked := line.Work(date); worked > 0 {
		text = "Covers the work to " + c.DescribeTime(line, line.Time(worked, project.Finish), project.Finish) + "."
	}
	if p.StatusDate.Set {
		text += " The last status date was " + DescribeStatusDate(p) + "."
	}
	return text
}

// Standing gives what a plan has of a status date, progress, and a finish against the baseline.
// It is empty for a plan with none of them.
func Standing(s State) string {
	var parts []string
	if s.Project.StatusDate.Set {
		parts = append(parts, "Status "+DescribeStatusDate(s.Project))
	}
	if s.Project.HasProgress() {
		parts = append(parts, fmt.Sprintf("%d%% complete", percentComplete(s.Project)))
	}
	if HasBaseline(s.Project) && len(s.Faults) == 0 {
		parts = append(parts, againstBaseline(s))
	}
	return strings.Join(parts, " · ")
}

func againstBaseline(s State) string {
	p, agreed := s.Project, BaselineFinish(s.Project).At
	switch finish := s.Timetable.Extent(p).Finish; {
	case finish > agreed:
		return describeGain(&p.Calendar, agreed, finish) + " behind the baseline"
	case finish < agreed:
		return describeGain(&p.Calendar, finish, agreed) + " ahead of the baseline"
	}
	return "on the baseline"
}

// DescribeTold says which dates a list of moves compares with.
func DescribeTold(told State) string {
	if told.Project.StatusDate.Set {
		return "Compared with the dates as of " + DescribeStatusDate(told.Project) + "."
	}
	return "Compared with the dates from before tracking began."
}

// Outlook is a list's summary, with the date of the finish.
func Outlook(s State, moves Moves) string {
	return moves.describeDates() + " The plan now ends on " + describeLastDay(s.Project, s.Timetable) + "." +
		moves.describeCost()
}

// Message writes what has moved as plain text for the team.
func Message(s State, moves Moves) string {
	var lines []string
	if s.Project.Name != "" {
		lines = append(lines, s.Project.Name)
	}
	if s.Project.StatusDate.Set {
		lines = append(lines, fmt.Sprintf("As of %s, %d%% complete.", DescribeStatusDate(s.Project), percentComplete(s.Project)))
	}
	lines = append(lines, Outlook(s, moves), "")
	for _, cells := range moves.Table()[1:] {
		id, name, was, now, change := cells[0], cells[1], cells[2], cells[3], cells[4]
		lines = append(lines, fmt.Sprintf("- %s (%s): %s, %s (was %s)", name, id, change, now, was))
	}
	return strings.TrimSpace(strings.Join(lines, "\n")) + "\n"
}
