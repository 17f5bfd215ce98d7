package widgets

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// Team is the chart with a row for each resource. In its callbacks, an empty name stands for nobody.
type Team struct {
	pointer
	Events
	// OnReassign asks to hand rows over from one resource to another.
	OnReassign func(rows []int, from, to string)
	// Obstacle says why that cannot be done, while a bar is dragged. It is empty if it can.
	Obstacle func(rows []int, from, to string) string
	// OnWeeks may take over a move by so many weeks, from this week or from those shown. It reports whether it did.
	OnWeeks func(weeks int, fromThisWeek bool) bool
	// OnShortcut gets the shortcuts that no menu has taken.
	OnShortcut func(fyne.Shortcut)

	// board holds the dates in view, for both charts.
	board     *Board
	view      view.Team
	selection Selection
	// namesWidth is what the names need, and draggedWidth what the planner gave them, or zero.
	namesWidth, draggedWidth float64
	// typed is the beginning of a resource's name, as of typedAt.
	typed   string
	typedAt time.Time
}

// NewTeam returns a chart that shows the same dates as a board. It needs SetScene before it is shown.
func NewTeam(board *Board) *Team {
	t := &Team{board: board}
	t.init(t, t.paint)
	t.describe = t.view.Describe
	t.Reset()
	return t
}

// Reset forgets the view, as for another plan.
func (t *Team) Reset() {
	t.hideTip()
	t.view, t.selection, t.draggedWidth = view.Team{Cursor: -1, Unfolded: map[string]bool{}}, Selection{}, 0
}

// SetScene shows the work that keep accepts, or all if it is nil. first may name a resource to put at the top.
func (t *Team) SetScene(scene *chart.Scene, keep func(row int) bool, first string) {
	v := &t.view
	name, hadCursor := t.Resource()
	v.Scene, v.Cursor = scene, -1
	v.SetLines(view.TeamRows(scene, keep, first))
	for line := range v.Lines {
		if hadCursor && v.ResourceName(line) == name {
			v.Cursor = line
		}
	}
	t.gesture, t.tip = nil, nil // both refer to the old lines
	t.namesWidth = v.NamesWidth()
	t.arrange()
}

// ScrollToTop shows the first rows.
func (t *Team) ScrollToTop() { t.pan(0, t.view.RowScroll) }

// SetSelection marks a selection, and brings its current activity into view if that has changed.
func (t *Team) SetSelection(selection Selection) {
	changed := selection.Current != t.selection.Current
	t.selection, t.view.Marks = selection, view.Marks{Selected: selection.IDs}
	t.arrange()
	if line, row, found := t.currentLine(); found && (changed || line != t.view.Cursor) {
		t.view.Cursor = line
		t.reveal(line, row)
	}
}

// Resource returns the name of the row that was last clicked on, or that the keyboard is on.
func (t *Team) Resource() (name string, found bool) {
	if t.view.Cursor < 0 {
		return "", false
	}
	return t.view.ResourceName(t.view.Cursor), true
}

// currentLine returns the row of the selection's current activity, and a line that has it.
func (t *Team) currentLine() (line, row int, found bool) {
	if row, found = t.view.Scene.Row(t.selection.Current); found {
		line, found = t.view.LineWith(row)
	}
	return line, row, found
}

// current returns the place of its bar.
func (t *Team) current() (view.Place, bool) {
	line, row, found := t.currentLine()
	if !found {
		return view.Place{}, false
	}
	return t.view.PlaceOn(line, row)
}

func (t *Team) idOf(row int) project.ID { return t.view.Scene.Project.Activities[row].ID }

// selectedOn returns the selected rows of a line.
func (t *Team) selectedOn(line int) []int {
	unselected := func(row int) bool { return !t.selection.IDs[t.idOf(row)] }
	return slices.DeleteFunc(slices.Clone(t.view.Lines[line].Work), unselected)
}

// Resize implements fyne.Widget.
func (t *Team) Resize(size fyne.Size) {
	t.BaseWidget.Resize(size)
	t.arrange()
}

// arrange works out the panes and the axis, and keeps the scroll within its range.
func (t *Team) arrange() {
	t.layOut()
	t.redraw()
}

func (t *Team) layOut() {
	const leastNames = 60
	v := &t.view
	if v.Scene == nil {
		return
	}
	v.Area = t.area()
	v.GridWidth = min(t.namesWidth, 0.27*v.Area.Width())
	if t.draggedWidth > 0 {
		v.GridWidth = max(leastNames, min(t.draggedWidth, 0.6*v.Area.Width()))
	}
	v.Axis = t.board.sheet.Axis
	v.Axis.Scale *= t.stretch()
	if t.board.fitted != nil { // with margins of its own, rather than the board's stretched
		v.Axis = view.FitAxis(*t.board.fitted, v.Gantt().Width())
	}
	v.FollowAxis()
	v.RowScroll = max(0, min(v.RowScroll, t.scrollbar().content-v.Gantt().Height()))
}

func (t *Team) scrollbar() scrollbar {
	track := t.view.Gantt()
	track.Left = track.Right - scrollbarWidth
	content := t.view.Height() + view.TierHeight
	return scrollbar{track: track, offset: &t.view.RowScroll, view: track.Height(), content: content}
}

func (t *Team) paint(c draw.Canvas) {
	v := &t.view
	if v.Scene == nil {
		return
	}
	t.layOut() // the board may have been resized since
	v.Palette, v.Today = Palette(), project.LimitAt(project.TimeOf(time.Now()))
	v.Draw(c)
	t.paintWeekButtons(c)
	t.scrollbar().paint(c, v.Palette)
	t.paintPointer(c, v.Palette)
}
