// Package show has the controls that choose which rows are shown, in what order, with which columns, and how their
// bars are drawn.
package show

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
)

// Menu names one of the buttons.
type Menu string

// The buttons, from the left.
const (
	Show    Menu = "Show"
	Sort    Menu = "Sort"
	Columns Menu = "Columns"
	Bars    Menu = "Bars"
)

// Controls is a row of buttons, each with a menu that is made as it opens.
type Controls struct {
	// View is the buttons, for the window to place.
	View *fyne.Container

	bench   *workbench.Workbench
	host    *panel.Host
	buttons map[Menu]*controls.Button
}

// New returns the controls. They need Refresh whenever another view comes forward.
func New(bench *workbench.Workbench, host *panel.Host) *Controls {
	c := &Controls{bench: bench, host: host, buttons: map[Menu]*controls.Button{}}
	c.View = container.New(layout.NewCustomPaddedHBoxLayout(0))
	for _, name := range []Menu{Show, Sort, Columns, Bars} {
		button := controls.FlatButton(string(name), theme.MenuDropDownIcon(), func() { c.Open(name) })
		button.IconPlacement = widget.ButtonIconTrailingText
		c.buttons[name] = button
		c.View.Add(button)
	}
	bench.Subscribe(workbench.SceneChanged|workbench.ViewChanged, c.Refresh)
	return c
}

// applies reports whether a menu has an effect on a view.
func applies(name Menu, view panel.Name) bool {
	return view == panel.Gantt || name == Show && view == panel.Team
}

// useful reports whether the plan is large enough for a menu to earn a button. A few rows need no filter or order.
func (c *Controls) useful(name Menu) bool {
	const fewRows = 8
	rows := len(c.bench.Document().Project.Activities)
	if name == Show || name == Sort {
		return rows > fewRows
	}
	return rows > 0
}

// Refresh shows the buttons that bear on the plan and the view in front, and lights those that hide or move rows.
func (c *Controls) Refresh() {
	if c.bench.Document() == nil {
		return
	}
	view := c.bench.View()
	for name, button := range c.buttons {
		lit := name == Show && view.Filter.On() || name == Sort && view.Rearranges()
		controls.SetVisible(button, applies(name, c.host.View().Name()) && (lit || c.useful(name)))
		importance := widget.LowImportance
		if lit {
			importance = widget.HighImportance
		}
		if button.Importance != importance {
			button.Importance = importance
			button.Refresh()
		}
	}
}

// Items returns what a menu now holds.
func (c *Controls) Items(name Menu) []*fyne.MenuItem {
	switch name {
	case Show:
		return c.showItems()
	case Sort:
		return c.sortItems()
	case Columns:
		return c.columnItems()
	default:
		return c.barItems()
	}
}

// Open drops a menu from its button, first bringing forward a view that it bears on.
func (c *Controls) Open(name Menu) {
	if !c.host.CommitTyping() {
		return
	}
	if !applies(name, c.host.View().Name()) {
		c.host.Show(panel.Gantt)
	}
	c.host.FocusView()
	var above fyne.CanvasObject = c.buttons[name]
	if !above.Visible() {
		above = c.View
	}
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(above).AddXY(0, above.Size().Height)
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", c.Items(name)...), c.host.Canvas, at)
}
