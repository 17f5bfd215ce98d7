package app

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/container"

	"maoa/app/internal/document"
)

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
