package chart

import "maoa/solver/project"

// Selection is what the planner has picked, in any view: some activities, or one link.
type Selection struct {
	IDs map[project.ID]bool
	// Current is the one of them that the inspector shows.
	Current project.ID
	Link    *LinkRef
}

// Select returns a selection of activities, the first of them current.
func Select(ids ...project.ID) Selection {
	s := Selection{IDs: map[project.ID]bool{}}
	for _, id := range ids {
		s.IDs[id] = true
	}
	if len(ids) > 0 {
		s.Current = ids[0]
	}
	return s
}

// Within returns the part of the selection that a changed plan still has.
func (s Selection) Within(scene *Scene) Selection {
	kept := Select()
	for id := range s.IDs {
		if _, exists := scene.Row(id); exists {
			kept.IDs[id] = true
		}
	}
	if kept.IDs[s.Current] {
		kept.Current = s.Current
	}
	if s.Link != nil && scene.hasLink(*s.Link) {
		kept.Link = s.Link
	}
	return kept
}

func (s *Scene) hasLink(ref LinkRef) bool {
	activities := s.Project.Activities
	return ref.Row < len(activities) && ref.Index < len(activities[ref.Row].Predecessors)
}
