package widgets

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// Board is the grid, the Gantt chart and the histograms.
type Board struct {
	pointer
	Events
	// OnEdit sets a cell from text. The row after the last is a new activity. An error keeps the editor open.
	OnEdit func(row int, column chart.Column, text string) error
	// OnClear empties a column in the selected rows.
	OnClear func(column chart.Column)
	// OnResize sets a duration: in the activity's own working time or, if it is elapsed, on the clock.
	// For work under way, it is the remaining duration.
	OnResize func(row int, duration project.Work)
	OnPin    func(row int, pin project.Limit)
	// OnMove asks to put the selected rows before another.
	OnMove func(before int)
	// OnShortcut gets those that the board does not use itself.
	OnShortcut func(fyne.Shortcut)
	// OnPickDate, if set, gives the editor of a cell that holds a date an icon that calls it.
	OnPickDate func(column chart.Column)

	sheet     view.Sheet
	selection Selection
	// The cursor is a line and a slot. A range of rows runs from the anchor to it.
	line, slot, anchor int
	// tabbedFrom is where a run of Tabs began, and so where Enter returns; or -1.
	tabbedFrom int
	focused    bool
	// lanesHeld keeps the histograms in their order while a click on one changes the selection.
	lanesHeld bool
	editor    *cellEditor

	// These are zero until the planner drags them.
	widths                 map[chart.Column]float64
	gridWidth, lanesHeight float64
	natural                map[chart.Column]float64
	// progressScroll is the scroll that put the columns of progress beside the names, when last arranged.
	progressScroll float64
	// fitted, if set, is the time that stays in view until the planner zooms or pans.
	fitted *project.Interval
}

// NewBoard returns a board that needs Open before it is shown.
func NewBoard() *Board {
	b := &Board{}
	b.init(b, b.paint)
	b.describe, b.editor = b.describeAt, newCellEditor(b)
	b.above = []fyne.CanvasObject{b.editor}
	return b
}

// Open shows another plan, from its start and fitted.
func (b *Board) Open(scene *chart.Scene) {
	b.closeEditor()
	b.sheet = view.Sheet{Collapsed: map[project.ID]bool{}, Invite: true, Scene: scene}
	b.widths, b.natural, b.gridWidth, b.lanesHeight = map[chart.Column]float64{}, map[chart.Column]float64{}, 0, 0
	b.selection, b.line, b.slot, b.anchor, b.tabbedFrom = Selection{}, 0, 1, 0, -1
	b.fitted = new(scene.Extent())
	b.SetScene(scene)
}

// SetScene shows a changed plan, keeping the view.
func (b *Board) SetScene(scene *chart.Scene) {
	s, old := &b.sheet, b.sheet.Scene
	s.Scene, s.Rows = scene, view.Unfolded(scene.Project, s.Collapsed)
	s.Marks, b.tip = view.Marks{Selected: b.selection.IDs}, nil
	b.orderLanes()
	if old.Project != scene.Project && !sameRows(old.Project, scene.Project) {
		b.gesture = nil
	}
	b.line, b.anchor = min(b.line, len(s.Rows)), min(b.anchor, len(s.Rows))
	extent := scene.Extent()
	if extent.Start != old.Extent().Start {
		b.fitted = &extent
	} else if b.fitted != nil && extent.Finish > b.fitted.Finish {
		// Room to spare keeps the bars still while a plan is typed in.
		b.fitted.Finish = extent.Finish + (extent.Finish-extent.Start)/5
	}
	if !slices.Equal(old.Project.Fields, scene.Project.Fields) { // their columns may have moved up
		for field := range old.Project.Fields {
			delete(b.natural, chart.TextColumn(field))
		}
	}
	cursor := chart.Name
	if len(s.Slots) > 0 {
		cursor = s.Slots[b.slot].Column
	}
	s.Slots = s.Slots[:0]
	for _, column := range view.ColumnsOf(scene) {
		b.natural[column] = max(b.natural[column], view.NaturalWidth(scene, column))
		s.Slots = append(s.Slots, view.Slot{Column: column})
	}
	if b.slot = s.SlotOf(cursor); b.slot < 0 { // its column has gone
		b.slot = s.SlotOf(chart.Delay)
		if _, isText := cursor.TextField(); isText || cursor.Tracks() {
			b.slot, s.GridScroll = 0, 0
		}
		b.closeEditor()
	}
	b.arrange()
}

func sameRows(a, b *project.Project) bool {
	return slices.EqualFunc(a.Activities, b.Activities, func(x, y project.Activity) bool { return x.ID == y.ID })
}

// SetSelection marks a selection. reason, if set, explains its current activity. If that is not the
// cursor's row, the cursor moves there.
func (b *Board) SetSelection(selection Selection, reason *project.Reason) {
	s := &b.sheet
	row, found := s.Scene.Row(selection.Current)
	changed := selection.Current != b.selection.Current
	b.selection, s.Marks = selection, view.Marks{Selected: selection.IDs, Link: selection.Link, Reason: reason, ReasonRow: row}
	if found && b.row() != row {
		b.unfoldTo(row)
		b.line, _ = s.LineOf(row)
		b.anchor = b.line
		b.revealCursor()
	}
	if found && changed {
		b.revealCursor()
		b.revealBar()
	}
	if found && changed && !b.lanesHeld {
		s.LaneScroll = 0
	}
	b.orderLanes()
	b.arrange()
}

func (b *Board) unfoldTo(row int) {
	if _, shown := b.sheet.LineOf(row); shown {
		return
	}
	p := b.sheet.Scene.Project
	for parents := p.Parents(); parents[row] >= 0; row = parents[row] {
		delete(b.sheet.Collapsed, p.Activities[parents[row]].ID)
	}
	b.sheet.Rows = view.Unfolded(p, b.sheet.Collapsed)
}

// FoldAll collapses or expands every phase.
func (b *Board) FoldAll(collapsed bool) {
	b.fold(view.Unfolded(b.sheet.Scene.Project, nil), collapsed)
}

func (b *Board) fold(rows []int, collapsed bool) {
	s, row := &b.sheet, b.row()
	for _, row := range rows {
		if s.Scene.Project.IsPhase(row) {
			s.Collapsed[s.Scene.Project.Activities[row].ID] = collapsed
		}
	}
	s.Rows = view.Unfolded(s.Scene.Project, s.Collapsed)
	line, shown := s.LineOf(row)
	switch {
	case row == len(s.Scene.Schedule):
		b.line = len(s.Rows)
	case shown:
		b.line = line
	default:
		b.moveCursor(line, b.slot, false)
	}
	b.anchor = b.line
	b.arrange()
}

// row returns the cursor's row, which on the last line is the number of rows.
func (b *Board) row() int { return b.rowOf(b.line) }

func (b *Board) rowOf(line int) int {
	if line >= len(b.sheet.Rows) {
		return len(b.sheet.Scene.Schedule)
	}
	return b.sheet.Rows[line]
}

func (b *Board) idOf(line int) project.ID {
	return b.sheet.Scene.Project.Activities[b.sheet.Rows[line]].ID
}

// CursorCell returns the rows in view from the cursor's on, and its column.
func (b *Board) CursorCell() (rows []int, column chart.Column) {
	return b.sheet.Rows[b.line:], b.sheet.Slots[b.slot].Column
}

// moveCursor selects the cursor's row or, to extend, all from the anchor to it.
func (b *Board) moveCursor(line, slot int, extend bool) {
	b.line, b.slot = max(0, min(line, len(b.sheet.Rows))), max(0, min(slot, len(b.sheet.Slots)-1))
	if !extend {
		b.anchor = b.line
	}
	selection := Select()
	for line := min(b.line, b.anchor); line <= max(b.line, b.anchor) && line < len(b.sheet.Rows); line++ {
		selection.IDs[b.idOf(line)] = true
	}
	if b.line < len(b.sheet.Rows) {
		selection.Current = b.idOf(b.line)
	}
	b.revealCursor()
	b.OnSelect(selection)
}

// Resize implements fyne.Widget.
func (b *Board) Resize(size fyne.Size) {
	b.BaseWidget.Resize(size)
	if b.sheet.Scene != nil {
		b.arrange()
	}
}

// arrange works out the panes, and keeps every scroll within its range.
func (b *Board) arrange() {
	s := &b.sheet
	s.Area = b.area()
	widest := 0.62 * s.Area.Width()
	whole := view.FitColumns(s.Slots, b.natural, b.widths, 0.5*s.Area.Width())
	whole = view.FitTracking(s.Scene, s.Slots, b.widths, whole, widest)
	var total float64
	for _, slot := range s.Slots {
		total += slot.Width
	}
	s.GridWidth = max(80, min(cmp.Or(b.gridWidth, min(whole, widest)), s.Area.Width()-120, total))
	if s.GridFoot = 0; total > s.GridWidth+1 {
		s.GridFoot = scrollbarWidth - 3
	}
	b.keepProgressInView()
	lanes := float64(len(s.Scene.Histograms)) * view.LaneHeight
	fitting := float64(int(0.33*s.Area.Height()/view.LaneHeight)) * view.LaneHeight
	s.LanesHeight = max(0, min(cmp.Or(b.lanesHeight, fitting), lanes, s.Area.Height()-view.HeaderHeight-2*view.RowHeight))
	for _, bar := range b.scrollbars() {
		*bar.offset = max(0, min(*bar.offset, bar.content-bar.view))
	}
	if b.fitted != nil {
		s.Axis = view.FitAxis(*b.fitted, s.Gantt().Width())
	}
	b.editor.place()
	b.redraw()
}

func (b *Board) paint(c draw.Canvas) {
	s := &b.sheet
	if s.Scene == nil {
		return
	}
	s.Palette, s.Today = Palette(), project.LimitAt(project.TimeOf(time.Now()))
	s.Draw(c)
	b.paintColumnLinks(c)
	c.Clip(s.Pane(b.slot))
	cell := s.CellArea(b.line, b.slot)
	if b.focused {
		draw.Frame(c, cell, 2, s.Palette.Accent)
	}
	c.Clip(s.Area)
	for _, bar := range b.scrollbars() {
		bar.paint(c, s.Palette)
	}
	if problem := b.editor.problem; problem != "" {
		alarmed := *s.Palette
		alarmed.Link = alarmed.Alarm
		view.DrawTip(c, []string{"Not accepted. Correct it, or press Esc.", problem}, draw.Point{X: cell.Left - 14, Y: cell.Middle().Y - 1}, s.Area, &alarmed)
	}
	b.paintPointer(c, s.Palette)
}

func (b *Board) describeAt(at draw.Point) []string {
	s := &b.sheet
	if resource, found := b.laneUnder(at); found && s.Lanes().Holds(at) {
		return s.Scene.DescribeLoad(resource, s.TimeAt(at.X))
	}
	line := s.LineAt(at.Y)
	switch {
	case at.Y < s.Gantt().Top:
		return s.DescribeAxis(at)
	case line < 0 || line >= len(s.Rows) || b.editor.Visible():
	case s.Gantt().Holds(at) && s.Bar(line).Inset(-14, -3).Holds(at):
		return s.Scene.Describe(s.Rows[line])
	case s.Grid().Holds(at) && s.Slots[s.SlotAt(at.X)].Column == chart.Chosen:
		return s.Scene.DescribeChoice(s.Rows[line])
	case s.Grid().Holds(at) && s.CutShort(line, s.SlotAt(at.X)):
		return []string{view.ShownCell(s.Scene, s.Rows[line], s.Slots[s.SlotAt(at.X)].Column)}
	}
	return nil
}
