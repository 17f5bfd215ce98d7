// Package draw has the few primitives that charts are made of, and puts them on pixels, SVG or PDF.
package draw

import (
	"image/color"
	"math"
)

// Point is a place in logical units, from the top left.
type Point struct{ X, Y float64 }

// Rect spans from its left top corner to its right bottom one.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Width returns the horizontal extent.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height returns the vertical extent.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Middle returns the centre.
func (r Rect) Middle() Point { return Point{(r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2} }

// Empty reports whether the rectangle has no area.
func (r Rect) Empty() bool { return !(r.Left < r.Right && r.Top < r.Bottom) }

// Holds reports whether the point is inside.
func (r Rect) Holds(p Point) bool {
	return p.X >= r.Left && p.X < r.Right && p.Y >= r.Top && p.Y < r.Bottom
}

// Inset shrinks the rectangle on every side, or grows it for negative amounts.
func (r Rect) Inset(x, y float64) Rect { return Rect{r.Left + x, r.Top + y, r.Right - x, r.Bottom - y} }

// Within returns the part that is also in another rectangle.
func (r Rect) Within(o Rect) Rect {
	return Rect{max(r.Left, o.Left), max(r.Top, o.Top), min(r.Right, o.Right), min(r.Bottom, o.Bottom)}
}

// Around returns the least rectangle that holds this one and another.
func (r Rect) Around(o Rect) Rect {
	return Rect{min(r.Left, o.Left), min(r.Top, o.Top), max(r.Right, o.Right), max(r.Bottom, o.Bottom)}
}

// Canvas is a surface. Shapes may reach far outside the clip at no cost.
type Canvas interface {
	// Clip limits drawing to a rectangle, replacing the limit before.
	Clip(r Rect)
	Fill(r Rect, c color.NRGBA)
	// Polygon fills a convex shape.
	Polygon(points []Point, c color.NRGBA)
	// Text draws a line from its left end on the baseline.
	Text(at Point, line *Line, c color.NRGBA)
}

// Box fills a rectangle with rounded corners. Only the part near the clip need be given.
func Box(c Canvas, r Rect, radius float64, fill color.NRGBA) {
	radius = min(radius, r.Width()/2, r.Height()/2)
	if radius < 1 {
		c.Fill(r, fill)
		return
	}
	const steps = 4
	points := make([]Point, 0, 4*(steps+1))
	inner := r.Inset(radius, radius)
	centres := []Point{
		{inner.Right, inner.Bottom},
		{inner.Left, inner.Bottom},
		{inner.Left, inner.Top},
		{inner.Right, inner.Top},
	}
	for quarter, centre := range centres {
		for i := range steps + 1 {
			sin, cos := math.Sincos((float64(quarter) + float64(i)/steps) * math.Pi / 2)
			points = append(points, Point{centre.X + radius*cos, centre.Y + radius*sin})
		}
	}
	c.Polygon(points, fill)
}

// Frame draws a rectangle's border, inside it.
func Frame(c Canvas, r Rect, width float64, stroke color.NRGBA) {
	c.Fill(Rect{r.Left, r.Top, r.Right, r.Top + width}, stroke)
	c.Fill(Rect{r.Left, r.Bottom - width, r.Right, r.Bottom}, stroke)
	c.Fill(Rect{r.Left, r.Top + width, r.Left + width, r.Bottom - width}, stroke)
	c.Fill(Rect{r.Right - width, r.Top + width, r.Right, r.Bottom - width}, stroke)
}

// Path draws straight lines through the points.
func Path(c Canvas, points []Point, width float64, stroke color.NRGBA) {
	half := width / 2
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		if a.X == b.X || a.Y == b.Y {
			c.Fill(Rect{min(a.X, b.X), min(a.Y, b.Y), max(a.X, b.X), max(a.Y, b.Y)}.Inset(-half, -half), stroke)
			continue
		}
		scale := half / math.Hypot(b.X-a.X, b.Y-a.Y)
		dx, dy := (b.Y-a.Y)*scale, (a.X-b.X)*scale
		c.Polygon([]Point{{a.X + dx, a.Y + dy}, {b.X + dx, b.Y + dy}, {b.X - dx, b.Y - dy}, {a.X - dx, a.Y - dy}}, stroke)
	}
}

// Arrow is a Path of at least two points, with a head of the given length at its end.
func Arrow(c Canvas, points []Point, width, head float64, stroke color.NRGBA) {
	last := len(points) - 1
	tip, before := points[last], points[last-1]
	length := math.Hypot(tip.X-before.X, tip.Y-before.Y)
	if length == 0 {
		Path(c, points, width, stroke)
		return
	}
	dx, dy := (tip.X-before.X)/length*head, (tip.Y-before.Y)/length*head
	base := Point{tip.X - dx, tip.Y - dy}
	Path(c, append(points[:last:last], base), width, stroke)
	c.Polygon([]Point{tip, {base.X + 0.6*dy, base.Y - 0.6*dx}, {base.X - 0.6*dy, base.Y + 0.6*dx}}, stroke)
}

// Disc fills a circle.
func Disc(c Canvas, at Point, radius float64, fill color.NRGBA) {
	Box(c, Rect{at.X, at.Y, at.X, at.Y}.Inset(-radius, -radius), radius, fill)
}

// Diamond fills a square that stands on a corner.
func Diamond(c Canvas, at Point, radius float64, fill color.NRGBA) {
	c.Polygon([]Point{{at.X, at.Y - radius}, {at.X + radius, at.Y}, {at.X, at.Y + radius}, {at.X - radius, at.Y}}, fill)
}

// Align places text in a box.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Label draws one line in the middle of a box's height, ending in an ellipsis if it is too long.
func Label(c Canvas, box Rect, text string, font Font, align Align, ink color.NRGBA) {
	if line := fit(text, font, box.Width()); line != nil {
		const capHeight = 0.71
		c.Text(Point{box.Left + float64(align)*(box.Width()-line.Width), box.Middle().Y + font.Size*capHeight/2}, line, ink)
	}
}
