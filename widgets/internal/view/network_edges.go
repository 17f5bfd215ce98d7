package view

import (
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// edge is a link as the network draws it, between two activities.
type edge struct {
	ref      chart.LinkRef
	from, to int
	driving  bool // it is part of the critical path
	route    []draw.Point
	bounds   draw.Rect
}

// networkEdges returns each row's outgoing edges. A phase has no node: a link on it is drawn to or
// from the activities that begin or end it.
func networkEdges(s *chart.Scene) [][]edge {
	const mostPerLink = 100
	edges, parents := make([][]edge, len(s.Schedule)), s.Project.Parents()
	type key struct {
		row  int
		edge project.Edge
	}
	known := map[key][]int{}
	ends := func(row int, edge project.Edge) []int {
		if !s.Project.IsPhase(row) {
			return []int{row}
		}
		if known[key{row, edge}] == nil {
			known[key{row, edge}] = outermost(s, row, edge, parents)
		}
		return known[key{row, edge}]
	}
	for source, refs := range s.Successors {
		for _, ref := range refs {
			fromEdge, toEdge := s.Link(ref).Type.Edges()
			sources, targets := ends(source, fromEdge), ends(ref.Row, toEdge)
			for i := range min(len(sources)*len(targets), max(mostPerLink, len(sources), len(targets))) {
				round, place := i/len(sources), i%len(sources)
				e := edge{ref: ref, from: sources[place], to: targets[(round+place)%len(targets)]}
				e.driving = driving(s, &e)
				edges[e.from] = append(edges[e.from], e)
			}
		}
	}
	return edges
}

// outermost returns the activities of a phase that have no link from within it before them (Start)
// or after them (Finish).
func outermost(s *chart.Scene, phase int, edge project.Edge, parents []int) []int {
	end := s.Project.SubtreeEnd(phase)
	inside := func(row int) bool { return row > phase && row < end }
	linked := make([]bool, end-phase)
	var rows []int
	for row := phase + 1; row < end; row++ {
		own := slices.ContainsFunc(s.Project.Activities[row].Predecessors, func(l project.Link) bool { return inside(s.Source(l)) })
		if edge == project.Finish {
			own = slices.ContainsFunc(s.Successors[row], func(ref chart.LinkRef) bool { return inside(ref.Row) })
		}
		if linked[row-phase] = own || linked[parents[row]-phase]; !linked[row-phase] && !s.Project.IsPhase(row) {
			rows = append(rows, row)
		}
	}
	if rows == nil { // they form a loop
		return []int{end - 1}
	}
	return rows
}
