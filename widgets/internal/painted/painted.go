// Package painted draws a Fyne widget as one picture. Fyne makes a draw call for every object, on screen or
// not, so a chart of its objects would slow down with the size of the plan.
package painted

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// Picture is the renderer of such a widget.
type Picture struct {
	// Above are the objects that lie over the picture. The widget places them.
	Above []fyne.CanvasObject

	owner  fyne.Widget
	image  *canvas.Raster
	raster draw.Raster
}

// New returns the picture of a widget, which calls paint for every frame.
func New(owner fyne.Widget, paint func(c draw.Canvas)) *Picture {
	p := &Picture{owner: owner}
	p.image = canvas.NewRaster(func(width, height int) image.Image {
		width, height = max(1, width), max(1, height)
		scale := float64(width) / float64(max(1, p.image.Size().Width))
		frame := p.raster.Begin(width, height, scale)
		paint(&p.raster)
		return frame
	})
	p.image.ScaleMode = canvas.ImageScalePixels
	return p
}

// Canvas returns the one that shows the widget, or nil.
func (p *Picture) Canvas() fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(p.owner) }

// Focus gives the keyboard to the widget or to one of its parts, if it is shown.
func (p *Picture) Focus(target fyne.Focusable) {
	if c := p.Canvas(); c != nil {
		c.Focus(target)
	}
}

// InWindow returns the place in the window of a point of the picture.
func (p *Picture) InWindow(at draw.Point) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(p.owner).AddXY(float32(at.X), float32(at.Y))
}

// Layout gives the picture a whole size. Fyne would round a fraction up for the image and down for the screen,
// and so drop a line of pixels from the middle.
func (p *Picture) Layout(size fyne.Size) {
	p.image.Resize(fyne.NewSize(float32(int(size.Width)), float32(int(size.Height))))
}

// MinSize implements fyne.WidgetRenderer.
func (p *Picture) MinSize() fyne.Size { return fyne.NewSize(120, 80) }

// Refresh has the picture painted again.
func (p *Picture) Refresh() { p.image.Refresh() }

// Destroy implements fyne.WidgetRenderer.
func (p *Picture) Destroy() {}

// Objects implements fyne.WidgetRenderer.
func (p *Picture) Objects() []fyne.CanvasObject {
	return append([]fyne.CanvasObject{p.image}, p.Above...)
}

// Palette returns the chart colours that suit the current theme.
func Palette() *chart.Palette {
	if _, green, _, _ := theme.Color(theme.ColorNameBackground).RGBA(); green < 0x8000 {
		return chart.Dark()
	}
	return chart.Light()
}

// PointOf converts a position, such as the pointer's.
func PointOf(p fyne.Position) draw.Point { return draw.Point{X: float64(p.X), Y: float64(p.Y)} }
