package app

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/storage"
	"maoa/widgets"
)

// showImportReport tells what the import changed, a line for each cause.
func (f *files) showImportReport() {
	const width, mostHeight = 760, 380
	bench := f.bench
	warnings := bench.Warnings()
	lines := controls.TightColumn()
	list := container.NewVScroll(lines)
	var sheet *controls.Sheet
	fit := func() {
		lines.Refresh()
		list.SetMinSize(fyne.NewSize(0, min(mostHeight, lines.MinSize().Height)))
		sheet.ShowProblem("")
	}
	for _, cause := range warnings {
		lines.Add(causeLine(cause, fit))
	}

	summary := strings.TrimSpace(fmt.Sprintf("The plan has %s. %s",
		document.Contents(bench.Document().Project), bench.LevellingNote()))
	copyAll := controls.NewButton("Copy all", nil, func() {
		fyne.CurrentApp().Clipboard().SetContent(strings.Join(warnings.Items(), "\n"))
	})
	actions := container.NewHBox(copyAll)
	offer := func(label string, next func()) {
		actions.Add(controls.NewButton(label, nil, func() {
			sheet.Cancel()
			next()
		}))
	}
	if f.hasTable() {
		offer("Correct columns…", f.correctColumns)
	}
	if f.hasProjects() {
		offer("Projects and encoding…", f.chooseProjectsAgain)
	}
	if bench.HasUnconfirmedCapacities() {
		offer("Set capacities…", bench.AskCapacities)
	}
	top := controls.TightColumn(controls.Paragraph(summary), controls.Inset(4, actions))
	heading := controls.Heading("What was dropped or approximated")
	body := container.NewBorder(controls.TightColumn(top, heading), nil, nil, nil, list)
	sheet = f.dialogs.Ask("Import report", width, body, controls.Choice{Label: "Close"})
	sheet.List = list
	fit() // text wraps only once it has its width
}

// causeLine shows a cause's summary, with a button that unfolds its list if it has one.
func causeLine(cause storage.Cause, resized func()) fyne.CanvasObject {
	summary := controls.Paragraph(sentence(cause.Summary()))
	if len(cause.Items) == 1 {
		return summary
	}
	items := controls.Paragraph("")
	items.SizeName = theme.SizeNameCaptionText
	items.Hide()
	folded := fmt.Sprintf("List %d", len(cause.Items))
	unfold := controls.FlatButton(folded, theme.MenuExpandIcon(), nil)
	unfold.Alignment = widget.ButtonAlignLeading
	unfold.OnTapped = func() {
		if items.Visible() {
			items.Hide()
			unfold.SetIcon(theme.MenuExpandIcon())
		} else {
			items.Resize(summary.Size())
			items.SetText(bullets(cause.Items))
			items.Show()
			unfold.SetIcon(theme.MenuDropDownIcon())
		}
		resized()
	}
	line := container.NewBorder(nil, nil, nil, container.NewVBox(controls.WithWidth(110, unfold)), summary)
	return controls.TightColumn(line, items)
}

func sentence(warning string) string { return widgets.Sentence(errors.New(warning)) }

func bullets(warnings []string) string {
	const mostShown = 300
	var lines []string
	for _, warning := range warnings[:min(len(warnings), mostShown)] {
		lines = append(lines, "• "+sentence(warning))
	}
	if more := len(warnings) - len(lines); more > 0 {
		lines = append(lines, fmt.Sprintf("… and %d more, which Copy all includes.", more))
	}
	return strings.Join(lines, "\n")
}
