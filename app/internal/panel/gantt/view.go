package gantt

import (
	"reflect"

	"maoa/app/internal/workbench"
	"maoa/widgets/chart"
)

// connectView lets the headings change the view, and keeps edits safe while rows are hidden or sorted.
// It follows connectTyping.
func (p *Panel) connectView() {
	bench, board := p.bench, p.board
	board.OnSort = bench.SortBy
	board.OnColumns = func(columns []chart.Column) {
		bench.ChangeView(func(v *workbench.View) { *v = v.WithColumns(bench.Scene(), columns) })
	}
	board.OnMove = func(before int) {
		if bench.ShowsOutline() {
			p.move(before)
		}
	}
	edit := board.OnEdit
	board.OnEdit = func(row int, column chart.Column, text string) error {
		return bench.HoldingOrder(func() error { return edit(row, column, text) })
	}
}

// rowChoice is the part of a view that says which rows stand where.
type rowChoice struct {
	filter      workbench.Filter
	sort, group workbench.Key
	descending  bool
}

func rowChoiceOf(v workbench.View) rowChoice {
	return rowChoice{v.Filter, v.Sort, v.Group, v.Descending}
}

// noteView brings the outcome of another filter or order into sight.
func (p *Panel) noteView() {
	view := p.bench.View()
	if reflect.DeepEqual(rowChoiceOf(view), p.rows) {
		return
	}
	p.rows = rowChoiceOf(view)
	if view.Filter.On() {
		p.board.FoldAll(false)
	}
	p.board.ShowFirstRows()
}

// RowHeight returns the height at which the rows are drawn.
func (p *Panel) RowHeight() float64 { return p.board.RowHeight() }
