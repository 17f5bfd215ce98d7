package draw

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/go-text/typesetting/font/opentype"
	"golang.org/x/image/vector"
)

// Raster draws on opaque pixels. It keeps the glyphs that it has drawn, so reuse it from frame to frame.
type Raster struct {
	image      *image.RGBA
	scale      float64
	clip       image.Rectangle
	rasterizer vector.Rasterizer
	glyphs     cache[glyphKey, *image.Alpha]
	coverage   []float32
}

type glyphKey struct {
	shape *shape
	size  float64
	phase int
}

// Begin readies an image of so many pixels, scale of them to a logical unit. The last frame's is reused.
func (r *Raster) Begin(width, height int, scale float64) *image.RGBA {
	if bounds := image.Rect(0, 0, width, height); r.image == nil || r.image.Rect != bounds {
		r.image, r.coverage = image.NewRGBA(bounds), make([]float32, width+1)
	}
	r.scale, r.clip = scale, r.image.Rect
	return r.image
}

func (r *Raster) pixel(v float64) int { return int(math.Floor(max(-1e7, min(1e7, v*r.scale)) + 0.5)) }

// Clip implements Canvas.
func (r *Raster) Clip(c Rect) {
	topLeft := image.Pt(r.pixel(c.Left), r.pixel(c.Top))
	bottomRight := image.Pt(r.pixel(c.Right), r.pixel(c.Bottom))
	r.clip = image.Rectangle{Min: topLeft, Max: bottomRight}.Intersect(r.image.Rect)
}

// Fill implements Canvas. Edges snap to pixels, so that lines are sharp, and nothing is thinner than one.
func (r *Raster) Fill(box Rect, c color.NRGBA) {
	if box.Empty() {
		return
	}
	left, top := r.pixel(box.Left), r.pixel(box.Top)
	area := image.Rect(left, top, max(left+1, r.pixel(box.Right)), max(top+1, r.pixel(box.Bottom))).Intersect(r.clip)
	if area.Empty() {
		return
	}
	first := r.image.Pix[r.image.PixOffset(area.Min.X, area.Min.Y):][:4*area.Dx()]
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := r.image.Pix[r.image.PixOffset(area.Min.X, y):][:len(first)]
		if c.A == 255 && y > area.Min.Y && len(row) > 16 {
			copy(row, first)
			continue
		}
		for x := 0; x < len(row); x += 4 {
			blend(row[x:x+4], c, uint32(c.A))
		}
	}
}

func blend(pixel []uint8, c color.NRGBA, alpha uint32) {
	rest := 255 - alpha
	pixel[3] = 255
	pixel[0] = uint8((uint32(c.R)*alpha + uint32(pixel[0])*rest) / 255)
	pixel[1] = uint8((uint32(c.G)*alpha + uint32(pixel[1])*rest) / 255)
	pixel[2] = uint8((uint32(c.B)*alpha + uint32(pixel[2])*rest) / 255)
}

// Polygon implements Canvas for convex shapes. It scans only the pixels that the shape touches, where a
// general rasteriser would visit the whole box around a long diagonal line.
func (r *Raster) Polygon(points []Point, c color.NRGBA) {
	const samples = 4
	top, bottom := math.Inf(1), math.Inf(-1)
	for _, p := range points {
		top, bottom = min(top, p.Y*r.scale), max(bottom, p.Y*r.scale)
	}
	for y := int(max(top, float64(r.clip.Min.Y))); y < r.clip.Max.Y && float64(y) < bottom; y++ {
		from, to := r.clip.Max.X, r.clip.Min.X
		for sample := range samples {
			left, right := extentAt(points, (float64(y)+(float64(sample)+0.5)/samples)/r.scale)
			left, right = max(left*r.scale, float64(r.clip.Min.X)), min(right*r.scale, float64(r.clip.Max.X))
			if left >= right {
				continue
			}
			from, to = min(from, int(left)), max(to, int(math.Ceil(right)))
			span := r.coverage[int(left):int(math.Ceil(right))]
			for x := range span {
				span[x]++
			}
			span[0] -= float32(left - math.Floor(left))
			span[len(span)-1] -= float32(math.Ceil(right) - right)
		}
		row := r.image.Pix[r.image.PixOffset(0, y):]
		for x := from; x < to; x++ {
			blend(row[4*x:4*x+4], c, uint32(max(0, r.coverage[x])*float32(c.A)/samples))
			r.coverage[x] = 0
		}
	}
}

// extentAt returns where a convex polygon begins and ends at a height.
func extentAt(points []Point, y float64) (left, right float64) {
	left, right = math.Inf(1), math.Inf(-1)
	a := points[len(points)-1]
	for _, b := range points {
		if (a.Y <= y) != (b.Y <= y) {
			x := a.X + (y-a.Y)*(b.X-a.X)/(b.Y-a.Y)
			left, right = min(left, x), max(right, x)
		}
		a = b
	}
	return left, right
}

// Text implements Canvas.
func (r *Raster) Text(at Point, line *Line, c color.NRGBA) {
	const phases = 4
	size := math.Round(line.Font.Size*r.scale*4) / 4
	for _, g := range line.glyphs {
		x := math.Floor((at.X+g.at.X*line.Font.Size)*r.scale*phases + 0.5)
		whole := math.Floor(x / phases)
		key := glyphKey{g.shape, size, int(x - whole*phases)}
		mask := r.glyphs.get(key, func() *image.Alpha { return r.rasterize(g.shape, size, float64(key.phase)/phases) })
		origin := image.Pt(int(whole), r.pixel(at.Y)-int(math.Round(g.at.Y*size)))
		area := mask.Rect.Add(origin).Intersect(r.clip)
		for y := area.Min.Y; y < area.Max.Y; y++ {
			row := r.image.Pix[r.image.PixOffset(area.Min.X, y):]
			for x, alpha := range mask.Pix[mask.PixOffset(area.Min.X-origin.X, y-origin.Y):][:area.Dx()] {
				if alpha > 0 {
					blend(row[4*x:4*x+4], c, uint32(alpha)*uint32(c.A)/255)
				}
			}
		}
	}
}

func (r *Raster) rasterize(s *shape, size, offset float64) *image.Alpha {
	b := s.bounds
	left, top := int(math.Floor(b.Left*size)), int(math.Floor(-b.Bottom*size))
	right, bottom := int(math.Ceil(b.Right*size))+1, int(math.Ceil(-b.Top*size))+1
	area := image.Rect(left, top, right, bottom)
	z := &r.rasterizer
	z.Reset(area.Dx(), area.Dy())
	for _, segment := range s.segments {
		var x, y [3]float32
		for i, p := range segment.ArgsSlice() {
			x[i], y[i] = p.X*float32(size)+float32(offset)-float32(area.Min.X), -p.Y*float32(size)-float32(area.Min.Y)
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			z.ClosePath()
			z.MoveTo(x[0], y[0])
		case opentype.SegmentOpLineTo:
			z.LineTo(x[0], y[0])
		case opentype.SegmentOpQuadTo:
			z.QuadTo(x[0], y[0], x[1], y[1])
		case opentype.SegmentOpCubeTo:
			z.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	z.ClosePath()
	mask := image.NewAlpha(area)
	z.DrawOp = draw.Src
	z.Draw(mask, area, image.Opaque, image.Point{})
	return mask
}
