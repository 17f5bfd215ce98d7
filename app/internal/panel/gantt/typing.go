package gantt

// connectTyping has the workbench take what is typed in the cells.
func (p *Panel) connectTyping() {
	p.board.OnEdit = p.setCell
	p.board.OnClear = p.clearColumn
}
