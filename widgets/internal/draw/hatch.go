package draw

import (
	"image/color"
	"math"
)

// Hatch rules a rectangle with diagonal lines, as far as it lies within view. The lines keep their
// place in the rectangle as it scrolls.
func Hatch(c Canvas, r, view Rect, ink color.NRGBA) {
	const spacing, thickness = 6, 1.6 // both measured along a level line
	seen := r.Within(view)
	if seen.Empty() {
		return
	}
	corners := []Point{{seen.Left, seen.Top}, {seen.Right, seen.Top}, {seen.Right, seen.Bottom}, {seen.Left, seen.Bottom}}
	// Along a line, x+y does not change.
	first := seen.Left + seen.Top
	first -= math.Mod(first-r.Left-r.Top, spacing)
	for sum := first; sum < seen.Right+seen.Bottom; sum += spacing {
		line := cut(corners, func(p Point) float64 { return p.X + p.Y - sum })
		line = cut(line, func(p Point) float64 { return sum + thickness - p.X - p.Y })
		if len(line) >= 3 {
			c.Polygon(line, ink)
		}
	}
}

// cut returns the part of a convex shape in which a linear function is not negative.
func cut(shape []Point, depth func(Point) float64) []Point {
	kept := make([]Point, 0, len(shape)+1)
	for i, a := range shape {
		b := shape[(i+1)%len(shape)]
		from, to := depth(a), depth(b)
		if from >= 0 {
			kept = append(kept, a)
		}
		if from*to < 0 {
			along := from / (from - to)
			kept = append(kept, Point{a.X + along*(b.X-a.X), a.Y + along*(b.Y-a.Y)})
		}
	}
	return kept
}
