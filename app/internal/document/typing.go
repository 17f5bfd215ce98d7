package document

import (
	"reflect"

	"maoa/solver/project"
)

// Typing is text that the planner has typed but not yet entered. It may be no valid value yet, so a Recovery
// keeps it beside the plan.
type Typing struct {
	Text string `json:"text"`
	// Row and Column are its cell in the grid, if Column is set.
	Row    int    `json:"row,omitempty"`
	Column string `json:"column,omitempty"`
	// Activity and Field are its place in the inspector, if they are set. Was and Hint are that field's
	// value and placeholder, which tell if another has taken the place.
	Activity project.ID `json:"activity,omitempty"`
	Field    []int      `json:"field,omitempty"`
	Was      string     `json:"was,omitempty"`
	Hint     string     `json:"hint,omitempty"`
}

// TrackTyping is Track for what is being typed in the document, which has no text if nothing is.
func (a *Autosaver) TrackTyping(d *Document, t Typing) {
	if t.Text == "" {
		t = Typing{}
	}
	if !reflect.DeepEqual(t, a.typing) {
		a.tracked, a.typing = d, t
		a.Track(d, nil)
	}
}
