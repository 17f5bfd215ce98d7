package widgets

import (
	"maps"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Selection is what the planner has picked, in any view: some activities, or one link.
type Selection struct {
	IDs map[project.ID]bool
	// Current is the one of them that the inspector shows.
	Current project.ID
	Link    *chart.LinkRef
}

// Select returns a selection of activities, the first of them current.
func Select(ids ...project.ID) Selection {
	s := Selection{IDs: map[project.ID]bool{}}
	for i, id := range ids {
		if s.IDs[id] = true; i == 0 {
			s.Current = id
		}
	}
	return s
}

// Within returns the part of the selection that a changed plan still has.
func (s Selection) Within(scene *chart.Scene) Selection {
	kept := Select()
	for id := range s.IDs {
		if _, exists := scene.Row(id); exists {
			kept.IDs[id] = true
		}
	}
	if kept.IDs[s.Current] {
		kept.Current = s.Current
	}
	activities := scene.Project.Activities
	if link := s.Link; link != nil && link.Row < len(activities) && link.Index < len(activities[link.Row].Predecessors) {
		kept.Link = link
	}
	return kept
}

// toggled returns the selection with one activity added or removed.
func (s Selection) toggled(id project.ID) Selection {
	next := Select(id)
	maps.Copy(next.IDs, s.IDs)
	if s.IDs[id] {
		delete(next.IDs, id)
		if next.Current = s.Current; s.Current == id {
			next.Current = ""
		}
	}
	return next
}

// Events are the callbacks that the board and the network share.
type Events struct {
	OnSelect func(Selection)
	// OnInspect asks for the inspector, and to type in it if focus is set.
	OnInspect func(focus bool)
	OnLink    func(from, to int)
	// OnDelete asks to delete the selection.
	OnDelete func()
	// OnMenu asks for the selection's context menu, at a place in the window.
	OnMenu func(at fyne.Position)
}
