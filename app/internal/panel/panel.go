// Package panel says what a panel is, and hosts panels in tabs. Each panel is a package in a folder
// below. It takes the workbench and a Host, and knows neither the window nor any other panel.
package panel

import "fyne.io/fyne/v2"

// Name is the title of a panel's tab.
type Name string

// The panels that others bring forward, or ask after. The rest keep their names to themselves.
const (
	Gantt     Name = "Gantt"
	Team      Name = "Team"
	Network   Name = "Network"
	Resources Name = "Resources"
	Risk      Name = "Risk"
	Solver    Name = "Solver"
	Activity  Name = "Activity"
)

// Panel is a tab: a view in the middle of the window, or a page of the side pane.
type Panel interface {
	Name() Name
	Content() fyne.CanvasObject
	// Focus takes the keyboard.
	Focus()
}

// Chart is a view that draws the activities. It shows what Find finds, answers the zoom commands, and
// gets the keys that are typed while nothing has the focus.
type Chart interface {
	Panel
	Zoom(factor float64)
	Fit()
}

// Renamer is a view with its own way to name a new activity. Under any other, that is done in the grid.
type Renamer interface {
	// Rename begins typing the name of the selected activity.
	Rename()
}

// Selector is a view that lists something other than activities, and so answers Select All itself.
type Selector interface {
	SelectAll()
}

// Grid is the view whose cells are typed in.
type Grid interface {
	Panel
	// SelectCursorRow selects the activity that the cursor is on.
	SelectCursorRow()
	// Commit enters what is being typed, and reports false if that is refused.
	Commit() bool
	// Cancel drops what is being typed, and reports whether there was anything.
	Cancel() bool
	// Replace drops what is being typed, and moves on as if it had been entered if edit reports true.
	Replace(edit func() bool)
}
