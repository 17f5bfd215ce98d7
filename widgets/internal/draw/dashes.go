package draw

import (
	"image/color"
	"math"
)

// Dashes is a Path in dashes. Only those within view are drawn, however long the path.
func Dashes(c Canvas, points []Point, view Rect, width float64, stroke color.NRGBA) {
	dash, pitch := 3+width, 6+2*width
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		length := math.Hypot(b.X-a.X, b.Y-a.Y)
		if length == 0 {
			continue
		}
		dx, dy := (b.X-a.X)/length, (b.Y-a.Y)/length
		along := func(distance float64) Point { return Point{a.X + dx*distance, a.Y + dy*distance} }
		// Nothing further than reach from the view's middle can be seen.
		middle, reach := view.Middle(), math.Hypot(view.Width(), view.Height())/2+pitch
		nearest := (middle.X-a.X)*dx + (middle.Y-a.Y)*dy
		first := max(0, math.Floor((nearest-reach)/pitch)) * pitch
		for from := first; from < min(length, nearest+reach); from += pitch {
			Path(c, []Point{along(from), along(min(length, from+dash))}, width, stroke)
		}
	}
}

// DashedArrow is an Arrow in Dashes.
func DashedArrow(c Canvas, points []Point, view Rect, width, head float64, stroke color.NRGBA) {
	tip, before := points[len(points)-1], points[len(points)-2]
	Dashes(c, points, view, width, stroke)
	if length := math.Hypot(tip.X-before.X, tip.Y-before.Y); length > 0 {
		share := (head + 1) / length
		tail := Point{tip.X + (before.X-tip.X)*share, tip.Y + (before.Y-tip.Y)*share}
		Arrow(c, []Point{tail, tip}, width, head, stroke)
	}
}
