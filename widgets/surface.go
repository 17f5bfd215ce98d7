// Package widgets has the Fyne widgets of the window. They show what they are given and report what
// the user does through callbacks; the app package decides what follows.
package widgets

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// surface is a widget drawn as one picture. Fyne makes a draw call for every object, on screen or
// not, so a chart of its objects would slow down with the size of the plan.
type surface struct {
	widget.BaseWidget
	self    fyne.Widget
	picture *canvas.Raster
	raster  draw.Raster
	above   []fyne.CanvasObject
}

func (s *surface) init(self fyne.Widget, paint func(c draw.Canvas)) {
	s.self = self
	s.ExtendBaseWidget(self)
	s.picture = canvas.NewRaster(func(width, height int) image.Image {
		frame := s.raster.Begin(max(1, width), max(1, height), float64(max(1, width))/float64(max(1, s.picture.Size().Width)))
		paint(&s.raster)
		return frame
	})
	s.picture.ScaleMode = canvas.ImageScalePixels
}

func (s *surface) area() draw.Rect {
	return draw.Rect{Right: float64(s.Size().Width), Bottom: float64(s.Size().Height) + 1}
}

func (s *surface) redraw() { s.picture.Refresh() }

func (s *surface) canvas() fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(s.self) }

func (s *surface) focus(target fyne.Focusable) {
	if c := s.canvas(); c != nil {
		c.Focus(target)
	}
}

// openMenu asks for a context menu under a box, for the keyboard.
func (s *surface) openMenu(open func(at fyne.Position), box draw.Rect) {
	open(fyne.CurrentApp().Driver().AbsolutePositionForObject(s.self).AddXY(float32(box.Left), float32(box.Bottom)))
}

// CreateRenderer implements fyne.Widget.
func (s *surface) CreateRenderer() fyne.WidgetRenderer { return surfaceRenderer{s} }

type surfaceRenderer struct{ *surface }

// Layout gives the picture a whole size. Fyne would round a fraction up for the image and down for the screen,
// and so drop a line of pixels from the middle.
func (r surfaceRenderer) Layout(size fyne.Size) {
	r.picture.Resize(fyne.NewSize(float32(int(size.Width)), float32(int(size.Height))))
}

func (r surfaceRenderer) MinSize() fyne.Size { return fyne.NewSize(120, 80) }
func (r surfaceRenderer) Refresh()           { r.redraw() }
func (r surfaceRenderer) Destroy()           {}
func (r surfaceRenderer) Objects() []fyne.CanvasObject {
	return append([]fyne.CanvasObject{r.picture}, r.above...)
}

// Palette returns the chart colours that suit the current theme.
func Palette() *chart.Palette {
	if _, green, _, _ := theme.Color(theme.ColorNameBackground).RGBA(); green < 0x8000 {
		return chart.Dark()
	}
	return chart.Light()
}

func pointOf(p fyne.Position) draw.Point { return draw.Point{X: float64(p.X), Y: float64(p.Y)} }

func heldModifiers() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}

func shiftHeld() bool { return heldModifiers()&fyne.KeyModifierShift != 0 }

// wheelZoom returns the factor by which a turn of the wheel zooms, if the zoom key is held.
func wheelZoom(e *fyne.ScrollEvent) (factor float64, zooming bool) {
	return math.Pow(1.25, float64(e.Scrolled.DY)/25), heldModifiers()&(fyne.KeyModifierControl|fyne.KeyModifierShortcutDefault) != 0
}
