package resources

import (
	"image/color"
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"maoa/widgets/chart"
)

const (
	cellPadding = 7
	boxSide     = 18
	// figureWidth is the room for a gauge's percentage.
	figureWidth = 38
	markSide    = 8
)

// line is the heading or one line of the table. It is made of plain shapes, which cost far less than widgets.
type line struct {
	view                *fyne.Container
	paper, rule, cursor *canvas.Rectangle
	cells               []*cellView
}

// look is how a line stands out. cursor is a column's index, or -1.
type look struct {
	selected bool
	cursor   int
}

func newLine() *line {
	l := &line{paper: &canvas.Rectangle{}, rule: &canvas.Rectangle{}}
	l.cursor = &canvas.Rectangle{StrokeWidth: 2, CornerRadius: 2, FillColor: color.Transparent}
	l.view = container.NewWithoutLayout()
	return l
}

// begin empties the line but for its background.
func (l *line) begin(edges []float32, fill, rule color.NRGBA) {
	width := edges[len(edges)-1]
	l.view.Resize(fyne.NewSize(width, lineHeight))
	l.view.Objects = l.view.Objects[:0]
	l.addShape(l.paper, fill, fyne.Position{}, fyne.NewSize(width, lineHeight))
	l.addShape(l.rule, rule, fyne.NewPos(0, lineHeight-1), fyne.NewSize(width, 1))
	for len(l.cells) < len(edges)-1 {
		l.cells = append(l.cells, &cellView{})
	}
}

func (l *line) add(object fyne.CanvasObject, at fyne.Position, size fyne.Size) {
	object.Move(at)
	object.Resize(size)
	l.view.Objects = append(l.view.Objects, object)
}

func (l *line) addShape(shape *canvas.Rectangle, fill color.NRGBA, at fyne.Position, size fyne.Size) {
	shape.FillColor = fill
	l.add(shape, at, size)
}

func (l *line) showHeadings(shown []*column, edges []float32, sorted order, palette *chart.Palette) {
	l.begin(edges, palette.Header, palette.Ghost)
	for i, c := range shown {
		v, left, right, ink := l.cells[i], edges[i]+cellPadding, edges[i+1]-cellPadding, palette.Ink
		v.text.TextStyle.Bold = true
		if c == sorted.by {
			ink = palette.Accent
		}
		l.addText(v, c.title, c.align, ink, left, right)
		if c != sorted.by {
			continue
		}
		arrow, width := theme.MenuDropUpIcon(), v.text.MinSize().Width
		if sorted.descending() {
			arrow = theme.MenuDropDownIcon()
		}
		switch c.align {
		case fyne.TextAlignTrailing:
			left = right - width - boxSide
		case fyne.TextAlignCenter:
			left = (left+right+width)/2 - 3
		default:
			left += width
		}
		l.addIcon(v, arrow, left, palette)
	}
}

func (l *line) showEntry(e entry, shown []*column, edges []float32, look look, palette *chart.Palette) {
	fill := palette.Paper
	if look.selected {
		fill = palette.Selection
	}
	l.begin(edges, fill, palette.Rule)
	for i, c := range shown {
		l.addCell(l.cells[i], c.cellOf(e), c.align, edges[i]+cellPadding, edges[i+1]-cellPadding, palette)
	}
	if i := look.cursor; i >= 0 {
		l.cursor.StrokeColor = palette.Accent
		l.add(l.cursor, fyne.NewPos(edges[i], 0), fyne.NewSize(edges[i+1]-edges[i], lineHeight))
	}
}

// cellView holds the objects that a cell may need.
type cellView struct {
	text        canvas.Text
	icon        canvas.Image
	track, mark canvas.Rectangle
	// These are what the text was last cut from and to, and the ink that the icon last had.
	whole   string
	width   float32
	iconInk color.NRGBA
}

func (l *line) addCell(v *cellView, c cell, align fyne.TextAlign, left, right float32, palette *chart.Palette) {
	ink, mark := palette.Ink, palette.Bar
	switch c.tone {
	case muted:
		ink = palette.Muted
	case critical:
		mark = palette.Critical
	case alarming:
		ink, mark = palette.Alarm, palette.Alarm
	case plain:
	}
	const markTop = (lineHeight - markSide) / 2
	switch {
	case c.box:
		box := fyne.Resource(theme.NewDisabledResource(theme.CheckButtonIcon()))
		if c.ticked {
			box = theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon())
		}
		l.addIcon(v, box, (left+right-boxSide)/2, palette)
	case c.gauge:
		l.addText(v, c.text, fyne.TextAlignTrailing, ink, left, left+figureWidth)
		at := fyne.NewPos(left+figureWidth+cellPadding, markTop)
		l.addShape(&v.track, palette.Rule, at, fyne.NewSize(right-at.X, markSide))
		if c.share > 0 {
			l.addShape(&v.mark, mark, at, fyne.NewSize(max(1, (right-at.X)*float32(min(1, c.share))), markSide))
		}
	case c.tone == critical: // amber is too faint for text
		l.addShape(&v.mark, mark, fyne.NewPos(left, markTop), fyne.NewSquareSize(markSide))
		l.addText(v, c.text, align, ink, left+markSide+5, right)
	case c.text != "":
		l.addText(v, c.text, align, ink, left, right)
	}
}

func (l *line) addText(v *cellView, text string, align fyne.TextAlign, ink color.NRGBA, left, right float32) {
	if v.whole != text || v.width != right-left {
		v.whole, v.width = text, right-left
		v.text.TextSize = theme.TextSize()
		v.text.Text = shortened(text, v.width, v.text.TextStyle)
	}
	v.text.Color, v.text.Alignment = ink, align
	l.add(&v.text, fyne.NewPos(left, 0), fyne.NewSize(right-left, lineHeight))
}

func (l *line) addIcon(v *cellView, icon fyne.Resource, left float32, palette *chart.Palette) {
	l.add(&v.icon, fyne.NewPos(left, (lineHeight-boxSide)/2), fyne.NewSquareSize(boxSide))
	if v.icon.Resource == nil || v.icon.Resource.Name() != icon.Name() || v.iconInk != palette.Ink {
		v.icon.Resource, v.iconInk = icon, palette.Ink
		v.icon.Refresh()
	}
}

// shortened ends text in an ellipsis if it is too wide.
func shortened(text string, width float32, style fyne.TextStyle) string {
	tooWide := func(text string) bool { return fyne.MeasureText(text, theme.TextSize(), style).Width > width }
	if !tooWide(text) {
		return text
	}
	letters := []rune(text)
	fitting := sort.Search(len(letters), func(n int) bool { return tooWide(string(letters[:n+1]) + "…") })
	return string(letters[:fitting]) + "…"
}
