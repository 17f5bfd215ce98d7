package app

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"maoa/app/internal/document"
	"maoa/solver/project"
)

// items lists commands, with a line for each nil.
func items(commands ...*command) []*fyne.MenuItem {
	var list []*fyne.MenuItem
	for _, cmd := range commands {
		if cmd == nil {
			list = append(list, fyne.NewMenuItemSeparator())
		} else {
			list = append(list, cmd.MenuItem)
		}
	}
	return list
}

func submenu(label string, menu *fyne.Menu) *command {
	return &command{MenuItem: &fyne.MenuItem{Label: label, ChildMenu: menu}}
}

func (c *commands) fileMenu() *fyne.Menu {
	w := c.window
	c.newPlan = c.item("New", keys(primary, fyne.KeyN), c.always, w.newPlan)
	c.open = c.item("Open…", keys(primary, fyne.KeyO), c.always, w.chooseAndOpen)
	c.save = c.item("Save", keys(primary, fyne.KeyS), c.hasPlan, func() { w.save(nil) })
	c.export = c.item("Export…", keys(primary, fyne.KeyE), c.hasPlan, w.askExport)
	var samples []*command
	for _, e := range examples {
		samples = append(samples, c.item(e.title, nil, c.always, func() { w.openExample(e) }))
	}
	quit := c.rawItem("Quit", keys(primary, fyne.KeyQ), c.always, w.requestClose)
	quit.IsQuit = true
	return fyne.NewMenu("File", items(
		c.newPlan, c.open, submenu("Open Recent", c.recent), submenu("Open Example", fyne.NewMenu("", items(samples...)...)), nil,
		c.save, c.item("Save As…", keys(primary|shift, fyne.KeyS), c.hasPlan, func() { w.saveAs(nil) }), nil,
		c.export, c.item("Print…", keys(primary, fyne.KeyP), c.hasPlan, w.askPrint), nil,
		c.item("Import Report", nil, func() bool { return len(w.warnings) > 0 }, w.showImportReport), nil, quit,
	)...)
}

func (c *commands) refreshRecent() {
	w := c.window
	c.recent.Items = nil
	for _, path := range w.prefs.recent() {
		c.recent.Items = append(c.recent.Items, fyne.NewMenuItem(filepath.Base(path), func() { w.open(path) }))
	}
	if len(c.recent.Items) == 0 {
		c.recent.Items = []*fyne.MenuItem{{Label: "None yet", Disabled: true}}
	}
}

// historyItem makes Undo or Redo. In a dialog's entry they are the entry's own.
func (c *commands) historyItem(label string, shortcut fyne.Shortcut, undo bool) *command {
	w := c.window
	cmd := c.rawItem(label, shortcut, func() bool {
		return c.hasPlan() && (undo && w.doc.UndoLabel() != "" || !undo && w.doc.RedoLabel() != "")
	}, nil)
	cmd.Action = func() {
		if entry, typing := w.Canvas().Focused().(textEntry); typing && w.sheet != nil {
			entry.TypedShortcut(shortcut)
		} else if w.sheet == nil && c.hasPlan() {
			w.travel(undo)
		}
	}
	return cmd
}

func (c *commands) editMenu() *fyne.Menu {
	w := c.window
	type (
		draft     = *document.Draft
		selection = document.Selection
	)
	onRows := func(label string, shortcut fyne.Shortcut, change func(draft, selection)) *command {
		return c.item(label, shortcut, c.hasRows, func() { w.doToSelection(label, change) })
	}
	refusable := func(label string, change func(draft, selection) error) func() {
		return func() { w.do(label, func(d draft) error { return change(d, w.selection.IDs) }) }
	}
	c.undo, c.redo = c.historyItem("Undo", &fyne.ShortcutUndo{}, true), c.historyItem("Redo", &fyne.ShortcutRedo{}, false)
	c.add = c.item("Add Activity", keys(primary, fyne.KeyReturn), c.hasPlan, w.addActivity)
	c.link = c.item("Link", keys(primary, fyne.KeyL), c.hasPlan, refusable("Link", draft.Chain))
	var (
		cut       = c.textItem("Cut", &fyne.ShortcutCut{Clipboard: w.app.Clipboard()}, c.hasRows, w.cutSelection)
		copyRows  = c.textItem("Copy", &fyne.ShortcutCopy{Clipboard: w.app.Clipboard()}, c.hasRows, w.copySelection)
		paste     = c.textItem("Paste", &fyne.ShortcutPaste{Clipboard: w.app.Clipboard()}, c.hasPlan, w.paste)
		insert    = c.item("Insert", keys(primary|shift, fyne.KeyReturn), c.hasRows, func() { w.insertActivity(w.currentRow()) })
		duplicate = onRows("Duplicate", keys(primary, fyne.KeyD), draft.Duplicate)
		remove    = c.item("Delete", keys(primary|shift, fyne.KeyK), func() bool { return c.hasRows() || w.selection.Link != nil }, w.deleteSelection)
		unlink    = onRows("Unlink", keys(primary|shift, fyne.KeyL), draft.Unlink)
		indent    = c.item("Indent", keys(alt|shift, fyne.KeyRight), c.hasRows, refusable("Indent", draft.Indent))
		outdent   = onRows("Outdent", keys(alt|shift, fyne.KeyLeft), draft.Outdent)
		pin       = c.item("Pin Here", keys(primary, fyne.KeyT), c.hasRows, func() { w.setPins(true) })
		unpin     = c.item("Unpin", keys(primary|shift, fyne.KeyT), c.hasRows, func() { w.setPins(false) })
		group     = c.item("Group Into Phase", keys(primary, fyne.KeyG), c.hasRows, func() {
			if w.doToSelection("Group", draft.Group) {
				w.rename()
			}
		})
	)
	c.timing = []*command{c.link, unlink, pin, unpin}
	c.onRows = items(c.add, insert, duplicate, remove, nil, cut, copyRows, paste, nil, c.link, unlink, pin, unpin, nil, group, indent, outdent)
	for i, name := range linkTypeNames {
		c.onLink = append(c.onLink, fyne.NewMenuItem(name, func() { w.inspector.setLinkType(project.LinkType(i)) }))
	}
	c.onLink = append(c.onLink, fyne.NewMenuItem("Lag…", func() { w.inspect(true) }), fyne.NewMenuItemSeparator(), remove.MenuItem)
	return fyne.NewMenu("Edit", items(
		c.undo, c.redo, nil, cut, copyRows, paste, c.textItem("Select All", &fyne.ShortcutSelectAll{}, c.hasPlan, w.selectAll),
		c.item("Find…", keys(primary, fyne.KeyF), c.hasPlan, w.finder.open), nil,
		c.add, insert, duplicate, remove, submenu("Outline", fyne.NewMenu("", items(group, indent, outdent,
			onRows("Move Up", keys(alt|shift, fyne.KeyUp), func(d draft, s selection) { d.Nudge(s, false) }),
			onRows("Move Down", keys(alt|shift, fyne.KeyDown), func(d draft, s selection) { d.Nudge(s, true) }),
		)...)),
	)...)
}

// zoomable is the Gantt chart or the network.
type zoomable interface {
	Zoom(factor float64)
	Fit()
}

func (w *window) zoomable() zoomable {
	if w.views.SelectedIndex() == networkView {
		return w.network
	}
	return w.board
}

func (c *commands) viewMenu() *fyne.Menu {
	const zoomStep = 1.5
	w := c.window
	var views []*command
	for view, name := range []string{"Gantt", "Network", "Resources", "What If"} {
		views = append(views, c.item(name, keys(primary, fyne.KeyName(rune('1'+view))), c.hasPlan, func() { w.showView(view) }))
	}
	c.zoomIn = c.item("Zoom In", keys(primary, fyne.KeyEqual), c.hasChart, func() { w.zoomable().Zoom(zoomStep) })
	c.zoomOut = c.item("Zoom Out", keys(primary, fyne.KeyMinus), c.hasChart, func() { w.zoomable().Zoom(1 / zoomStep) })
	c.fit = c.item("Fit", keys(primary, fyne.Key0), c.hasChart, func() { w.zoomable().Fit() })
	for _, name := range []string{systemAppearance, lightAppearance, darkAppearance} {
		c.appearance.Items = append(c.appearance.Items, &fyne.MenuItem{Label: name, Checked: name == w.prefs.appearance(), Action: func() { c.setAppearance(name) }})
	}
	return fyne.NewMenu("View", items(append(views, nil,
		c.item("Activity Details", keys(primary, fyne.KeyI), c.hasPlan, func() { w.inspect(true) }),
		c.item("Solver Settings", keys(primary|shift, fyne.KeyR), c.hasPlan, func() { w.showSide(solverTab); w.optimiser.focus() }),
		c.item("Show or Hide Side Panel", keys(primary, fyne.KeyB), c.hasPlan, w.toggleSide), nil,
		c.zoomIn, c.zoomOut, c.fit, nil,
		c.item("Ignore Resources", keys(primary, fyne.KeyU), c.hasPlan, func() { w.ignoreResources.SetChecked(!w.ignoreResources.Checked) }),
		c.item("Collapse All Phases", nil, c.hasPlan, func() { w.board.FoldAll(true) }),
		c.item("Expand All Phases", nil, c.hasPlan, func() { w.board.FoldAll(false) }), nil,
		submenu("Theme", c.appearance),
	)...)...)
}

func (c *commands) setAppearance(name string) {
	c.window.prefs.setAppearance(name)
	c.window.messages.clear()
	c.window.app.Settings().SetTheme(plannerTheme{theme.DefaultTheme(), name})
	for _, item := range c.appearance.Items {
		item.Checked = item.Label == name
	}
	c.menu.Refresh()
}

func (c *commands) planMenu() *fyne.Menu {
	w := c.window
	c.settings = c.item("Name and Calendar…", keys(primary, fyne.KeyComma), c.hasPlan, w.askSettings)
	baseline := func(label string, schedule project.Schedule) {
		w.do(label, func(d *document.Draft) error { d.KeepBaseline(schedule); return nil })
	}
	return fyne.NewMenu("Plan", items(append(c.timing, nil,
		c.item("Optimise", keys(primary, fyne.KeyR), c.hasPlan, w.optimiser.start),
		c.rawItem("Stop", keys(primary, fyne.KeyPeriod), c.hasPlan, func() { w.optimiser.stop(); w.whatIf.stop() }),
		c.item("Start Over from Simple Levelling", nil, c.hasSchedule, w.optimiser.startOver), nil,
		c.rawItem("Do as Offered", keys(primary, fyne.KeyK), func() bool { return w.messages.offer() != nil }, w.messages.acceptOffer), nil,
		c.item("Keep as Baseline", keys(primary|shift, fyne.KeyB), c.hasSchedule, func() { baseline("Keep baseline", w.doc.Schedule) }),
		c.item("Clear Baseline", nil, func() bool { return c.hasPlan() && w.scene().HasBaseline() }, func() { baseline("Clear baseline", nil) }), nil,
		c.settings,
	)...)...)
}

func (c *commands) helpMenu() *fyne.Menu {
	return fyne.NewMenu("Help", items(
		c.item("How to Type and Drag", nil, c.always, c.window.showHelp), c.item("About "+appName, nil, c.always, c.window.showAbout),
	)...)
}
