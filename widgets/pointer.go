package widgets

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

// gesture is what a press of the mouse has begun. Any of its parts may be nil.
type gesture struct {
	move  func(at draw.Point)
	drop  func(at draw.Point) // after a drag
	click func()              // after none
	paint func(c draw.Canvas)
}

// pointer turns Fyne's mouse events into gestures and tips. It finds double clicks itself, because
// Fyne would delay every single click to wait for one.
type pointer struct {
	surface
	gesture   *gesture
	pressed   draw.Point
	at        draw.Point
	dragging  bool
	pressTime time.Time

	describe func(at draw.Point) []string
	tip      []string
	tipTimer *time.Timer
	hovering bool
}

// press records a press, and reports whether it completes a double click.
func (p *pointer) press(at draw.Point) (double bool) {
	double = time.Since(p.pressTime) < 400*time.Millisecond && math.Hypot(at.X-p.pressed.X, at.Y-p.pressed.Y) < 4
	p.pressed, p.at, p.pressTime, p.gesture, p.dragging = at, at, time.Now(), nil, false
	if p.hideTip(); double {
		p.pressTime = time.Time{}
	}
	return double
}

// Dragged implements fyne.Draggable.
func (p *pointer) Dragged(e *fyne.DragEvent) {
	p.at = painted.PointOf(e.Position)
	// A shaky click must not pin a bar.
	p.dragging = p.dragging || math.Hypot(p.at.X-p.pressed.X, p.at.Y-p.pressed.Y) >= 4
	if p.dragging && p.gesture != nil {
		if p.gesture.move != nil {
			p.gesture.move(p.at)
		}
		p.redraw()
	}
}

// DragEnd implements fyne.Draggable.
func (p *pointer) DragEnd() {
	g := p.gesture
	if g == nil {
		return
	}
	p.gesture = nil
	if p.dragging && g.drop != nil {
		g.drop(p.at)
	} else if !p.dragging && g.click != nil {
		g.click()
	}
	p.redraw()
}

// MouseUp implements desktop.Mouseable.
func (p *pointer) MouseUp(*desktop.MouseEvent) { p.DragEnd() }

// MouseIn implements desktop.Hoverable.
func (p *pointer) MouseIn(e *desktop.MouseEvent) { p.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (p *pointer) MouseMoved(e *desktop.MouseEvent) {
	const delay = 400 * time.Millisecond
	p.hideTip()
	p.at, p.hovering = painted.PointOf(e.Position), true
	if _, onDesktop := fyne.CurrentApp().Driver().(desktop.Driver); !onDesktop {
		return // elsewhere fyne.Do would run on the timer's goroutine
	}
	if p.tipTimer == nil {
		p.tipTimer = time.AfterFunc(delay, func() { fyne.Do(p.showTip) })
	}
	p.tipTimer.Reset(delay)
}

// MouseOut implements desktop.Hoverable.
func (p *pointer) MouseOut() { p.hideTip() }

func (p *pointer) showTip() {
	if p.hovering && p.gesture == nil {
		if p.tip = p.describe(p.at); p.tip != nil {
			p.redraw()
		}
	}
}

func (p *pointer) hideTip() {
	if p.hovering = false; p.tip != nil {
		p.tip = nil
		p.redraw()
	}
}

// paintPointer draws the gesture under way, or the tip.
func (p *pointer) paintPointer(c draw.Canvas, palette *chart.Palette) {
	if p.gesture != nil && p.dragging && p.gesture.paint != nil {
		p.gesture.paint(c)
	} else if p.tip != nil {
		view.DrawTip(c, p.tip, p.at, p.area(), palette)
	}
}

// panning returns a gesture that reports how far the pointer moves.
func (p *pointer) panning(by func(dx, dy float64)) *gesture {
	last := p.pressed
	return &gesture{move: func(at draw.Point) {
		by(at.X-last.X, at.Y-last.Y)
		last = at
	}}
}
