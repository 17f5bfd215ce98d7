package app

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// showImportReport tells what the import changed, and why the finish may not be the one that the planner knows.
func showImportReport(bench *workbench.Workbench, dialogs *controls.Dialogs) {
	const width, mostHeight = 760, 330
	warnings := bench.Warnings()
	text := controls.Paragraph(bullets(warnings))
	text.Resize(fyne.NewSize(width-40, text.MinSize().Height)) // it wraps only once it has been measured
	list := container.NewVScroll(text)
	list.SetMinSize(fyne.NewSize(0, min(mostHeight, text.MinSize().Height)))

	summary := fmt.Sprintf("The plan has %s. %s\n%s dropped or approximated:",
		document.Contents(bench.Document().Project),
		bench.LevellingNote(),
		document.Count(len(warnings), "thing was", "things were"),
	)
	copyAll := controls.NewButton("Copy", nil, func() {
		fyne.CurrentApp().Clipboard().SetContent(strings.Join(warnings, "\n"))
	})
	top := container.NewBorder(nil, nil, nil, container.NewCenter(copyAll), controls.Paragraph(summary))
	body := container.NewBorder(top, nil, nil, nil, list)
	sheet := dialogs.Ask("Import report", width, body, controls.Choice{Label: "Close"})
	sheet.List = list
}

func bullets(warnings []string) string {
	const mostShown = 300
	var lines []string
	for _, warning := range warnings[:min(len(warnings), mostShown)] {
		lines = append(lines, "• "+widgets.Sentence(errors.New(warning)))
	}
	if more := len(warnings) - len(lines); more > 0 {
		lines = append(lines, fmt.Sprintf("… and %d more, which Copy includes.", more))
	}
	return strings.Join(lines, "\n")
}
