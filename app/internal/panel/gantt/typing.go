package gantt

import (
	"slices"

	"maoa/app/internal/document"
	"maoa/app/internal/namedialog"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// connectTyping has the workbench take what is typed in the cells.
func (p *Panel) connectTyping() {
	p.board.OnEdit = p.setCell
	p.board.OnClear = p.clearColumn
	p.board.SetTyping(widgets.Typing{Completer: p.completer, OnEditRows: p.setCells, OnFill: p.fillDown})
}

func (p *Panel) completer(rows []int, column chart.Column) widgets.Completer {
	return namedialog.Completer(p.bench, p.fieldOf(column), rows)
}

// tryTyped makes the edit for a cell's text. If it has to ask first, the cursor moves on after the answer.
func (p *Panel) tryTyped(label string, edit workbench.Edit) error {
	moveOn := func() { p.board.Replace(func() bool { return true }) }
	return namedialog.Try(p.bench, p.host, label, edit, moveOn)
}

func (p *Panel) setCells(rows []int, column chart.Column, text string) error {
	field := p.fieldOf(column)
	return p.tryTyped(field.ChangeLabel(), p.bench.SettingRows(rows, field, text))
}

// FillDown enters what is being typed in all the selected rows, or else copies the first one's cell to the rest.
func (p *Panel) FillDown() { p.board.Fill() }

func (p *Panel) fillDown(rows []int, column chart.Column) {
	scene := p.bench.Scene()
	rows = slices.DeleteFunc(rows, func(row int) bool { return row >= len(scene.Plan.Activities) })
	if !column.Editable() || len(rows) < 2 {
		p.bench.Tell("To fill down, click the cell to copy, and Shift+click the last row.")
		return
	}
	field := p.fieldOf(column)
	own := field.RowsWith(scene.Plan, rows)
	source := slices.IndexFunc(rows, func(row int) bool { return len(own) > 0 && row == own[0] })
	if source < 0 || source == len(rows)-1 {
		p.bench.Tell("There is nothing to fill down from: a phase takes that from the activities in it.")
		return
	}
	from := rows[source]
	text := field.Shown(scene, from)
	if field == document.Pin && text == "" { // the cell shows its start, and typing that pins
		text = scene.Plan.Calendar.FormatLimit(project.LimitAt(scene.Dates[from].Start), project.Start)
	}
	targets := slices.Delete(rows, source, source+1)
	p.bench.Do("Fill down", p.bench.SettingRows(targets, field, text))
}
