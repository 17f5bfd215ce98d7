package resources

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets"
)

// CreateRenderer implements fyne.Widget.
func (t *table) CreateRenderer() fyne.WidgetRenderer {
	return tableRenderer{widget.NewSimpleRenderer(&canvas.Rectangle{}), t}
}

// tableRenderer recolours the lines when the theme changes.
type tableRenderer struct {
	fyne.WidgetRenderer
	table *table
}

func (r tableRenderer) Refresh() { r.table.draw() }

type tableLayout struct{ table *table }

func (tableLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(320, 2*lineHeight) }

func (l tableLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) { l.table.layOut(size) }

// bodyLayout gives the scroll the height of all lines, built or not.
type bodyLayout struct{ table *table }

func (l bodyLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(0, float32(len(l.table.listed))*lineHeight)
}

func (bodyLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// fullHeight is the height at which nothing needs to be scrolled.
func (t *table) fullHeight() float32 { return float32(1+len(t.listed)) * lineHeight }

func (t *table) layOut(size fyne.Size) {
	t.edges = columnEdges(t.columns, size.Width)
	t.Resize(size)
	t.scroll.Move(fyne.NewPos(0, lineHeight))
	t.scroll.Resize(size.SubtractWidthHeight(0, lineHeight))
	t.body.Resize(t.body.MinSize().Max(t.scroll.Size()))
	t.scroll.Offset.Y = max(0, min(t.scroll.Offset.Y, t.fullHeight()-size.Height))
	t.scroll.Base.Refresh()
	t.draw()
}

// columnEdges fits columns to a width. Those that stretch give way first, to half of what they ask for.
// They grow by half at most, so that a name stays near its figures, and the last column takes the rest.
func columnEdges(shown []*column, width float32) []float32 {
	var fixed, stretching float32
	for _, c := range shown {
		if c.stretches {
			stretching += c.width
		} else {
			fixed += c.width
		}
	}
	stretch := max(0.5, min(1.5, (width-fixed)/max(1, stretching)))
	squeeze := min(1, width/max(1, fixed+stretch*stretching))
	edges := []float32{0}
	for i, c := range shown {
		own := c.width * squeeze
		if c.stretches {
			own *= stretch
		}
		edges = append(edges, edges[i]+own)
	}
	edges[len(shown)] = width
	return edges
}

// draw fills the heading and the lines in view.
func (t *table) draw() {
	if t.list == nil || len(t.edges) != len(t.columns)+1 {
		return
	}
	palette := widgets.Palette()
	t.heading.showHeadings(t.columns, t.edges, t.order, palette)

	holder := t.body.Objects[0].(*fyne.Container)
	room := min(len(t.listed), int(t.scroll.Size().Height/lineHeight)+2)
	for len(t.lines) < room {
		t.lines = append(t.lines, newLine())
	}
	first := max(0, min(int(t.scroll.Offset.Y/lineHeight), len(t.listed)-room))
	holder.Objects = holder.Objects[:0]
	for place := first; place < first+room; place++ {
		// A line keeps its resource while that is in view, so that scrolling sets little text.
		l, k := t.lines[place%len(t.lines)], t.listed[place]
		look := look{selected: t.selected[k], cursor: -1}
		if k == t.current && t.focused {
			look.cursor = slices.Index(t.columns, t.column)
		}
		l.view.Move(fyne.NewPos(0, float32(place)*lineHeight))
		l.showEntry(t.list.entry(k), t.columns, t.edges, look, palette)
		holder.Objects = append(holder.Objects, l.view)
	}
	if t.editing.Visible() {
		t.placeEditor()
	}
	canvas.Refresh(t.view)
}

func (t *table) placeEditor() {
	i, height := slices.Index(t.columns, t.column), t.editor.MinSize().Height
	top := float32(t.place())*lineHeight + (lineHeight-height)/2
	top = max(0, min(top, t.body.Size().Height-height))
	t.editing.Move(fyne.NewPos(t.edges[i], top))
	t.editing.Resize(fyne.NewSize(t.edges[i+1]-t.edges[i], height))
}

// stackedLayout puts the details right under the table, which scrolls once there is no room for both.
type stackedLayout struct {
	table   *table
	details fyne.CanvasObject
}

func (l stackedLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().AddWidthHeight(0, 3*lineHeight)
}

func (l stackedLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	gap := 2 * theme.Padding()
	reserved := min(l.details.MinSize().Height, 0.4*size.Height) + gap
	height := min(l.table.fullHeight(), size.Height-reserved)
	objects[0].Resize(fyne.NewSize(size.Width, height))
	objects[1].Move(fyne.NewPos(0, height+gap))
	objects[1].Resize(fyne.NewSize(size.Width, size.Height-height-gap))
}
