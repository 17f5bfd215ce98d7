package app

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/assets"
)

type example struct{ title, file string }

var examples = []example{
	{"Village hall (a building)", "building.maoa"},
	{"Mobile app 2.0 (a software release)", "software-release.maoa"},
	{"Boiler house (a plant shutdown)", "plant-shutdown.maoa"},
}

// welcome is what the window shows until it has a plan.
func welcome(c *commands, f *files) fyne.CanvasObject {
	start := controls.NewButton("New plan", theme.ContentAddIcon(), c.newPlan.Action)
	start.Importance = widget.HighImportance
	open := controls.NewButton("Open…", theme.FolderOpenIcon(), c.open.Action)
	formats := controls.Paragraph("Or drop a file here: a saved plan, Excel, CSV, Primavera P6 (.xer or XML), " +
		"MS Project (.mpp or XML), GanttProject or PSPLIB.")
	formats.Importance = widget.LowImportance

	samples := container.NewVBox(controls.Heading("Examples"))
	for _, e := range examples {
		samples.Add(planButton(e.title, func() { f.openExample(e) }))
	}
	recent := container.NewVBox(controls.Heading("Recent"))
	for _, path := range f.prefs.recent() {
		recent.Add(planButton(filepath.Base(path), func() { f.open(path) }))
	}
	controls.SetVisible(recent, len(recent.Objects) > 1)

	return container.NewCenter(controls.WithWidth(600, container.NewVBox(
		masthead(),
		controls.Inset(8, container.NewGridWithColumns(2, start, open)),
		formats,
		container.NewGridWithColumns(2, samples, recent),
	)))
}

func masthead() fyne.CanvasObject {
	icon := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", assets.Icon))
	icon.SetMinSize(fyne.NewSquareSize(72))
	icon.FillMode = canvas.ImageFillContain
	title := controls.Heading(appName)
	title.SizeName = theme.SizeNameHeadingText
	motto := widget.NewLabel("The shortest schedule that your people and machines allow.")
	return container.NewBorder(nil, nil, icon, nil, controls.TightColumn(title, motto))
}

func planButton(text string, tapped func()) fyne.CanvasObject {
	const longest = 34
	if runes := []rune(text); len(runes) > longest+2 {
		text = string(runes[:longest]) + "…"
	}
	button := controls.FlatButton(text, theme.DocumentIcon(), tapped)
	button.Alignment = widget.ButtonAlignLeading
	return button
}
