package view

import (
	"cmp"
	"fmt"
	"image/color"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/roster"
)

const unstaffedName = "Needs nobody"

var teamBarFont = draw.Font{Size: 11.5}

// Draw paints the names, the axis and the lines in view.
func (t *Team) Draw(c draw.Canvas) {
	plot, names := t.Gantt(), t.Grid()
	c.Clip(t.Area)
	c.Fill(t.Area, t.Palette.Paper)
	c.Fill(t.Headings(), t.Palette.Header)
	t.drawAxis(c)
	t.drawStatusFlag(c)
	c.Clip(plot)
	t.drawBackdrop(c, plot)
	first := t.firstBelow(plot.Top)
	end := min(len(t.Lines), t.firstBelow(plot.Bottom)+1)
	states := make([][]column, end-first)
	for line := first; line < end; line++ {
		if k := t.Lines[line].Resource; k != Nobody {
			states[line-first] = t.columnsInView(t.Scene.Lane(k))
			t.drawAvailability(c, line, states[line-first])
		}
	}
	t.drawStatusLine(c, plot)
	for line := first; line < end; line++ {
		c.Clip(plot)
		taken := t.drawTiers(c, line)
		t.labelAvailability(c, line, states[line-first], taken)
		c.Clip(names)
		t.drawName(c, line)
		c.Clip(draw.Rect{Left: names.Left, Top: plot.Top, Right: plot.Right, Bottom: plot.Bottom})
		t.drawFoldSwitch(c, line)
		rule := t.Band(line)
		rule.Top = rule.Bottom - 1
		c.Fill(rule, t.Palette.Rule)
	}
	c.Clip(t.Area)
	edge := faded(t.Palette.Link, 160)
	c.Fill(draw.Rect{Left: t.Area.Left, Top: plot.Top - 1, Right: t.Area.Right, Bottom: plot.Top}, edge)
	c.Fill(draw.Rect{Left: names.Right - 1, Top: t.Area.Top, Right: names.Right, Bottom: t.Area.Bottom}, edge)
	if len(t.Lines) == 0 {
		draw.Label(c, plot.Inset(12, 0), t.whyEmpty(), plainFont, draw.Centre, t.Palette.Muted)
	}
}

func (t *Team) whyEmpty() string {
	if len(t.Scene.Dates) == 0 {
		return "Each resource gets a row here. Add activities under Gantt, and say who does them under Needs."
	}
	return "No work is shown."
}

// NamesWidth returns the width that the column of names would like.
func (t *Team) NamesWidth() float64 {
	const least, padding = 204, 22
	var widest float64
	for line := range t.Lines {
		widest = max(widest, draw.Width(t.ResourceName(line), boldFont))
	}
	return max(least, widest+padding)
}

func (t *Team) drawName(c draw.Canvas, line int) {
	names := t.Grid()
	band := t.Band(line)
	band.Right = names.Right
	if line == t.Cursor {
		c.Fill(band, t.Palette.Selection)
	}
	name, caption, ink := unstaffedName, "no resource is named", t.Palette.Muted
	if k := t.Lines[line].Resource; k != Nobody {
		lane := t.Scene.Lane(k)
		name, caption = t.ResourceName(line), lane.Caption
		if draw.Width(caption, smallFont) > band.Width()-16 {
			caption = lane.Usage
		}
		if lane.Overloaded {
			ink = t.Palette.Alarm
		}
	}
	labelWithin(c, t.nameLine(line, 0), names, name, boldFont, t.Palette.Ink)
	labelWithin(c, t.nameLine(line, 1), names, caption, smallFont, ink)
}

// nameLine returns the box of a line's name (0), its caption or its fold switch. Those of a tall line stay in view
// for as long as any of it does.
func (t *Team) nameLine(line, index int) draw.Rect {
	const height = 16
	names, band := t.Grid(), t.Band(line)
	block := 2.0 * height
	if t.Lines[line].Deep {
		block += height
	}
	top := min(max(band.Top, names.Top)+4, band.Bottom-block-4) + float64(index)*height
	return draw.Rect{Left: names.Left + 10, Top: top, Right: names.Right - 6, Bottom: top + height}
}

// drawTiers draws a line's bars, and returns the boxes that those of the first tier and their labels take.
func (t *Team) drawTiers(c draw.Canvas, line int) (taken []draw.Rect) {
	plot := t.Gantt()
	for tier, rows := range t.Lines[line].Tiers {
		if band := t.tierBand(line, tier); band.Bottom < plot.Top || band.Top > plot.Bottom {
			continue
		}
		for i := t.firstReaching(rows, plot.Left); i < len(rows); i++ {
			place := Place{line, tier, rows[i]}
			bar := t.BarAt(place)
			if bar.Left > plot.Right {
				break
			}
			limit := plot.Right
			if i+1 < len(rows) {
				limit = min(limit, t.BarAt(Place{line, tier, rows[i+1]}).Left)
			}
			parts := t.drawTeamBar(c, place.Row, bar)
			if bar.Right > plot.Left {
				bar.Right = t.labelTeamBar(c, place, parts, limit)
			}
			if tier == 0 {
				taken = append(taken, bar)
			}
		}
	}
	return taken
}

// wash is a bar's colour, thinned so that text can be read on it in either theme.
func wash(ink color.NRGBA, palette *chart.Palette) color.NRGBA {
	thin := func(ink, paper uint8) uint8 { return uint8((2*int(ink) + 3*int(paper)) / 5) }
	paper := palette.Paper
	return color.NRGBA{R: thin(ink.R, paper.R), G: thin(ink.G, paper.G), B: thin(ink.B, paper.B), A: 255}
}

// drawTeamBar draws a bar where it works and a thread where it does not, and returns the parts.
func (t *Team) drawTeamBar(c draw.Canvas, row int, bar draw.Rect) []draw.Rect {
	const leastDetailed, capWidth = 6, 3
	ink := t.barColour(row)
	var outline color.NRGBA
	if t.selected(row) {
		outline = t.Palette.Accent
	}
	if dates := t.Scene.Dates[row]; dates.Start == dates.Finish {
		if outline.A > 0 {
			draw.Diamond(c, bar.Middle(), barHeight/2+3, outline)
		}
		draw.Diamond(c, bar.Middle(), barHeight/2, ink)
		return nil
	}
	if bar.Width() < leastDetailed { // its pauses could not be seen, and are slow to work out
		drawOutline(c, bar, 0, outline)
		c.Fill(bar, ink)
		return nil
	}
	bar.Right-- // sets it off from the next
	drawThread(c, t.nearView(bar), ink)
	var parts []draw.Rect
	for part := range t.partsInView(row) {
		box := atLeast(t.across(part, bar).Within(bar), leastBarWidth)
		parts = append(parts, t.nearView(box))
		drawOutline(c, t.nearView(box), barRadius, outline)
	}
	doneUntil := t.x(t.Scene.Pattern(row).Done.Finish)
	for _, part := range parts {
		draw.Box(c, part, barRadius, wash(ink, t.Palette))
		if t.Scene.Begun(row) && doneUntil > part.Left {
			part.Right = min(part.Right, doneUntil)
			draw.Box(c, part, barRadius, t.Palette.Done)
		}
	}
	bar.Right = bar.Left + capWidth
	c.Fill(bar, ink)
	return parts
}

// labelTeamBar names a bar within its widest part or, if more can be read there, between its end and a limit.
// It returns where the two end.
func (t *Team) labelTeamBar(c draw.Canvas, place Place, parts []draw.Rect, limit float64) float64 {
	const leastRoom, padding = 42, 6
	plot, bar := t.Gantt(), t.BarAt(place)
	var inside draw.Rect
	for _, part := range parts {
		if part = part.Within(plot); part.Width() > inside.Width()+1 {
			inside = part
		}
	}
	inside = draw.Rect{Left: inside.Left + padding, Top: bar.Top, Right: inside.Right - 2, Bottom: bar.Bottom}
	beside := draw.Rect{Left: bar.Right + 4, Top: bar.Top, Right: limit - padding, Bottom: bar.Bottom}
	if max(inside.Width(), beside.Width()) < leastRoom {
		return bar.Right
	}
	a := &t.Scene.Project.Activities[place.Row]
	text, ink := roster.Name(a)+roster.Share(a.Needs(t.ResourceName(place.Line))), t.Palette.Ink
	width := draw.Width(text, teamBarFont)
	// A label on its bar cannot be mistaken for another's, so it stays there while most of it can be read.
	if inside.Width() >= min(0.6*width, beside.Width()) {
		labelWithin(c, inside, plot, text, teamBarFont, ink)
		return bar.Right
	}
	labelWithin(c, beside, plot, text, teamBarFont, ink)
	return min(beside.Right, beside.Left+width)
}

// DrawDrop shows a bar that is being dragged on the line that it is over, in the alarm's colour if it cannot go there.
func (t *Team) DrawDrop(c draw.Canvas, dragged Place, line int, y float64, allowed bool) {
	ink := t.Palette.Accent
	if !allowed {
		ink = t.Palette.Alarm
	}
	plot, band := t.Gantt(), t.Band(line)
	c.Clip(draw.Rect{Left: t.Area.Left, Top: plot.Top, Right: plot.Right, Bottom: plot.Bottom})
	c.Fill(band, faded(ink, 24))
	draw.Frame(c, band, 1, ink)
	ghost := t.BarAt(dragged)
	ghost.Top = max(band.Top+teamRowPadding, min(y-teamBarHeight/2, band.Bottom-teamRowPadding-TierHeight))
	ghost.Bottom = ghost.Top + teamBarHeight
	c.Clip(plot)
	c.Fill(t.nearView(ghost), faded(ink, 70))
	draw.Frame(c, t.nearView(ghost), 1.5, ink)
}

// Describe returns what hovering over a point tells, a fact to a line.
func (t *Team) Describe(at draw.Point) []string {
	if place, found := t.PlaceAt(at); found {
		return t.Scene.Describe(place.Row)
	}
	line, found := t.LineUnder(at.Y)
	switch {
	case at.Y < t.Gantt().Top:
		return t.DescribeAxis(at)
	case !found:
		return nil
	case t.Grid().Holds(at):
		return t.describeLine(line)
	case t.Lines[line].Resource == Nobody:
		return nil
	}
	k, when := t.Lines[line].Resource, t.TimeAt(at.X)
	lines := t.Scene.DescribeLoad(k, when)
	for _, idle := range t.idleTimes(k, t.columnsInView(t.Scene.Lane(k))) {
		if idle.Start <= when && when < idle.Finish {
			until := t.Scene.Project.Calendar.DescribeTime(t.Scene.Line, idle.Finish, project.Finish)
			lines = append(lines, t.describeIdle(k, idle)+", until "+until)
		}
	}
	return lines
}

// describeLine lists a line's work in view, which the bars may be too short to name.
func (t *Team) describeLine(line int) []string {
	const most = 8
	lines := []string{cmp.Or(t.ResourceName(line), unstaffedName)}
	if k := t.Lines[line].Resource; k != Nobody {
		lines = append(lines, t.Scene.Lane(k).Caption)
	}
	rows := t.WorkInView(line)
	if len(rows) == 0 {
		return append(lines, "No work in the dates in view")
	}
	for _, row := range rows[:min(most, len(rows))] {
		text := roster.Name(&t.Scene.Project.Activities[row])
		if dates := t.Scene.Dates[row]; t.Scene.Project.Calendar.Dated {
			text += ": " + roster.DescribeDays(dates.Start, max(dates.Start, dates.Finish-1), "2 Jan")
		}
		lines = append(lines, "• "+text)
	}
	if len(rows) > most {
		lines = append(lines, fmt.Sprintf("and %d more", len(rows)-most))
	}
	return lines
}
