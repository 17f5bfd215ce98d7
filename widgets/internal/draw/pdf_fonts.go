package draw

import (
	"fmt"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font/opentype"
)

const (
	// A font's map back to text holds at most 100 entries in a block; one block is enough per font.
	glyphsPerFont = 100
	glyphUnits    = 1000
)

// pdfFonts gathers the glyphs used into Type 3 fonts.
type pdfFonts struct {
	glyphs  []glyph
	numbers map[pdfGlyphKey]int
}

type pdfGlyphKey struct {
	shape *shape
	text  string
}

func (f *pdfFonts) code(g glyph) (font, code int) {
	key := pdfGlyphKey{g.shape, g.text}
	number, known := f.numbers[key]
	if !known {
		if f.numbers == nil {
			f.numbers = map[pdfGlyphKey]int{}
		}
		number, f.glyphs = len(f.glyphs), append(f.glyphs, g)
		f.numbers[key] = number
	}
	return number / glyphsPerFont, number % glyphsPerFont
}

// embed adds the fonts to the document, and returns the entries of its font dictionary.
func (f *pdfFonts) embed(p *PDF) string {
	var entries strings.Builder
	font := 0
	for glyphs := range slices.Chunk(f.glyphs, glyphsPerFont) {
		var procedures, names, widths, texts strings.Builder
		for code, g := range glyphs {
			fmt.Fprintf(&procedures, "/g%d %s", code, p.addStream(glyphProcedure(g)))
			fmt.Fprintf(&names, "/g%d", code)
			fmt.Fprintf(&widths, "%.0f ", g.advance*glyphUnits)
			text := g.text
			if text == "" { // a further glyph of a cluster
				text = "\u200b"
			}
			fmt.Fprintf(&texts, "<%02x><%s>\n", code, utf16Hex(text))
		}
		// Poppler guesses a Type 3 font's size from a glyph named m, and splits words where its guesses differ.
		fmt.Fprintf(&procedures, "/m %s", p.addStream([]byte("600 0 0 0 0 0 d1")))
		names.WriteString("/m")
		widths.WriteString("600")
		toUnicode := p.addStream(fmt.Appendf(nil, "/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n"+
			"/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n"+
			"1 begincodespacerange<00><ff>endcodespacerange\n%d beginbfchar\n%sendbfchar\n"+
			"endcmap CMapName currentdict/CMap defineresource pop end end", len(glyphs), &texts))
		fmt.Fprintf(&entries, "/F%d %s", font, p.add("<</Type/Font/Subtype/Type3/FontBBox[-1000 -600 2000 1200]/FontMatrix[.001 0 0 .001 0 0]"+
			"/CharProcs<<%s>>/Encoding<</Differences[0%s]>>/FirstChar 0/LastChar %d/Widths[%s]/ToUnicode %s>>",
			&procedures, &names, len(glyphs), &widths, toUnicode))
		font++
	}
	return entries.String()
}

func glyphProcedure(g glyph) []byte {
	b := g.shape.bounds
	out := fmt.Appendf(nil, "%.0f 0 %.0f %.0f %.0f %.0f d1\n", g.advance*glyphUnits,
		b.Left*glyphUnits-1, b.Top*glyphUnits-1, b.Right*glyphUnits+1, b.Bottom*glyphUnits+1)
	var last opentype.SegmentPoint
	for _, segment := range g.shape.segments {
		points, operator := segment.ArgsSlice(), "c"
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			operator = "m"
		case opentype.SegmentOpLineTo:
			operator = "l"
		case opentype.SegmentOpQuadTo: // PDF has only cubic curves
			toward := func(end opentype.SegmentPoint) opentype.SegmentPoint {
				return opentype.SegmentPoint{X: (end.X + 2*points[0].X) / 3, Y: (end.Y + 2*points[0].Y) / 3}
			}
			points = []opentype.SegmentPoint{toward(last), toward(points[1]), points[1]}
		}
		for _, last = range points {
			out = fmt.Appendf(out, "%.1f %.1f ", last.X*glyphUnits, last.Y*glyphUnits)
		}
		out = append(out, operator+"\n"...)
	}
	if len(g.shape.segments) > 0 {
		out = append(out, 'f')
	}
	return out
}
