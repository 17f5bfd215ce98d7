package app

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"maoa/app/internal/calendardialog"
	"maoa/app/internal/costdialog"
	"maoa/app/internal/document"
	"maoa/app/internal/panel/team"
	"maoa/app/internal/progressdialog"
	"maoa/solver/project"
)

// separator stands for a line in a list of commands.
var separator *command

func items(commands ...*command) []*fyne.MenuItem {
	var list []*fyne.MenuItem
	for _, cmd := range commands {
		if cmd == separator {
			list = append(list, fyne.NewMenuItemSeparator())
		} else {
			list = append(list, cmd.MenuItem)
		}
	}
	return list
}

func menu(label string, commands ...*command) *fyne.Menu {
	return fyne.NewMenu(label, items(commands...)...)
}

func submenu(label string, child *fyne.Menu) *command {
	return &command{MenuItem: &fyne.MenuItem{Label: label, ChildMenu: child}}
}

func (w *window) buildMenus() {
	rows := w.rowCommands()
	c := w.commands
	reassign := c.item("Reassign To…", keys(primary|shift, fyne.KeyH), c.hasRows, func() {
		team.AskReassign(w.bench, w.host)
	})
	c.menu = fyne.NewMainMenu(w.fileMenu(), w.editMenu(rows), w.viewMenu(), w.planMenu(rows, reassign), w.helpMenu())
	w.buildContextMenus(rows)
	c.onRows = slices.Insert(c.onRows, slices.Index(c.onRows, rows.unpin.MenuItem)+1, reassign.MenuItem)
	w.refreshRecent()
}

func (w *window) fileMenu() *fyne.Menu {
	c, f := w.commands, w.files
	c.newPlan = c.item("New", keys(primary, fyne.KeyN), c.always, f.newPlan)
	c.open = c.item("Open…", keys(primary, fyne.KeyO), c.always, f.chooseAndOpen)
	c.save = c.item("Save", keys(primary, fyne.KeyS), c.hasPlan, func() { f.save(nil) })
	c.export = c.item("Export…", keys(primary, fyne.KeyE), c.hasPlan, f.askExport)
	var samples []*command
	for _, e := range examples {
		samples = append(samples, c.item(e.title, nil, c.always, func() { f.openExample(e) }))
	}
	quit := c.rawItem("Quit", keys(primary, fyne.KeyQ), c.always, w.requestClose)
	quit.IsQuit = true
	return menu("File",
		c.newPlan,
		c.open,
		submenu("Open Recent", c.recent),
		submenu("Open Example", menu("", samples...)),
		separator,
		c.save,
		c.item("Save As…", keys(primary|shift, fyne.KeyS), c.hasPlan, func() { f.saveAs(nil) }),
		separator,
		c.export,
		c.item("Print…", keys(primary, fyne.KeyP), c.hasPlan, f.printView),
		c.item("Print Team Sheets…", nil, c.hasPlan, f.askPrintSheets),
		separator,
		c.item("Import Report", nil, c.hasWarnings, f.showImportReport),
		c.item("Correct Imported Columns…", nil, f.hasTable, f.correctColumns),
		c.item("Choose Imported Projects or Encoding…", nil, f.hasProjects, f.chooseProjectsAgain),
		separator,
		quit,
	)
}

func (w *window) refreshRecent() {
	var recent []*fyne.MenuItem
	for _, path := range w.prefs.recent() {
		recent = append(recent, fyne.NewMenuItem(filepath.Base(path), func() { w.files.open(path) }))
	}
	if len(recent) == 0 {
		recent = []*fyne.MenuItem{{Label: "None yet", Disabled: true}}
	}
	w.commands.recent.Items = recent
	w.commands.menu.Refresh()
}

func (w *window) planMenu(rows rowCommands, reassign *command) *fyne.Menu {
	c, bench := w.commands, w.bench
	c.settings = c.item("Name and Calendar…", keys(primary, fyne.KeyComma), c.hasPlan, func() {
		calendardialog.Ask(bench, w.host, "")
	})
	askHolidays := func() { calendardialog.AskHolidays(bench, w.host) }
	stop := func() {
		bench.Optimiser.Stop()
		bench.WhatIf.Stop()
	}
	clearBaseline := func() { bench.Apply("Clear baseline", func(d *document.Draft) { d.KeepBaseline(nil) }) }
	clearStatusDate := func() { bench.SetStatusDate(project.Limit{}) }
	c.update = c.item("Update Progress…", keys(primary|shift, fyne.KeyP), c.hasSchedule, func() {
		progressdialog.AskUpdate(bench, w.host)
	})
	return menu("Plan",
		c.link,
		rows.unlink,
		rows.pin,
		rows.pinTo,
		rows.unpin,
		reassign,
		separator,
		c.item("Optimise", keys(primary, fyne.KeyR), c.hasPlan, bench.Optimiser.Start),
		c.rawItem("Stop", keys(primary, fyne.KeyPeriod), c.hasPlan, stop),
		c.item("Start Over from Simple Levelling", nil, c.hasSchedule, bench.Optimiser.StartOver),
		c.item("Smooth Resources…", keys(primary|shift, fyne.KeyE), c.hasPlan, func() { w.askSmoothing(nil) }),
		separator,
		c.rawItem("Do as Offered", keys(primary, fyne.KeyK), w.messages.HasOffer, w.messages.AcceptOffer),
		separator,
		c.update,
		c.item("What Moved…", keys(primary|shift, fyne.KeyM), bench.CanCompare, w.showMoves),
		c.item("Clear Status Date", nil, c.hasStatusDate, clearStatusDate),
		c.item("Keep as Baseline", keys(primary|shift, fyne.KeyB), c.hasSchedule, bench.KeepBaseline),
		c.item("Clear Baseline", nil, c.hasBaseline, clearBaseline),
		separator,
		c.settings,
		c.item("Costs…", nil, c.hasPlan, func() { costdialog.Ask(bench, w.host) }),
		c.item("Capacities…", keys(primary|shift, fyne.KeyC), c.hasPlan, bench.AskCapacities),
		c.item("Public Holidays…", nil, c.hasPlan, askHolidays),
		c.item("Let Work Pause over Leave", nil, bench.CanLetWorkPause, bench.LetWorkPause),
	)
}

func (w *window) helpMenu() *fyne.Menu {
	c, dialogs := w.commands, w.host.Dialogs
	return menu("Help",
		c.item("How to Type and Drag", nil, c.always, func() { showHelp(dialogs) }),
		c.item("About "+appName, nil, c.always, func() { showAbout(dialogs) }),
	)
}
