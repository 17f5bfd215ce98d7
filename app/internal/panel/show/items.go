package show

import (
	"slices"

	"fyne.io/fyne/v2"

	"maoa/app/internal/workbench"
	"maoa/widgets/chart"
)

func shorten(text string, most int) string {
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most-1]) + "…"
	}
	return text
}

func item(label string, ticked bool, choose func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: shorten(label, 40), Checked: ticked, Action: choose}
}

func isTicked(item *fyne.MenuItem) bool { return item.Checked }

// submenu is ticked if any of its items is. Where they would not fit a small screen, they go into ranges.
func submenu(label string, items []*fyne.MenuItem) *fyne.MenuItem {
	const most = 16
	for len(items) > most {
		var ranges []*fyne.MenuItem
		count := (len(items) + most - 1) / most
		for part := range slices.Chunk(items, (len(items)+count-1)/count) {
			ranges = append(ranges, submenu(shorten(part[0].Label, 13)+" – "+shorten(part[len(part)-1].Label, 13), part))
		}
		items = ranges
	}
	parent := item(label, slices.ContainsFunc(items, isTicked), nil)
	if parent.Disabled = len(items) == 0; !parent.Disabled {
		parent.ChildMenu = fyne.NewMenu("", items...)
	}
	return parent
}

// choices is a submenu in which one item is always ticked, so that a tick on the submenu would tell nothing.
func choices(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

// setting makes the items that choose one part of the view.
type setting[T comparable] struct {
	bench *workbench.Workbench
	part  func(*workbench.View) *T
}

func (s setting[T]) item(label string, value T) *fyne.MenuItem {
	view := s.bench.View()
	return item(label, *s.part(&view) == value, func() {
		s.bench.ChangeView(func(v *workbench.View) { *s.part(v) = value })
	})
}

func columnChoices(s setting[workbench.Key], columns ...chart.Column) (items []*fyne.MenuItem) {
	scene := s.bench.Scene()
	for _, column := range columns {
		items = append(items, s.item(scene.Title(column), workbench.KeyOf(scene, column)))
	}
	return items
}

func textColumns(scene *chart.Scene) (columns []chart.Column) {
	for field := range scene.Project.Fields {
		columns = append(columns, chart.TextColumn(field))
	}
	return columns
}

// fieldChoices lists the plan's text fields: in place if they are few, and otherwise in a submenu.
func fieldChoices(s setting[workbench.Key]) []*fyne.MenuItem {
	const mostInPlace = 5
	items := columnChoices(s, textColumns(s.bench.Scene())...)
	if len(items) <= mostInPlace {
		return items
	}
	return []*fyne.MenuItem{submenu("Text Field", items)}
}
