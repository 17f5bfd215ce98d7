package display

import "maoa/widgets/chart"

// What is shown of trials with random durations.
type (
	Risk      = chart.Risk
	RiskMark  = chart.RiskMark
	RiskTable = chart.RiskTable
	RiskLine  = chart.RiskLine
)
