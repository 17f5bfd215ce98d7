// Package picture writes the charts as PNG, SVG and PDF files. It has no GUI library.
package picture

import (
	pages "maoa/internal/picture"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Export describes a picture of a plan.
type Export struct {
	Title, Subtitle string
	// From and To limit the time shown, and so the rows. Each defaults to the plan's own end.
	From, To project.Limit
	// Width is that of a PNG or SVG in logical units. Zero is 1600.
	Width int
	// Paper is one of Papers, for a PDF. Empty is the first.
	Paper string
	Today project.Limit
}

func (e Export) layout() pages.Export {
	return pages.Export{
		Title:    e.Title,
		Subtitle: e.Subtitle,
		From:     e.From,
		To:       e.To,
		Width:    e.Width,
		Paper:    e.Paper,
		Today:    e.Today,
	}
}

// Validate checks the sizes.
func (e Export) Validate() error { return e.layout().Validate() }

// Papers lists the sizes of PDF page. Pages are landscape.
func Papers() []string { return pages.Papers() }

// Extensions lists the formats that Render writes.
func Extensions() []string { return pages.Extensions() }

// Render returns the Gantt chart and histograms as a file.
func Render(scene *chart.Scene, extension string, e Export) ([]byte, error) {
	return pages.Render(scene, extension, e.layout())
}

// RenderNetwork returns the network diagram as a PNG.
func RenderNetwork(scene *chart.Scene, title string) ([]byte, error) {
	return pages.RenderNetwork(scene, scene, title)
}
