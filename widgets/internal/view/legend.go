package view

import (
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// Legend explains the symbols of a sheet on paper.
type Legend []legendEntry

type legendEntry struct {
	name string
	used bool
	draw func(c draw.Canvas, box draw.Rect)
}

// Legend lists the symbols that the sheet has within a time.
func (s *Sheet) Legend(shown project.Interval) Legend {
	scene, p := s.Scene, s.Palette
	some := func(is func(row int, a *project.Activity) bool) bool {
		return slices.ContainsFunc(s.Rows, func(row int) bool { return is(row, &scene.Project.Activities[row]) })
	}
	today := scene.Project.Calendar.Dated && s.Today.Set && s.Today.At >= shown.Start && s.Today.At <= shown.Finish
	overloaded := false
	for k := range scene.Project.Resources {
		overloaded = overloaded || scene.Lane(k).Overloaded
	}
	entries := Legend{
		{"Activity", true, func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, 3, p.Bar) }},
		{"Critical", scene.Leeway != nil, func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, 3, p.Critical) }},
		{"Float", scene.Leeway != nil, func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 4), faded(p.Bar, 60)) }},
		{"Phase", some(func(row int, _ *project.Activity) bool { return scene.Project.IsPhase(row) }), func(c draw.Canvas, r draw.Rect) { drawPhaseBar(c, r, p.Phase) }},
		{"Milestone", some(func(row int, _ *project.Activity) bool { return scene.Milestone(row) }), func(c draw.Canvas, r draw.Rect) { draw.Diamond(c, r.Middle(), 7, p.Bar) }},
		{"Pinned", some(func(_ int, a *project.Activity) bool { return a.Pin.Set }), func(c draw.Canvas, r draw.Rect) { drawPin(c, r.Middle(), p.Ink) }},
		{"Not before", some(func(_ int, a *project.Activity) bool { return a.NotBefore.Set }), func(c draw.Canvas, r draw.Rect) { drawNotBefore(c, r.Middle(), p.Muted) }},
		{"Deadline", some(func(_ int, a *project.Activity) bool { return a.Deadline.Set }), func(c draw.Canvas, r draw.Rect) { drawDeadline(c, r.Middle(), p.Ink) }},
		{"Baseline", scene.HasBaseline(), func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 4), p.Ghost) }},
		{"Today", today, func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(9, 0), p.Today) }},
		{"In use", len(scene.Project.Resources) > 0, func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Load) }},
		{"Capacity", len(scene.Project.Resources) > 0, func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 5.5), p.Phase) }},
		{"Overload", overloaded, func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Alarm) }},
	}
	return slices.DeleteFunc(entries, func(e legendEntry) bool { return !e.used })
}

// Draw paints the entries that fit in a line from a point.
func (l Legend) Draw(c draw.Canvas, at draw.Point, right float64, palette *chart.Palette) {
	for _, entry := range l {
		width := draw.Width(entry.name, smallFont)
		if at.X+26+width > right {
			break
		}
		entry.draw(c, draw.Rect{Left: at.X, Top: at.Y - 6, Right: at.X + 20, Bottom: at.Y + 6})
		draw.Label(c, draw.Rect{Left: at.X + 25, Top: at.Y - 8, Right: at.X + 26 + width, Bottom: at.Y + 8}, entry.name, smallFont, draw.Left, palette.Muted)
		at.X += 42 + width
	}
}
