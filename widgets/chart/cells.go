package chart

import (
	"fmt"
	"strings"

	"maoa/solver/project"
)

// Column is a column of the grid.
type Column int

// The columns. Each has a row in columnKinds.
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
	Percent
	ActualStart
	ActualFinish
	Remaining
	Chosen // the way and the people. It stands after Needs, in a plan that has choices
	Deadline
	BaselineStart
	BaselineFinish
	FixedCost // a phase shows its own and its activities', and its own is typed
	ResourceCost
	TotalCost
	BaselineCost
	CostVariance
	Optimistic
	Pessimistic
)

// firstText leaves room for more columns of the grid's own before those of the plan's text fields.
const firstText Column = 1000

// TextColumn returns the column for one of the plan's Fields.
func TextColumn(field int) Column { return firstText + Column(field) }

// TextField undoes TextColumn, and reports whether the column is a text field's.
func (c Column) TextField() (field int, isText bool) { return int(c - firstText), c >= firstText }

// Editable reports whether the column holds something that the planner sets. Setting Start pins.
func (c Column) Editable() bool {
	estimates := c == FixedCost || c == Optimistic || c == Pessimistic
	return c >= Name && c <= Start || c.Tracks() || estimates || c >= firstText
}

// Tracks reports whether the column holds progress.
func (c Column) Tracks() bool { return c >= Percent && c <= Remaining }

// Cell returns a cell's text. For an editable one, see also TypedCell.
func (s *Scene) Cell(row int, column Column) string {
	a, c := &s.Project.Activities[row], &s.Project.Calendar
	switch phase := s.Project.IsPhase(row); {
	case column == ID:
		return string(a.ID)
	case column == Name:
		return a.Name
	case column == Duration && s.Spans(row):
		return s.briefGap(s.phaseLength(row))
	case column == Duration:
		duration, _ := s.wayInUse(row)
		return duration
	case column == After:
		return c.FormatLinks(a.Predecessors)
	case column == Needs && !phase:
		_, needs := s.wayInUse(row)
		return needs
	case column == Chosen:
		return s.chosen(row)
	case column == Start:
		return s.shortTime(row, s.Dates[row].Start, project.Start)
	case column == Finish:
		return s.shortTime(row, s.Dates[row].Finish, project.Finish)
	case column == Float && s.Leeway != nil && !s.Project.IsLevelOfEffort(row) && !s.Finished(row):
		return s.Brief(s.Leeway[row].Float)
	case column == Delay && s.Leeway != nil && !s.Finished(row):
		return s.Brief(s.Leeway[row].Delay)
	case column == Change && a.Baseline.Set:
		return s.change(row)
	case column.Tracks():
		return s.progressCell(row, column)
	case column.kind().text != nil:
		return column.kind().text(s, row)
	case column >= firstText:
		return strings.Join(strings.Fields(a.Field(int(column-firstText))), " ") // on one line
	}
	return ""
}

func (s *Scene) progressCell(row int, column Column) string {
	switch {
	case column == Percent:
		return fmt.Sprintf("%d%%", s.PercentComplete(row))
	case column == ActualStart && s.Begun(row):
		return s.shortTime(row, s.progress.starts[row].At, project.Start)
	case column == ActualFinish && s.Finished(row):
		return s.Cell(row, Finish)
	case column == Remaining && !s.Finished(row) && !s.Spans(row) && !s.Milestone(row):
		rest := s.Project.Activities[row]
		rest.Duration = rest.Remaining()
		return rest.FormatDuration(&s.Project.Calendar)
	}
	return ""
}

func (s *Scene) shortTime(row int, t project.Time, edge project.Edge) string {
	if s.Project.Calendar.Dated {
		return s.DescribeTime(row, t, edge)[len("Mon "):]
	}
	return s.Brief(project.Work(t))
}

// change compares a row's finish with its baseline's.
func (s *Scene) change(row int) string {
	change := s.slip(row)
	if change.minutes > 0 {
		return "+" + s.briefGap(change)
	}
	return s.briefGap(change)
}

// Slipped reports whether a row finishes later than its baseline does.
func (s *Scene) Slipped(row int) bool {
	baseline := s.Project.Activities[row].Baseline
	return baseline.Set && s.Dates[row].Finish > baseline.Finish && s.slip(row).minutes > 0
}

func (s *Scene) slip(row int) gap {
	was, is := s.Project.Activities[row].Baseline.Finish, s.Dates[row].Finish
	// A baseline from another program may end the same day's work at another hour.
	moved := (was-1).Midnight() != (is-1).Midnight() || s.keepsOwnHours(row)
	return s.gap(was, is, moved)
}

// Overdue writes briefly by how much a row misses its deadline. It is empty if it does not.
func (s *Scene) Overdue(row int) string {
	if s.Lateness[row] == 0 {
		return ""
	}
	return s.briefGap(s.overdue(row))
}

// Brief writes a computed time: beyond two days, to a hundredth of a day.
func (s *Scene) Brief(w project.Work) string {
	c := &s.Project.Calendar
	if max(w, -w) < 2*c.DayLength || 100*w%c.DayLength == 0 {
		return c.FormatWork(w)
	}
	return fmt.Sprintf("%.2fd", float64(w)/float64(c.DayLength))
}
