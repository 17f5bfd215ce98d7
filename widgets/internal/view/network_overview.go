package view

import (
	"image/color"
	"math"

	"maoa/widgets/internal/draw"
)

const (
	overviewWidth, overviewHeight = 200, 120
	// leastOverview keeps the map of a long thin diagram thick enough to press.
	leastOverview   = 36
	overviewMargin  = 12
	overviewPadding = 5
)

// Overview is a small map of a network, in a corner of it, with the part in view framed. It keeps the nodes as
// runs of its own points, so that a frame costs no more for a large plan than for one that just fills the map.
type Overview struct {
	size draw.Point
	runs []overviewRun
}

// shade is what a point of the map shows. Where nodes share a point, the highest wins.
type shade uint8

const (
	noNode shade = iota
	fadedNode
	finishedNode
	plainNode
	criticalNode
	faultyNode
)

type overviewRun struct {
	y, left, right int
	shade          shade
}

// Forget has the map made anew, after the network's nodes or their looks have changed.
func (o *Overview) Forget() { o.runs = nil }

// Place returns where the map is. There is none while the whole diagram is in view, or the view is tiny.
func (o *Overview) Place(n *Network) (place draw.Rect, shown bool) {
	if n.Layout == nil || len(n.Layout.rows) == 0 || n.Area.Width() < 2*overviewWidth || n.Area.Height() < 2*overviewHeight {
		return place, false
	}
	size := n.Layout.Size
	nodes := n.ProjectRect(draw.Rect{Right: size.X, Bottom: size.Y}.Inset(networkMargin, networkMargin))
	if nodes.Within(n.Area.Inset(-1, -1)) == nodes {
		return place, false
	}
	scale := min(overviewWidth/size.X, overviewHeight/size.Y)
	place.Right = math.Floor(n.Area.Right) - overviewMargin - overviewPadding
	place.Bottom = math.Floor(n.Area.Bottom) - overviewMargin - overviewPadding
	place.Left = place.Right - max(leastOverview, math.Round(size.X*scale))
	place.Top = place.Bottom - max(leastOverview, math.Round(size.Y*scale))
	return place, true
}

// Holds reports whether a point is on the map.
func (o *Overview) Holds(n *Network, at draw.Point) bool {
	place, shown := o.Place(n)
	return shown && place.Inset(-overviewPadding, -overviewPadding).Holds(at)
}

// OffsetFor returns the offset that centres the view on a point of the map, as far as the diagram's edges allow.
func (o *Overview) OffsetFor(n *Network, at draw.Point) draw.Point {
	place, shown := o.Place(n)
	if !shown {
		return n.Offset
	}
	centred := func(share, diagram, view float64) float64 {
		if diagram <= view {
			return (view - diagram) / 2
		}
		return max(view-diagram, min(0, view/2-share*diagram))
	}
	return draw.Point{
		X: centred((at.X-place.Left)/place.Width(), n.Layout.Size.X*n.Zoom, n.Area.Width()),
		Y: centred((at.Y-place.Top)/place.Height(), n.Layout.Size.Y*n.Zoom, n.Area.Height()),
	}
}

// Draw paints the map, if there is one.
func (o *Overview) Draw(c draw.Canvas, n *Network) {
	place, shown := o.Place(n)
	if !shown {
		return
	}
	if size := (draw.Point{X: place.Width(), Y: place.Height()}); o.runs == nil || o.size != size {
		o.size = size
		o.survey(n)
	}
	p, card := n.Palette, place.Inset(-overviewPadding, -overviewPadding)
	draw.Box(c, card.Inset(-6, -6), 9, p.Paper) // sets it off from the boxes around it
	draw.Box(c, card.Inset(-1, -1), 5, p.Muted)
	draw.Box(c, card, 4, p.Header)
	inks := [...]color.NRGBA{
		fadedNode: p.Rule, finishedNode: p.Done, plainNode: p.Bar, criticalNode: p.Critical, faultyNode: p.Alarm,
	}
	for _, run := range o.runs {
		top := place.Top + float64(run.y)
		box := draw.Rect{Left: place.Left + float64(run.left), Top: top, Right: place.Left + float64(run.right), Bottom: top + 1}
		c.Fill(box, inks[run.shade])
	}
	frame := o.inView(n, place).Within(card)
	c.Fill(frame, faded(p.Accent, 28))
	draw.Frame(c, frame.Inset(-1, -1), 1, p.Header)
	draw.Frame(c, frame, 1.5, p.Ink)
}

// inView returns the part of the map that the view shows, at a size that can be seen.
func (o *Overview) inView(n *Network, place draw.Rect) draw.Rect {
	const least = 10
	scaleX, scaleY := place.Width()/(n.Layout.Size.X*n.Zoom), place.Height()/(n.Layout.Size.Y*n.Zoom)
	frame := draw.Rect{Left: place.Left - n.Offset.X*scaleX, Top: place.Top - n.Offset.Y*scaleY}
	frame.Right, frame.Bottom = frame.Left+n.Area.Width()*scaleX, frame.Top+n.Area.Height()*scaleY
	return frame.Inset(min(0, frame.Width()-least)/2, min(0, frame.Height()-least)/2)
}

func (o *Overview) survey(n *Network) {
	width, height := int(o.size.X), int(o.size.Y)
	span := func(from, to, whole float64, points int) (first, end int) {
		first = min(points-1, int(math.Round(from/whole*float64(points))))
		return first, max(first+1, int(to/whole*float64(points)))
	}
	points := make([]shade, width*height)
	for _, row := range n.Layout.rows {
		box, own := n.Layout.places[row], n.shadeOf(row)
		left, right := span(box.Left, box.Right, n.Layout.Size.X, width)
		top, bottom := span(box.Top, box.Bottom, n.Layout.Size.Y, height)
		for y := top; y < bottom; y++ {
			for x := left; x < right; x++ {
				points[y*width+x] = max(points[y*width+x], own)
			}
		}
	}
	o.runs = nil
	for i, own := range points {
		switch x := i % width; {
		case own == noNode:
		case x > 0 && points[i-1] == own:
			o.runs[len(o.runs)-1].right++
		default:
			o.runs = append(o.runs, overviewRun{y: i / width, left: x, right: x + 1, shade: own})
		}
	}
}

func (n *Network) shadeOf(row int) shade {
	switch {
	case n.fades(row):
		return fadedNode
	case n.Scene.Faults[n.Scene.Project.Activities[row].ID] != "":
		return faultyNode
	case n.Scene.Finished(row):
		return finishedNode
	case n.Scene.Critical(row):
		return criticalNode
	}
	return plainNode
}
