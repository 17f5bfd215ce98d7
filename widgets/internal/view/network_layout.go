package view

import (
	"cmp"
	"slices"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

const (
	nodeWidth, nodeHeight = 148, 72
	layerGap              = 52
	nodeGap, bendGap      = 10, 7
	networkMargin         = 24
)

// Layout places a plan's activities in layers, so that links run left to right and cross little
// (Sugiyama, Tagawa and Toda).
type Layout struct {
	Size   draw.Point
	places []draw.Rect // by row, and empty for a phase
	rows   []int
	edges  []edge
}

// vertex is a node or, with row -1, a place where a long link crosses a layer.
type vertex struct {
	row, layer int
	neighbours [2][]*vertex // in the layer before, and in the one after
	order, y   float64
}

func (v *vertex) height() float64 {
	if v.row < 0 {
		return bendGap
	}
	return nodeHeight + nodeGap
}

// NewLayout lays out a scene's links.
func NewLayout(s *chart.Scene) *Layout {
	l := &Layout{places: make([]draw.Rect, len(s.Schedule))}
	vertices := make([]*vertex, len(s.Schedule))
	var layers [][]*vertex
	add := func(v *vertex) *vertex {
		for len(layers) <= v.layer {
			layers = append(layers, nil)
		}
		v.order, layers[v.layer] = float64(len(layers[v.layer])), append(layers[v.layer], v)
		return v
	}
	edges := networkEdges(s)
	for row, layer := range assignLayers(edges) {
		if !s.Project.IsPhase(row) {
			vertices[row], l.rows = add(&vertex{row: row, layer: layer}), append(l.rows, row)
		}
	}
	// Long links from one activity share their bends, which bundles them.
	const mostBends = 200_000
	var chains [][]*vertex
	bends := 0
	for _, row := range l.rows {
		trunk := []*vertex{vertices[row]}
		for _, e := range edges[row] {
			to := vertices[e.to]
			for last := trunk[len(trunk)-1]; last.layer < to.layer-1 && bends < mostBends; last = trunk[len(trunk)-1] {
				trunk, bends = append(trunk, join(last, add(&vertex{row: -1, layer: last.layer + 1}))), bends+1
			}
			chain := slices.Clone(trunk[:max(1, min(len(trunk), to.layer-vertices[row].layer))])
			if last := chain[len(chain)-1]; last.layer == to.layer-1 {
				join(last, to)
			}
			chains, l.edges = append(chains, append(chain, to)), append(l.edges, e)
		}
	}
	untangle(layers, len(l.rows)+bends)
	straighten(layers)
	l.measure(layers, chains)
	return l
}

func join(from, to *vertex) *vertex {
	from.neighbours[1], to.neighbours[0] = append(from.neighbours[1], to), append(to.neighbours[0], from)
	return to
}

// assignLayers puts each row after its predecessors, and then moves a row that has more links out
// than in up to its successors, which shortens the links.
func assignLayers(edges [][]edge) []int {
	const unseen, open = -1, -2
	layers, preds := slices.Repeat([]int{unseen}, len(edges)), make([][]int, len(edges))
	for _, e := range slices.Concat(edges...) {
		preds[e.to] = append(preds[e.to], e.from)
	}
	var order []int
	var visit func(row int) int
	visit = func(row int) int {
		if layers[row] != unseen {
			return layers[row] // negative on a cycle, and so without effect
		}
		layers[row] = open
		layer := 0
		for _, from := range preds[row] {
			layer = max(layer, visit(from)+1)
		}
		layers[row], order = layer, append(order, row)
		return layer
	}
	for row := range layers {
		visit(row)
	}
	for _, row := range slices.Backward(order) {
		if len(edges[row]) > len(preds[row]) {
			nearest := slices.MinFunc(edges[row], func(a, b edge) int { return layers[a.to] - layers[b.to] })
			layers[row] = max(layers[row], layers[nearest.to]-1)
		}
	}
	return layers
}

func mean(vertices []*vertex, of func(*vertex) float64, otherwise float64) float64 {
	if len(vertices) == 0 {
		return otherwise
	}
	var sum float64
	for _, v := range vertices {
		sum += of(v)
	}
	return sum / float64(len(vertices))
}

// sweep visits the layers forward or backward in turn, naming the side that has just been visited.
func sweep(layers [][]*vertex, round int, visit func(layer []*vertex, side int)) {
	for i := range layers {
		if round%2 == 1 {
			i = len(layers) - 1 - i
		}
		visit(layers[i], round%2)
	}
}

// untangle sorts each layer by the mean place of its neighbours, then swaps pairs that still cross.
func untangle(layers [][]*vertex, size int) {
	number := func(layer []*vertex) {
		for i, v := range layer {
			v.order = (float64(i) + 0.5) / float64(len(layer))
		}
	}
	for _, layer := range layers {
		number(layer)
	}
	rounds := max(2, min(24, 200_000/(size+1)))
	for round := range rounds {
		sweep(layers, round, func(layer []*vertex, side int) {
			for _, v := range layer {
				v.order = mean(v.neighbours[side], func(n *vertex) float64 { return n.order }, v.order)
			}
			slices.SortStableFunc(layer, func(a, b *vertex) int { return cmp.Compare(a.order, b.order) })
			number(layer)
		})
	}
	for round := range rounds - 2 {
		sweep(layers, round, func(layer []*vertex, _ int) {
			for i := 1; i < len(layer); i++ {
				if crossings(layer[i], layer[i-1]) < crossings(layer[i-1], layer[i]) {
					layer[i-1], layer[i] = layer[i], layer[i-1]
				}
			}
			number(layer)
		})
	}
}

// crossings counts the crossings among two vertices' links when the first is above the second.
func crossings(upper, lower *vertex) (count int) {
	for side := range upper.neighbours {
		for _, a := range upper.neighbours[side] {
			for _, b := range lower.neighbours[side] {
				if a.order > b.order {
					count++
				}
			}
		}
	}
	return count
}

// straighten moves each vertex toward its neighbours' height, keeping the order and the spacing.
func straighten(layers [][]*vertex) {
	for round := range 9 {
		sweep(layers, round, func(layer []*vertex, side int) {
			// Pool adjacent violators: vertices that would overlap move as a block to their mean wish.
			type block struct {
				count int
				sum   float64 // of wishes, each less the room taken above it
			}
			var blocks []block
			var above float64
			for _, v := range layer {
				wish := 0.0
				if round > 0 {
					wish = mean(v.neighbours[side], func(n *vertex) float64 { return n.y }, v.y)
				}
				v.y = above + v.height()/2
				next := block{1, wish - v.y}
				for len(blocks) > 0 && blocks[len(blocks)-1].sum*float64(next.count) > next.sum*float64(blocks[len(blocks)-1].count) {
					last := blocks[len(blocks)-1]
					next, blocks = block{next.count + last.count, next.sum + last.sum}, blocks[:len(blocks)-1]
				}
				blocks, above = append(blocks, next), above+v.height()
			}
			for _, b := range blocks {
				for _, v := range layer[:b.count] {
					v.y += b.sum / float64(b.count)
				}
				layer = layer[b.count:]
			}
		})
	}
}

func (l *Layout) measure(layers [][]*vertex, chains [][]*vertex) {
	var top, bottom float64
	for _, v := range slices.Concat(layers...) {
		top, bottom = min(top, v.y-v.height()/2), max(bottom, v.y+v.height()/2)
	}
	place := func(v *vertex) draw.Rect {
		left, y := networkMargin+float64(v.layer)*(nodeWidth+layerGap), networkMargin+v.y-top
		return draw.Rect{Left: left, Top: y - nodeHeight/2, Right: left + nodeWidth, Bottom: y + nodeHeight/2}
	}
	for _, v := range slices.Concat(layers...) {
		if v.row >= 0 {
			l.places[v.row] = place(v)
		}
	}
	for i, chain := range chains {
		e := &l.edges[i]
		e.bounds = place(chain[0])
		for _, v := range chain {
			r := place(v)
			e.route = append(e.route, draw.Point{X: r.Left - 7, Y: r.Middle().Y}, draw.Point{X: r.Right + 3, Y: r.Middle().Y})
			e.bounds = e.bounds.Around(r)
		}
		// The link leaves its first node's right side, and ends level on its last one's left.
		first, last := &e.route[0], &e.route[len(e.route)-1]
		first.X, last.X = first.X+7+nodeWidth, last.X-3-nodeWidth
	}
	width := max(0, float64(len(layers))*(nodeWidth+layerGap)-layerGap)
	l.Size = draw.Point{X: 2*networkMargin + width, Y: 2*networkMargin + bottom - top}
}

// Place returns where a row's node is.
func (l *Layout) Place(row int) (place draw.Rect, shown bool) {
	return l.places[row], !l.places[row].Empty()
}
