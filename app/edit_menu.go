package app

import (
	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/solver/project"
	"maoa/widgets"
)

// rowCommands act on the selection. The main menu and the context menus share them.
type rowCommands struct {
	cut, copy, paste, fill    *command
	insert, duplicate, remove *command
	unlink, pin, pinTo, unpin *command
	group, indent, outdent    *command
	moveUp, moveDown          *command
}

func (w *window) rowCommands() rowCommands {
	type (
		draft     = *document.Draft
		selection = document.Selection
	)
	c, bench, grid := w.commands, w.bench, w.gantt
	clipboard := w.app.Clipboard()
	refusable := func(label string, change func(draft, selection) error) func() {
		return func() {
			bench.Do(label, func(d draft) error { return change(d, bench.Selection().IDs) })
		}
	}
	// reshaping makes a command that moves rows, which takes all of them in sight and in order.
	reshaping := func(label string, key fyne.KeyName, change func(draft, selection) error) *command {
		return c.item(label, keys(alt|shift, key), c.hasRows, func() {
			if bench.ShowsOutline() {
				refusable(label, change)()
			}
		})
	}
	nudge := func(down bool) func(draft, selection) error {
		return func(d draft, s selection) error {
			d.Nudge(s, down)
			return nil
		}
	}
	outdent := func(d draft, s selection) error {
		d.Outdent(s)
		return nil
	}
	duplicate := func() {
		if bench.SparesHidden() {
			bench.ApplyToSelection("Duplicate", draft.Duplicate)
		}
	}
	cut := func() { grid.Cut(clipboard) }
	copyRows := func() { grid.Copy(clipboard) }
	unlink := func() { bench.ApplyToSelection("Unlink", draft.Unlink) }
	paste := func() { grid.Paste(clipboard) }
	canFill := func() bool { return c.hasRows() && w.host.InFront(panel.Gantt) }
	fill := func() { // what is being typed in a cell is what it fills with
		if _, inField := w.host.Canvas.Focused().(*widgets.Field); canFill() && (!inField || w.host.CommitTyping()) {
			grid.FillDown()
		}
	}
	insert := func() { w.insertActivity(bench.CurrentRow()) }
	group := func() {
		if bench.SparesHidden() && bench.ApplyToSelection("Group", draft.Group) {
			w.rename()
		}
	}

	c.add = c.item("Add Activity", keys(primary, fyne.KeyReturn), c.hasPlan, w.addActivity)
	c.link = c.item("Link", keys(primary, fyne.KeyL), c.hasPlan, refusable("Link", draft.Chain))
	return rowCommands{
		cut:   c.textItem("Cut", &fyne.ShortcutCut{Clipboard: clipboard}, c.hasRows, cut),
		copy:  c.textItem("Copy", &fyne.ShortcutCopy{Clipboard: clipboard}, c.hasRows, copyRows),
		paste: c.textItem("Paste", &fyne.ShortcutPaste{Clipboard: clipboard}, c.hasPlan, paste),
		fill:  c.rawItem("Fill Down", keys(primary|shift, fyne.KeyD), canFill, fill),

		insert:    c.item("Insert", keys(primary|shift, fyne.KeyReturn), c.hasRows, insert),
		duplicate: c.item("Duplicate", keys(primary, fyne.KeyD), c.hasRows, duplicate),
		remove:    c.item("Delete", keys(primary|shift, fyne.KeyK), c.hasSelection, grid.Delete),

		unlink: c.item("Unlink", keys(primary|shift, fyne.KeyL), c.hasRows, unlink),
		pin:    c.item("Pin Here", keys(primary, fyne.KeyT), c.hasRows, bench.PinSelection),
		pinTo:  c.item("Pin to Date…", nil, c.hasRows, w.inspector.PickPin),
		unpin:  c.item("Unpin", keys(primary|shift, fyne.KeyT), c.hasRows, bench.UnpinSelection),

		group:    c.item("Group Into Phase", keys(primary, fyne.KeyG), c.hasRows, group),
		indent:   reshaping("Indent", fyne.KeyRight, draft.Indent),
		outdent:  reshaping("Outdent", fyne.KeyLeft, outdent),
		moveUp:   reshaping("Move Up", fyne.KeyUp, nudge(false)),
		moveDown: reshaping("Move Down", fyne.KeyDown, nudge(true)),
	}
}

func (w *window) editMenu(rows rowCommands) *fyne.Menu {
	c := w.commands
	c.undo = c.historyItem("Undo", &fyne.ShortcutUndo{}, c.canUndo, w.bench.Undo)
	c.redo = c.historyItem("Redo", &fyne.ShortcutRedo{}, c.canRedo, w.bench.Redo)
	c.alsoOn(keys(primary|shift, fyne.KeyZ), c.redo)
	return menu("Edit",
		c.undo,
		c.redo,
		separator,
		rows.cut,
		rows.copy,
		rows.paste,
		rows.fill,
		c.textItem("Select All", &fyne.ShortcutSelectAll{}, c.hasPlan, w.selectAll),
		c.item("Find…", keys(primary, fyne.KeyF), c.hasPlan, w.find.Open),
		separator,
		c.add,
		rows.insert,
		rows.duplicate,
		rows.remove,
		submenu("Outline", menu("", rows.group, rows.indent, rows.outdent, rows.moveUp, rows.moveDown)),
	)
}

func (w *window) buildContextMenus(rows rowCommands) {
	c := w.commands
	c.onRows = items(
		c.add, rows.insert, rows.duplicate, rows.remove, separator,
		rows.cut, rows.copy, rows.paste, rows.fill, separator,
		c.link, rows.unlink, rows.pin, rows.pinTo, rows.unpin, separator,
		rows.group, rows.indent, rows.outdent,
	)
	for i, name := range document.LinkTypeNames() {
		c.onLink = append(c.onLink, fyne.NewMenuItem(name, func() { w.bench.SetLinkType(project.LinkType(i)) }))
	}
	c.onLink = append(c.onLink,
		fyne.NewMenuItem("Lag…", func() { w.host.Inspect(true) }),
		fyne.NewMenuItemSeparator(),
		rows.remove.MenuItem,
	)
}

// addActivity adds a row after the grid's current one or, from another view, at the end.
func (w *window) addActivity() {
	row := len(w.bench.Document().Project.Activities)
	if w.host.InFront(panel.Gantt) {
		row = min(row, w.bench.CurrentRow()+1)
	}
	w.insertActivity(row)
}

func (w *window) insertActivity(row int) {
	if w.bench.InsertActivity(row) {
		w.rename()
	}
}

func (w *window) selectAll() {
	view, able := w.host.View().(panel.Selector)
	if !able {
		view = w.gantt
	}
	view.SelectAll()
}

func (w *window) rename() {
	view, able := w.host.View().(panel.Renamer)
	if !able {
		view = w.gantt
	}
	view.Rename()
}
