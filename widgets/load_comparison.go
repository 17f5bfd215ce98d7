package widgets

import (
	"fyne.io/fyne/v2"

	"maoa/internal/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// LoadComparison shows a resource's histogram before and after a change.
type LoadComparison struct {
	surface
	loads display.LoadComparison
}

// NewLoadComparison returns an empty one.
func NewLoadComparison() *LoadComparison {
	l := &LoadComparison{}
	l.init(l, func(c draw.Canvas) {
		area := l.area()
		area.Bottom--
		view.DrawLoadComparison(c, &l.loads, area, Palette())
	})
	return l
}

// Set replaces what is shown.
func (l *LoadComparison) Set(loads display.LoadComparison) {
	l.loads = loads
	l.redraw()
}

// MinSize implements fyne.Widget.
func (l *LoadComparison) MinSize() fyne.Size { return fyne.NewSize(320, 124) }
