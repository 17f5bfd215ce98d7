package whatif

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/study"
	"maoa/widgets"
	"maoa/widgets/chart"
)

func (p *Panel) showExperiment(e study.Experiment) {
	summary := fmt.Sprintf("Lower is better. The best levels are %d groups of %d, with acceptance %v.",
		e.Best.Groups, e.Best.GroupSize, e.Best.Rho)
	if e.Flat {
		summary = "Every trial found an equally short schedule, so the sliders do not matter for this plan."
	}
	apply := controls.NewButton("Set the sliders to these levels", nil, func() {
		settings := p.bench.Document().Settings
		settings.Parameters = e.Best.Parameters
		p.bench.SetSettings(settings)
		p.host.Show(panel.Solver)
	})
	controls.SetVisible(apply, !e.Flat)
	note := fmt.Sprintf("The paper's Taguchi experiment: 16 combinations, each searched %d times for %s. "+
		"Small differences may be chance, and Auto may do better than any of these levels.",
		e.Repeats, document.DescribeEffort(e.Best))
	p.show(controls.Paragraph(summary), plotTrends(e), container.NewHBox(apply), widgets.NewNote(note))
}

// plotTrends plots each parameter, all on one scale so that their effects can be compared.
func plotTrends(e study.Experiment) fyne.CanvasObject {
	var responses []float64
	for _, trend := range e.Trends {
		responses = append(responses, trend.Responses[:]...)
	}
	plots := container.NewGridWithColumns(3)
	for _, trend := range e.Trends {
		plot := chart.Plot{
			Title:  "% above the critical path",
			XTitle: trend.Name + " (" + trend.Symbol + ")",
			Marked: slices.Index(trend.Levels[:], trend.Best()),
			Cover:  responses,
		}
		for i, level := range trend.Levels {
			plot.Samples = append(plot.Samples, chart.Sample{X: level, Y: trend.Responses[i]})
		}
		view := widgets.NewPlot(230)
		view.Set(plot)
		plots.Add(view)
	}
	return plots
}
