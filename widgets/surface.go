// Package widgets has the Fyne widgets of the window. They show what they are given and report what
// the user does through callbacks; the app package decides what follows.
package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
)

// surface is a widget drawn as one picture. That is not embedded, or its methods would be exported with every widget.
type surface struct {
	widget.BaseWidget
	picture *painted.Picture
}

func (s *surface) init(self fyne.Widget, paint func(c draw.Canvas)) {
	s.ExtendBaseWidget(self)
	s.picture = painted.New(self, paint)
}

func (s *surface) area() draw.Rect {
	return draw.Rect{Right: float64(s.Size().Width), Bottom: float64(s.Size().Height) + 1}
}

func (s *surface) redraw() { s.picture.Refresh() }

// openMenu asks for a context menu under a box, for the keyboard.
func (s *surface) openMenu(open func(at fyne.Position), box draw.Rect) {
	open(s.picture.InWindow(draw.Point{X: box.Left, Y: box.Bottom}))
}

// CreateRenderer implements fyne.Widget.
func (s *surface) CreateRenderer() fyne.WidgetRenderer { return s.picture }

// Palette returns the chart colours that suit the current theme.
func Palette() *chart.Palette { return painted.Palette() }

func heldModifiers() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}

func shiftHeld() bool { return heldModifiers()&fyne.KeyModifierShift != 0 }

// wheelZoom returns the factor by which a turn of the wheel zooms, if the zoom key is held.
func wheelZoom(e *fyne.ScrollEvent) (factor float64, zooming bool) {
	const zoomKeys = fyne.KeyModifierControl | fyne.KeyModifierShortcutDefault
	return math.Pow(1.25, float64(e.Scrolled.DY)/25), heldModifiers()&zoomKeys != 0
}
