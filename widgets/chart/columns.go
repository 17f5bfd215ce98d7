package chart

import (
	"cmp"
	"math"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// ColumnStyle is how a column is set.
type ColumnStyle struct {
	// Figures stand at the right of their cells, and words at the left.
	Figures bool
	// Narrowest is the least width that it is given, and Usual the most while room is short.
	Narrowest, Usual float64
}

func words(narrowest, usual float64) ColumnStyle { return ColumnStyle{false, narrowest, usual} }

func figures(narrowest, usual float64) ColumnStyle { return ColumnStyle{true, narrowest, usual} }

// columnKind is all that is known of a column.
type columnKind struct {
	column Column
	title  string
	style  ColumnStyle
	// usual reports whether a plan's grid has the column without being asked.
	usual func(*Scene) bool
	// value is what it is sorted by. Without one, that is its text.
	value func(s *Scene, row int) int64
	// text writes a cell. Without it, Cell does.
	text func(s *Scene, row int) string
}

func always(*Scene) bool { return true }
func never(*Scene) bool  { return false }

// columnKinds lists the columns in their usual order.
var columnKinds = []columnKind{
	{ID, "ID", figures(34, 150), always, nil, nil},
	{Name, "Name", words(150, 230), always, nil, nil},
	{Duration, "Duration", figures(64, 80), always, durationOf, nil},
	{After, "After", words(68, 84), always, nil, nil},
	{Needs, "Needs", words(110, 140), always, nil, nil},
	{Chosen, "Chosen", words(72, 124), (*Scene).HasChoices, nil, nil},
	{Start, "Start", figures(56, 150), always, startOf, nil},
	{Finish, "Finish", figures(56, 150), always, finishOf, nil},
	{Float, "Float", figures(54, 80), always, floatOf, nil},
	{Delay, "Delay", figures(54, 80), always, delayOf, nil},
	{Deadline, "Deadline", figures(66, 150), never, deadlineOf, deadlineText},
	{BaselineStart, "Baseline start", figures(96, 150), never, baselineStartOf, baselineStartText},
	{BaselineFinish, "Baseline finish", figures(100, 150), never, baselineFinishOf, baselineFinishText},
	{Change, "Change", figures(60, 80), (*Scene).HasBaseline, changeOf, nil},
	{Percent, "% done", figures(56, 56), (*Scene).Tracked, percentOf, nil},
	{ActualStart, "Actual start", figures(92, 150), (*Scene).Tracked, actualStartOf, nil},
	{ActualFinish, "Actual finish", figures(92, 150), (*Scene).Tracked, actualFinishOf, nil},
	{Remaining, "Remaining", figures(74, 90), (*Scene).Tracked, remainingOf, nil},
	moneyKind(FixedCost, "Fixed cost", 74),
	moneyKind(ResourceCost, "Resource cost", 96),
	moneyKind(TotalCost, "Total cost", 74),
	moneyKind(BaselineCost, "Baseline cost", 92),
	moneyKind(CostVariance, "Cost variance", 94),
	estimateKind(Optimistic, "Optimistic"),
	estimateKind(Pessimistic, "Pessimistic"),
}

var textKind = columnKind{style: words(64, 160)}

func (c Column) kind() *columnKind {
	for i := range columnKinds {
		if columnKinds[i].column == c {
			return &columnKinds[i]
		}
	}
	return &textKind
}

// Style says how the column is set.
func (c Column) Style() ColumnStyle { return c.kind().style }

// Title returns a column's heading.
func (s *Scene) Title(column Column) string {
	if field, isText := column.TextField(); isText {
		return s.Project.Fields[field]
	}
	return column.kind().title
}

// Columns lists all that the plan's grid can have.
func (s *Scene) Columns() []Column {
	var columns []Column
	for _, kind := range columnKinds {
		columns = append(columns, kind.column)
	}
	for field := range s.Project.Fields {
		columns = append(columns, TextColumn(field))
	}
	return columns
}

// UsualColumns lists those that it has unasked. Choices, the baseline and progress get theirs once a plan uses them.
func (s *Scene) UsualColumns() []Column {
	return slices.DeleteFunc(s.Columns(), func(c Column) bool { return c < firstText && !c.kind().usual(s) })
}

// blank is the value of an empty cell.
const blank = math.MinInt64

// Order returns a comparison of rows by a column. Empty cells come last either way, and 2 comes before 10.
func (s *Scene) Order(column Column, descending bool) func(a, b int) int {
	direction := 1
	if descending {
		direction = -1
	}
	if value := column.kind().value; value != nil {
		return orderBy(len(s.Dates), direction, blank, func(row int) int64 { return value(s, row) })
	}
	collator := collate.New(language.Und, collate.IgnoreCase, collate.Numeric)
	var keys collate.Buffer
	return orderBy(len(s.Dates), direction, "", func(row int) string {
		const mostCompared = 100 // a text field may run to pages
		text := s.Cell(row, column)
		if text == "" {
			return ""
		}
		keys.Reset()
		return string(collator.KeyFromString(&keys, text[:min(len(text), mostCompared)]))
	})
}

func orderBy[T cmp.Ordered](rows, direction int, empty T, value func(row int) T) func(a, b int) int {
	values := make([]T, rows)
	for row := range values {
		values[row] = value(row)
	}
	return func(a, b int) int {
		switch x, y := values[a], values[b]; {
		case x == y:
			return 0
		case x == empty:
			return 1
		case y == empty:
			return -1
		default:
			return direction * cmp.Compare(x, y)
		}
	}
}
