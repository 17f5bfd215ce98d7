package view

import (
	"cmp"
	"math"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// Network is the activity-on-node diagram. Its scene should ignore resources, so that what it marks
// as critical is the critical path.
type Network struct {
	Scene *chart.Scene
	// Scheduled is the same plan as it is scheduled, and gives the boxes their dates. If it is nil, Scene does.
	Scheduled *chart.Scene
	// Faded marks the rows that a filter hides. It may be nil.
	Faded   []bool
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

// Fit centres the diagram and shows all of it, unless that takes a zoom below least. It then shows the beginning.
func (n *Network) Fit(least float64) {
	size := n.Layout.Size
	n.Zoom = max(least, min(1, n.Area.Width()/size.X, n.Area.Height()/size.Y))
	n.Offset = draw.Point{X: max(0, (n.Area.Width()-size.X*n.Zoom)/2), Y: (n.Area.Height() - size.Y*n.Zoom) / 2}
	if n.Offset.Y < 0 { // the middle of a tall diagram's left edge may well be empty
		centred := n.Area.Height()/2 - n.beginning().Y*n.Zoom
		n.Offset.Y = max(2*n.Offset.Y, min(0, centred))
	}
}

// beginning returns the middle of the leftmost node, a critical one if any stands there.
func (n *Network) beginning() draw.Point {
	at := draw.Point{X: math.Inf(1)}
	for _, row := range n.Layout.rows {
		if middle := n.Layout.places[row].Middle(); middle.X < at.X || middle.X == at.X && n.Scene.Critical(row) {
			at = middle
		}
	}
	return at
}

func (n *Network) fades(row int) bool { return n.Faded != nil && n.Faded[row] }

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
				route = n.appendCurve(route, n.Project(p), within)
			}
			visit(e, route)
		}
	}
}

// appendCurve continues a route to a point. A rise or fall leaves and arrives level, where that can be seen.
func (n *Network) appendCurve(route []draw.Point, to draw.Point, within draw.Rect) []draw.Point {
	const steps, leastZoom = 8, 0.4
	if len(route) == 0 || n.Zoom < leastZoom {
		return append(route, to)
	}
	from := route[len(route)-1]
	if math.Abs(to.Y-from.Y) >= 2 && from.X < within.Right && to.X > within.Left {
		for step := 1; step < steps; step++ {
			// A cubic Bézier curve, whose two control points lie halfway across.
			t := float64(step) / steps
			across, down := 1.5*t*(1-t)+t*t*t, t*t*(3-2*t)
			route = append(route, draw.Point{X: from.X + across*(to.X-from.X), Y: from.Y + down*(to.Y-from.Y)})
		}
	}
	return append(route, to)
}

// LinkAt returns the link nearest to a point, if one is within reach.
func (n *Network) LinkAt(at draw.Point) (nearest chart.LinkRef, found bool) {
	reach := 5.0
	around := draw.Rect{Left: at.X, Top: at.Y, Right: at.X, Bottom: at.Y}.Inset(-reach, -reach)
	n.eachEdge(around, func(e *edge, route []draw.Point) {
		if d := distanceToPath(at, route); d < reach {
			nearest, found, reach = e.ref, true, d
		}
	})
	return nearest, found
}

// Draw paints the diagram.
func (n *Network) Draw(c draw.Canvas) {
	n.Scheduled = cmp.Or(n.Scheduled, n.Scene)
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
			plain := ink == n.Palette.Link
			if n.fades(e.from) || n.fades(e.to) {
				ink, plain = faded(ink, 50), true
			}
			switch {
			case emphasised == plain:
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
			if n.fades(row) {
				c.Fill(box.Inset(-1, -1), faded(n.Palette.Paper, 190))
			}
		}
	}
}
