package view

import (
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

var scaleFont = draw.Font{Size: 10}

// drawLaneName writes a histogram's name and caption from the top of a box.
func (s *Sheet) drawLaneName(c draw.Canvas, names, box draw.Rect, resource int) {
	const holdsUp, gap = "holds up the finish", 10
	l, name := s.Scene.Lane(resource), s.Scene.Project.Resources[resource].Name
	nameInk, captionInk := s.Palette.Ink, s.Palette.Muted
	if s.Reason != nil && slices.Contains(s.Reason.Resources, name) {
		nameInk = s.Palette.Wait
	}
	if l.Overloaded {
		captionInk = s.Palette.Alarm
	}
	title, caption := box, box
	title.Top, title.Bottom = box.Top+3, box.Top+21
	caption.Top, caption.Bottom = box.Top+20, box.Top+36
	if width := draw.Width(holdsUp, smallFont) + gap; s.Scene.HoldsUp(resource) && title.Width() > 2*width {
		tag := title
		tag.Left = min(title.Left+draw.Width(name, boldFont)+gap, title.Right-width)
		tag.Right, title.Right = tag.Left+width, tag.Left-gap/2
		if chip := tag.Inset(0, 1); chip.Within(names) == chip {
			draw.Box(c, chip, 4, faded(s.Palette.Critical, 70))
			draw.Label(c, tag, holdsUp, smallFont, draw.Centre, s.Palette.Ink)
		}
	}
	labelWithin(c, title, names, name, boldFont, nameInk)
	labelWithin(c, caption, names, l.Caption, smallFont, captionInk)
}

// drawScale marks the top and the foot of a histogram beside it, and returns the width that this takes.
func (s *Sheet) drawScale(c draw.Canvas, names, plot draw.Rect, l *chart.Lane) float64 {
	const tick, gap, height = 4, 3, 12
	if l.Highest == 0 {
		return 0
	}
	for _, amount := range []project.Amount{l.Highest, 0} {
		text, y := amount.String(), heightOf(l, plot, amount)
		box := draw.Rect{Top: min(y-height/2, plot.Bottom-height), Right: names.Right - tick - gap}
		box.Left, box.Bottom = box.Right-draw.Width(text, scaleFont)-1, box.Top+height
		labelWithin(c, box, names, text, scaleFont, s.Palette.Muted)
		c.Fill(draw.Rect{Left: names.Right - tick - 1, Top: y - 1, Right: names.Right, Bottom: y}, s.Palette.Muted)
	}
	return draw.Width(l.Highest.String(), scaleFont) + tick + gap
}
