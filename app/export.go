package app

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/storage"
	"maoa/widgets"
	"maoa/widgets/picture"
)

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
	var chosen exportFormat
	var formats []exportFormat
	choose := func(i int) {
		chosen = formats[i]
		hint.SetText(f.hintFor(chosen))
		page.adapt(chosen)
		people.adapt(chosen)
		refit()
	}
	formatList, subjects := f.dialogs.NewSelect(nil, "", choose), f.subjects()
	subjectList := f.dialogs.NewSelect(namesOf(subjects, func(s exportSubject) string { return string(s) }), "", func(i int) {
		formats = subjects[i].formats()
		formatList.ShowOptions(namesOf(formats, func(e exportFormat) string { return e.name }), 0)
		choose(0)
	})
	subjectList.SetSelectedIndex(max(0, slices.Index(subjects, f.subjectInFront())))

	body := controls.Form(
		widget.NewLabel("What"), subjectList,
		widget.NewLabel("Format"), formatList,
		widget.NewLabel(""), hint,
	)
	body.Objects = slices.Concat(body.Objects, people.fields(), page.fields())
	sheet = f.dialogs.Ask("Export", 560, body, cancel, controls.Choice{
		Label: "Export…",
		Check: func() (err error) {
			chosen, err = people.check(chosen, page)
			return err
		},
		Then: func() { f.chooseAndExport(chosen, page.layout) },
	})
	f.host.Canvas.Focus(subjectList)
}

func namesOf[T any](items []T, name func(T) string) (names []string) {
	for _, item := range items {
		names = append(names, name(item))
	}
	return names
}

// hintFor says what a format holds. For date changes, that is what they are compared with.
func (f *files) hintFor(format exportFormat) string {
	if format.subject != changesSubject {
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
	case format.subject == changesSubject:
		suffix = "-changes"
	case format.subject == riskSubject:
		suffix = "-risk"
	case len(format.resources) == 1:
		suffix = "-" + strings.Join(strings.FieldsFunc(format.resources[0], unfitForFileName), "-")
	case format.subject == teamSubject:
		suffix = "-team"
	}
	f.chooseTarget(string(format.subject)+": "+format.name, suffix, format.extensions(), func(path string) {
		plan := f.bench.Document().Project
		f.export(path, format, layout, func() {
			text := "Exported " + filepath.Base(path) + "."
			var omissions []string
			if format.subject != riskSubject {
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
	switch format.subject {
	case networkSubject:
		f.bench.ExportNetwork(path, done)
	case teamSubject:
		f.bench.ExportTeam(path, format.resources, layout, done)
	case riskSubject:
		f.bench.Risk.Export(path, picture.Export{Paper: layout.Paper}, done)
	case changesSubject:
		f.bench.ExportChanges(path, done)
	default:
		f.bench.Export(path, layout, done)
	}
}
