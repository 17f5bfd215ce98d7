package view

import (
	"image/color"
	"math"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// eachLink visits the links that have an end in view. Those that only pass through are left out:
// they would tell nothing, and a large plan has thousands.
func (s *Sheet) eachLink(visit func(ref chart.LinkRef, route []draw.Point)) {
	const mostPerRow = 60
	from, to := s.visibleLines()
	try := func(ref chart.LinkRef) {
		if !s.drawsLink(ref) {
			return
		}
		if route := s.route(ref); route != nil {
			visit(ref, route)
		}
	}
	for _, row := range s.Rows[from:max(from, to)] {
		for i := range min(mostPerRow, len(s.Scene.Project.Activities[row].Predecessors)) {
			try(chart.LinkRef{Row: row, Index: i})
		}
		successors := s.Scene.Successors[row]
		for _, ref := range successors[:min(mostPerRow, len(successors))] {
			if line, _ := s.LineOf(ref.Row); line < from || line >= to {
				try(ref)
			}
		}
	}
}

// drawsLink reports whether the view has a link. The selected one is always drawn.
func (s *Sheet) drawsLink(ref chart.LinkRef) bool {
	if s.View.Links == display.AllLinks || s.Link != nil && *s.Link == ref {
		return true
	}
	from := s.Scene.Source(s.Scene.Link(ref))
	switch s.View.Links {
	case display.CriticalLinks:
		return s.Scene.Critical(from) && s.Scene.Critical(ref.Row)
	case display.SelectedLinks:
		return s.selected(from) || s.selected(ref.Row)
	default:
		return false
	}
}

func (s *Sheet) linkColour(ref chart.LinkRef) color.NRGBA {
	p, from := s.Scene.Project, s.Scene.Source(s.Scene.Link(ref))
	switch fault := s.Scene.Faults[p.Activities[from].ID]; {
	case fault != "" && fault == s.Scene.Faults[p.Activities[ref.Row].ID]:
		return s.Palette.Alarm
	case s.Scene.Breach(ref) == chart.Overrun:
		return s.Palette.Alarm
	case s.Reason != nil && s.ReasonRow == ref.Row && len(s.Reason.Resources) == 0 && slices.Contains(s.Reason.Causes, from):
		return s.Palette.Wait
	case s.Link != nil && *s.Link == ref, len(s.Selected) == 1 && (s.selected(from) || s.selected(ref.Row)):
		return s.Palette.Accent
	}
	return s.Palette.Link
}

// drawLink draws an arrow, in dashes if the link is not kept.
func (s *Sheet) drawLink(c draw.Canvas, ref chart.LinkRef, route []draw.Point, width, head float64, ink color.NRGBA) {
	head = min(head, s.Pitch()/2.5)
	if s.Scene.Breach(ref) == chart.Kept {
		draw.Arrow(c, route, width, head, ink)
	} else {
		draw.DashedArrow(c, route, s.Gantt(), width, head, ink)
	}
}

// route returns a link's corners, or nil if an end is folded away.
func (s *Sheet) route(ref chart.LinkRef) []draw.Point {
	const stub = 8
	link := s.Scene.Link(ref)
	fromLine, fromShown := s.LineOf(s.Scene.Source(link))
	toLine, toShown := s.LineOf(ref.Row)
	if !fromShown || !toShown {
		return nil
	}
	fromEdge, toEdge := link.Type.Edges()
	end := func(bar draw.Rect, edge project.Edge) (at draw.Point, outward float64) {
		if edge == project.Finish {
			return draw.Point{X: bar.Right, Y: bar.Middle().Y}, 1
		}
		return draw.Point{X: bar.Left, Y: bar.Middle().Y}, -1
	}
	target := s.Bar(toLine)
	if s.Scene.HoldsRemainder(ref) {
		target.Left = s.x(s.Scene.Pattern(ref.Row).Remaining.Start)
	}
	a, out := end(s.Bar(fromLine), fromEdge)
	b, in := end(target, toEdge)
	down := math.Copysign(1, b.Y-a.Y)
	// Going over first would take the place of the label, so with room to turn in the link goes down first.
	downFirst := s.labelled() && b.X-a.X >= 2*stub
	if link.Type == project.FS && b.X >= a.X-barHeight-1 && !downFirst { // the usual case: over, and down onto the bar
		x := max(a.X, b.X+min(5, target.Width()/2))
		if s.Scene.Milestone(ref.Row) {
			x = target.Middle().X
		}
		if x > a.X-1 && x <= target.Right {
			return []draw.Point{a, {X: x, Y: a.Y}, {X: x, Y: b.Y - down*s.thickness()/2}}
		}
	}
	leave, enter := a.X+out*stub, b.X+in*stub
	between := b.Y - down*s.Pitch()/2
	switch {
	case toEdge == project.Start && s.Scene.Breach(ref) == chart.Overrun: // the pin stands where it would enter
		x, y := target.Left+min(barHeight/2, target.Width()/2), between-2*down
		return []draw.Point{a, {X: leave, Y: a.Y}, {X: leave, Y: y}, {X: x, Y: y}, {X: x, Y: b.Y - down*s.thickness()/2}}
	case out == in:
		x := out * max(out*leave, out*enter)
		return []draw.Point{a, {X: x, Y: a.Y}, {X: x, Y: b.Y}, b}
	case out*(enter-leave) >= 0:
		return []draw.Point{a, {X: leave, Y: a.Y}, {X: leave, Y: b.Y}, b}
	}
	return []draw.Point{a, {X: leave, Y: a.Y}, {X: leave, Y: between}, {X: enter, Y: between}, {X: enter, Y: b.Y}, b}
}

// LinkAt returns the link nearest to a point, if one is within reach.
func (s *Sheet) LinkAt(at draw.Point) (nearest chart.LinkRef, found bool) {
	reach := 4.0
	s.eachLink(func(ref chart.LinkRef, route []draw.Point) {
		if d := distanceToPath(at, route); d < reach {
			nearest, found, reach = ref, true, d
		}
	})
	return nearest, found
}

func distanceToPath(p draw.Point, path []draw.Point) float64 {
	least := math.Inf(1)
	for i := 1; i < len(path); i++ {
		a, b := path[i-1], path[i]
		dx, dy := b.X-a.X, b.Y-a.Y
		along := max(0, min(1, ((p.X-a.X)*dx+(p.Y-a.Y)*dy)/max(1e-9, dx*dx+dy*dy)))
		least = min(least, math.Hypot(a.X+along*dx-p.X, a.Y+along*dy-p.Y))
	}
	return least
}
