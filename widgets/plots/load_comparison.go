package plots

import (
	"fyne.io/fyne/v2"

	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

// LoadComparison shows a resource's histogram before and after a change.
type LoadComparison struct {
	plot
	loads display.LoadComparison
}

// NewLoadComparison returns an empty one.
func NewLoadComparison() *LoadComparison {
	l := &LoadComparison{}
	l.init(l, func(c draw.Canvas) {
		view.DrawLoadComparison(c, &l.loads, l.area(), painted.Palette())
	})
	return l
}

// Set replaces what is shown.
func (l *LoadComparison) Set(loads display.LoadComparison) {
	l.loads = loads
	l.picture.Refresh()
}

// MinSize implements fyne.Widget.
func (l *LoadComparison) MinSize() fyne.Size { return fyne.NewSize(320, 124) }
