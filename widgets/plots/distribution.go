package plots

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

// Distribution shows when trials finish, and tells the chance of the date under the pointer.
type Distribution struct {
	plot
	view view.Distribution
}

// NewDistribution returns an empty one.
func NewDistribution() *Distribution {
	d := &Distribution{}
	d.init(d, func(c draw.Canvas) {
		d.view.Area, d.view.Palette = d.area(), painted.Palette()
		d.view.Draw(c)
	})
	return d
}

// Set replaces what is shown.
func (d *Distribution) Set(risk *display.Risk) {
	d.view.Risk = risk
	d.picture.Refresh()
}

// MinSize implements fyne.Widget.
func (d *Distribution) MinSize() fyne.Size { return fyne.NewSize(320, 180) }

// MouseIn implements desktop.Hoverable.
func (d *Distribution) MouseIn(e *desktop.MouseEvent) { d.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (d *Distribution) MouseMoved(e *desktop.MouseEvent) {
	d.view.Pointer = painted.PointOf(e.Position)
	d.picture.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (d *Distribution) MouseOut() { d.MouseMoved(&desktop.MouseEvent{}) }
