package smoothdialog

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/smoothing"
	"maoa/widgets"
)

var columns = controls.Shares{0.05, 0.43, 0.1, 0.12, 0.15, 0.15}

// row shows one candidate at a time: the list hands it another as it scrolls.
type row struct {
	widget.BaseWidget
	candidate *smoothing.Candidate

	highlight                        *canvas.Rectangle
	tick                             *controls.Check
	name, peak, mean, need, capacity *widget.Label
}

func newRow(c *chooser) *row {
	r := &row{highlight: canvas.NewRectangle(widgets.Palette().Selection)}
	for _, label := range []**widget.Label{&r.name, &r.peak, &r.mean, &r.need, &r.capacity} {
		*label = controls.Clipped("")
	}
	r.tick = c.host.Dialogs.NewCheck("", func(ticked bool) {
		r.candidate.Ticked = ticked
		c.refresh()
	})
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	cells := container.New(columns, r.tick, r.name, r.peak, r.mean, r.need, r.capacity)
	return widget.NewSimpleRenderer(container.NewStack(r.highlight, cells))
}

func (r *row) show(c *smoothing.Candidate, current bool) {
	r.candidate = c
	capacity := c.Capacity.String()
	if c.Unlimited {
		capacity = "No limit"
	}
	controls.SetVisible(r.highlight, current)
	r.tick.ShowTicked(c.Ticked)
	controls.SetText(r.name, c.Name)
	controls.SetText(r.peak, c.Peak.String())
	controls.SetText(r.mean, c.Mean.String())
	controls.SetText(r.need, c.Need.String())
	controls.SetText(r.capacity, capacity)
	r.Refresh()
}
