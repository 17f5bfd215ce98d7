// Package plots has the Fyne widgets that show the answers of risk, trade-offs and smoothing.
package plots

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
)

// plot is a widget that is all one picture.
type plot struct {
	widget.BaseWidget
	picture *painted.Picture
}

func (p *plot) init(self fyne.Widget, paint func(c draw.Canvas)) {
	p.ExtendBaseWidget(self)
	p.picture = painted.New(self, paint)
}

// area is the part of the widget that its picture covers.
func (p *plot) area() draw.Rect {
	return draw.Rect{Right: float64(int(p.Size().Width)), Bottom: float64(int(p.Size().Height))}
}

// CreateRenderer implements fyne.Widget.
func (p *plot) CreateRenderer() fyne.WidgetRenderer { return p.picture }
