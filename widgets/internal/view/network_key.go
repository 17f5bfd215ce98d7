package view

import (
	"maoa/widgets/internal/draw"
)

// DrawKey says on one line what the two critical markings mean, and then adds a remark if there is room.
func (n *Network) DrawKey(c draw.Canvas, line draw.Rect, remark string) {
	const swatch, gap = 16, 18
	font, middle := draw.Font{Size: 11.5}, line.Middle().Y
	explain := func(text string) {
		line.Left += swatch + 5
		draw.Label(c, line, text, font, draw.Left, n.Palette.Muted)
		line.Left += draw.Width(text, font) + gap
	}
	box := draw.Rect{Left: line.Left, Top: middle - 5.5, Right: line.Left + swatch, Bottom: middle + 5.5}
	draw.Frame(c, box, 2, n.Palette.Critical)
	explain("Critical path by links alone, as if resources were unlimited")
	draw.Diamond(c, draw.Point{X: line.Left + swatch - 5, Y: middle}, 4.5, n.Palette.Critical)
	explain("Critical as scheduled, on the dates shown")
	if draw.Width(remark, font) <= line.Width() {
		draw.Label(c, line, remark, font, draw.Right, n.Palette.Muted)
	}
}

// Describe returns what hovering over a node tells, a fact to a line.
func (n *Network) Describe(row int) []string {
	facts := n.Scheduled.Describe(row)
	if n.Scene.Critical(row) {
		facts = append(facts, "On the critical path by links alone")
	}
	return facts
}
