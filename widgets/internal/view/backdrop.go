package view

import (
	"maoa/solver/project"
	"maoa/widgets/internal/draw"
)

// From these widths of a day on, days off and then nights are shown. Sooner, they would only stripe the chart.
const (
	dayWidthForDaysOff = 2.5
	dayWidthForNights  = 140
)

// drawBackdrop shades non-working time, and rules the periods and today.
func (s *Sheet) drawBackdrop(c draw.Canvas, area draw.Rect) {
	band := func(from, to float64) draw.Rect {
		return draw.Rect{Left: from, Top: area.Top, Right: to, Bottom: area.Bottom}
	}
	dated, shown := s.Scene.Project.Calendar.Dated, s.shown()
	if dated && s.dayWidth() >= dayWidthForDaysOff {
		for day := shown.Start.Midnight(); day < shown.Finish; day += project.Day {
			shifts, from := s.Scene.Line.Shifts(day), day
			if len(shifts) > 0 && s.dayWidth() < dayWidthForNights {
				continue
			}
			for _, shift := range shifts {
				c.Fill(band(s.x(from), s.x(day+shift.From)), s.Palette.Shade)
				from = day + shift.To
			}
			c.Fill(band(s.x(from), s.x(day+project.Day)), s.Palette.Shade)
		}
	}
	for _, days := range s.holidays(shown) {
		drawHoliday(c, s.across(days, area), s.Palette)
	}
	for t := range s.ticks {
		c.Fill(band(s.x(t), s.x(t)+1), faded(s.Palette.Rule, 150))
	}
	if dated && s.Today.Set {
		c.Fill(band(s.x(s.Today.At)-0.5, s.x(s.Today.At)+1), s.Palette.Today)
	}
}
