package app

import (
	"cmp"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/storage"
	"maoa/widgets"
	"maoa/widgets/picture"
)

type exportFormat struct {
	name, extension, hint string
	network               bool
}

var exportFormats = []exportFormat{
	{name: "Chart as PDF, for printing", extension: ".pdf", hint: "The whole chart with its histograms, over as many pages as it needs."},
	{name: "Chart as PNG", extension: ".png", hint: "The whole chart with its histograms, in one picture."},
	{name: "Chart as SVG", extension: ".svg", hint: "The whole chart with its histograms, sharp at any size."},
	{name: "Schedule as CSV", extension: ".csv", hint: "A row for each activity, and then the resources."},
	{name: "Schedule as Excel workbook", extension: ".xlsx", hint: "Sheets for the schedule, the load on each resource, and the resources."},
	{name: "MS Project XML", extension: ".xml", hint: "Each task is held at its levelled date by a “start no earlier than” constraint."},
	{name: "PSPLIB instance", extension: ".sm", hint: "Only for plans with whole days, whole resources and finish-to-start links."},
	{name: "Network diagram as PNG", extension: ".png", hint: "The whole diagram, with its critical path.", network: true},
}

func (w *window) askExport() {
	page, hint, chosen := w.newPageForm(), widgets.NewNote(""), exportFormats[0]
	var names []string
	for _, f := range exportFormats {
		names = append(names, f.name)
	}
	format := w.newSelect(names, "", func(i int) {
		chosen = exportFormats[i]
		hint.SetText(chosen.hint)
		page.adapt(chosen)
	})
	if format.SetSelectedIndex(0); w.views.SelectedIndex() == networkView {
		format.SetSelectedIndex(len(names) - 1)
	}
	body := form(append([]fyne.CanvasObject{widget.NewLabel("Format"), format, widget.NewLabel(""), hint}, page.fields()...)...)
	w.ask("Export", 560, body, choice{label: "Cancel"}, choice{label: "Export…", check: func() error { return page.check(chosen) }, then: func() {
		extensions := []string{chosen.extension}
		if !chosen.network { // a name typed with another format's extension gets that format
			extensions = append(extensions, slices.DeleteFunc(document.Extensions(), func(e string) bool { return e == ".maoa" })...)
		}
		w.chooseTarget(chosen.name, extensions, func(path string) {
			w.export(path, chosen, page.layout, func() {
				w.messages.tellWith("Exported "+filepath.Base(path)+".", offerLabel("Open it"), func() { w.launch(path) })
			})
		})
	}})
	w.Canvas().Focus(format)
}

// export writes in the background, and calls done if that succeeds.
func (w *window) export(path string, format exportFormat, layout picture.Export, done func()) {
	scene, settings := w.scene(), w.doc.Settings
	layout.Title, layout.Subtitle = cmp.Or(scene.Project.Name, document.Stem(w.doc.Name)), document.Finishes(scene)
	if w.ignoreResources.Checked {
		layout.Subtitle += " Resources are ignored."
	}
	write := func() error { return document.Export(path, scene, settings, layout) }
	if format.network {
		scene = w.unlevelled()
		write = func() error {
			data, err := picture.RenderNetwork(scene, layout.Title)
			if err != nil {
				return err
			}
			return storage.WriteFile(path, data)
		}
	}
	w.exports.Go(func() {
		err := write()
		w.send(func() {
			if err != nil {
				w.showError("Cannot export "+filepath.Base(path), err)
			} else {
				done()
			}
		})
	})
}
