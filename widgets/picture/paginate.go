package picture

import (
	"fmt"

	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

func (pg *page) renderPDF() []byte {
	const points = 0.62 // to a unit, which makes the text 8 points
	paper := pg.export.paper()
	size := draw.Point{X: paper.X / points, Y: paper.Y / points}
	pg.arrange(size.X)
	// The cost curve and the histograms follow the last row, and go on over further pages.
	type part struct {
		firstRow, rows, firstLane, lanes int
		curve                            bool
	}
	height := func(p part) float64 {
		return pg.sheet.Depth(p.firstRow+p.rows) - pg.sheet.Depth(p.firstRow) + curveHeight(p.curve)
	}
	curveDue := pg.sheet.WantsCurve()
	var parts []part
	room, rows, lanes := size.Y-pg.overhead(), len(pg.sheet.Rows), pg.lanes
	for next := (part{}); len(parts) == 0 || next.firstRow < rows || next.firstLane < lanes || curveDue; {
		next.rows = min(rows-next.firstRow, int(room/view.RowHeight))
		for next.rows > 1 && height(next) > room { // headings take room too
			next.rows--
		}
		// A phase's name is not left alone at the foot of a page.
		endsOnPhase := func() bool {
			last := next.firstRow + next.rows - 1
			return last < rows-1 && pg.sheet.Scene.Project.IsPhase(pg.sheet.Rows[last])
		}
		for next.rows > 1 && endsOnPhase() {
			next.rows--
		}
		rowsDone := next.firstRow+next.rows == rows
		if rowsDone && curveDue && (next.rows == 0 || height(next)+view.CurveHeight <= room) {
			next.curve, curveDue = true, false
		}
		if rowsDone && !curveDue {
			next.lanes = min(lanes-next.firstLane, int((room-height(next))/view.LaneHeight))
		}
		parts, next = append(parts, next), part{firstRow: next.firstRow + next.rows, firstLane: next.firstLane + next.lanes}
	}
	pdf := draw.NewPDF(size.X, size.Y, points, pg.export.Title)
	for i, p := range parts {
		pdf.NewPage()
		pg.sheet.ShowsCurve = p.curve
		pg.sheet.LaneScroll = float64(p.firstLane) * view.LaneHeight
		used := draw.Point{X: size.X, Y: pg.overhead() + height(p) + float64(p.lanes)*view.LaneHeight}
		pg.draw(pdf, used, p.firstRow, float64(p.lanes)*view.LaneHeight, fmt.Sprintf("Page %d of %d", i+1, len(parts)))
	}
	return pdf.Finish()
}
