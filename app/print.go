package app

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/container"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/widgets/picture"
)

// askPrint hands a PDF to the system's viewer, which knows the printers. Fyne cannot print.
func (f *files) askPrint() {
	page := newPageForm(f.bench, f.dialogs, f.prefs)
	page.adapt(chartPages)
	body := container.NewVBox(
		controls.Paragraph("The chart and its histograms open in your PDF viewer, ready to print."),
		controls.Form(page.fields()...),
	)
	f.dialogs.Ask("Print", 500, body, cancel, controls.Choice{
		Label: "Preview",
		Check: func() error { return page.check(chartPages) },
		Then:  func() { f.preview(chartPages, page.layout) },
	})
	f.host.Canvas.Focus(page.paper)
}

func (f *files) preview(format exportFormat, layout picture.Export) {
	folder, err := os.MkdirTemp("", "maoa-print-")
	if err != nil {
		f.dialogs.ShowError("Cannot print", fmt.Errorf("%w. Use Export to write the PDF elsewhere", err))
		return
	}
	path := filepath.Join(folder, document.Stem(f.bench.Document().Name)+format.extension)
	f.export(path, format, layout, func() { f.launch(path) })
}

// launch opens a file in the program that the system has for it. The system does not tell if it has none.
func (f *files) launch(path string) {
	// A path on Windows lacks the slash that begins that of a URL.
	address := &url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	if err := f.openURL(address); err != nil {
		f.dialogs.ShowError("Cannot open "+filepath.Base(path), fmt.Errorf("%w. The file is %s", err, path))
	} else {
		f.bench.Tell("Opening " + path + "…")
	}
}
