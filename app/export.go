package app

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/storage"
	"maoa/widgets"
	"maoa/widgets/picture"
)

type exportFormat struct {
	name, extension, hint string
	// network, changes and risk are what is written in place of the chart or the schedule.
	network, changes, risk bool
	// team is each resource's work instead, and resources says whose once that is chosen: none is everyone.
	team      bool
	resources []string
}

var exportFormats = []exportFormat{
	{
		name: "Chart as PDF, for printing", extension: ".pdf",
		hint: "The chart with its histograms, over as many pages as it needs.",
	}, {
		name: "Chart as PNG", extension: ".png",
		hint: "The chart with its histograms, in one picture.",
	}, {
		name: "Chart as SVG", extension: ".svg",
		hint: "The chart with its histograms, sharp at any size.",
	}, {
		name: "Schedule as CSV", extension: ".csv",
		hint: "A row for each activity, and then the resources.",
	}, {
		name: "Schedule as Excel workbook", extension: ".xlsx",
		hint: "The whole plan, with its calendars. Edit it in Excel, and open it here again.",
	}, {
		name: "MS Project XML", extension: ".xml",
		hint: "Each task is held at its levelled date by a “start no earlier than” constraint. P6 can import it.",
	}, {
		name: "Date changes as CSV", extension: ".csv", changes: true,
	}, {
		name: "Date changes as Excel workbook", extension: ".xlsx", changes: true,
	}, {
		name: "PSPLIB instance", extension: ".sm",
		hint: "Only for plans with whole days, whole resources and finish-to-start links.",
	}, {
		name: "PSPLIB multi-mode instance", extension: ".mm",
		hint: "With ways and stocks. Only for whole days, named resources and finish-to-start links.",
	}, {
		name: "Network diagram as PNG", extension: ".png", network: true,
		hint: "The whole diagram, with its critical path.",
	},
	teamSheets,
	teamCalendar,
}

// extensions lists the format's own, and then others: a name typed with one of those gets that format.
func (e exportFormat) extensions() []string {
	if e.network || e.team {
		return []string{e.extension}
	}
	if e.risk {
		return append([]string{e.extension}, document.RiskExtensions()...)
	}
	if e.changes {
		return append([]string{e.extension}, document.ChangeExtensions()...)
	}
	others := slices.DeleteFunc(document.Extensions(), func(other string) bool { return other == ".maoa" })
	return append([]string{e.extension}, others...)
}

func (f *files) askExport() {
	page := newPageForm(f.bench, f.dialogs, f.prefs)
	var sheet *controls.Sheet
	refit := func() {
		if sheet != nil {
			sheet.ShowProblem("")
		}
	}
	people := newTeamForm(f.bench, f.dialogs, refit)
	hint := widgets.NewNote("")
	var names []string
	formats := f.formats()
	for _, format := range formats {
		names = append(names, format.name)
	}
	var chosen exportFormat
	list := f.dialogs.NewSelect(names, "", func(i int) {
		chosen = formats[i]
		hint.SetText(f.hintFor(chosen))
		page.adapt(chosen)
		people.adapt(chosen, page)
		refit()
	})
	list.SetSelectedIndex(max(0, slices.IndexFunc(formats, func(e exportFormat) bool {
		inFront := f.host.InFront
		return e.network == inFront(panel.Network) && e.team == inFront(panel.Team) && e.risk == inFront(panel.Risk)
	})))

	body := controls.Form(widget.NewLabel("Format"), list, widget.NewLabel(""), hint)
	body.Objects = slices.Concat(body.Objects, people.fields(), page.fields())
	sheet = f.dialogs.Ask("Export", 560, body, cancel, controls.Choice{
		Label: "Export…",
		Check: func() (err error) {
			chosen, err = people.check(chosen, page)
			return err
		},
		Then: func() { f.chooseAndExport(chosen, page.layout) },
	})
	f.host.Canvas.Focus(list)
}

// hintFor says what a format holds. For date changes, that is what they are compared with.
func (f *files) hintFor(format exportFormat) string {
	if !format.changes {
		return format.hint
	}
	doc := f.bench.Document()
	old, err := document.OldDates(doc.Project, doc.Imported)
	if err != nil {
		return widgets.Sentence(err)
	}
	return "Each activity's ID, with its dates in " + old.File + ", its dates now, and the shift."
}

func (f *files) chooseAndExport(format exportFormat, layout picture.Export) {
	suffix := ""
	switch {
	case format.changes:
		suffix = "-changes"
	case format.risk:
		suffix = "-risk"
	case len(format.resources) == 1:
		suffix = "-" + strings.Join(strings.FieldsFunc(format.resources[0], unfitForFileName), "-")
	case format.team:
		suffix = "-team"
	}
	f.chooseTarget(format.name, suffix, format.extensions(), func(path string) {
		plan := f.bench.Document().Project
		f.export(path, format, layout, func() {
			text := "Exported " + filepath.Base(path) + "."
			var omissions []string
			if !format.risk {
				omissions = storage.Omissions(path, plan)
			}
			for _, omission := range omissions {
				text += " " + sentence(omission)
			}
			f.bench.Notify(workbench.Notice{
				Text:    text,
				Problem: len(omissions) > 0,
				Offer:   "Open it",
				Accept:  func() { f.launch(path) },
			})
		})
	})
}

func unfitForFileName(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// export writes in the background, and calls succeeded if it does.
func (f *files) export(path string, format exportFormat, layout picture.Export, succeeded func()) {
	done := func(err error) {
		if err != nil {
			f.dialogs.ShowError("Cannot export "+filepath.Base(path), err)
		} else {
			succeeded()
		}
	}
	switch {
	case format.network:
		f.bench.ExportNetwork(path, done)
	case format.team:
		f.bench.ExportTeam(path, format.resources, layout, done)
	case format.risk:
		f.bench.Risk.Export(path, picture.Export{Paper: layout.Paper}, done)
	case format.changes:
		f.bench.ExportChanges(path, done)
	default:
		f.bench.Export(path, layout, done)
	}
}
