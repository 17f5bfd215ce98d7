package view

import (
	"math"
	"strings"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

const labelPadding = 3

// claims holds for each line in view the room that its bar, its marks and the ends of its links take up.
type claims struct {
	from  int
	rooms []draw.Rect
}

func (s *Sheet) newClaims() claims {
	from, to := s.visibleLines()
	taken := claims{from: from}
	for line := from; line < to; line++ {
		room, row := s.Bar(line), s.Rows[line]
		if s.Detailed() && (s.Scene.Project.Pinned(row) || s.Scene.PlacedLate(row)) {
			room.Left = s.Pin(line).Left
		}
		taken.rooms = append(taken.rooms, room)
	}
	return taken
}

func (t claims) add(line int, left, right float64) {
	if i := line - t.from; i >= 0 && i < len(t.rooms) {
		t.rooms[i].Left = min(t.rooms[i].Left, left)
		t.rooms[i].Right = max(t.rooms[i].Right, right)
	}
}

// claimLink keeps labels off the level stretches by which a link leaves one bar and enters another.
func (s *Sheet) claimLink(taken claims, ref chart.LinkRef, route []draw.Point) {
	const arrowhead = 9
	const farthest = 40 // beyond this, a label would not seem to be its bar's
	claim := func(row int, end, corner draw.Point) {
		if end.Y != corner.Y {
			return
		}
		if math.Abs(corner.X-end.X) > farthest {
			corner.X = end.X + math.Copysign(arrowhead, corner.X-end.X)
		}
		line, _ := s.LineOf(row)
		taken.add(line, corner.X, corner.X)
	}
	claim(s.Scene.Source(s.Scene.Link(ref)), route[0], route[1])
	claim(ref.Row, route[len(route)-1], route[len(route)-2])
}

func (s *Sheet) labelled() bool { return len(s.View.Labels) > 0 && s.Readable() }

func (s *Sheet) labelText(row int) string {
	var parts []string
	for _, column := range s.View.Labels {
		text := ShownCell(s.Scene, row, column)
		if column == chart.Needs {
			text = strings.ReplaceAll(text, ";", ", ")
		}
		if text != "" {
			parts = append(parts, text)
		}
	}
	return strings.Join(parts, " · ")
}

// placeLabel finds room for a text: after the bar, or else before it, or else cut short on the wider side.
// The place is empty if the bar is out of sight, or too little of the text would be left.
func (s *Sheet) placeLabel(row int, taken draw.Rect, width float64) draw.Rect {
	const gap, scrollbar, leastCut, markWidth = 3, 10, 64, 7
	area := s.Gantt()
	if taken.Right < area.Left || taken.Left > area.Right {
		return draw.Rect{}
	}
	after, before := taken, taken
	after.Left, after.Right = taken.Right+gap, area.Right-scrollbar
	before.Left, before.Right = area.Left+gap, taken.Left-gap
	a := &s.Scene.Project.Activities[row]
	if x := s.x(a.Deadline.At); a.Deadline.Set && x > taken.Right-markWidth && x < after.Left+width+markWidth {
		after.Left = max(after.Left, x+markWidth)
	}
	if x := s.x(a.NotBefore.At); s.heldBack(row) && x > before.Right-width-markWidth {
		before.Right = min(before.Right, x-markWidth)
	}
	place := after
	if after.Width() >= min(width, before.Width()) {
		place.Right = min(place.Right, place.Left+width)
	} else {
		place = before
		place.Left = max(place.Left, place.Right-width)
	}
	if place.Width() < min(width-0.01, leastCut) {
		return draw.Rect{}
	}
	return place
}

// drawLabel writes beside a bar, on a plate so that the links of other rows pass behind it.
func (s *Sheet) drawLabel(c draw.Canvas, line int, taken draw.Rect) {
	row := s.Rows[line]
	text := s.labelText(row)
	font := draw.Font{Size: min(10.5, s.textSize()), Bold: s.Scene.Project.IsPhase(row)}
	plate := s.placeLabel(row, taken, draw.Width(text, font)+2*labelPadding+1)
	plate.Top, plate.Bottom = s.top(line)+0.5, s.top(line)+s.Pitch()-1
	if s.Detailed() { // it stands high, to leave the float and the baseline in sight
		plate.Bottom = taken.Middle().Y + 3
		plate.Top = max(plate.Top, plate.Bottom-14)
	}
	if text == "" || plate.Empty() || plate.Within(s.Gantt()) != plate {
		return
	}
	paper, ink := s.Palette.Paper, s.Palette.Muted
	if s.selected(row) {
		paper, ink = s.Palette.Selection, s.Palette.Ink
	}
	c.Fill(plate, paper)
	draw.Label(c, plate.Inset(labelPadding, 0), text, font, draw.Left, ink)
}
