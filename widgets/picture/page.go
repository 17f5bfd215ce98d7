package picture

import (
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

var captionFont = draw.Font{Size: 12.5}

// page is a sheet with a title and a legend.
type page struct {
	sheet  view.Sheet
	export Export
	shown  project.Interval
	lanes  int
	legend view.Legend
	// legendHeight includes the space above the legend.
	legendHeight float64
	// leftOut names the columns that were asked for, and have no room.
	leftOut []string
}

func newPage(scene *chart.Scene, e Export, shown project.Interval) *page {
	pg := &page{export: e, shown: shown, lanes: len(scene.Histograms)}
	pg.sheet = view.Sheet{Scene: scene, Palette: chart.Light(), Today: e.Today, Squeeze: true}
	s := &pg.sheet
	if e.View != nil {
		s.View = *e.View
	}
	s.List()
	s.Keep(func(row int) bool {
		dates := scene.Dates[row]
		return (!e.From.Set || dates.Finish >= shown.Start) && (!e.To.Set || dates.Start <= shown.Finish)
	})
	// A page for one resource has only that one's histogram.
	for _, k := range scene.Histograms {
		if scene.Project.Resources[k].Name == s.View.Resource {
			s.LaneOrder, pg.lanes = []int{k}, 1
		}
	}
	return pg
}

// overhead is the height of all but the rows and the histograms, once the page is arranged.
func (pg *page) overhead() float64 {
	return 2*pageMargin + titleHeight + view.HeaderHeight + pg.legendHeight
}

// slot returns a column that is wide enough for all its text, but for a phase's ID, which may be a long path.
func (pg *page) slot(column chart.Column) view.Slot {
	const mostForPhaseID = 120
	slot := view.Slot{Column: column, Width: view.Narrowest(column)}
	if column.Sums() { // a group's sum is wider than its rows'
		slot.Width = view.NaturalWidth(pg.sheet.Scene, column)
	}
	for _, row := range pg.sheet.Rows {
		width := view.ContentWidth(pg.sheet.Scene, row, column)
		if column == chart.ID && pg.sheet.Scene.Project.IsPhase(row) {
			width = min(width, mostForPhaseID)
		}
		slot.Width = max(slot.Width, width)
	}
	return slot
}

// arrange chooses the columns, leaving the chart about half the width or more, and then the legend.
func (pg *page) arrange(width float64) {
	const leastNameWidth, usualNameWidth, leastNeedsWidth = 230, 340, 220
	const mostTextWidth = 260
	s := &pg.sheet
	columns := []chart.Column{chart.ID, chart.Name, chart.Duration, chart.Start, chart.Finish, chart.Float}
	if s.Scene.Project.HasProgress() {
		columns = slices.Insert(columns, slices.Index(columns, chart.Start), chart.Percent)
	}
	if s.Scene.HasBaseline() {
		columns = append(columns, chart.Change)
	}
	if s.Scene.HasChoices() {
		columns = slices.Insert(columns, slices.Index(columns, chart.Duration)+1, chart.Chosen)
	}
	if s.View.Columns != nil {
		columns = s.View.Columns
	}
	for _, column := range columns {
		slot := pg.slot(column)
		if column != chart.Name && !column.Style().Figures {
			slot.Width = min(slot.Width, mostTextWidth)
		}
		s.Slots, s.GridWidth = append(s.Slots, slot), s.GridWidth+slot.Width
	}
	inner := width - 2*pageMargin
	room := 0.52 * inner
	if len(s.Scene.Project.Calendars) > 0 { // times of day widen the dates, and who works explains the pauses
		room = 0.57 * inner
	}
	// Who does the work is shown too, unless that would squeeze even names of a usual length.
	spare := room - s.GridWidth
	needs := pg.slot(chart.Needs)
	needsFit := spare+max(0, s.Slots[view.NameSlot].Width-usualNameWidth) >= min(needs.Width, leastNeedsWidth)
	if len(s.Scene.Project.Resources) > 0 && needsFit && s.View.Columns == nil {
		needs.Width = min(needs.Width, max(leastNeedsWidth, spare))
		s.Slots, s.GridWidth = append(s.Slots, needs), s.GridWidth+needs.Width
	}
	forDepth := view.NarrowestName(s.Scene.Project) - view.Narrowest(chart.Name)
	cut := max(0, min(s.GridWidth-room, s.Slots[view.NameSlot].Width-leastNameWidth-forDepth))
	s.Slots[view.NameSlot].Width, s.GridWidth = s.Slots[view.NameSlot].Width-cut, s.GridWidth-cut
	for s.GridWidth > 0.7*inner && len(s.Slots) > 2 {
		last := len(s.Slots) - 1
		if s.View.Columns != nil {
			pg.leftOut = slices.Insert(pg.leftOut, 0, s.Scene.Title(s.Slots[last].Column))
		}
		s.Slots, s.GridWidth = s.Slots[:last], s.GridWidth-s.Slots[last].Width
	}
	s.GridWidth = min(s.GridWidth, 0.7*inner)
	s.Axis = view.FitAxis(pg.shown, inner-s.GridWidth)
	s.Area = draw.Rect{Left: pageMargin, Right: width - pageMargin}
	pg.legend = s.Legend(pg.shown)
	pg.legendHeight = legendGap + pg.legend.Height(inner)
}

func drawTitle(c draw.Canvas, size draw.Point, title, subtitle, corner string, palette *chart.Palette) {
	whole := draw.Rect{Right: size.X, Bottom: size.Y}
	c.Clip(whole)
	c.Fill(whole, palette.Paper)
	line := draw.Rect{Left: pageMargin, Top: pageMargin - 4, Right: size.X - pageMargin, Bottom: pageMargin + 22}
	draw.Label(c, line, corner, captionFont, draw.Right, palette.Muted)
	below := draw.Rect{Left: line.Left, Top: line.Bottom, Right: line.Right, Bottom: line.Bottom + 22}
	draw.Label(c, below, subtitle, captionFont, draw.Left, palette.Muted)
	line.Right -= draw.Width(corner, captionFont) + 12
	draw.Label(c, line, title, draw.Font{Size: 20, Bold: true}, draw.Left, palette.Ink)
}

func (pg *page) draw(c draw.Canvas, size draw.Point, firstLine int, lanesHeight float64, corner string) {
	s := &pg.sheet
	subtitle := pg.export.Subtitle
	if len(pg.leftOut) > 0 {
		subtitle += " No room for " + strings.Join(pg.leftOut, ", ") + "."
	}
	drawTitle(c, size, pg.export.Title, subtitle, corner, s.Palette)
	s.Area.Top, s.Area.Bottom = pageMargin+titleHeight, size.Y-pageMargin-pg.legendHeight
	s.RowScroll, s.LanesHeight = s.Depth(firstLine), lanesHeight
	s.Draw(c)
	draw.Frame(c, s.Area, 1, s.Palette.Link)
	c.Clip(draw.Rect{Right: size.X, Bottom: size.Y})
	pg.legend.Draw(c, draw.Point{X: pageMargin, Y: s.Area.Bottom + legendGap}, s.Area.Width(), s.Palette)
}
