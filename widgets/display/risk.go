package display

import "maoa/solver/project"

// Risk is what is shown of trials with random durations.
type Risk struct {
	// Finishes are the trials', in working time, from the earliest.
	Finishes  []project.Work
	DayLength project.Work
	// Describe names the day, or the moment, by which so much has been worked.
	Describe func(project.Work) string
	// Marks are the planned finish, and then the percentiles.
	Marks             []RiskMark
	Activities, Dates RiskTable
}

// RiskMark is a finish that is marked on the distribution, and told above it.
type RiskMark struct {
	At project.Work
	// Tag stands on its line.
	Tag                   string
	Title, Date, Footnote string
}

// RiskTable lists rows of a plan, each with some shares that are drawn as bars.
type RiskTable struct {
	// Title heads the names, and Headings the shares.
	Title    string
	Headings []string
	Lines    []RiskLine
}

// RiskLine is a line of a RiskTable.
type RiskLine struct {
	ID project.ID
	// Note follows the name, in pale.
	Name, Note string
	// Shares are from 0 to 1, and Figures write them.
	Shares  []float64
	Figures []string
}
