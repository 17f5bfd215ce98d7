package gantt

import (
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
)

// Typing returns what is being typed in a cell, or the zero value.
func (p *Panel) Typing() document.Typing {
	row, column, text, changed := p.board.Typed()
	if !changed {
		return document.Typing{}
	}
	return document.Typing{Text: text, Row: row, Column: string(workbench.KeyOf(p.bench.Scene(), column))}
}

// Retype opens the cell that Typing told of, and reports whether the grid shows it.
func (p *Panel) Retype(t document.Typing) bool {
	column, found := workbench.Key(t.Column).Column(p.bench.Scene())
	inPlan := t.Row >= 0 && t.Row <= len(p.bench.Document().Project.Activities)
	return found && inPlan && p.board.Retype(t.Row, column, t.Text)
}
