package app

import (
	"strconv"

	"fyne.io/fyne/v2"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"maoa/app/internal/panel"
	"maoa/app/internal/panel/show"
)

func (w *window) viewMenu() *fyne.Menu {
	const zoomStep = 1.5
	c, host := w.commands, w.host
	c.zoomIn = c.item("Zoom In", keys(primary, fyne.KeyEqual), c.hasChart, func() { host.Chart().Zoom(zoomStep) })
	c.zoomOut = c.item("Zoom Out", keys(primary, fyne.KeyMinus), c.hasChart, func() { host.Chart().Zoom(1 / zoomStep) })
	c.fit = c.item("Fit", keys(primary, fyne.Key0), c.hasChart, func() { host.Chart().Fit() })
	c.alsoOn(keys(primary, fyne.KeyPlus), c.zoomIn)
	c.alsoOn(keys(primary|shift, fyne.KeyEqual), c.zoomIn)

	var views []*command
	for i, view := range host.Views() {
		label := cases.Title(language.English).String(string(view.Name()))
		digit := fyne.KeyName(strconv.Itoa(i + 1))
		views = append(views, c.item(label, keys(primary, digit), c.hasPlan, func() { host.Show(view.Name()) }))
	}
	showSolver := func() {
		host.Show(panel.Solver)
		w.optimiser.Focus()
	}
	toggleResources := func() { w.bench.IgnoreResources(!w.bench.IgnoresResources()) }
	hasCosts := func() bool { return c.hasPlan() && w.bench.Scene().HasCosts() }
	return menu("View", append(views,
		separator,
		c.item("Activity Details", keys(primary, fyne.KeyI), c.hasPlan, func() { host.Inspect(true) }),
		c.item("Solver Settings", keys(primary|shift, fyne.KeyR), c.hasPlan, showSolver),
		c.item("Show or Hide Side Panel", keys(primary, fyne.KeyB), c.hasPlan, host.ToggleSide),
		separator,
		c.zoomIn,
		c.zoomOut,
		c.fit,
		separator,
		submenu("Show and Arrange", w.arrangeMenu()),
		submenu("Rows", w.rowsMenu()),
		c.item("Show or Hide Cost Curve", nil, hasCosts, w.show.ToggleCostCurve),
		c.item("Ignore Resources", keys(primary, fyne.KeyU), c.hasPlan, toggleResources),
		separator,
		submenu("Theme", w.themeMenu()),
	)...)
}

func (w *window) rowsMenu() *fyne.Menu {
	c := w.commands
	step := func(taller bool) func() { return func() { w.show.StepRowHeight(w.gantt.RowHeight(), taller) } }
	return menu("",
		c.item("Taller Rows", keys(primary, fyne.KeyRightBracket), c.hasPlan, step(true)),
		c.item("Shorter Rows", keys(primary, fyne.KeyLeftBracket), c.hasPlan, step(false)),
		c.item("Fit All Rows", keys(primary, fyne.Key9), c.hasPlan, w.show.ToggleFitRows),
		separator,
		c.item("Collapse All Phases", nil, c.hasPlan, func() { w.gantt.FoldAll(true) }),
		c.item("Expand All Phases", nil, c.hasPlan, func() { w.gantt.FoldAll(false) }),
	)
}

func (w *window) arrangeMenu() *fyne.Menu {
	c := w.commands
	open := func(name show.Menu) func() { return func() { w.show.Open(name) } }
	return menu("",
		c.item("Show…", keys(primary|shift, fyne.KeyF), c.hasPlan, open(show.Show)),
		c.item("Sort and Group…", keys(primary|shift, fyne.KeyG), c.hasPlan, open(show.Sort)),
		c.item("Columns…", keys(primary|shift, fyne.KeyO), c.hasPlan, open(show.Columns)),
		c.item("Bars…", keys(primary|shift, fyne.KeyY), c.hasPlan, open(show.Bars)),
		separator,
		c.item("Show All Rows", keys(primary|shift, fyne.KeyW), c.hasPlan, w.bench.ShowOutline),
		c.item("Reset the View", nil, c.hasPlan, w.bench.ResetView),
	)
}

func (w *window) themeMenu() *fyne.Menu {
	themes := fyne.NewMenu("")
	tickChosen := func() {
		for _, item := range themes.Items {
			item.Checked = item.Label == w.prefs.appearance()
		}
	}
	for _, name := range []string{systemAppearance, lightAppearance, darkAppearance} {
		themes.Items = append(themes.Items, fyne.NewMenuItem(name, func() {
			w.prefs.setAppearance(name)
			w.bench.Dismiss() // the toast would keep the old colours
			applyTheme(w.app, name)
			tickChosen()
			w.commands.menu.Refresh()
		}))
	}
	tickChosen()
	return themes
}
