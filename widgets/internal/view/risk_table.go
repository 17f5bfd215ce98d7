package view

import (
	"image/color"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// RiskLineHeight is that of a line of a Ranking, and of its headings.
const RiskLineHeight = 24

// RankingGutter is the room for a scrollbar at the right of a Ranking.
const RankingGutter = 12

var riskNameFont = draw.Font{Size: 12.5}

// Ranking draws the lines of a table that are in view.
type Ranking struct {
	display.RiskTable
	Palette *chart.Palette
	Area    draw.Rect
	// First is the first line in view.
	First int
	// SortedBy is the share that orders the lines, from the greatest, or -1.
	SortedBy int
	Selected project.ID
	Focused  bool
}

// Room returns how many whole lines fit.
func (r *Ranking) Room() int { return max(1, int(r.Area.Height()/RiskLineHeight)-1) }

// LineAt returns the line at a height. It is less than First on the headings.
func (r *Ranking) LineAt(y float64) int { return r.First + int((y-r.Area.Top)/RiskLineHeight) - 1 }

// ShareAt returns the column of shares at a place, or -1.
func (r *Ranking) ShareAt(x float64) int {
	for i := range r.Headings {
		if r.shareBox(i, 0).Holds(draw.Point{X: x}) {
			return i
		}
	}
	return -1
}

func (r *Ranking) shareBox(i int, top float64) draw.Rect {
	width := max(96, min(190, 0.25*r.Area.Width()))
	left := r.Area.Right - RankingGutter - float64(len(r.Headings)-i)*width
	return draw.Rect{Left: left, Top: top, Right: left + width, Bottom: top + RiskLineHeight}
}

func (r *Ranking) nameBox(top float64) draw.Rect {
	return draw.Rect{Left: r.Area.Left + 10, Top: top, Right: r.shareBox(0, top).Left - 10, Bottom: top + RiskLineHeight}
}

func (r *Ranking) band(top float64) draw.Rect {
	return draw.Rect{Left: r.Area.Left, Top: top, Right: r.Area.Right, Bottom: top + RiskLineHeight}
}

// Draw paints it.
func (r *Ranking) Draw(c draw.Canvas) {
	c.Clip(r.Area)
	c.Fill(r.Area, r.Palette.Paper)
	r.drawHeadings(c)
	shown := r.Lines[r.First:min(len(r.Lines), r.First+r.Room())]
	idWidth := 0.0
	for _, line := range shown {
		idWidth = max(idWidth, draw.Width(string(line.ID), riskNameFont)+1)
	}
	for i, line := range shown {
		r.drawLine(c, line, r.Area.Top+float64(i+1)*RiskLineHeight, min(idWidth, r.nameBox(0).Width()/3))
	}
	if hidden := len(r.Lines) - r.Room(); hidden > 0 {
		track := r.Area.Height() - RiskLineHeight - 4
		length := max(20, track*float64(r.Room())/float64(len(r.Lines)))
		top := r.Area.Top + RiskLineHeight + 2 + (track-length)*float64(r.First)/float64(hidden)
		thumb := draw.Rect{Left: r.Area.Right - 9, Top: top, Right: r.Area.Right - 3, Bottom: top + length}
		draw.Box(c, thumb, 3, r.Palette.Ghost)
	}
	frame := r.Palette.Rule
	if r.Focused {
		frame = r.Palette.Accent
	}
	draw.Frame(c, r.Area, 1, frame)
}

func (r *Ranking) drawHeadings(c draw.Canvas) {
	c.Fill(r.band(r.Area.Top), r.Palette.Header)
	draw.Label(c, r.nameBox(r.Area.Top), r.Title, headingFont, draw.Left, r.Palette.Muted)
	for i, heading := range r.Headings {
		box, ink := r.shareBox(i, r.Area.Top), r.Palette.Muted
		if x, y := box.Left+draw.Width(heading, headingFont)+6, box.Middle().Y; i == r.SortedBy {
			if ink = r.Palette.Ink; x+8 < box.Right {
				c.Polygon([]draw.Point{{X: x, Y: y - 2}, {X: x + 8, Y: y - 2}, {X: x + 4, Y: y + 3}}, ink)
			}
		}
		draw.Label(c, box, heading, headingFont, draw.Left, ink)
	}
}

func (r *Ranking) drawLine(c draw.Canvas, line display.RiskLine, top, idWidth float64) {
	const figureWidth = 38
	if line.ID == r.Selected {
		c.Fill(r.band(top), r.Palette.Selection)
	}
	name := r.nameBox(top)
	id := name
	id.Right, name.Left = id.Left+idWidth, id.Left+idWidth+8
	draw.Label(c, id, string(line.ID), riskNameFont, draw.Left, r.Palette.Muted)
	if line.Note != "" {
		draw.Label(c, name, line.Note, smallFont, draw.Right, r.Palette.Muted)
		name.Right -= draw.Width(line.Note, smallFont) + 8
	}
	draw.Label(c, name, line.Name, riskNameFont, draw.Left, r.Palette.Ink)
	// Amber is what is critical, as on the Gantt chart.
	colours := []color.NRGBA{r.Palette.Bar, r.Palette.Critical}
	for i, share := range line.Shares {
		figure := r.shareBox(i, top)
		bar := draw.Rect{Left: figure.Left + figureWidth + 6, Top: top + 7, Right: figure.Right - 8, Bottom: top + 17}
		figure.Right = figure.Left + figureWidth
		draw.Label(c, figure, line.Figures[i], smallFont, draw.Right, r.Palette.Ink)
		c.Fill(bar, r.Palette.Shade)
		bar.Right = bar.Left + share*bar.Width()
		c.Fill(bar, colours[i%len(colours)])
	}
}
