package workbench

import (
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// traced marks some activities, and all that chains of links lead to them from, or from them to.
func traced(scene *chart.Scene, around []project.ID, way Condition) []bool {
	predecessors := func(row int, visit func(int)) {
		for _, link := range scene.Project.Activities[row].Predecessors {
			visit(scene.Source(link))
		}
	}
	successors := func(row int, visit func(int)) {
		for _, ref := range scene.Successors[row] {
			visit(ref.Row)
		}
	}
	switch way {
	case LeadingTo:
		return reach(scene, around, predecessors)
	case Following:
		return reach(scene, around, successors)
	default:
		reached := reach(scene, around, predecessors)
		for row, follows := range reach(scene, around, successors) {
			reached[row] = reached[row] || follows
		}
		return reached
	}
}

// reach follows links one way. A link to a phase reaches all of it, and an activity has the links of its phases.
func reach(scene *chart.Scene, from []project.ID, neighbours func(row int, visit func(int))) []bool {
	p := scene.Project
	parents := p.Parents()
	reached, followed := make([]bool, len(parents)), make([]bool, len(parents))
	var waiting []int
	visit := func(first int) {
		if reached[first] {
			return
		}
		for row, end := first, p.SubtreeEnd(first); row < end; row++ {
			reached[row] = true
			waiting = append(waiting, row)
		}
	}
	for _, id := range from {
		if row, exists := scene.Row(id); exists {
			visit(row)
		}
	}
	for next := 0; next < len(waiting); next++ {
		for row := waiting[next]; row >= 0 && !followed[row]; row = parents[row] {
			followed[row] = true
			neighbours(row, visit)
		}
	}
	return reached
}
