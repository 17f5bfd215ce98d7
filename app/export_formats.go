package app

import (
	"slices"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
)

// exportSubject is what is written, by the name that the dialog gives it.
type exportSubject string

const (
	chartSubject    exportSubject = "Gantt chart"
	scheduleSubject exportSubject = "Schedule"
	changesSubject  exportSubject = "Date changes"
	teamSubject     exportSubject = "Team"
	networkSubject  exportSubject = "Network diagram"
	riskSubject     exportSubject = "Risk"
)

type exportFormat struct {
	subject               exportSubject
	name, extension, hint string
	// resources says whose work is written, once that is chosen: none is everyone's.
	resources []string
}

const (
	riskPictureHint = "The distribution of the finish, the deadlines, and the activities that matter most."
	riskTableHint   = "Every activity's criticality and correlation, the percentiles, and the chance of each deadline."
)

var (
	chartPages = exportFormat{
		subject: chartSubject, name: "PDF, for printing", extension: ".pdf",
		hint: "The chart with its histograms, over as many pages as it needs.",
	}
	teamSheets = exportFormat{
		subject: teamSubject, name: "Sheets as PDF, for printing", extension: ".pdf",
		hint: "A page or more for each resource: its work by week, who else is on it, and its leave.",
	}
)

var exportFormats = []exportFormat{
	chartPages,
	{subject: chartSubject, name: "PNG", extension: ".png", hint: "The chart with its histograms, in one picture."},
	{subject: chartSubject, name: "SVG", extension: ".svg", hint: "The chart with its histograms, sharp at any size."},

	{subject: scheduleSubject, name: "CSV", extension: ".csv", hint: "A row for each activity, and then the resources."},
	{
		subject: scheduleSubject, name: "Excel workbook", extension: ".xlsx",
		hint: "The whole plan, with its calendars. Edit it in Excel, and open it here again.",
	}, {
		subject: scheduleSubject, name: "MS Project XML", extension: ".xml",
		hint: "Each task is held at its levelled date by a “start no earlier than” constraint. P6 can import it.",
	}, {
		subject: scheduleSubject, name: "PSPLIB instance", extension: ".sm",
		hint: "Only for plans with whole days, whole resources and finish-to-start links.",
	}, {
		subject: scheduleSubject, name: "PSPLIB multi-mode instance", extension: ".mm",
		hint: "With ways and stocks. Only for whole days, named resources and finish-to-start links.",
	},

	{subject: changesSubject, name: "CSV", extension: ".csv"},
	{subject: changesSubject, name: "Excel workbook", extension: ".xlsx"},

	teamSheets,
	{
		subject: teamSubject, name: "Calendar (.ics)", extension: ".ics",
		hint: "For Outlook, Google or Apple Calendar. Importing a later file updates its events.",
	},

	{subject: networkSubject, name: "PNG", extension: ".png", hint: "The whole diagram, with its critical path."},

	{subject: riskSubject, name: "PNG", extension: ".png", hint: riskPictureHint},
	{subject: riskSubject, name: "SVG", extension: ".svg", hint: riskPictureHint},
	{subject: riskSubject, name: "PDF", extension: ".pdf", hint: riskPictureHint},
	{subject: riskSubject, name: "CSV", extension: ".csv", hint: riskTableHint},
	{subject: riskSubject, name: "Excel workbook", extension: ".xlsx", hint: riskTableHint},
}

func (s exportSubject) formats() []exportFormat {
	return slices.DeleteFunc(slices.Clone(exportFormats), func(e exportFormat) bool { return e.subject != s })
}

// subjects lists what can be exported. Risk is offered once the plan has a range of durations.
func (f *files) subjects() []exportSubject {
	subjects := []exportSubject{chartSubject, scheduleSubject, changesSubject, teamSubject, networkSubject}
	if f.bench.Document().Project.HasUncertainty() {
		return append(subjects, riskSubject)
	}
	return subjects
}

func (f *files) subjectInFront() exportSubject {
	switch inFront := f.host.InFront; {
	case inFront(panel.Team):
		return teamSubject
	case inFront(panel.Network):
		return networkSubject
	case inFront(panel.Risk):
		return riskSubject
	default:
		return chartSubject
	}
}

// extensions lists the format's own, and then others: a name typed with one of those gets that format.
func (e exportFormat) extensions() []string {
	var others []string
	switch e.subject {
	case riskSubject:
		others = document.RiskExtensions()
	case changesSubject:
		others = document.ChangeExtensions()
	case chartSubject, scheduleSubject:
		others = slices.DeleteFunc(document.Extensions(), func(other string) bool { return other == ".maoa" })
	}
	return append([]string{e.extension}, others...)
}
