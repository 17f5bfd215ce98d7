package app

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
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

// pageForm asks for the time to show, and the size to show it at.
type pageForm struct {
	window      *window
	from, to    *dialogEntry
	paper, size *dialogSelect
	// layout is set by check.
	layout picture.Export
}

func (w *window) newPageForm() *pageForm {
	papers := picture.Papers()
	if !slices.Contains(papers, w.prefs.paper()) {
		w.prefs.setPaper(papers[0])
	}
	return &pageForm{
		window: w, from: w.newEntry("", "the start"), to: w.newEntry("", "the finish"),
		paper: w.newSelect(papers, w.prefs.paper(), func(i int) { w.prefs.setPaper(papers[i]) }), size: w.newSelect(pictureSizes, pictureSizes[1], nil),
	}
}

// fields returns the labels and the controls, in turn.
func (f *pageForm) fields() []fyne.CanvasObject {
	return []fyne.CanvasObject{widget.NewLabel("From"), f.from, widget.NewLabel("To"), f.to, widget.NewLabel("Size"), container.NewStack(f.paper, f.size)}
}

func (f *pageForm) adapt(format exportFormat) {
	gantt := slices.Contains(picture.Extensions(), format.extension) && !format.network
	setEnabled(f.from, gantt)
	setEnabled(f.to, gantt)
	setEnabled(f.size, gantt)
	setVisible(f.paper, format.extension == ".pdf")
	setVisible(f.size, format.extension != ".pdf")
}

func (f *pageForm) check(format exportFormat) error {
	w := f.window
	calendar := &w.doc.Project.Calendar
	if len(w.doc.Faults) > 0 && !w.ignoreResources.Checked && !format.network && format.extension != ".sm" {
		return errors.New("the plan has no schedule yet: mend it, or tick Ignore resources to take it as it is drawn")
	}
	if format.extension == ".xml" && !calendar.Dated {
		return errors.New("MS Project needs real dates: first give the plan a start date, under Calendar")
	}
	var fromErr, toErr error
	f.layout = picture.Export{Paper: f.paper.Selected, Width: pictureWidths[f.size.SelectedIndex()]}
	f.layout.From, fromErr = calendar.ParseLimit(f.from.Text, project.Start)
	f.layout.To, toErr = calendar.ParseLimit(f.to.Text, project.Finish)
	return cmp.Or(fromErr, toErr)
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

// askPrint hands a PDF to the system's viewer, which knows the printers. Fyne cannot print.
func (w *window) askPrint() {
	page, pdf := w.newPageForm(), exportFormats[0]
	page.adapt(pdf)
	body := container.NewVBox(paragraph("The chart and its histograms open in your PDF viewer, ready to print."), form(page.fields()...))
	w.ask("Print", 500, body, choice{label: "Cancel"}, choice{label: "Preview", check: func() error { return page.check(pdf) }, then: func() {
		folder, err := os.MkdirTemp("", "maoa-print-")
		if err != nil {
			w.showError("Cannot print", fmt.Errorf("%w. Use Export to write the PDF elsewhere", err))
			return
		}
		path := filepath.Join(folder, document.Stem(w.doc.Name)+pdf.extension)
		w.export(path, pdf, page.layout, func() { w.launch(path) })
	}})
	w.Canvas().Focus(page.paper)
}

// launch opens a file in the program that the system has for it. The system does not tell if it has none.
func (w *window) launch(path string) {
	// A path on Windows lacks the slash that begins that of a URL.
	if err := w.openURL(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}); err != nil {
		w.showError("Cannot open "+filepath.Base(path), fmt.Errorf("%w. The file is %s", err, path))
	} else {
		w.messages.tell("Opening " + path + "…")
	}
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
