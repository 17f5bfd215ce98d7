package widgets

import (
	"maps"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Selection is chart.Selection as the widgets take and give it; each converts to the other.
// It is not an alias, which apidiff would count as a change of type.
type Selection chart.Selection

// Select returns a selection of activities, the first of them current.
func Select(ids ...project.ID) Selection { return Selection(chart.Select(ids...)) }

// Within returns the part of the selection that a changed plan still has.
func (s Selection) Within(scene *chart.Scene) Selection {
	return Selection(chart.Selection(s).Within(scene))
}

// toggled returns the selection with one activity added or removed.
func (s Selection) toggled(id project.ID) Selection {
	next := Select(id)
	maps.Copy(next.IDs, s.IDs)
	if s.IDs[id] {
		delete(next.IDs, id)
		next.Current = s.Current
		if s.Current == id {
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
