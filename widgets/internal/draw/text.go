package draw

import (
	"bytes"
	"io"
	"log"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"

	"maoa/assets"
)

// Font is a size and a weight.
type Font struct {
	Size float64
	Bold bool
}

// Line is shaped text. It is shared, and must not be changed.
type Line struct {
	Text  string
	Font  Font
	Width float64
	// glyphs are in visual order.
	glyphs []glyph
}

type glyph struct {
	shape *shape
	at    Point // in ems, upward
	// cluster is the index of the first rune that the glyph shows. text is all of them, on one glyph of each cluster.
	cluster int
	text    string
	advance float64
}

// shape is a glyph's outline, in ems with y upward.
type shape struct {
	segments []opentype.Segment
	bounds   Rect // Top is the lowest y
}

type lineKey struct {
	text string
	bold bool
}

type shapeKey struct {
	font *font.Font
	id   font.GID
}

// typesetter shapes text in the embedded font, and in the system's fonts for other scripts.
// The library's types are not safe for concurrent use, hence the lock.
type typesetter struct {
	sync.Mutex
	faces     map[bool]*font.Face // by boldness
	system    *fontscan.FontMap
	bold      bool
	shaper    shaping.HarfbuzzShaper
	segmenter shaping.Segmenter
	shapes    map[shapeKey]*shape
	lines     cache[lineKey, []glyph]
}

var sharedTypesetter = sync.OnceValue(func() *typesetter {
	t := &typesetter{faces: map[bool]*font.Face{}, shapes: map[shapeKey]*shape{}}
	for bold, data := range map[bool][]byte{false: assets.RegularFont, true: assets.BoldFont} {
		face, err := font.ParseTTF(bytes.NewReader(data))
		if err != nil {
			panic("the embedded font is damaged: " + err.Error())
		}
		t.faces[bold] = face
	}
	t.shaper.SetFontCacheSize(16)
	return t
})

// cache keeps what was used lately, in two generations.
type cache[K comparable, V any] struct{ young, old map[K]V }

func (c *cache[K, V]) get(key K, compute func() V) V {
	const generation = 8192
	value, found := c.young[key]
	if found {
		return value
	}
	if value, found = c.old[key]; !found {
		value = compute()
	}
	if c.young == nil || len(c.young) >= generation {
		c.young, c.old = map[K]V{}, c.young
	}
	c.young[key] = value
	return value
}

// ResolveFace implements shaping.Fontmap. The system's fonts are indexed only once one is needed.
func (t *typesetter) ResolveFace(r rune) *font.Face {
	own := t.faces[t.bold]
	if _, has := own.NominalGlyph(r); has {
		return own
	}
	if t.system == nil {
		t.system = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		_ = t.system.UseSystemFonts("") // without them, the glyph is drawn as a box
		t.system.SetQuery(fontscan.Query{Families: []string{"Noto Sans", "sans-serif"}})
	}
	if face := t.system.ResolveFace(r); face != nil {
		return face
	}
	return own
}

func (t *typesetter) shapeOf(face *font.Face, id font.GID) *shape {
	key := shapeKey{face.Font, id}
	if s := t.shapes[key]; s != nil {
		return s
	}
	s := &shape{}
	switch data := face.GlyphData(id).(type) {
	case font.GlyphOutline:
		s.segments = slices.Clone(data.Segments)
	case font.GlyphSVG:
		s.segments = slices.Clone(data.Outline.Segments)
	}
	for i := range s.segments {
		for k := range s.segments[i].ArgsSlice() {
			p := &s.segments[i].Args[k]
			p.X, p.Y = p.X/float32(face.Upem()), p.Y/float32(face.Upem())
			x, y := float64(p.X), float64(p.Y)
			s.bounds = s.bounds.Around(Rect{x, y, x, y})
		}
	}
	t.shapes[key] = s
	return s
}

// layOut shapes text once, in ems, for all sizes.
func (t *typesetter) layOut(text string) []glyph {
	const em = 1000 * 64
	runes := []rune(text)
	runs := t.segmenter.Split(shaping.Input{Text: runes, RunEnd: len(runes), Direction: di.DirectionLTR, Size: fixed.Int26_6(em)}, t)
	// The line runs left to right, so only neighbouring right-to-left runs change places, with the
	// numbers that follow them.
	for from := 0; from < len(runs); from++ {
		to := from
		for to < len(runs) && (runs[to].Direction.Progression() == di.TowardTopLeft ||
			to > from && unicode.IsDigit(runes[runs[to].RunStart]) && unicode.IsDigit(runes[runs[to].RunEnd-1])) {
			to++
		}
		slices.Reverse(runs[from:to])
		from = to
	}
	var glyphs []glyph
	var x float64
	for _, run := range runs {
		if run.Face == nil { // nothing in the run needed one
			run.Face = t.faces[t.bold]
		}
		for _, g := range t.shaper.Shape(run).Glyphs {
			placed := glyph{
				shape: t.shapeOf(run.Face, g.GlyphID), at: Point{x + float64(g.XOffset)/em, float64(g.YOffset) / em},
				cluster: g.ClusterIndex, advance: float64(g.XAdvance) / em,
			}
			if len(glyphs) == 0 || glyphs[len(glyphs)-1].cluster != g.ClusterIndex {
				placed.text = string(runes[g.ClusterIndex:min(len(runes), g.ClusterIndex+g.RuneCount)])
			}
			glyphs, x = append(glyphs, placed), x+placed.advance
		}
	}
	return glyphs
}

// shapeLine sets text on one line.
func shapeLine(text string, f Font) *Line {
	const longest = 1000 // bytes; no chart has room for more
	if len(text) > longest {
		text = text[:longest] + "…"
	}
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\ufffe' || r == '\uffff' {
			return ' '
		}
		return r
	}, text)
	t := sharedTypesetter()
	t.Lock()
	defer t.Unlock()
	t.bold = f.Bold
	line := &Line{Text: text, Font: f, glyphs: t.lines.get(lineKey{text, f.Bold}, func() []glyph { return t.layOut(text) })}
	for _, g := range line.glyphs {
		line.Width += g.advance * f.Size
	}
	return line
}

// Width measures text.
func Width(text string, f Font) float64 { return shapeLine(text, f).Width }

// fit shapes as much of the text as fits, cut between letters and followed by an ellipsis.
// It returns nil if nothing fits.
func fit(text string, f Font, width float64) *Line {
	if text == "" {
		return nil
	}
	line := shapeLine(text, f)
	if line.Width <= width+0.01 {
		return line
	}
	kept := strings.TrimRight(line.prefix(width-Width("…", f)), " ")
	if kept == "" {
		return nil
	}
	return shapeLine(kept+"…", f)
}

// prefix returns the longest beginning, in reading order, that fits the width.
func (l *Line) prefix(width float64) string {
	glyphs := slices.Clone(l.glyphs)
	slices.SortStableFunc(glyphs, func(a, b glyph) int { return a.cluster - b.cluster })
	for _, g := range glyphs {
		if width -= g.advance * l.Font.Size; width < 0 {
			return string([]rune(l.Text)[:g.cluster])
		}
	}
	return l.Text
}

// Wrap breaks text into at most so many lines, at spaces where it can. The last may be too long: Label cuts it.
func Wrap(text string, f Font, width float64, most int) []string {
	var lines []string
	for len(lines) < most-1 {
		line := shapeLine(text, f)
		fits := line.prefix(width)
		if text = line.Text; fits == text || fits == "" {
			break
		}
		if space := strings.LastIndex(text[:len(fits)+1], " "); space > 0 {
			fits = text[:space]
		}
		lines, text = append(lines, fits), strings.TrimLeft(text[len(fits):], " ")
	}
	return append(lines, text)
}
