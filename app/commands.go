package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
)

// command is something that the menus, the toolbar and a shortcut can all do.
type command struct {
	*fyne.MenuItem
	enabled need
	button  *controls.Button
}

// commands keeps every command enabled just while it can run.
type commands struct {
	bench *workbench.Workbench
	host  *panel.Host
	all   []*command

	menu   *fyne.MainMenu
	recent *fyne.Menu
	// These also appear outside the main menu.
	newPlan, open, save, export *command
	undo, redo, add, link       *command
	zoomIn, zoomOut, fit        *command
	settings, update            *command
	// The context menus.
	onRows, onLink []*fyne.MenuItem
}

func newCommands(bench *workbench.Workbench, host *panel.Host) *commands {
	return &commands{bench: bench, host: host, recent: fyne.NewMenu("")}
}

// need is what a command cannot run without.
type need func() bool

func (c *commands) always() bool       { return true }
func (c *commands) hasPlan() bool      { return c.bench.Document() != nil }
func (c *commands) hasRows() bool      { return len(c.bench.Selection().IDs) > 0 }
func (c *commands) hasSelection() bool { return c.hasRows() || c.bench.Selection().Link != nil }
func (c *commands) hasChart() bool     { return c.hasPlan() && c.host.Chart() != nil }
func (c *commands) hasWarnings() bool  { return len(c.bench.Warnings()) > 0 }
func (c *commands) hasBaseline() bool  { return c.hasPlan() && c.bench.Scene().HasBaseline() }
func (c *commands) canUndo() bool      { return c.hasPlan() && c.bench.Document().UndoLabel() != "" }
func (c *commands) canRedo() bool      { return c.hasPlan() && c.bench.Document().RedoLabel() != "" }

func (c *commands) hasStatusDate() bool {
	return c.hasPlan() && c.bench.Document().Project.StatusDate.Set
}

func (c *commands) hasSchedule() bool {
	doc := c.bench.Document()
	return doc != nil && len(doc.Faults) == 0 && len(doc.Schedule) > 0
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
		if c.host.CommitTyping() && enabled() {
			run()
		}
	})
}

// rawItem makes a command that leaves typing alone. Fyne fires the shortcuts of menus that a dialog or a
// picker covers, which this stops, and those of disabled items, which run must allow for.
func (c *commands) rawItem(label string, shortcut fyne.Shortcut, enabled need, run func()) *command {
	cmd := &command{MenuItem: &fyne.MenuItem{Label: label, Shortcut: shortcut}, enabled: enabled}
	cmd.Action = func() {
		if !c.host.Dialogs.Asking() {
			run()
		}
	}
	c.all = append(c.all, cmd)
	return cmd
}

type textEntry interface {
	fyne.Shortcutable
	SelectedText() string
}

// textItem makes a command whose shortcut an entry has a use for too. Fyne gives the menu the first turn.
func (c *commands) textItem(label string, shortcut fyne.Shortcut, enabled need, run func()) *command {
	cmd := c.item(label, shortcut, enabled, run)
	c.yieldToEntry(cmd, c.always)
	return cmd
}

// historyItem makes Undo or Redo. They first take back what is being typed, and in a dialog they are its entry's.
func (c *commands) historyItem(label string, shortcut fyne.Shortcut, enabled need, travel func()) *command {
	cmd := c.rawItem(label, shortcut, enabled, func() {
		if c.hasPlan() && !c.host.DropTyping() {
			travel()
		}
	})
	c.yieldToEntry(cmd, func() bool { return c.host.Dialogs.Top() != nil })
	return cmd
}

// yieldToEntry passes a command's shortcut to the focused entry, if there is one, while a condition holds.
func (c *commands) yieldToEntry(cmd *command, while func() bool) {
	own := cmd.Action
	cmd.Action = func() {
		if entry, typing := c.host.Canvas.Focused().(textEntry); typing && while() {
			entry.TypedShortcut(cmd.Shortcut)
		} else {
			own()
		}
	}
}

// alsoOn gives a command a second shortcut.
func (c *commands) alsoOn(shortcut fyne.Shortcut, cmd *command) {
	c.host.Canvas.AddShortcut(shortcut, func(fyne.Shortcut) { cmd.Action() })
}

// refresh enables what can be done now. Rebuilding the menu is slow and closes it, so only a change does.
func (c *commands) refresh() {
	changed := false
	for _, cmd := range c.all {
		enabled := cmd.enabled()
		if cmd.Disabled == enabled {
			cmd.Disabled = !enabled
			changed = true
		}
		if cmd.button != nil {
			controls.SetEnabled(cmd.button, enabled)
		}
	}
	if changed {
		c.menu.Refresh()
	}
}

// popUp shows the context menu of the selection.
func (c *commands) popUp(at fyne.Position) {
	items := c.onRows
	if c.bench.Selection().Link != nil {
		items = c.onLink
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), c.host.Canvas, at)
}
