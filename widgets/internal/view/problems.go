package view

import (
	"image/color"
	"strings"

	"maoa/widgets/internal/draw"
)

// drawProblems marks a deadline and a pin that is overrun, and says beside the bar by how much they are missed.
// It returns where the words end.
func (s *Sheet) drawProblems(c draw.Canvas, row int, bar draw.Rect) (end float64) {
	scene := s.Scene
	label := draw.Rect{Left: bar.Right + 8, Top: bar.Top, Right: s.Gantt().Right, Bottom: bar.Bottom}
	var words []string
	ink, mark := s.Palette.Alarm, s.Palette.Ink
	if scene.Finished(row) { // nothing can be done about it any more
		ink, mark = s.Palette.Muted, s.Palette.Muted
	}
	if deadline := scene.Project.Activities[row].Deadline; deadline.Set {
		at := draw.Point{X: s.x(deadline.At), Y: bar.Middle().Y}
		if scene.Lateness[row] > 0 {
			mark = ink
			c.Fill(draw.Rect{Left: at.X, Top: bar.Top - 4, Right: bar.Right, Bottom: bar.Top - 2}, ink)
			label.Left = max(label.Left, at.X+8)
			words = append(words, scene.Overdue(row)+" late")
		}
		drawDeadline(c, at, mark)
	}
	switch overrun := scene.Overrun(row); {
	case overrun != "":
		return s.drawWarningLabel(c, label, strings.Join(append(words, "overrun by "+overrun), ", "), ink)
	case len(words) == 0:
		return bar.Right
	default:
		return s.labelOnPlate(c, label, 4, words[0], ink)
	}
}

// drawWarningLabel draws a sign and, if there is room, its words.
func (s *Sheet) drawWarningLabel(c draw.Canvas, box draw.Rect, text string, ink color.NRGBA) (end float64) {
	const signWidth = 21
	end = s.labelOnPlate(c, box, signWidth, text, ink)
	drawWarning(c, draw.Point{X: box.Left + signWidth/2, Y: box.Middle().Y}, s.Palette)
	return end
}

// labelOnPlate writes a text whole or not at all, on a plate so that no link strikes through it.
func (s *Sheet) labelOnPlate(c draw.Canvas, box draw.Rect, indent float64, text string, ink color.NRGBA) (end float64) {
	const padding = 4
	plate := box.Inset(0, -1)
	plate.Right = plate.Left + indent + draw.Width(text, smallFont) + padding
	if plate.Within(s.Gantt()) != plate {
		return plate.Right
	}
	draw.Box(c, plate, barRadius, tint(ink, s.Palette))
	plate.Left += indent
	draw.Label(c, plate, text, smallFont, draw.Left, ink)
	return plate.Right
}
