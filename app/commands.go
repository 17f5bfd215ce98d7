package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// command is something that the menus, the toolbar and a shortcut can all do.
type command struct {
	*fyne.MenuItem
	enabled func() bool
	button  *button
}

type commands struct {
	window *window
	all    []*command
	menu   *fyne.MainMenu
	// These also appear outside the main menu.
	newPlan, open, save, export, undo, redo, add, link, zoomIn, zoomOut, fit, settings *command
	onRows, onLink                                                                     []*fyne.MenuItem

	timing []*command // from the selection's menu, for the Plan menu

	recent, appearance *fyne.Menu
}

// need is what a command cannot run without.
type need func() bool

func (c *commands) always() bool  { return true }
func (c *commands) hasPlan() bool { return c.window.doc != nil }
func (c *commands) hasRows() bool { return c.hasPlan() && len(c.window.selection.IDs) > 0 }
func (c *commands) hasChart() bool {
	return c.hasPlan() && c.window.views.SelectedIndex() <= networkView
}
func (c *commands) hasSchedule() bool {
	return c.hasPlan() && len(c.window.doc.Faults) == 0 && len(c.window.doc.Schedule) > 0
}

const (
	shift = fyne.KeyModifierShift
	alt   = fyne.KeyModifierAlt
	// primary is Ctrl, or Command on macOS.
	primary = fyne.KeyModifierShortcutDefault
)

func keys(modifier fyne.KeyModifier, key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: modifier}
}

// item makes a command that first enters whatever is being typed.
func (c *commands) item(label string, shortcut fyne.Shortcut, enabled need, run func()) *command {
	return c.rawItem(label, shortcut, enabled, func() {
		if c.window.settle() && enabled() {
			run()
		}
	})
}

// rawItem checks for itself whether it may run, since Fyne fires the shortcuts of disabled items, and
// of menus that a dialog covers.
func (c *commands) rawItem(label string, shortcut fyne.Shortcut, enabled need, run func()) *command {
	cmd := &command{MenuItem: &fyne.MenuItem{Label: label, Shortcut: shortcut}, enabled: enabled}
	cmd.Action = func() {
		if c.window.sheet == nil {
			run()
		}
	}
	c.all = append(c.all, cmd)
	return cmd
}

// textItem makes a command whose shortcut an entry has a use for too. Fyne gives the menu the first turn.
func (c *commands) textItem(label string, shortcut fyne.Shortcut, enabled need, run func()) *command {
	cmd := c.item(label, shortcut, enabled, run)
	onPlan := cmd.Action
	cmd.Action = func() {
		if entry, typing := c.window.Canvas().Focused().(textEntry); typing {
			entry.TypedShortcut(shortcut)
		} else {
			onPlan()
		}
	}
	return cmd
}

type textEntry interface {
	fyne.Shortcutable
	SelectedText() string
}

func newCommands(w *window) *commands {
	c := &commands{window: w, recent: fyne.NewMenu(""), appearance: fyne.NewMenu("")}
	c.menu = fyne.NewMainMenu(c.fileMenu(), c.editMenu(), c.viewMenu(), c.planMenu(), c.helpMenu())
	// Other keys for the same commands.
	for shortcut, cmd := range map[fyne.Shortcut]*command{
		keys(primary|shift, fyne.KeyZ): c.redo, keys(primary, fyne.KeyPlus): c.zoomIn, keys(primary|shift, fyne.KeyEqual): c.zoomIn,
	} {
		w.Canvas().AddShortcut(shortcut, func(fyne.Shortcut) { cmd.Action() })
	}
	c.refreshRecent()
	return c
}

// refresh enables what can be done now. Rebuilding the menu is slow and closes it, so only a change does.
func (c *commands) refresh() {
	changed := false
	for _, cmd := range c.all {
		enabled := cmd.enabled()
		if changed, cmd.Disabled = changed || cmd.Disabled == enabled, !enabled; cmd.button != nil {
			setEnabled(cmd.button, enabled)
		}
	}
	if changed {
		c.menu.Refresh()
	}
}

func (c *commands) toolbar() fyne.CanvasObject {
	bar := container.NewHBox()
	group := func(buttons ...fyne.CanvasObject) {
		if len(bar.Objects) > 0 {
			bar.Add(widget.NewSeparator())
		}
		bar.Objects = append(bar.Objects, buttons...)
	}
	button := func(cmd *command, text string, icon fyne.Resource) fyne.CanvasObject {
		cmd.button = flatButton(text, icon, cmd.Action)
		return cmd.button
	}
	group(button(c.newPlan, "New", theme.FileIcon()), button(c.open, "Open", theme.FolderOpenIcon()), button(c.save, "Save", theme.DocumentSaveIcon()))
	group(button(c.undo, "Undo", theme.ContentUndoIcon()), button(c.redo, "Redo", theme.ContentRedoIcon()))
	group(button(c.add, "Activity", theme.ContentAddIcon()), button(c.link, "Link", theme.MailAttachmentIcon()))
	group(button(c.zoomOut, "", theme.ZoomOutIcon()), button(c.zoomIn, "", theme.ZoomInIcon()), button(c.fit, "Fit", theme.ZoomFitIcon()))
	group(button(c.settings, "Calendar", theme.CalendarIcon()), button(c.export, "Export", theme.UploadIcon()))
	bar.Objects = append(bar.Objects, layout.NewSpacer(), withWidth(132, c.window.optimiser.button))
	return bar
}

// popUp shows the context menu of the selection.
func (c *commands) popUp(at fyne.Position) {
	items := c.onRows
	if c.window.selection.Link != nil {
		items = c.onLink
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), c.window.Canvas(), at)
}
