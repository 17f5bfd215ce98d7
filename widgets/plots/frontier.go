package plots

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

// Frontier plots trade-offs, and lets one be selected by a click or the arrow keys.
type Frontier struct {
	plot
	// OnSelected is told the index of another point, and OnEntered of the Enter key.
	OnSelected func(index int)
	OnEntered  func()

	frontier display.Frontier
	hovered  int
	focused  bool
}

var (
	_ fyne.Tappable     = (*Frontier)(nil)
	_ fyne.Focusable    = (*Frontier)(nil)
	_ desktop.Hoverable = (*Frontier)(nil)
)

// NewFrontier returns the plot.
func NewFrontier(frontier display.Frontier) *Frontier {
	f := &Frontier{frontier: frontier, hovered: -1, OnSelected: func(int) {}, OnEntered: func() {}}
	f.init(f, func(c draw.Canvas) { f.layout().Draw(c, f.hovered, f.focused, painted.Palette()) })
	return f
}

// SetPresent moves the mark of the plan as it is.
func (f *Frontier) SetPresent(present *chart.Sample) {
	f.frontier.Present = present
	f.picture.Refresh()
}

func (f *Frontier) layout() *view.FrontierLayout {
	return new(view.LayOutFrontier(&f.frontier, f.area()))
}

func (f *Frontier) selectPoint(index int) {
	if index == f.frontier.Selected || index < 0 || index >= len(f.frontier.Points) {
		return
	}
	f.frontier.Selected = index
	f.picture.Refresh()
	f.OnSelected(index)
}

// MinSize implements fyne.Widget.
func (f *Frontier) MinSize() fyne.Size { return fyne.NewSize(240, 236) }

// Tapped selects the nearest point.
func (f *Frontier) Tapped(e *fyne.PointEvent) {
	f.picture.Focus(f)
	f.selectPoint(f.layout().Nearest(painted.PointOf(e.Position)))
}

// TypedKey implements fyne.Focusable.
func (f *Frontier) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyLeft, fyne.KeyUp:
		f.selectPoint(f.frontier.Selected - 1)
	case fyne.KeyRight, fyne.KeyDown:
		f.selectPoint(f.frontier.Selected + 1)
	case fyne.KeyHome:
		f.selectPoint(0)
	case fyne.KeyEnd:
		f.selectPoint(len(f.frontier.Points) - 1)
	case fyne.KeyReturn, fyne.KeyEnter:
		f.OnEntered()
	}
}

// TypedRune implements fyne.Focusable.
func (f *Frontier) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (f *Frontier) FocusGained() {
	f.focused = true
	f.picture.Refresh()
}

// FocusLost implements fyne.Focusable.
func (f *Frontier) FocusLost() {
	f.focused = false
	f.picture.Refresh()
}

// MouseIn implements desktop.Hoverable.
func (f *Frontier) MouseIn(e *desktop.MouseEvent) { f.MouseMoved(e) }

// MouseMoved marks the point that a click would select.
func (f *Frontier) MouseMoved(e *desktop.MouseEvent) {
	f.hover(f.layout().Nearest(painted.PointOf(e.Position)))
}

// MouseOut implements desktop.Hoverable.
func (f *Frontier) MouseOut() { f.hover(-1) }

func (f *Frontier) hover(index int) {
	if index != f.hovered {
		f.hovered = index
		f.picture.Refresh()
	}
}
