// Package view lays out and draws the charts, for the screen and for pictures alike.
package view

import (
	"image/color"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// Sizes, in logical units.
const (
	RowHeight    = 24
	HeaderHeight = 40
	LaneHeight   = 40

	textSize    = 12.5
	cellPadding = 6
	indentStep  = 14
	barHeight   = 14
)

var (
	smallFont = draw.Font{Size: 11}
	plainFont = draw.Font{Size: textSize}
	boldFont  = draw.Font{Size: textSize, Bold: true}
)

// Whichever columns a grid has, the ID and the name are its first two.
const (
	IDSlot = iota
	NameSlot
)

// Slot is a column and its width.
type Slot struct {
	Column chart.Column
	Width  float64
}

// Marks are what the planner has picked out. The zero value marks nothing.
type Marks struct {
	Selected map[project.ID]bool
	// Link is the selected link, or nil.
	Link *chart.LinkRef
	// Reason explains ReasonRow, if it is set.
	Reason    *project.Reason
	ReasonRow int
}

// Sheet is the grid, the Gantt chart and the histograms, which share their rows and their time axis.
// A line is a place in Rows; the line after the last is where a new activity is typed.
type Sheet struct {
	Scene   *chart.Scene
	Palette *chart.Palette
	Marks
	Today project.Limit
	View  display.View
	// LineHeight is that of the rows. Zero is RowHeight.
	LineHeight float64
	// Rows lists in order the rows that are shown, and Groups the headings between them. List sets both.
	Rows      []int
	Groups    []display.Group
	Collapsed map[project.ID]bool
	Slots     []Slot
	// LaneOrder lists the resources of the histograms. Without it they stand as the scene ranks them.
	LaneOrder []int
	// Invite shows the line for a new activity.
	Invite bool
	// Squeeze sets a long name on two lines, since on paper it cannot be hovered over.
	Squeeze bool

	Area                   draw.Rect
	GridWidth, LanesHeight float64
	// ShowsCurve puts the cumulative cost between the rows and the histograms.
	ShowsCurve bool
	// GridFoot is kept clear of text at the bottom of the grid, for a scrollbar.
	GridFoot float64
	Axis     Axis
	// These are how far the columns, the rows and the histograms are scrolled.
	GridScroll, RowScroll, LaneScroll float64

	// lineOf holds each row's line, or -1. It is nil while Rows is in the plan's order.
	lineOf []int
}

// Unfolded lists the rows that are not under a collapsed phase.
func Unfolded(p *project.Project, collapsed map[project.ID]bool) []int {
	rows := make([]int, 0, len(p.Activities))
	for row := 0; row < len(p.Activities); row++ {
		if rows = append(rows, row); len(collapsed) > 0 && collapsed[p.Activities[row].ID] {
			row = p.SubtreeEnd(row) - 1
		}
	}
	return rows
}

func (s *Sheet) part(right bool, top, bottom float64) draw.Rect {
	r := draw.Rect{Left: s.Area.Left, Top: top, Right: s.Area.Left + s.GridWidth, Bottom: bottom}
	if right {
		r.Left, r.Right = r.Right, s.Area.Right
	}
	return r
}

// Headings returns the area of the grid's headings.
func (s *Sheet) Headings() draw.Rect { return s.part(false, s.Area.Top, s.Area.Top+HeaderHeight) }

// axisArea returns the area of the time axis.
func (s *Sheet) axisArea() draw.Rect { return s.part(true, s.Area.Top, s.Area.Top+HeaderHeight) }

func (s *Sheet) rowsBottom() float64 {
	if s.ShowsCurve {
		return s.Lanes().Top - CurveHeight
	}
	return s.Lanes().Top
}

// Grid returns the area of the cells.
func (s *Sheet) Grid() draw.Rect {
	return s.part(false, s.Area.Top+HeaderHeight, s.rowsBottom())
}

// Gantt returns the area of the bars.
func (s *Sheet) Gantt() draw.Rect {
	return s.part(true, s.Area.Top+HeaderHeight, s.rowsBottom())
}

// Lanes returns the area of the histograms, without their names.
func (s *Sheet) Lanes() draw.Rect { return s.part(true, s.Area.Bottom-s.LanesHeight, s.Area.Bottom) }

func (s *Sheet) x(t project.Time) float64 { return s.Area.Left + s.GridWidth + s.Axis.X(t) }

// across returns the part of a level band that an interval covers.
func (s *Sheet) across(i project.Interval, band draw.Rect) draw.Rect {
	band.Left, band.Right = s.x(i.Start), s.x(i.Finish)
	return band
}

func (s *Sheet) width(i project.Interval) float64 { return float64(i.Finish-i.Start) * s.Axis.Scale }

func (s *Sheet) dayWidth() float64 { return float64(project.Day) * s.Axis.Scale }

// TimeAt returns the time under a point.
func (s *Sheet) TimeAt(x float64) project.Time { return s.Axis.Time(x - s.Area.Left - s.GridWidth) }

func (s *Sheet) selected(row int) bool { return s.Selected[s.Scene.Project.Activities[row].ID] }

// Draw paints the whole sheet.
func (s *Sheet) Draw(c draw.Canvas) {
	c.Clip(s.Area)
	c.Fill(s.Area, s.Palette.Paper)
	s.drawGrid(c)
	s.drawAxis(c)
	s.drawStatusFlag(c)
	s.drawGantt(c)
	s.drawGroups(c)
	s.drawCurve(c)
	s.drawLanes(c)
	c.Clip(s.Area)
	edge, grid := faded(s.Palette.Link, 160), s.Grid()
	c.Fill(draw.Rect{Left: s.Area.Left, Top: grid.Top - 1, Right: s.Area.Right, Bottom: grid.Top}, edge)
	c.Fill(draw.Rect{Left: grid.Right - 1, Top: s.Area.Top, Right: grid.Right, Bottom: s.Area.Bottom}, edge)
	ruleAt := func(y float64) {
		c.Fill(draw.Rect{Left: s.Area.Left, Top: y, Right: s.Area.Right, Bottom: y + 1}, edge)
	}
	if s.ShowsCurve {
		ruleAt(grid.Bottom)
	}
	if s.LanesHeight > 0 {
		ruleAt(s.Lanes().Top)
	}
}

// drawStripes rules the lines and tints the selected ones.
func (s *Sheet) drawStripes(c draw.Canvas, area draw.Rect) {
	from, to := s.visibleLines()
	for line := from; line < to; line++ {
		stripe := draw.Rect{Left: area.Left, Top: s.top(line), Right: area.Right, Bottom: s.top(line) + s.Pitch()}
		if s.selected(s.Rows[line]) {
			c.Fill(stripe, s.Palette.Selection)
		}
		if !s.Readable() { // rules would outweigh the bars
			continue
		}
		stripe.Top = stripe.Bottom - 1
		c.Fill(stripe, faded(s.Palette.Rule, 170))
	}
}

// labelWithin writes from the left of a box, unless the edge of the view would cut through the letters.
func labelWithin(c draw.Canvas, box, view draw.Rect, text string, font draw.Font, ink color.NRGBA) {
	letters := box.Inset(0, (box.Height()-font.Size)/2)
	if letters.Within(view) == letters {
		draw.Label(c, box, text, font, draw.Left, ink)
	}
}

func faded(c color.NRGBA, alpha uint8) color.NRGBA {
	c.A = alpha
	return c
}
