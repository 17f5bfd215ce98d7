package display

import "maoa/solver/project"

// Level is a load that holds from a moment until the next Level.
type Level struct {
	From project.Time
	Load project.Amount
}

// LoadComparison is one resource's histogram before and after a change, to be drawn on one scale.
type LoadComparison struct {
	Name, Remark  string
	Before, After []Level
	// During is the time that both show, and First and Last are the words for its ends.
	During      project.Interval
	First, Last string
}
