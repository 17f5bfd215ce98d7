package chart

import (
	"fmt"
	"strings"

	"maoa/solver/project"
)

// Column is a column of the grid.
type Column int

// The columns, in order.
const (
	ID Column = iota
	Name
	Duration
	After
	Needs
	Start
	Finish
	Float
	Delay
	Change // of the finish, against the baseline
)

// Editable reports whether the column holds something that the planner sets. Setting Start pins.
func (c Column) Editable() bool { return c >= Name && c <= Start }

// Cell returns a cell's text, which for an editable one is also how it is typed.
func (s *Scene) Cell(row int, column Column) string {
	a, c, span := &s.Project.Activities[row], &s.Project.Calendar, s.Schedule[row]
	switch phase := s.Project.IsPhase(row); {
	case column == ID:
		return string(a.ID)
	case column == Name:
		return a.Name
	case column == Duration && phase:
		return s.Brief(span.Finish - span.Start)
	case column == Duration:
		return c.FormatDuration(a.Duration, a.Unit)
	case column == After:
		return c.FormatLinks(a.Predecessors)
	case column == Needs && !phase:
		return project.FormatDemands(a.Demands)
	case column == Start:
		return s.shortTime(s.Dates[row].Start, project.Start)
	case column == Finish:
		return s.shortTime(s.Dates[row].Finish, project.Finish)
	case column == Float && s.Leeway != nil:
		return s.Brief(s.Leeway[row].Float)
	case column == Delay && s.Leeway != nil:
		return s.Brief(s.Leeway[row].Delay)
	case column == Change && a.Baseline.Set:
		change := span.Finish - s.Line.Work(a.Baseline.Finish)
		if change > 0 {
			return "+" + s.Brief(change)
		}
		return s.Brief(change)
	}
	return ""
}

// Brief writes a computed time: beyond two days, to a hundredth of a day.
func (s *Scene) Brief(w project.Work) string {
	c := &s.Project.Calendar
	if max(w, -w) < 2*c.DayLength || 100*w%c.DayLength == 0 {
		return c.FormatWork(w)
	}
	return fmt.Sprintf("%.2fd", float64(w)/float64(c.DayLength))
}

func (s *Scene) shortTime(t project.Time, edge project.Edge) string {
	if c := &s.Project.Calendar; c.Dated {
		return c.DescribeTime(s.Line, t, edge)[len("Mon "):]
	}
	return s.Brief(project.Work(t))
}

// Describe returns what hovering over a row tells, a fact to a line.
func (s *Scene) Describe(row int) []string {
	a := &s.Project.Activities[row]
	lines := append([]string{string(a.ID) + "  " + a.Name}, s.Timing(row)...)
	if needs := s.Cell(row, Needs); needs != "" {
		lines = append(lines, "Needs "+strings.ReplaceAll(needs, ";", ", "))
	}
	if a.Pin.Set && !s.Project.IsPhase(row) {
		lines = append(lines, "Pinned: click the pin to free it")
	}
	return lines
}

// Timing says when a row happens and how freely, a fact to a line.
func (s *Scene) Timing(row int) []string {
	a, c, span := &s.Project.Activities[row], &s.Project.Calendar, s.Schedule[row]
	when := c.DescribeTime(s.Line, s.Dates[row].Start, project.Start)
	if span.Finish > span.Start {
		when += " to " + c.DescribeTime(s.Line, s.Dates[row].Finish, project.Finish)
	}
	lines := []string{strings.ToUpper(when[:1]) + when[1:]}
	add := func(wanted bool, text string) {
		if wanted {
			lines = append(lines, text)
		}
	}
	add(span.Finish > span.Start, "Takes "+c.Describe(span.Finish-span.Start))
	if s.Leeway != nil {
		add(s.Critical(row), "Critical: it has no float")
		add(!s.Critical(row), "Float "+c.Describe(s.Leeway[row].Float))
		add(s.Leeway[row].Delay > 0, "Delayed "+c.Describe(s.Leeway[row].Delay)+" by levelling")
	}
	add(a.Baseline.Set, "Finish against the baseline: "+s.Cell(row, Change))
	add(s.Lateness[row] > 0, "Misses its deadline by "+c.Describe(s.Lateness[row]))
	add(s.Faults[a.ID] != "", s.Faults[a.ID])
	return lines
}
