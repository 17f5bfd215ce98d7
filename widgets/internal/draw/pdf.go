package draw

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strings"
	"unicode/utf16"
)

// PDF draws pages whose text can be searched and copied. The Go PDF libraries embed only TrueType
// fonts, and do not shape; this embeds the outlines that the screen shows, so any script works.
type PDF struct {
	width, height float64 // in logical units
	scale         float64 // points to a unit
	title         string

	objects [][]byte // object n is objects[n-1]
	pages   []string
	page    bytes.Buffer
	clip    Rect
	alphas  map[uint8]bool
	fonts   pdfFonts
}

// These objects are referred to before they can be written.
const (
	catalogObject = 1 + iota
	pagesObject
	resourcesObject
)

// NewPDF begins a document whose pages measure so many logical units, of scale points each.
func NewPDF(width, height, scale float64, title string) *PDF {
	return &PDF{
		width:   width,
		height:  height,
		scale:   scale,
		title:   title,
		objects: make([][]byte, resourcesObject),
		alphas:  map[uint8]bool{},
	}
}

// add stores an object and returns a reference to it.
func (p *PDF) add(format string, args ...any) string {
	p.objects = append(p.objects, fmt.Appendf(nil, format, args...))
	return fmt.Sprintf("%d 0 R", len(p.objects))
}

func (p *PDF) addStream(content []byte) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write(content) // a Buffer cannot fail
	_ = w.Close()
	return p.add("<</Length %d/Filter/FlateDecode>>\nstream\n%s\nendstream", packed.Len(), packed.Bytes())
}

func (p *PDF) put(format string, args ...any) { fmt.Fprintf(&p.page, format, args...) }

// NewPage ends the page before, if any, and begins another.
func (p *PDF) NewPage() {
	p.endPage()
	p.clip = Rect{Right: p.width, Bottom: p.height}
	p.put("%.4f 0 0 %.4f 0 %s cm q\n", p.scale, -p.scale, short(p.height*p.scale))
}

func (p *PDF) endPage() {
	if p.page.Len() == 0 {
		return
	}
	p.put("Q\n")
	p.pages = append(p.pages, p.add("<</Type/Page/Parent %d 0 R/Resources %d 0 R/MediaBox[0 0 %s %s]/Contents %s>>",
		pagesObject, resourcesObject, short(p.width*p.scale), short(p.height*p.scale), p.addStream(p.page.Bytes())))
	p.page.Reset()
}

func pdfRect(r Rect) string {
	return fmt.Sprintf("%s %s %s %s re", short(r.Left), short(r.Top), short(max(0, r.Width())), short(max(0, r.Height())))
}

// Clip implements Canvas.
func (p *PDF) Clip(r Rect) {
	p.clip = r
	p.put("Q q %s W n\n", pdfRect(r))
}

func (p *PDF) paint(c color.NRGBA) {
	p.alphas[c.A] = true
	p.put("/A%d gs %.3f %.3f %.3f rg ", c.A, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

// Fill implements Canvas.
func (p *PDF) Fill(r Rect, c color.NRGBA) {
	if r = r.Within(p.clip); !r.Empty() {
		p.paint(c)
		p.put("%s f\n", pdfRect(r))
	}
}

// Polygon implements Canvas.
func (p *PDF) Polygon(points []Point, c color.NRGBA) {
	if !touches(points, p.clip) {
		return
	}
	p.paint(c)
	for i, point := range points {
		p.put("%s %s %c ", short(point.X), short(point.Y), "ml"[min(i, 1)])
	}
	p.put("f\n")
}

// Text implements Canvas.
func (p *PDF) Text(at Point, line *Line, c color.NRGBA) {
	p.paint(c)
	p.put("BT ")
	size, current := line.Font.Size, -1
	for _, g := range line.glyphs {
		font, code := p.fonts.code(g)
		if font != current {
			current = font
			p.put("/F%d %s Tf ", font, short(size))
		}
		p.put("1 0 0 -1 %s %s Tm<%02x>Tj ", short(at.X+g.at.X*size), short(at.Y-g.at.Y*size), code)
	}
	p.put("ET\n")
}

func utf16Hex(text string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&out, "%04x", unit)
	}
	return out.String()
}

// Finish returns the file.
func (p *PDF) Finish() []byte {
	p.endPage()
	var states string
	for _, alpha := range slices.Sorted(maps.Keys(p.alphas)) {
		states += fmt.Sprintf("/A%d<</ca %.3f>>", alpha, float64(alpha)/255)
	}
	resources := fmt.Appendf(nil, "<</ExtGState<<%s>>/Font<<%s>>>>", states, p.fonts.embed(p))
	p.objects[resourcesObject-1] = resources
	p.objects[pagesObject-1] = fmt.Appendf(nil, "<</Type/Pages/Count %d/Kids[%s]>>", len(p.pages), strings.Join(p.pages, " "))
	p.objects[catalogObject-1] = fmt.Appendf(nil, "<</Type/Catalog/Pages %d 0 R>>", pagesObject)
	info := p.add("<</Title<feff%s>/Creator(MAOA Planner)>>", utf16Hex(p.title))

	out := []byte("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	index := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(p.objects)+1)
	for i, object := range p.objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(out, "%strailer\n<</Size %d/Root %d 0 R/Info %s>>\nstartxref\n%d\n%%%%EOF\n",
		index, len(p.objects)+1, catalogObject, info, len(out))
}
