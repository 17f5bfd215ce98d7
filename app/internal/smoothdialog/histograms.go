package smoothdialog

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/smoothing"
	"maoa/solver"
	"maoa/widgets/plots"
)

// histograms is a column of comparisons. Fyne would paint them all, so it has only enough to fill the view.
// It is no widget.List, which a dialog's keys cannot scroll.
type histograms struct {
	widget.BaseWidget
	outcome *smoothing.Outcome
	peaks   []solver.Peak
	// pitch is from the top of one to that of the next.
	pitch float32
	// pairs[i] shows the peak at showing[i].
	pairs   []*plots.LoadComparison
	showing []int
}

// newHistograms shows the chosen resources, and then those whose peaks rise.
func newHistograms(o *smoothing.Outcome, mostHeight float32) *container.Scroll {
	h := &histograms{outcome: o, peaks: slices.Concat(o.Peaks, o.Risen)}
	h.pitch = plots.NewLoadComparison().MinSize().Height + theme.Padding()
	height := min(h.MinSize().Height, max(h.pitch, mostHeight))
	for range min(len(h.peaks), int(height/h.pitch)+2) {
		h.pairs, h.showing = append(h.pairs, plots.NewLoadComparison()), append(h.showing, -1)
	}
	h.ExtendBaseWidget(h)
	scroll := container.NewVScroll(h)
	scroll.SetMinSize(fyne.NewSize(0, height))
	return scroll
}

// CreateRenderer implements fyne.Widget.
func (h *histograms) CreateRenderer() fyne.WidgetRenderer {
	column := container.NewWithoutLayout()
	for _, pair := range h.pairs {
		column.Add(pair)
	}
	return widget.NewSimpleRenderer(column)
}

// MinSize implements fyne.Widget.
func (h *histograms) MinSize() fyne.Size {
	return fyne.NewSize(0, h.pitch*float32(len(h.peaks))-theme.Padding())
}

// Move implements fyne.Widget. Scrolling moves the column.
func (h *histograms) Move(to fyne.Position) {
	h.BaseWidget.Move(to)
	h.fillView()
}

// Resize implements fyne.Widget.
func (h *histograms) Resize(size fyne.Size) {
	h.BaseWidget.Resize(size)
	h.fillView()
}

func (h *histograms) fillView() {
	first := max(0, min(int(-h.Position().Y/h.pitch), len(h.peaks)-len(h.pairs)))
	for at := first; at < first+len(h.pairs); at++ {
		i := at % len(h.pairs)
		h.pairs[i].Move(fyne.NewPos(0, float32(at)*h.pitch))
		h.pairs[i].Resize(fyne.NewSize(h.Size().Width, h.pitch-theme.Padding()))
		if h.showing[i] != at {
			h.showing[i] = at
			h.pairs[i].Set(h.outcome.Comparison(h.peaks[at]))
		}
	}
}
