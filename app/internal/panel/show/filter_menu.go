package show

import (
	"cmp"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

var weeksOffered = []int{1, 2, 3, 4, 6, 8, 13}

// toggle makes an item that sets one part of the filter or, if it is ticked, clears that part. The others stay.
func (c *Controls) toggle(label string, ticked bool, set, unset func(*workbench.Filter)) *fyne.MenuItem {
	change := set
	if ticked {
		change = unset
	}
	return item(label, ticked, func() {
		filter := c.bench.Filter()
		change(&filter)
		c.bench.SetFilter(filter)
	})
}

func (c *Controls) showItems() []*fyne.MenuItem {
	items := []*fyne.MenuItem{
		item("All", !c.bench.Filter().On(), func() { c.bench.SetFilter(workbench.Filter{}) }),
		fyne.NewMenuItemSeparator(),
		c.condition("Critical", workbench.Critical, true),
		c.condition("Late for a Deadline", workbench.Late, true),
		c.condition("Slipped Since the Baseline", workbench.Slipped, true),
		c.condition("Unfinished", workbench.Unfinished, true),
		fyne.NewMenuItemSeparator(),
		submenu("Weeks Ahead", c.weekItems()),
		submenu("Resource", c.resourceItems(0)),
		submenu("Next Week For", c.resourceItems(1)),
	}
	if fields := c.fieldItems(); len(fields) > 0 {
		items = append(items, submenu("Text Field", fields))
	}
	selected := len(c.bench.Selection().IDs) > 0
	return append(items,
		fyne.NewMenuItemSeparator(),
		c.condition("What Leads to the Selection", workbench.LeadingTo, selected),
		c.condition("What Follows It", workbench.Following, selected),
		c.condition("Both", workbench.LinkedWith, selected),
	)
}

func (c *Controls) condition(label string, only workbench.Condition, possible bool) *fyne.MenuItem {
	var around []project.ID
	if only.Traces() {
		around = slices.Sorted(maps.Keys(c.bench.Selection().IDs))
	}
	now := c.bench.Filter()
	// With another selection, the item traces from that.
	chosen := now.Only == only && (len(around) == 0 || slices.Equal(around, now.Around))
	choice := c.toggle(label, chosen,
		func(f *workbench.Filter) { f.Only, f.Around = only, around },
		func(f *workbench.Filter) { f.Only = "" })
	choice.Disabled = !possible && !chosen
	return choice
}

func (c *Controls) weekItems() (items []*fyne.MenuItem) {
	for _, weeks := range weeksOffered {
		label := cases.Title(language.English).String(workbench.NextWeeks(weeks))
		items = append(items, c.toggle(label, c.bench.Filter().Weeks == weeks,
			func(f *workbench.Filter) { f.Weeks, f.Later = weeks, 0 },
			func(f *workbench.Filter) { f.Weeks = 0 }))
	}
	return items
}

// resourceItems lists the resources. With weeks, an item is the whole filter: that resource's work in that time.
func (c *Controls) resourceItems(weeks int) (items []*fyne.MenuItem) {
	var names []string
	for _, r := range c.bench.Scene().Project.Resources {
		names = append(names, r.Name)
	}
	workbench.SortNames(names)
	now := c.bench.Filter()
	for _, name := range names {
		if weeks > 0 {
			ahead := func() { c.bench.SetFilter(workbench.Filter{Resource: name, Weeks: weeks}) }
			items = append(items, item(name, false, ahead))
			continue
		}
		items = append(items, c.toggle(name, now.Resource == name,
			func(f *workbench.Filter) { f.Resource = name },
			func(f *workbench.Filter) { f.Resource = "" }))
	}
	return items
}

// fieldItems has a submenu of values for each text field that any activity fills.
func (c *Controls) fieldItems() (items []*fyne.MenuItem) {
	scene, now := c.bench.Scene(), c.bench.Filter()
	for _, column := range textColumns(scene) {
		field, used := scene.Title(column), map[string]bool{}
		for row := range scene.Dates {
			if !scene.Project.IsPhase(row) {
				used[scene.Cell(row, column)] = true
			}
		}
		if len(used) == 1 && used[""] && now.Field != field {
			continue
		}
		values := slices.Collect(maps.Keys(used))
		workbench.SortNames(values)
		var choices []*fyne.MenuItem
		for _, value := range values {
			choices = append(choices, c.toggle(cmp.Or(value, "(empty)"), now.Field == field && now.Value == value,
				func(f *workbench.Filter) { f.Field, f.Value = field, value },
				func(f *workbench.Filter) { f.Field = "" }))
		}
		items = append(items, submenu(field, choices))
	}
	return items
}
