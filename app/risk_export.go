package app

import "slices"

const (
	riskPictureHint = "The distribution of the finish, the deadlines, and the activities that matter most."
	riskTableHint   = "Every activity's criticality and correlation, the percentiles, and the chance of each deadline."
)

var riskFormats = []exportFormat{
	{name: "Risk as PNG", extension: ".png", risk: true, hint: riskPictureHint},
	{name: "Risk as SVG", extension: ".svg", risk: true, hint: riskPictureHint},
	{name: "Risk as PDF", extension: ".pdf", risk: true, hint: riskPictureHint},
	{name: "Risk as CSV", extension: ".csv", risk: true, hint: riskTableHint},
	{name: "Risk as Excel workbook", extension: ".xlsx", risk: true, hint: riskTableHint},
}

// formats lists what can be exported. Risk is offered once the plan has a range of durations.
func (f *files) formats() []exportFormat {
	if f.bench.Document().Project.HasUncertainty() {
		return slices.Concat(exportFormats, riskFormats)
	}
	return exportFormats
}
