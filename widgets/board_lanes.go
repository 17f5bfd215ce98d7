package widgets

import (
	"slices"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
)

// orderLanes puts first the view's own resource, then those that the current activity waits for, then those that
// the selection uses.
func (b *Board) orderLanes() {
	s := &b.sheet
	if b.lanesHeld && len(s.LaneOrder) == len(s.Scene.Histograms) {
		return
	}
	const filteredBy, waitedFor, used = 3, 2, 1
	precedence := map[string]int{}
	for id := range b.selection.IDs {
		if row, found := s.Scene.Row(id); found {
			for _, d := range s.Scene.Project.Activities[row].Demands {
				precedence[d.Resource] = used
			}
		}
	}
	if s.Reason != nil {
		for _, name := range s.Reason.Resources {
			precedence[name] = waitedFor
		}
	}
	precedence[s.View.Resource] = filteredBy
	resources := s.Scene.Project.Resources
	s.LaneOrder = slices.Clone(s.Scene.Ranked())
	slices.SortStableFunc(s.LaneOrder, func(j, k int) int {
		return precedence[resources[k].Name] - precedence[resources[j].Name]
	})
}

// laneUnder returns the resource whose histogram or name is at a point.
func (b *Board) laneUnder(at draw.Point) (resource int, found bool) {
	s := &b.sheet
	if at.Y < s.Lanes().Top || at.Y >= s.Lanes().Bottom {
		return 0, false
	}
	return s.ResourceAt(at.Y)
}

// clickLane selects the activities of the column that was pressed or, on a name, all of that resource's.
func (b *Board) clickLane(resource int) {
	s := &b.sheet
	rows := s.Scene.Users(resource)
	if s.Lanes().Holds(b.pressed) {
		rows = s.Scene.Holders(resource, s.TimeAt(b.pressed.X))
	}
	ids := make([]project.ID, len(rows))
	for i, row := range rows {
		ids[i] = s.Scene.Project.Activities[row].ID
	}
	// The histogram must not move from under the pointer.
	b.lanesHeld = true
	b.OnSelect(Select(ids...))
	b.lanesHeld = false
}
