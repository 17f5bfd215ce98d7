package view

import (
	"image/color"
	"strings"

	"maoa/widgets/internal/draw"
)

// drawProblems marks a deadline and a pin that is overrun, and says beside the bar by how much they are missed.
func (s *Sheet) drawProblems(c draw.Canvas, row int, bar draw.Rect) {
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
	if overrun := scene.Overrun(row); overrun != "" {
		s.drawWarningLabel(c, label, strings.Join(append(words, "overrun by "+overrun), ", "), ink)
	} else if len(words) > 0 {
		labelWithin(c, label, s.Gantt(), words[0], smallFont, ink)
	}
}

// drawWarningLabel writes on a plate, so that no link strikes through the words. Without room for them
// whole, it draws the sign alone.
func (s *Sheet) drawWarningLabel(c draw.Canvas, box draw.Rect, text string, ink color.NRGBA) {
	const signWidth, padding = 21, 4
	plate := box.Inset(0, -1)
	plate.Right = plate.Left + signWidth + draw.Width(text, smallFont) + padding
	if plate.Within(s.Gantt()) == plate {
		draw.Box(c, plate, barRadius, tint(ink, s.Palette))
		letters := plate
		letters.Left += signWidth
		draw.Label(c, letters, text, smallFont, draw.Left, ink)
	}
	drawWarning(c, draw.Point{X: plate.Left + signWidth/2, Y: plate.Middle().Y}, s.Palette)
}
