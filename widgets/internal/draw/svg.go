package draw

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"strconv"
)

// SVG draws a scalable picture whose text stays text.
type SVG struct {
	out   bytes.Buffer
	clip  Rect
	clips int
}

// NewSVG begins a picture.
func NewSVG(width, height float64, title string) *SVG {
	s := &SVG{clip: Rect{Right: width, Bottom: height}}
	s.put(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" `,
		short(width), short(height))
	s.put(`font-family="'Noto Sans', 'Segoe UI', Helvetica, Arial, sans-serif" xml:space="preserve">` + "\n<title>")
	s.escape(title)
	s.put("</title>\n<g>\n")
	return s
}

// short writes a coordinate to a hundredth.
func short(v float64) string { return strconv.FormatFloat(float64(int64(v*100))/100, 'f', -1, 64) }

func (s *SVG) put(format string, args ...any) { fmt.Fprintf(&s.out, format, args...) }

func (s *SVG) escape(text string) {
	_ = xml.EscapeText(&s.out, []byte(text)) // a Buffer cannot fail
}

func paint(c color.NRGBA) string {
	fill := fmt.Sprintf(`fill="#%02x%02x%02x"`, c.R, c.G, c.B)
	if c.A < 255 {
		fill += ` fill-opacity="` + short(float64(c.A)/255) + `"`
	}
	return fill
}

func svgRect(r Rect) string {
	return fmt.Sprintf(`<rect x="%s" y="%s" width="%s" height="%s"`,
		short(r.Left), short(r.Top), short(max(0, r.Width())), short(max(0, r.Height())))
}

// Clip implements Canvas.
func (s *SVG) Clip(r Rect) {
	s.clip, s.clips = r, s.clips+1
	s.put("</g>\n<clipPath id=\"c%d\">%s/></clipPath>\n<g clip-path=\"url(#c%[1]d)\">\n", s.clips, svgRect(r))
}

// Fill implements Canvas.
func (s *SVG) Fill(r Rect, c color.NRGBA) {
	if r = r.Within(s.clip); !r.Empty() {
		s.put("%s %s/>\n", svgRect(r), paint(c))
	}
}

// touches reports whether any of the box around the points is within the clip.
func touches(points []Point, clip Rect) bool {
	box := Rect{points[0].X, points[0].Y, points[0].X, points[0].Y}
	for _, p := range points {
		box = box.Around(Rect{p.X, p.Y, p.X, p.Y})
	}
	return !box.Within(clip).Empty()
}

// Polygon implements Canvas.
func (s *SVG) Polygon(points []Point, c color.NRGBA) {
	if !touches(points, s.clip) {
		return
	}
	s.put(`<polygon points="`)
	for _, p := range points {
		s.put("%s,%s ", short(p.X), short(p.Y))
	}
	s.put("\" %s/>\n", paint(c))
}

// Text implements Canvas. textLength keeps a viewer with other fonts from overrunning the column.
func (s *SVG) Text(at Point, line *Line, c color.NRGBA) {
	weight := ""
	if line.Font.Bold {
		weight = ` font-weight="bold"`
	}
	s.put(`<text x="%s" y="%s" font-size="%s"%s textLength="%s" lengthAdjust="spacingAndGlyphs" %s>`,
		short(at.X), short(at.Y), short(line.Font.Size), weight, short(line.Width), paint(c))
	s.escape(line.Text)
	s.put("</text>\n")
}

// Finish returns the file.
func (s *SVG) Finish() []byte {
	s.put("</g>\n</svg>\n")
	return append([]byte(xml.Header), s.out.Bytes()...)
}
