// Package gantt is the panel with the grid, the Gantt chart and the histograms.
package gantt

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// Panel connects the board to the workbench.
type Panel struct {
	// IgnoreResources is a box for the window to place.
	IgnoreResources *widget.Check

	bench *workbench.Workbench
	host  *panel.Host
	board *widgets.Board
	// rows is the choice that was last brought into sight.
	rows rowChoice
}

var (
	_ panel.Chart   = (*Panel)(nil)
	_ panel.Grid    = (*Panel)(nil)
	_ panel.Renamer = (*Panel)(nil)
)

// New returns the panel. It keeps up even behind another tab, since commands act at its cursor.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{bench: bench, host: host, board: widgets.NewBoard()}
	p.IgnoreResources = widget.NewCheck("Ignore resources", bench.IgnoreResources)

	p.board.Events = host.ChartEvents()
	p.board.OnDelete = p.Delete
	p.connectTyping()
	p.board.OnResize = p.resize
	p.board.OnPin = p.setPin
	p.connectView()
	p.board.OnShortcut = host.Canvas.(fyne.Shortcutable).TypedShortcut

	bench.Subscribe(workbench.Opened, func() {
		p.board.Open(bench.Scene())
		p.rows = rowChoiceOf(bench.View())
	})
	bench.Subscribe(workbench.SceneChanged|workbench.ShownChanged, p.showScene)
	bench.Subscribe(workbench.SelectionChanged, p.showSelection)
	bench.Subscribe(workbench.ViewChanged, p.noteView)
	bench.Subscribe(workbench.IgnoringChanged, func() { host.Show(panel.Gantt) })
	return p
}

func (p *Panel) showScene() {
	controls.SetChecked(p.IgnoreResources, p.bench.IgnoresResources())
	p.board.SetView(p.bench.Scene(), p.bench.Listing())
}

func (p *Panel) showSelection() {
	p.board.SetSelection(widgets.Selection(p.bench.Selection()), p.bench.Reason())
}

// PickDatesWith says what lets the planner pick one of the selected activity's dates from a month.
func (p *Panel) PickDatesWith(pick func(field document.Field)) {
	p.board.OnPickDate = func(column chart.Column) {
		p.SelectCursorRow()
		pick(columnFields[column])
	}
}

// ShowTracking scrolls the grid to the columns of progress, if the plan has progress or a status date.
func (p *Panel) ShowTracking() {
	p.bench.ProvideTracking()
	p.board.ShowTracking()
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Gantt }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.board }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.host.Canvas.Focus(p.board) }

// Zoom implements panel.Chart.
func (p *Panel) Zoom(factor float64) { p.board.Zoom(factor) }

// Fit implements panel.Chart.
func (p *Panel) Fit() { p.board.Fit() }

// Commit implements panel.Grid.
func (p *Panel) Commit() bool { return p.board.Commit() }

// Cancel implements panel.Grid.
func (p *Panel) Cancel() bool { return p.board.Cancel() }

// Replace implements panel.Grid.
func (p *Panel) Replace(edit func() bool) { p.board.Replace(edit) }

// SelectCursorRow implements panel.Grid.
func (p *Panel) SelectCursorRow() {
	if rows, _ := p.board.CursorCell(); len(rows) > 0 {
		id := p.bench.Document().Project.Activities[rows[0]].ID
		p.bench.Select(chart.Select(id))
	}
}

// Rename implements panel.Renamer.
func (p *Panel) Rename() {
	p.host.Show(panel.Gantt)
	p.board.Rename()
}

// SelectAll selects every activity, as whole rows.
func (p *Panel) SelectAll() {
	p.board.PointAtRows()
	p.bench.SelectAll()
}

// FoldAll collapses or expands every phase.
func (p *Panel) FoldAll(collapsed bool) { p.board.FoldAll(collapsed) }
