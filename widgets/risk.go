package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/internal/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// Distribution shows when trials finish, and tells the chance of the date under the pointer.
type Distribution struct {
	surface
	view view.Distribution
}

// NewDistribution returns an empty one.
func NewDistribution() *Distribution {
	d := &Distribution{}
	d.init(d, func(c draw.Canvas) {
		d.view.Area, d.view.Palette = d.wholeArea(), Palette()
		d.view.Draw(c)
	})
	return d
}

// wholeArea is the part of the widget that its picture covers.
func (s *surface) wholeArea() draw.Rect {
	return draw.Rect{Right: float64(int(s.Size().Width)), Bottom: float64(int(s.Size().Height))}
}

// Set replaces what is shown.
func (d *Distribution) Set(risk *display.Risk) {
	d.view.Risk = risk
	d.redraw()
}

// MinSize implements fyne.Widget.
func (d *Distribution) MinSize() fyne.Size { return fyne.NewSize(320, 180) }

// MouseIn implements desktop.Hoverable.
func (d *Distribution) MouseIn(e *desktop.MouseEvent) { d.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (d *Distribution) MouseMoved(e *desktop.MouseEvent) {
	d.view.Pointer = pointOf(e.Position)
	d.redraw()
}

// MouseOut implements desktop.Hoverable.
func (d *Distribution) MouseOut() { d.MouseMoved(&desktop.MouseEvent{}) }
