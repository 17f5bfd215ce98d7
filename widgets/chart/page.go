package chart

import (
	"slices"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
)

// page is a sheet with a title and a legend.
type page struct {
	sheet  Sheet
	export Export
	shown  project.Interval
	legend []legendEntry
}

func newPage(scene *Scene, e Export, shown project.Interval) *page {
	pg := &page{sheet: Sheet{Scene: scene, Palette: Light(), Today: e.Today, Squeeze: true}, export: e, shown: shown}
	for row, dates := range scene.Dates {
		if (!e.From.Set || dates.Finish >= shown.Start) && (!e.To.Set || dates.Start <= shown.Finish) {
			pg.sheet.Rows = append(pg.sheet.Rows, row)
		}
	}
	pg.legend = pg.legendEntries()
	return pg
}

// overhead is the height of all but the rows and the histograms.
func (pg *page) overhead() float64 { return 2*pageMargin + titleHeight + HeaderHeight + legendHeight }

// arrange makes each column wide enough for all its text, but leaves the chart over half the width.
func (pg *page) arrange(width float64) {
	s := &pg.sheet
	columns := []Column{ID, Name, Duration, Start, Finish, Float}
	if s.Scene.HasBaseline() {
		columns = append(columns, Change)
	}
	for _, column := range columns {
		slot := Slot{column, columnStyles[column].narrowest}
		for _, row := range s.Rows {
			slot.Width = max(slot.Width, s.Scene.contentWidth(row, column))
		}
		s.Slots, s.GridWidth = append(s.Slots, slot), s.GridWidth+slot.Width
	}
	inner := width - 2*pageMargin
	cut := max(0, min(s.GridWidth-0.52*inner, s.Slots[1].Width-columnStyles[Name].most))
	s.Slots[1].Width, s.GridWidth = s.Slots[1].Width-cut, s.GridWidth-cut
	for s.GridWidth > 0.7*inner && len(s.Slots) > 2 {
		last := len(s.Slots) - 1
		s.Slots, s.GridWidth = s.Slots[:last], s.GridWidth-s.Slots[last].Width
	}
	s.GridWidth = min(s.GridWidth, 0.7*inner)
	s.Axis = FitAxis(pg.shown, inner-s.GridWidth)
}

func drawTitle(c draw.Canvas, size draw.Point, title, subtitle, corner string, palette *Palette) {
	whole := draw.Rect{Right: size.X, Bottom: size.Y}
	c.Clip(whole)
	c.Fill(whole, palette.Paper)
	line := draw.Rect{Left: pageMargin, Top: pageMargin - 4, Right: size.X - pageMargin, Bottom: pageMargin + 22}
	draw.Label(c, line, corner, plainFont, draw.Right, palette.Muted)
	draw.Label(c, draw.Rect{Left: line.Left, Top: line.Bottom, Right: line.Right, Bottom: line.Bottom + 22}, subtitle, plainFont, draw.Left, palette.Muted)
	line.Right -= draw.Width(corner, plainFont) + 12
	draw.Label(c, line, title, draw.Font{Size: 20, Bold: true}, draw.Left, palette.Ink)
}

func (pg *page) draw(c draw.Canvas, size draw.Point, firstLine int, lanesHeight float64, corner string) {
	s := &pg.sheet
	drawTitle(c, size, pg.export.Title, pg.export.Subtitle, corner, s.Palette)
	s.Area = draw.Rect{Left: pageMargin, Top: pageMargin + titleHeight, Right: size.X - pageMargin, Bottom: size.Y - pageMargin - legendHeight}
	s.RowScroll, s.LanesHeight = float64(firstLine)*RowHeight, lanesHeight
	s.Draw(c)
	draw.Frame(c, s.Area, 1, s.Palette.Link)
	c.Clip(draw.Rect{Right: size.X, Bottom: size.Y})
	at := draw.Point{X: pageMargin, Y: s.Area.Bottom + legendHeight/2 + 6}
	for _, entry := range pg.legend {
		width := draw.Width(entry.name, smallFont)
		if at.X+26+width > size.X {
			break
		}
		entry.draw(c, draw.Rect{Left: at.X, Top: at.Y - 6, Right: at.X + 20, Bottom: at.Y + 6})
		draw.Label(c, draw.Rect{Left: at.X + 25, Top: at.Y - 8, Right: at.X + 26 + width, Bottom: at.Y + 8}, entry.name, smallFont, draw.Left, s.Palette.Muted)
		at.X += 42 + width
	}
}

type legendEntry struct {
	name string
	used bool
	draw func(c draw.Canvas, box draw.Rect)
}

// legendEntries lists the symbols that the picture has.
func (pg *page) legendEntries() []legendEntry {
	s, p := pg.sheet.Scene, pg.sheet.Palette
	some := func(is func(row int, a *project.Activity) bool) bool {
		return slices.ContainsFunc(pg.sheet.Rows, func(row int) bool { return is(row, &s.Project.Activities[row]) })
	}
	today := s.Project.Calendar.Dated && pg.export.Today.Set && pg.export.Today.At >= pg.shown.Start && pg.export.Today.At <= pg.shown.Finish
	entries := []legendEntry{
		{"Activity", true, func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, 3, p.Bar) }},
		{"Critical", s.Leeway != nil, func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, 3, p.Critical) }},
		{"Float", s.Leeway != nil, func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 4), faded(p.Bar, 60)) }},
		{"Phase", some(func(row int, _ *project.Activity) bool { return s.Project.IsPhase(row) }), func(c draw.Canvas, r draw.Rect) { drawPhaseBar(c, r, p.Phase) }},
		{"Milestone", some(func(row int, _ *project.Activity) bool { return s.milestone(row) }), func(c draw.Canvas, r draw.Rect) { draw.Diamond(c, r.Middle(), 7, p.Bar) }},
		{"Pinned", some(func(_ int, a *project.Activity) bool { return a.Pin.Set }), func(c draw.Canvas, r draw.Rect) { drawPin(c, r.Middle(), p.Ink) }},
		{"Not before", some(func(_ int, a *project.Activity) bool { return a.NotBefore.Set }), func(c draw.Canvas, r draw.Rect) { drawNotBefore(c, r.Middle(), p.Muted) }},
		{"Deadline", some(func(_ int, a *project.Activity) bool { return a.Deadline.Set }), func(c draw.Canvas, r draw.Rect) { drawDeadline(c, r.Middle(), p.Ink) }},
		{"Baseline", s.HasBaseline(), func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 4), p.Ghost) }},
		{"Today", today, func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(9, 0), p.Today) }},
		{"In use", len(s.lanes) > 0, func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Load) }},
		{"Capacity", len(s.lanes) > 0, func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 5.5), p.Phase) }},
		{"Overload", slices.ContainsFunc(s.lanes, func(l func() *lane) bool { return l().overloaded }), func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Alarm) }},
	}
	return slices.DeleteFunc(entries, func(e legendEntry) bool { return !e.used })
}
