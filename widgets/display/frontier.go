package display

import "maoa/widgets/chart"

// Frontier is a plot of trade-offs, from which one is selected. X is the finish and Y the cost.
type Frontier struct {
	Title, XTitle string
	// Points are in order of X, and there is at least one.
	Points []FrontierPoint
	// Present, if not nil, is the plan as it is. Target, if not nil, is a finish to draw across.
	Present  *chart.Sample
	Target   *float64
	Selected int
}

// FrontierPoint is one trade-off.
type FrontierPoint struct {
	chart.Sample
	// Hires says that it takes extra capacity.
	Hires bool
}
