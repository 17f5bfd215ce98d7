package picture

import (
	"cmp"
	"fmt"

	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// RenderRisk returns one page: the distribution of the finish, over the first lines of the tables.
// Of the export it uses the titles and the sizes.
func RenderRisk(risk *display.Risk, extension string, e Export) ([]byte, error) {
	const usualWidth, heightToWidth = 1100, 0.7
	if err := e.Validate(); err != nil {
		return nil, err
	}
	size := draw.Point{X: float64(cmp.Or(e.Width, usualWidth))}
	size.Y = float64(int(size.X * heightToWidth))
	paint := func(c draw.Canvas) { drawRisk(c, risk, size, e) }
	switch extension {
	case ".pdf":
		points := e.paper().X / usualWidth
		size = draw.Point{X: usualWidth, Y: e.paper().Y / points}
		pdf := draw.NewPDF(size.X, size.Y, points, e.Title)
		pdf.NewPage()
		paint(pdf)
		return pdf.Finish(), nil
	case ".svg":
		svg := draw.NewSVG(size.X, size.Y, e.Title)
		paint(svg)
		return svg.Finish(), nil
	}
	return renderPNG(size, paint, "Choose a smaller size.")
}

func drawRisk(c draw.Canvas, risk *display.Risk, size draw.Point, e Export) {
	const gap = 10
	palette := chart.Light()
	drawTitle(c, size, e.Title, e.Subtitle, "Schedule risk", palette)
	area := draw.Rect{Left: pageMargin, Top: pageMargin + titleHeight, Right: size.X - pageMargin}
	area.Bottom = float64(int(0.55 * size.Y))
	(&view.Distribution{Risk: risk, Palette: palette, Area: area}).Draw(c)

	area.Top, area.Bottom = area.Bottom+gap, size.Y-pageMargin
	drawTop := func(table display.RiskTable, area draw.Rect, sortedBy int) {
		r := view.Ranking{RiskTable: table, Palette: palette, Area: area, SortedBy: sortedBy}
		if r.Room() < len(r.Lines) {
			r.Title += fmt.Sprintf(": the first %d of %d", r.Room(), len(r.Lines))
			r.Lines = r.Lines[:r.Room()]
		}
		r.Draw(c)
	}
	if len(risk.Dates.Lines) > 0 {
		dates := area
		dates.Left = float64(int(0.6 * size.X))
		area.Right = dates.Left - gap
		drawTop(risk.Dates, dates, -1)
	}
	drawTop(risk.Activities, area, 0)
}
