// Package display holds what the window and the exports hand to the charts besides a scene: a choice of rows and
// looks, and the contents of plots. It is internal, so that these can change with the window.
package display

import (
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// View says which of a scene's rows a Gantt chart lists, and how it draws them. The zero value is the whole plan,
// with plain bars.
type View struct {
	// Rows lists the rows in the order in which they stand. nil is all, in the plan's order.
	Rows []int
	// Flat says that Rows holds no phases, so that nothing is indented.
	Flat bool
	// Groups puts headings between the rows.
	Groups []Group
	// Columns begins with ID and Name. nil is the usual ones.
	Columns []chart.Column
	// SortedBy, if set, is marked in its heading.
	SortedBy   *chart.Column
	Descending bool
	// Labels are the columns whose texts stand beside the bars.
	Labels []chart.Column
	// Colours, if set, takes the place of the colours for critical and other work.
	Colours *Colours
	Links   Links
	// RowHeight is in logical units. Zero is the usual, and FitRows what shows all. Pictures keep the usual.
	RowHeight float64
	// During, unless it is empty, is the time to show at first.
	During project.Interval
	// Resource names one whose histogram comes first.
	Resource string
	// NoCostCurve leaves out the cumulative cost, which a plan with costs has under its bars.
	NoCostCurve bool
}

// FitRows is the row height at which all rows are in sight.
const FitRows = -1

// Group is a heading, and the index in View.Rows of the first row under it.
type Group struct {
	Name  string
	First int
}

// Colours sorts the rows into kinds that each have a colour.
type Colours struct {
	// Names has at most MostColours.
	Names []string
	// Of holds for each of the scene's rows an index of Names, or -1 for any other kind.
	Of []int
}

// MostColours is how many can be told apart.
const MostColours = 8

// Links says which links are drawn.
type Links string

// The choices of links.
const (
	AllLinks      Links = ""
	CriticalLinks Links = "critical"
	SelectedLinks Links = "selected"
	NoLinks       Links = "none"
)
