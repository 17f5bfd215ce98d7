package app

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/solver/project"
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

var (
	pictureSizes  = []string{"Small", "Medium", "Large", "Poster"}
	pictureWidths = []int{1100, 1600, 2400, 4000}
)

func (w *window) askExport() {
	calendar := &w.doc.Project.Calendar
	from, to := w.newEntry("", "the start"), w.newEntry("", "the finish")
	paper, size := w.newSelect(picture.Papers(), picture.Papers()[0], nil), w.newSelect(pictureSizes, pictureSizes[1], nil)
	hint, chosen := widgets.NewNote(""), exportFormats[0]
	var names []string
	for _, f := range exportFormats {
		names = append(names, f.name)
	}
	choose := func(i int) {
		chosen = exportFormats[i]
		hint.SetText(chosen.hint)
		gantt := slices.Contains(picture.Extensions(), chosen.extension) && !chosen.network
		setEnabled(from, gantt)
		setEnabled(to, gantt)
		setEnabled(size, gantt)
		setVisible(paper, chosen.extension == ".pdf")
		setVisible(size, chosen.extension != ".pdf")
	}
	format := w.newSelect(names, "", choose)
	if format.SetSelectedIndex(0); w.views.SelectedIndex() == networkView {
		format.SetSelectedIndex(len(names) - 1)
	}
	var layout picture.Export
	check := func() (err error) {
		if len(w.doc.Faults) > 0 && !w.ignoreResources.Checked && !chosen.network && chosen.extension != ".sm" {
			return errors.New("the plan has no schedule yet: mend it, or tick Ignore resources to export it as it is drawn")
		}
		if chosen.extension == ".xml" && !calendar.Dated {
			return errors.New("MS Project needs real dates: first give the plan a start date, under Calendar")
		}
		var fromErr, toErr error
		layout = picture.Export{Paper: paper.Selected, Width: pictureWidths[size.SelectedIndex()]}
		layout.From, fromErr = calendar.ParseLimit(from.Text, project.Start)
		layout.To, toErr = calendar.ParseLimit(to.Text, project.Finish)
		return cmp.Or(fromErr, toErr)
	}
	body := form(widget.NewLabel("Format"), format, widget.NewLabel(""), hint, widget.NewLabel("From"), from, widget.NewLabel("To"), to,
		widget.NewLabel("Size"), container.NewStack(paper, size))
	w.ask("Export", 560, body, choice{label: "Cancel"}, choice{label: "Export…", check: check, then: func() {
		extensions := []string{chosen.extension}
		if !chosen.network { // a name typed with another format's extension gets that format
			extensions = append(extensions, slices.DeleteFunc(document.Extensions(), func(e string) bool { return e == ".maoa" })...)
		}
		w.chooseTarget(chosen.name, extensions, func(path string) { w.export(path, chosen, layout) })
	}})
	w.Canvas().Focus(format)
}

func (w *window) export(path string, format exportFormat, layout picture.Export) {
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
				w.messages.tell(fmt.Sprintf("Exported %s.", path))
			}
		})
	})
}
