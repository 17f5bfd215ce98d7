package app

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/widgets"
)

// announceImport tells what the import changed, and why the finish may not be the one that the planner knows.
func (w *window) announceImport() {
	if len(w.warnings) > 0 {
		w.showImportReport()
	} else {
		w.messages.tell(cmp.Or(w.levellingNote(), "Imported "+document.Contents(w.doc.Project)+"."))
	}
}

func (w *window) levellingNote() string {
	earliest, _ := solver.Earliest(w.doc.Project) // with faults, that is the schedule shown
	delay := w.doc.Schedule.Makespan() - earliest.Makespan()
	if delay <= 0 {
		return ""
	}
	return fmt.Sprintf("Levelling the resources adds %s to the finish. Tick Ignore resources to compare.", w.doc.Project.Calendar.Describe(delay))
}

func (w *window) showImportReport() {
	const mostShown = 300
	var lines []string
	for _, warning := range w.warnings[:min(len(w.warnings), mostShown)] {
		lines = append(lines, "• "+widgets.Sentence(errors.New(warning)))
	}
	if more := len(w.warnings) - len(lines); more > 0 {
		lines = append(lines, fmt.Sprintf("… and %d more, which Copy includes.", more))
	}
	const width = 760
	text := paragraph(strings.Join(lines, "\n"))
	text.Resize(fyne.NewSize(width-40, text.MinSize().Height)) // it wraps only once it has been measured
	list := container.NewVScroll(text)
	list.SetMinSize(fyne.NewSize(0, min(330, text.MinSize().Height)))
	summary := fmt.Sprintf("The plan has %s. %s\n%s dropped or approximated:", document.Contents(w.doc.Project), w.levellingNote(),
		document.Count(len(w.warnings), "thing was", "things were"))
	copyAll := newButton("Copy", nil, func() { w.app.Clipboard().SetContent(strings.Join(w.warnings, "\n")) })
	top := container.NewBorder(nil, nil, nil, container.NewCenter(copyAll), paragraph(summary))
	w.ask("Import report", width, container.NewBorder(top, nil, nil, nil, list), choice{label: "Close"}).list = list
}
