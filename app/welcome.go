package app

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/assets"
)

type example struct{ title, file string }

var examples = []example{
	{"Village hall (a building)", "building.maoa"}, {"Mobile app 2.0 (a software release)", "software-release.maoa"}, {"Boiler house (a plant shutdown)", "plant-shutdown.maoa"},
}

// welcome is what the window shows until it has a plan.
func (w *window) welcome() fyne.CanvasObject {
	icon := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", assets.Icon))
	icon.SetMinSize(fyne.NewSquareSize(72))
	icon.FillMode = canvas.ImageFillContain
	title := heading(appName)
	title.SizeName = theme.SizeNameHeadingText
	top := container.NewBorder(nil, nil, icon, nil, tightColumn(title, widget.NewLabel("The shortest schedule that your people and machines allow.")))

	start := newButton("New plan", theme.ContentAddIcon(), w.commands.newPlan.Action)
	start.Importance = widget.HighImportance
	open := newButton("Open…", theme.FolderOpenIcon(), w.commands.open.Action)
	formats := paragraph("Or drop a file here: a saved plan, Excel, CSV, MS Project XML, GanttProject or PSPLIB.")
	formats.Importance = widget.LowImportance

	entry := func(text string, tapped func()) fyne.CanvasObject {
		const longest = 34
		if runes := []rune(text); len(runes) > longest+2 {
			text = string(runes[:longest]) + "…"
		}
		button := flatButton(text, theme.DocumentIcon(), tapped)
		button.Alignment = widget.ButtonAlignLeading
		return button
	}
	samples, recent := container.NewVBox(heading("Examples")), container.NewVBox(heading("Recent"))
	for _, e := range examples {
		samples.Add(entry(e.title, func() { w.openExample(e) }))
	}
	for _, path := range w.prefs.recent() {
		recent.Add(entry(filepath.Base(path), func() { w.open(path) }))
	}
	setVisible(recent, len(recent.Objects) > 1)
	return container.NewCenter(withWidth(600, container.NewVBox(
		top, inset(8, container.NewGridWithColumns(2, start, open)), formats, container.NewGridWithColumns(2, samples, recent),
	)))
}
