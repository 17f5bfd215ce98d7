package widgets

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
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
	// OnSort and OnColumns, if both are set, hear of a click on a heading, and of one dragged to another place.
	OnSort    func(column chart.Column)
	OnColumns func(columns []chart.Column)
	// OnShortcut gets those that the board does not use itself.
	OnShortcut func(fyne.Shortcut)
	// OnPickDate, if set, gives the editor of a cell that holds a date an icon that calls it.
	OnPickDate func(column chart.Column)

	sheet     view.Sheet
	legend    view.Legend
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
	b.picture.Above = []fyne.CanvasObject{b.editor}
	return b
}

// Open shows another plan, from its start and fitted.
func (b *Board) Open(scene *chart.Scene) {
	b.closeEditor()
	b.sheet = view.Sheet{Collapsed: map[project.ID]bool{}, Invite: true, Scene: scene}
	b.widths, b.natural, b.gridWidth, b.lanesHeight = map[chart.Column]float64{}, map[chart.Column]float64{}, 0, 0
	b.selection, b.line, b.slot, b.anchor, b.tabbedFrom = Selection{}, 0, view.NameSlot, 0, -1
	b.fitted = new(scene.Extent())
	b.SetScene(scene)
}

// SetScene shows all of a changed plan, keeping the scroll and the zoom.
func (b *Board) SetScene(scene *chart.Scene) { b.SetView(scene, display.View{}) }

// SetView is SetScene for some of the rows, or another way to draw them.
func (b *Board) SetView(scene *chart.Scene, v display.View) {
	s := &b.sheet
	old, was := s.Scene, s.View
	b.relist(scene, v)
	s.Marks, b.tip = view.Marks{Selected: b.selection.IDs}, nil
	b.orderLanes()
	extent := scene.Extent()
	switch {
	case v.During != was.During:
		b.fitted = new(cmp.Or(v.During, extent))
	case v.During != project.Interval{}:
	case extent.Start != old.Extent().Start:
		b.fitted = &extent
	case b.fitted != nil && extent.Finish > b.fitted.Finish:
		// Room to spare keeps the bars still while a plan is typed in.
		b.fitted.Finish = extent.Finish + (extent.Finish-extent.Start)/5
	}
	if v.Resource != was.Resource {
		s.LaneScroll = 0
	}
	if !slices.Equal(v.Columns, was.Columns) {
		b.gridWidth, s.GridScroll, b.tabbedFrom = 0, 0, -1
	}
	b.renewSlots(old)
	b.arrange()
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
	b.sheet.List()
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
	s.List()
	line, shown := s.LineOf(row)
	switch {
	case row == len(s.Scene.Schedule):
		b.line = len(s.Rows)
	case shown:
		b.line = line
	default:
		b.moveCursor(b.lineOfPhaseAround(row), b.slot, false)
	}
	b.anchor = b.line
	b.arrange()
}

// lineOfPhaseAround returns the line of the phase into which a row is folded.
func (b *Board) lineOfPhaseAround(row int) int {
	for parents := b.sheet.Scene.Project.Parents(); row >= 0; row = parents[row] {
		if line, shown := b.sheet.LineOf(row); shown {
			return line
		}
	}
	return 0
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
	b.makeRoomForLegend()
	b.arrangeRows()
	b.arrangeColumns()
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
	b.paintLegend(c)
	b.paintColumnLinks(c)
	c.Clip(s.Pane(b.slot))
	cell := s.CellArea(b.line, b.slot)
	if b.focused && s.Readable() {
		draw.Frame(c, cell, min(2, s.Pitch()/6), s.Palette.Accent)
	}
	c.Clip(s.Area)
	for _, bar := range b.scrollbars() {
		bar.paint(c, s.Palette)
	}
	if problem := b.editor.problem; problem != "" && !b.covered() {
		alarmed := *s.Palette
		alarmed.Link = alarmed.Alarm
		at := draw.Point{X: cell.Left - 14, Y: cell.Middle().Y - 1}
		view.DrawTip(c, []string{"Not accepted. Correct it, or press Esc.", problem}, at, s.Area, &alarmed)
	}
	b.paintPointer(c, s.Palette)
}

// covered reports whether a dialog is open. One that asks about a cell says more than its refusal would.
func (b *Board) covered() bool {
	c := b.picture.Canvas()
	return c != nil && c.Overlays().Top() != nil
}

func (b *Board) describeAt(at draw.Point) []string {
	s := &b.sheet
	if resource, found := b.laneUnder(at); found && s.Lanes().Holds(at) {
		return s.Scene.DescribeLoad(resource, s.TimeAt(at.X))
	}
	line := s.LineAt(at.Y)
	switch {
	case s.Curve().Holds(at):
		return s.Scene.DescribeCostBy(s.TimeAt(at.X))
	case at.Y < s.Gantt().Top:
		return s.DescribeAxis(at)
	case line < 0 || line >= len(s.Rows) || b.editor.Visible() || s.OnHeading(at.Y):
	case s.Grid().Holds(at):
		return b.describeCell(line, s.SlotAt(at.X))
	case s.Gantt().Holds(at) && s.Bar(line).Inset(-14, -3).Holds(at):
		return s.Scene.Describe(s.Rows[line])
	}
	return nil
}

func (b *Board) describeCell(line, slot int) []string {
	s := &b.sheet
	row, column := s.Rows[line], s.Slots[slot].Column
	switch warning := s.Scene.Warning(row, column); {
	case !s.Readable():
		return s.Scene.Describe(row)
	case column == chart.Chosen:
		return s.Scene.DescribeChoice(row)
	case column.Sums():
		return s.Scene.DescribeCost(row)
	case warning != "":
		return []string{warning}
	case s.CutShort(line, slot):
		return []string{view.ShownCell(s.Scene, row, column)}
	}
	return nil
}
