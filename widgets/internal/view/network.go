package view

import (
	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// Network is the activity-on-node diagram. Its scene should ignore resources, so that what it marks
// as critical is the critical path.
type Network struct {
	Scene   *chart.Scene
	Layout  *Layout
	Palette *chart.Palette
	Marks
	Area draw.Rect
	// Offset is where the layout's corner is in the area.
	Offset draw.Point
	Zoom   float64
}

// Project returns where a point of the layout is drawn.
func (n *Network) Project(p draw.Point) draw.Point {
	return draw.Point{X: n.Area.Left + n.Offset.X + p.X*n.Zoom, Y: n.Area.Top + n.Offset.Y + p.Y*n.Zoom}
}

// ProjectRect is Project for a rectangle.
func (n *Network) ProjectRect(r draw.Rect) draw.Rect {
	a, b := n.Project(draw.Point{X: r.Left, Y: r.Top}), n.Project(draw.Point{X: r.Right, Y: r.Bottom})
	return draw.Rect{Left: a.X, Top: a.Y, Right: b.X, Bottom: b.Y}
}

// ZoomAt scales around a point, which keeps its place.
func (n *Network) ZoomAt(factor float64, at draw.Point) {
	zoom := max(0.02, min(2.5, n.Zoom*factor))
	x, y := at.X-n.Area.Left, at.Y-n.Area.Top
	n.Offset, n.Zoom = draw.Point{X: x - (x-n.Offset.X)*zoom/n.Zoom, Y: y - (y-n.Offset.Y)*zoom/n.Zoom}, zoom
}

// Fit centres the diagram and shows all of it, unless that takes a zoom below least.
func (n *Network) Fit(least float64) {
	size := n.Layout.Size
	n.Zoom = max(least, min(1, n.Area.Width()/size.X, n.Area.Height()/size.Y))
	n.Offset = draw.Point{X: max(0, (n.Area.Width()-size.X*n.Zoom)/2), Y: (n.Area.Height() - size.Y*n.Zoom) / 2}
}

// RowAt returns the row whose node is at a point.
func (n *Network) RowAt(at draw.Point) (row int, found bool) {
	for _, row := range n.Layout.rows {
		if n.ProjectRect(n.Layout.places[row]).Holds(at) {
			return row, true
		}
	}
	return 0, false
}

func (n *Network) eachEdge(within draw.Rect, visit func(e *edge, route []draw.Point)) {
	var route []draw.Point
	for i := range n.Layout.edges {
		if e := &n.Layout.edges[i]; !n.ProjectRect(e.bounds).Within(within).Empty() {
			route = route[:0]
			for _, p := range e.route {
				route = append(route, n.Project(p))
			}
			visit(e, route)
		}
	}
}

// LinkAt returns the link nearest to a point, if one is within reach.
func (n *Network) LinkAt(at draw.Point) (nearest chart.LinkRef, found bool) {
	reach := 5.0
	n.eachEdge(draw.Rect{Left: at.X, Top: at.Y, Right: at.X, Bottom: at.Y}.Inset(-reach, -reach), func(e *edge, route []draw.Point) {
		if d := distanceToPath(at, route); d < reach {
			nearest, found, reach = e.ref, true, d
		}
	})
	return nearest, found
}

// Draw paints the diagram.
func (n *Network) Draw(c draw.Canvas) {
	c.Clip(n.Area)
	c.Fill(n.Area, n.Palette.Paper)
	activities, thin := n.Scene.Project.Activities, max(0.6, min(1.2, 1.4*n.Zoom))
	for _, emphasised := range []bool{false, true} {
		n.eachEdge(n.Area, func(e *edge, route []draw.Point) {
			ink, width := n.Palette.Link, thin
			switch from, to := activities[e.from].ID, activities[e.to].ID; {
			case n.Link != nil && *n.Link == e.ref:
				ink, width = n.Palette.Accent, 3
			case n.Scene.Faults[from] != "" && n.Scene.Faults[from] == n.Scene.Faults[to]:
				ink, width = n.Palette.Alarm, 2*thin
			case n.Scene.Breach(e.ref) == chart.Overrun:
				ink, width = n.Palette.Alarm, 1.6*thin
			case n.Selected[from] || n.Selected[to]:
				ink, width = n.Palette.Accent, 1.6*thin
			case e.driving:
				ink, width = n.Palette.Critical, 2*thin
			}
			switch {
			case emphasised != (ink != n.Palette.Link):
			case n.Scene.Breach(e.ref) == chart.Kept:
				draw.Arrow(c, route, width, 7*n.Zoom, ink)
			default:
				draw.DashedArrow(c, route, n.Area, width, 7*n.Zoom, ink)
			}
		})
	}
	for _, row := range n.Layout.rows {
		if box := n.ProjectRect(n.Layout.places[row]); !box.Within(n.Area).Empty() {
			n.drawNode(c, row, box)
		}
	}
}

func (n *Network) drawNode(c draw.Canvas, row int, box draw.Rect) {
	a := &n.Scene.Project.Activities[row]
	border, width, fill := n.Palette.Bar, 1.0, n.Palette.Header
	ink := n.Palette.Ink
	overrun := n.Scene.Overrun(row)
	switch {
	case n.Scene.Faults[a.ID] != "", overrun != "":
		border, width = n.Palette.Alarm, 2
	case n.Scene.Finished(row):
		border, fill, ink = n.Palette.Done, n.Palette.Paper, n.Palette.Muted
	case n.Scene.Critical(row):
		border, width = n.Palette.Critical, 2.5
	}
	if n.Selected[a.ID] {
		draw.Box(c, box.Inset(-2.5, -2.5), 8*n.Zoom+2, n.Palette.Accent)
		fill = n.Palette.Selection
	}
	draw.Box(c, box, 6*n.Zoom, border)
	draw.Box(c, box.Inset(min(width, box.Height()/4), min(width, box.Height()/4)), 6*n.Zoom-width, fill)
	n.drawProgress(c, row, box, width)
	// paragraph centres up to two lines in a box.
	paragraph := func(box draw.Rect, text string, font draw.Font, align draw.Align) {
		lines, height := draw.Wrap(text, font, box.Width(), max(1, min(2, int(box.Height()/(1.2*font.Size))))), 1.2*font.Size
		for i, line := range lines {
			top := box.Middle().Y + (float64(i)-float64(len(lines))/2)*height
			place := draw.Rect{Left: box.Left, Top: top, Right: box.Right, Bottom: top + height}
			draw.Label(c, place, line, font, align, ink)
		}
	}
	if n.Zoom < 0.75 { // too small for details: the name alone, or at last the chart.ID
		font, text := draw.Font{Size: min(10, box.Height()*0.62)}, a.Name
		if n.Zoom < 0.3 || text == "" {
			text = string(a.ID)
		}
		if font.Size >= 6 {
			paragraph(box.Inset(3, 1), text, font, draw.Centre)
		}
		return
	}
	upper := box.Inset(8*n.Zoom, 4*n.Zoom)
	lower := upper
	upper.Bottom, lower.Top = upper.Bottom-16*n.Zoom, upper.Bottom-16*n.Zoom
	paragraph(upper, a.Name, draw.Font{Size: 12 * n.Zoom}, draw.Left)
	small, length := draw.Font{Size: 11 * n.Zoom}, n.Scene.Cell(row, chart.Duration)
	switch milestone, finished := n.Scene.Milestone(row), n.Scene.Finished(row); {
	case overrun != "":
		length = "overrun by " + overrun
	case milestone && finished:
		length = "reached"
	case milestone:
		length = "milestone"
	case finished:
		length = "finished"
	case n.Scene.Begun(row):
		length = n.Scene.Cell(row, chart.Percent) + " of " + length
	}
	draw.Label(c, lower, length, small, draw.Right, n.Palette.Muted)
	lower.Right -= draw.Width(length, small) + 4
	draw.Label(c, lower, string(a.ID)+unusualLinks(a), small, draw.Left, n.Palette.Muted)
}

// drawProgress puts a tick on the corner of a finished node, and a gauge along the foot of one under way.
func (n *Network) drawProgress(c draw.Canvas, row int, box draw.Rect, border float64) {
	switch {
	case n.Scene.Finished(row):
		radius := max(2, 7*n.Zoom)
		corner := draw.Point{X: box.Right - radius/3, Y: box.Top + radius/3}
		draw.Disc(c, corner, radius, n.Palette.Done)
		drawTick(c, corner, radius/2, faded(n.Palette.Ink, 190))
	case n.Scene.Begun(row):
		gauge := box.Inset(8*n.Zoom, border)
		gauge.Top = gauge.Bottom - max(1, 2*n.Zoom)
		c.Fill(gauge, n.Palette.Rule)
		gauge.Right = gauge.Left + gauge.Width()*float64(n.Scene.PercentComplete(row))/100
		c.Fill(gauge, n.Palette.Muted)
	}
}

// unusualLinks hints that not all of a node's links are plain finish-to-start.
func unusualLinks(a *project.Activity) string {
	for _, link := range a.Predecessors {
		if link.Type != project.FS {
			return " · " + link.Type.String()
		}
		if link.Lag != 0 {
			return " · lag"
		}
	}
	return ""
}
