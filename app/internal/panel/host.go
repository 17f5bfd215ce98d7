package panel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/workbench"
	"maoa/widgets"
	"maoa/widgets/chart"
)

const sideWidth = 256

// Host is what a panel may ask of its surroundings: to open a dialog, to move the keyboard, or to
// bring a tab forward.
type Host struct {
	Canvas  fyne.Canvas
	Dialogs *controls.Dialogs
	// OnViewChanged is called after another view has come forward.
	OnViewChanged func()
	// OnMenu shows the selection's context menu.
	OnMenu func(at fyne.Position)
	// Frame returns what a view's tab holds. Arrange calls it.
	Frame func(view Panel) fyne.CanvasObject

	bench       *workbench.Workbench
	views, side tabs
	sidePane    *fyne.Container
	// grid is one of the views, or nil.
	grid Grid
	// onShown holds, by panel, what Follow was given.
	onShown map[Name][]func()
}

// tabs is a row of panels, one of them in front.
type tabs struct {
	*container.AppTabs
	panels []Panel
}

func newTabs(panels []Panel, content func(Panel) fyne.CanvasObject) tabs {
	var items []*container.TabItem
	for _, p := range panels {
		items = append(items, container.NewTabItem(string(p.Name()), content(p)))
	}
	return tabs{container.NewAppTabs(items...), panels}
}

func (t tabs) front() Panel { return t.panels[t.SelectedIndex()] }

// raise brings a panel to the front, and reports whether it is one of these.
func (t tabs) raise(name Name) bool {
	i := slices.IndexFunc(t.panels, func(p Panel) bool { return p.Name() == name })
	if i >= 0 {
		t.SelectIndex(i)
	}
	return i >= 0
}

// NewHost returns a host that needs Arrange before a document is opened.
func NewHost(bench *workbench.Workbench, canvas fyne.Canvas) *Host {
	h := &Host{
		Canvas:        canvas,
		OnViewChanged: func() {},
		OnMenu:        func(fyne.Position) {},
		Frame:         Panel.Content,
		bench:         bench,
		onShown:       map[Name][]func(){},
	}
	h.Dialogs = controls.NewDialogs(canvas, h.FocusView)
	canvas.SetOnTypedKey(h.typedKeyUnfocused)
	canvas.SetOnTypedRune(h.typedRuneUnfocused)
	return h
}

// Arrange puts the panels in tabs, and returns the two rows for the caller to place. Neither may be empty.
func (h *Host) Arrange(views, side []Panel) (viewTabs, sidePane fyne.CanvasObject) {
	for _, view := range views {
		if grid, isGrid := view.(Grid); isGrid {
			h.grid = grid
		}
	}
	h.views = newTabs(views, h.Frame)
	h.views.OnSelected = func(*container.TabItem) {
		h.catchUp(h.views.front())
		h.OnViewChanged()
		h.FocusView()
	}
	h.side = newTabs(side, Panel.Content)
	h.side.OnSelected = func(*container.TabItem) {
		h.LeaveSide()
		h.catchUp(h.side.front())
	}
	sideTabs := controls.WithWidth(sideWidth, h.side.AppTabs)
	h.sidePane = container.NewBorder(nil, nil, widget.NewSeparator(), nil, sideTabs)
	return h.views.AppTabs, h.sidePane
}

// Follow is Workbench.Subscribe for a panel that need not keep up while another tab hides it.
// refresh is called after the changes while the panel is in front, and whenever it comes forward.
func (h *Host) Follow(name Name, changes workbench.Change, refresh func()) {
	h.onShown[name] = append(h.onShown[name], refresh)
	h.bench.Subscribe(changes, func() {
		if h.InFront(name) {
			refresh()
		}
	})
}

func (h *Host) catchUp(p Panel) {
	for _, refresh := range h.onShown[p.Name()] {
		refresh()
	}
}

// Views lists the views in the order of their tabs.
func (h *Host) Views() []Panel { return h.views.panels }

// View returns the view in front.
func (h *Host) View() Panel { return h.views.front() }

// Chart returns the view in front if it is a chart, and otherwise nil.
func (h *Host) Chart() Chart {
	front, _ := h.View().(Chart)
	return front
}

// InFront reports whether a panel's tab is selected, even in a side pane that is put away.
func (h *Host) InFront(name Name) bool {
	return h.views.front().Name() == name || h.side.front().Name() == name
}

// Show brings a panel into sight. A view takes the keyboard too.
func (h *Host) Show(name Name) {
	if h.views.raise(name) {
		h.FocusView()
	} else if h.side.raise(name) && !h.sidePane.Visible() {
		h.ToggleSide()
	}
}

// RaiseSide selects a tab of the side pane, but does not bring back a pane that was put away.
func (h *Host) RaiseSide(name Name) { h.side.raise(name) }

// Reset shows the first tab of each row, as for another document.
func (h *Host) Reset() {
	h.side.SelectIndex(0)
	h.views.SelectIndex(0)
	h.FocusView()
}

// ToggleSide puts the side pane away, or brings it back.
func (h *Host) ToggleSide() {
	h.LeaveSide()
	h.sidePane.Hidden = !h.sidePane.Hidden
	h.Canvas.Content().Refresh()
}

// Inspect shows the selection's details, and moves the keyboard to them if focus is set.
func (h *Host) Inspect(focus bool) {
	selection := h.bench.Selection()
	if grid, isGrid := h.View().(Grid); isGrid && len(selection.IDs) == 0 && selection.Link == nil {
		grid.SelectCursorRow()
	}
	// A click on a bar does not hide a search's progress, nor bring back a pane that was put away.
	unobtrusive := !h.bench.Optimiser.Running() && h.sidePane.Visible()
	if focus || selection.Link != nil || unobtrusive {
		h.Show(Activity)
	}
	if focus {
		h.side.front().Focus()
	}
}

// ChartEvents returns the callbacks that every chart's widget needs.
func (h *Host) ChartEvents() widgets.Events {
	return widgets.Events{
		OnSelect:  func(s widgets.Selection) { h.bench.Select(chart.Selection(s)) },
		OnInspect: h.Inspect,
		OnLink:    h.bench.Link,
		OnDelete:  func() { h.bench.DeleteSelection() },
		OnMenu:    func(at fyne.Position) { h.OnMenu(at) },
	}
}
