// Package picture writes the charts, team sheets and risk as PNG, SVG and PDF files. It has no GUI library.
package picture

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image/png"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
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
	// View, if set, chooses the rows, the columns and the look of the bars. It must be of the scene that is drawn.
	View *display.View
}

// Limits on a picture.
const (
	minWidth, maxWidth = 800, 16_000
	defaultWidth       = 1600
	maxPixels          = 150_000_000
)

const (
	pageMargin  = 24
	titleHeight = 52
	legendGap   = 10
)

// Papers lists the sizes of PDF page. Pages are landscape.
func Papers() []string { return []string{"A4", "A3", "A2", "Letter", "Tabloid"} }

var paperPoints = map[string]draw.Point{
	"a4":      {X: 842, Y: 595},
	"a3":      {X: 1191, Y: 842},
	"a2":      {X: 1684, Y: 1191},
	"letter":  {X: 792, Y: 612},
	"tabloid": {X: 1224, Y: 792},
}

func (e Export) paper() draw.Point { return paperPoints[strings.ToLower(cmp.Or(e.Paper, Papers()[0]))] }

// Validate checks the sizes.
func (e Export) Validate() error {
	if e.Width != 0 && (e.Width < minWidth || e.Width > maxWidth) {
		return fmt.Errorf("the width is %d; it must be from %d to %d", e.Width, minWidth, maxWidth)
	}
	if e.paper().X == 0 {
		return fmt.Errorf("the paper “%s” is not one of %s", e.Paper, strings.Join(Papers(), ", "))
	}
	return nil
}

// Extensions lists the formats that Render writes.
func Extensions() []string { return []string{".png", ".svg", ".pdf"} }

// Render returns the Gantt chart and histograms as a file.
func Render(scene *chart.Scene, extension string, e Export) ([]byte, error) {
	shown := scene.Extent()
	if e.View != nil {
		shown = cmp.Or(e.View.During, shown)
	}
	if e.From.Set {
		shown.Start = e.From.At
	}
	if e.To.Set {
		shown.Finish = e.To.At
	}
	if shown.Finish <= shown.Start {
		return nil, errors.New("the range of dates ends before it begins, or lies outside the plan")
	}
	if err := e.Validate(); err != nil {
		return nil, err
	}
	pg := newPage(scene, e, shown)
	if extension == ".pdf" {
		return pg.renderPDF(), nil
	}
	width := float64(cmp.Or(e.Width, defaultWidth))
	pg.arrange(width)
	rowsHeight := pg.sheet.Depth(len(pg.sheet.Rows))
	lanesHeight := float64(pg.lanes) * view.LaneHeight
	pg.sheet.ShowsCurve = pg.sheet.WantsCurve()
	size := draw.Point{X: width, Y: pg.overhead() + rowsHeight + curveHeight(pg.sheet.ShowsCurve) + lanesHeight}
	paint := func(c draw.Canvas) { pg.draw(c, size, 0, lanesHeight, "") }
	if extension == ".svg" {
		svg := draw.NewSVG(size.X, size.Y, e.Title)
		paint(svg)
		return svg.Finish(), nil
	}
	return renderPNG(size, paint, "Export a PDF, or a shorter range of dates.")
}

func curveHeight(shown bool) float64 {
	if shown {
		return view.CurveHeight
	}
	return 0
}

// renderPNG draws at double resolution, for print and sharp screens, unless the picture is very large.
func renderPNG(size draw.Point, paint func(draw.Canvas), advice string) ([]byte, error) {
	scale := 2.0
	if 4*size.X*size.Y > maxPixels/4 {
		scale = 1
	}
	if size.X*size.Y > maxPixels {
		return nil, fmt.Errorf("the picture would be %.0f by %.0f pixels, past the limit of %d million. %s",
			size.X, size.Y, maxPixels/1_000_000, advice)
	}
	var raster draw.Raster
	image := raster.Begin(int(size.X*scale), int(size.Y*scale), scale)
	paint(&raster)
	var out bytes.Buffer
	err := png.Encode(&out, image)
	return out.Bytes(), err
}
