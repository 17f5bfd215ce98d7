package widgets

import (
	"math"
	"slices"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

var columnLinkFont = draw.Font{Size: 11, Bold: true}

// columnLink stands above the headings, and scrolls a group of columns beside the names.
type columnLink struct {
	label string
	first chart.Column
	box   draw.Rect
	// current says that its group is the one in view.
	current bool
}

// columnLinks returns those that the grid needs: none if its columns fit.
func (b *Board) columnLinks() []columnLink {
	s := &b.sheet
	var links []columnLink
	switch {
	case b.columnsChosen() || !s.Readable():
	case s.Scene.Tracked() || len(s.Scene.Project.Fields) > 0:
		links = b.columnTabs()
	case s.GridScroll > 0:
		links = []columnLink{{label: "‹ Links and needs", first: chart.Duration}}
	case b.needsScrolling(chart.Finish):
		links = []columnLink{{label: "Start and finish ›", first: chart.Start}}
	}
	band := s.Headings()
	band.Bottom = band.Middle().Y
	for i := range slices.Backward(links) {
		left := band.Right - draw.Width(links[i].label, columnLinkFont) - 16
		if left < 0 && i < len(links)-1 {
			return links[i+1:]
		}
		links[i].box = band
		links[i].box.Left = max(0, left)
		band.Right = left
	}
	return links
}

// columnTabs returns a link for each group of columns, since with three no one link leads to "the other".
func (b *Board) columnTabs() []columnLink {
	s := &b.sheet
	if !b.needsScrolling(s.Slots[len(s.Slots)-1].Column) {
		return nil
	}
	tabs := []columnLink{{label: "Links and needs", first: chart.Duration}}
	if b.needsScrolling(chart.Finish) {
		tabs = append(tabs, columnLink{label: "Start and finish", first: chart.Start})
	}
	if s.Scene.Tracked() {
		tabs = append(tabs, columnLink{label: "Progress", first: chart.Percent})
	}
	if len(s.Scene.Project.Fields) > 0 {
		tabs = append(tabs, columnLink{label: "Text fields", first: chart.TextColumn(0)})
	}
	// The last group may be too narrow to be scrolled all the way to the names.
	furthest := s.CellArea(0, len(s.Slots)-1).Right + s.GridScroll - s.Grid().Right
	distance := func(tab int) float64 { return math.Abs(min(furthest, b.scrollTo(tabs[tab].first)) - s.GridScroll) }
	nearest := 0
	for tab := range tabs {
		holdsCursor := s.SlotOf(tabs[tab].first) <= b.slot
		if distance(tab) < distance(nearest) || distance(tab) == distance(nearest) && holdsCursor {
			nearest = tab
		}
	}
	tabs[nearest].current = true
	return tabs
}

// needsScrolling reports whether a column is cut off while the grid is at its beginning.
func (b *Board) needsScrolling(column chart.Column) bool {
	s := &b.sheet
	return s.CellArea(0, s.SlotOf(column)).Right+s.GridScroll > s.GridWidth+1
}

func (b *Board) scrollTo(first chart.Column) float64 {
	if first == chart.Duration {
		return 0
	}
	return b.sheet.ScrollTo(b.sheet.SlotOf(first))
}

func (b *Board) columnLinkAt(at draw.Point) (first chart.Column, found bool) {
	for _, link := range b.columnLinks() {
		if link.box.Holds(at) {
			return link.first, true
		}
	}
	return 0, false
}

// showColumns scrolls to a group. The cursor comes along, or the next key would scroll back to it.
func (b *Board) showColumns(first chart.Column) {
	if _, isText := first.TextField(); isText || first.Tracks() || b.slot > view.NameSlot {
		b.slot, b.tabbedFrom = b.sheet.SlotOf(first), -1
	}
	b.sheet.GridScroll = b.scrollTo(first)
	b.arrange()
}

// ShowTracking puts the columns of progress in view, and the cursor in the first. A plan has them once it
// has progress or a status date.
func (b *Board) ShowTracking() {
	if b.sheet.SlotOf(chart.Percent) >= 0 && b.Commit() {
		b.showColumns(chart.Percent)
	}
}

// keepProgressInView holds those columns beside the names while an update changes the widths of the others.
func (b *Board) keepProgressInView() {
	s := &b.sheet
	if !s.Scene.Tracked() || b.columnsChosen() {
		b.progressScroll = 0
		return
	}
	wasInView := s.GridScroll > 0 && math.Abs(s.GridScroll-b.progressScroll) < 0.5
	b.progressScroll = b.scrollTo(chart.Percent)
	if wasInView {
		s.GridScroll = b.progressScroll
	}
}

func (b *Board) paintColumnLinks(c draw.Canvas) {
	palette := b.sheet.Palette
	c.Clip(b.sheet.Headings())
	for _, link := range b.columnLinks() {
		ink := palette.Accent
		if link.current {
			ink = palette.Ink
			draw.Box(c, link.box.Inset(2, 2), 4, palette.Selection)
		}
		draw.Label(c, link.box, link.label, columnLinkFont, draw.Centre, ink)
	}
}
