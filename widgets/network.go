package widgets

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

// Network is the activity-on-node view.
type Network struct {
	pointer
	Events
	// OnAdd asks for a new activity.
	OnAdd func()

	view      view.Network
	overview  view.Overview
	selection Selection
	// fitting, if positive, is the least zoom at which the diagram is kept fitted, until the planner moves it.
	fitting float64
}

var (
	_ desktop.Mouseable = (*Network)(nil)
	_ fyne.Focusable    = (*Network)(nil)
)

const hintHeight = 24

// Below this zoom a node has no room for its details.
const readableZoom = 0.8

// NewNetwork returns a view that needs SetScene before it is shown.
func NewNetwork() *Network {
	n := &Network{fitting: readableZoom}
	n.init(n, n.paint)
	n.describe = func(at draw.Point) []string {
		if row, found := n.view.RowAt(at); found && !n.overview.Holds(&n.view, at) {
			return n.view.Describe(row)
		}
		return nil
	}
	return n
}

// Reset forgets the zoom, for another plan.
func (n *Network) Reset() { n.fitting = readableZoom }

// SetScene lays out a plan. The scene should ignore resources. Its dates are shown until SetSchedule gives others.
func (n *Network) SetScene(scene *chart.Scene) {
	if n.view.Scene == scene {
		return
	}
	n.view.Scene, n.view.Scheduled, n.view.Layout = scene, scene, view.NewLayout(scene)
	n.view.Link, n.view.Faded = nil, nil
	n.tip, n.gesture = nil, nil
	n.overview.Forget()
	n.arrange()
}

// SetSchedule follows SetScene with the same plan as it is scheduled, and with the rows that a filter shows.
func (n *Network) SetSchedule(scheduled *chart.Scene, shows func(row int) bool) {
	faded := make([]bool, len(scheduled.Dates))
	for row := range faded {
		faded[row] = !shows(row)
	}
	if !slices.Equal(faded, n.view.Faded) {
		n.overview.Forget()
	}
	n.view.Scheduled, n.view.Faded = scheduled, faded
	n.redraw()
}

// SetSelection marks a selection, and brings its current activity into view.
func (n *Network) SetSelection(s Selection) {
	changed := s.Current != n.selection.Current
	n.selection, n.view.Marks = s, view.Marks{Selected: s.IDs, Link: s.Link}
	if box, shown := n.current(); shown && changed {
		n.reveal(box)
	}
	n.redraw()
}

// reveal pans until a box is in view, and clear of the overview.
func (n *Network) reveal(box draw.Rect) {
	area := n.view.Area.Inset(12, 12)
	dx := overhang(box.Left, box.Right, area.Left, area.Right)
	dy := overhang(box.Top, box.Bottom, area.Top, area.Bottom)
	moved := draw.Rect{Left: box.Left - dx, Top: box.Top - dy, Right: box.Right - dx, Bottom: box.Bottom - dy}
	// Under the pointer, a box must stay where it was pressed.
	if cover, shown := n.overview.Place(&n.view); shown && !moved.Within(cover).Empty() && !box.Holds(n.pressed) {
		dy = box.Bottom - cover.Top + 12
	}
	if dx != 0 || dy != 0 {
		n.pan(-dx, -dy)
	}
}

func (n *Network) current() (box draw.Rect, shown bool) {
	if row, found := n.view.Scene.Row(n.selection.Current); found {
		box, shown = n.view.Layout.Place(row)
	}
	return n.view.ProjectRect(box), shown
}

// Resize implements fyne.Widget.
func (n *Network) Resize(size fyne.Size) {
	n.BaseWidget.Resize(size)
	n.arrange()
}

func (n *Network) arrange() {
	n.view.Area = n.area()
	if n.view.Area.Bottom -= hintHeight; n.fitting > 0 && n.view.Layout != nil {
		n.view.Fit(n.fitting)
	}
	n.redraw()
}

// Fit shows the whole diagram.
func (n *Network) Fit() {
	n.fitting = 0.02
	n.arrange()
}

// Zoom scales around the pointer, or the middle.
func (n *Network) Zoom(factor float64) {
	at := n.view.Area.Middle()
	if n.hovering {
		at = n.at
	}
	n.view.ZoomAt(factor, at)
	n.pan(0, 0)
}

// pan keeps a corner of the diagram in view, so that it cannot be lost.
func (n *Network) pan(dx, dy float64) {
	const kept = 60
	v := &n.view
	v.Offset.X = max(kept-v.Layout.Size.X*v.Zoom, min(v.Area.Width()-kept, v.Offset.X+dx))
	v.Offset.Y = max(kept-v.Layout.Size.Y*v.Zoom, min(v.Area.Height()-kept, v.Offset.Y+dy))
	n.fitting = 0
	n.redraw()
}

func (n *Network) paint(c draw.Canvas) {
	if n.view.Scene == nil {
		return
	}
	n.view.Palette = Palette()
	n.view.Draw(c)
	n.overview.Draw(c, &n.view)
	strip := n.area()
	strip.Top = n.view.Area.Bottom
	c.Clip(strip)
	c.Fill(strip, n.view.Palette.Header)
	n.view.DrawKey(c, strip.Inset(9, 0), "Double-click to add. Drag between boxes to link.")
	c.Clip(n.view.Area)
	n.paintPointer(c, n.view.Palette)
}

// Scrolled implements fyne.Scrollable.
func (n *Network) Scrolled(e *fyne.ScrollEvent) {
	n.hideTip()
	if factor, zooming := wheelZoom(e); zooming {
		n.view.ZoomAt(factor, painted.PointOf(e.Position))
		n.pan(0, 0)
		return
	}
	n.pan(2*float64(e.Scrolled.DX), 2*float64(e.Scrolled.DY))
}

// MouseDown implements desktop.Mouseable.
func (n *Network) MouseDown(e *desktop.MouseEvent) {
	double := n.press(painted.PointOf(e.Position))
	n.picture.Focus(n)
	if n.overview.Holds(&n.view, n.pressed) {
		n.goTo(n.pressed)
		n.gesture = &gesture{move: n.goTo}
		return
	}
	row, onNode := n.view.RowAt(n.pressed)
	if !onNode {
		n.gesture = n.panning(n.pan)
		n.gesture.click = func() { n.clickBackdrop(double && e.Button == desktop.MouseButtonPrimary) }
		return
	}
	switch id := n.view.Scene.Project.Activities[row].ID; {
	case e.Modifier&(fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift) != 0:
		n.OnSelect(n.selection.toggled(id))
	case e.Button == desktop.MouseButtonPrimary:
		n.OnSelect(Select(id))
		n.gesture = n.linking(row)
		n.gesture.click = func() { n.OnInspect(double) }
	case !n.selection.IDs[id]:
		n.OnSelect(Select(id))
	}
}

// goTo centres the view on a point of the overview.
func (n *Network) goTo(at draw.Point) {
	n.view.Offset = n.overview.OffsetFor(&n.view, at)
	n.pan(0, 0)
}

func (n *Network) clickBackdrop(double bool) {
	switch ref, onLink := n.view.LinkAt(n.pressed); {
	case onLink:
		n.OnSelect(Selection{Link: &ref})
		n.OnInspect(false)
	case double:
		n.OnAdd()
	default:
		n.OnSelect(Select())
	}
}

func (n *Network) linking(from int) *gesture {
	place := func(row int) draw.Rect {
		box, _ := n.view.Layout.Place(row)
		return n.view.ProjectRect(box)
	}
	return &gesture{
		paint: func(c draw.Canvas) {
			if to, found := n.view.RowAt(n.at); found && to != from {
				draw.Frame(c, place(to).Inset(-3, -3), 2, n.view.Palette.Accent)
			}
			draw.Arrow(c, []draw.Point{{X: place(from).Right, Y: place(from).Middle().Y}, n.at}, 2, 9, n.view.Palette.Accent)
		},
		drop: func(at draw.Point) {
			if to, found := n.view.RowAt(at); found && to != from && !n.overview.Holds(&n.view, at) {
				n.OnLink(from, to)
			}
		},
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (n *Network) TappedSecondary(e *fyne.PointEvent) { n.OnMenu(e.AbsolutePosition) }

// FocusGained implements fyne.Focusable.
func (n *Network) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (n *Network) FocusLost() {}

// TypedRune implements fyne.Focusable.
func (n *Network) TypedRune(rune) {}

var arrowKeys = map[fyne.KeyName]draw.Point{
	fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1},
}

// TypedKey implements fyne.Focusable.
func (n *Network) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyDelete, fyne.KeyBackspace:
		n.OnDelete()
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyF2, fyne.KeyF6:
		n.OnInspect(true)
	case desktop.KeyMenu:
		box, _ := n.current()
		n.openMenu(n.OnMenu, box.Within(n.view.Area))
	case fyne.KeyEscape:
		n.gesture = nil
		n.OnSelect(Select())
	default:
		if direction, isArrow := arrowKeys[e.Name]; isArrow {
			n.step(direction)
		}
	}
}

// step selects the nearest node in a direction or, with none selected, the one nearest the left edge.
func (n *Network) step(direction draw.Point) {
	from, selected := n.current()
	if !selected {
		from, direction = draw.Rect{Left: -1e4, Right: -1e4, Bottom: n.view.Area.Bottom}, draw.Point{X: 1}
	}
	best, least := -1, math.Inf(1)
	for row := range n.view.Scene.Schedule {
		place, shown := n.view.Layout.Place(row)
		to := n.view.Project(place.Middle())
		dx, dy := to.X-from.Middle().X, to.Y-from.Middle().Y
		ahead, aside := dx*direction.X+dy*direction.Y, math.Abs(dx*direction.Y+dy*direction.X)
		if shown && ahead > 1 && ahead+2*aside < least {
			best, least = row, ahead+2*aside
		}
	}
	if best < 0 {
		return
	}
	if id := n.view.Scene.Project.Activities[best].ID; shiftHeld() && !n.selection.IDs[id] {
		n.OnSelect(n.selection.toggled(id))
	} else {
		n.OnSelect(Select(id))
	}
}
