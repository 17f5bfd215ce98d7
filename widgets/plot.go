package widgets

import (
	"fyne.io/fyne/v2"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// Plot shows a line chart.
type Plot struct {
	surface
	plot   chart.Plot
	height float32
}

// NewPlot returns an empty plot of at least a height.
func NewPlot(height float32) *Plot {
	p := &Plot{height: height}
	p.init(p, func(c draw.Canvas) {
		area := p.area()
		area.Bottom--
		view.DrawPlot(c, &p.plot, area, Palette())
	})
	return p
}

// Set replaces what is plotted.
func (p *Plot) Set(plot chart.Plot) {
	p.plot = plot
	p.redraw()
}

// MinSize implements fyne.Widget.
func (p *Plot) MinSize() fyne.Size { return fyne.NewSize(160, p.height) }
