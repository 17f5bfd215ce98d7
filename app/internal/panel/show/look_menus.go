package show

import (
	"slices"

	"fyne.io/fyne/v2"

	"maoa/app/internal/workbench"
	"maoa/widgets/chart"
	"maoa/widgets/display"
)

type keySetting = setting[workbench.Key]

func (c *Controls) sortItems() []*fyne.MenuItem {
	bench, view := c.bench, c.bench.View()
	sort := keySetting{bench, func(v *workbench.View) *workbench.Key { return &v.Sort }}
	group := keySetting{bench, func(v *workbench.View) *workbench.Key { return &v.Group }}
	common := []chart.Column{chart.Start, chart.Finish, chart.Float, chart.Duration, chart.Name}
	others := slices.DeleteFunc(bench.Scene().Columns(), func(c chart.Column) bool { return slices.Contains(common, c) })
	descending := item("Descending", view.Descending, func() {
		bench.ChangeView(func(v *workbench.View) { v.Descending = !v.Descending })
	})
	descending.Disabled = view.Sort == ""
	groups := []*fyne.MenuItem{
		group.item("Phase", ""),
		group.item("Nothing", workbench.Nothing),
		group.item("Resource", workbench.ByResource),
		group.item("State of Progress", workbench.ByState),
	}
	return slices.Concat(
		[]*fyne.MenuItem{sort.item("The Plan's Order", "")},
		columnChoices(sort, common...),
		[]*fyne.MenuItem{
			submenu("Another Column", columnChoices(sort, others...)),
			descending,
			fyne.NewMenuItemSeparator(),
			choices("Group By", append(groups, fieldChoices(group)...)...),
		},
	)
}

func (c *Controls) columnItems() []*fyne.MenuItem {
	bench, view := c.bench, c.bench.View()
	use := func(label string, keys []workbench.Key) *fyne.MenuItem {
		return item(label, slices.Equal(view.Columns, keys), func() {
			bench.ChangeView(func(v *workbench.View) { v.Columns = keys })
		})
	}
	items := []*fyne.MenuItem{use("Plan", nil)}
	for _, set := range workbench.ColumnSets {
		items = append(items, use(set.Name, view.WithColumns(bench.Scene(), set.Columns).Columns))
	}
	own := item("Choose…", !slices.ContainsFunc(items, isTicked), c.askColumns)
	return append(items, fyne.NewMenuItemSeparator(), own)
}

func (c *Controls) barItems() []*fyne.MenuItem {
	bench := c.bench
	label := keySetting{bench, func(v *workbench.View) *workbench.Key { return &v.Label }}
	colour := keySetting{bench, func(v *workbench.View) *workbench.Key { return &v.Colour }}
	links := setting[display.Links]{bench, func(v *workbench.View) *display.Links { return &v.Links }}
	height := setting[float64]{bench, func(v *workbench.View) *float64 { return &v.RowHeight }}
	labels := slices.Concat(
		[]*fyne.MenuItem{label.item("None", workbench.Nothing), label.item("Name", "")},
		columnChoices(label, chart.ID, chart.Needs, chart.Duration, chart.Start, chart.Finish),
		columnChoices(label, chart.Float, chart.Percent, chart.Change, chart.TotalCost),
		fieldChoices(label),
	)
	colours := []*fyne.MenuItem{
		colour.item("Criticality", ""),
		colour.item("Phase", workbench.ByPhase),
		colour.item("Resource", workbench.ByResource),
	}
	items := []*fyne.MenuItem{
		choices("Label", labels...),
		choices("Colour By", append(colours, fieldChoices(colour)...)...),
		choices("Links",
			links.item("All", display.AllLinks),
			links.item("Critical", display.CriticalLinks),
			links.item("The Selection's", display.SelectedLinks),
			links.item("None", display.NoLinks)),
		fyne.NewMenuItemSeparator(),
		height.item("Usual Rows", 0),
		height.item("Compact Rows", compactRow),
		height.item("Small Rows", smallRow),
		height.item("Fit All Rows", display.FitRows),
	}
	if bench.Scene().HasCosts() {
		items = append(items, fyne.NewMenuItemSeparator(), item("Cost Curve", !bench.View().NoCostCurve, c.ToggleCostCurve))
	}
	return items
}

// ToggleCostCurve puts the cumulative cost away, or brings it back.
func (c *Controls) ToggleCostCurve() {
	c.bench.ChangeView(func(v *workbench.View) { v.NoCostCurve = !v.NoCostCurve })
}

// The least heights at which bars keep their marks, and rows their text.
const (
	compactRow = 19
	smallRow   = 12
)

var rowHeights = []float64{workbench.LowestRow, 6, 8, smallRow, 15, compactRow, workbench.HighestRow}

// StepRowHeight goes from the height at which rows are drawn to the next one up, or down.
func (c *Controls) StepRowHeight(from float64, taller bool) {
	next, exact := slices.BinarySearch(rowHeights, from)
	if !taller {
		next--
	} else if exact {
		next++
	}
	if next >= 0 && next < len(rowHeights) {
		c.bench.ChangeView(func(v *workbench.View) { v.RowHeight = rowHeights[next] })
	}
}

// ToggleFitRows fits all rows on the screen, or gives them their usual height again.
func (c *Controls) ToggleFitRows() {
	c.bench.ChangeView(func(v *workbench.View) {
		if v.RowHeight == display.FitRows {
			v.RowHeight = 0
		} else {
			v.RowHeight = display.FitRows
		}
	})
}
