package workbench

import (
	"cmp"
	"slices"
	"strings"

	"maoa/widgets/chart"
	"maoa/widgets/display"
)

// listing is the view as it applies to a scene.
type listing struct {
	scene *chart.Scene
	display.View
	// held keeps the rows in their places through an edit.
	held bool
}

// Listing returns the rows of Scene that are shown, in their order, and how they are drawn.
func (b *Workbench) Listing() display.View { return b.listing.View }

// HoldingOrder makes an edit after which sorted or grouped rows stay where they are, so that typing can go on down
// a column. The next change of any other kind sorts them again.
func (b *Workbench) HoldingOrder(edit func() error) error {
	b.listing.held = true
	defer func() { b.listing.held = false }()
	return edit()
}

func (b *Workbench) relist() {
	scene, v := b.Scene(), b.view
	next := v.look(scene)
	if window, limited := b.Window(); limited {
		next.During = window
	}
	if v.Filter.On() || v.Rearranges() {
		next.Rows = make([]int, 0, len(scene.Dates))
		for row := range scene.Dates {
			if b.lists(row) {
				next.Rows = append(next.Rows, row)
			}
		}
	}
	switch {
	case !v.Rearranges():
	case b.listing.held:
		next.Rows, next.Groups = b.listing.keepPlaces(scene, next.Rows)
	case next.Flat:
		next.Groups = groupRows(scene, next.Rows, v.Group, v.order(scene))
	default:
		next.Rows = sortOutline(scene, next.Rows, v.order(scene))
	}
	next.Colours = colour(scene, next.Rows, v.Colour)
	b.listing.scene, b.listing.View = scene, next
}

// look returns all of a chart's view that does not depend on its rows.
func (v View) look(scene *chart.Scene) display.View {
	look := display.View{
		Flat:        v.Group != "",
		Descending:  v.Descending,
		Links:       v.Links,
		RowHeight:   v.RowHeight,
		Resource:    v.Filter.Resource,
		NoCostCurve: v.NoCostCurve,
	}
	for _, key := range v.Columns {
		column, _ := key.Column(scene)
		look.Columns = append(look.Columns, column)
	}
	if column, sorted := v.Sort.Column(scene); sorted {
		look.SortedBy = &column
	}
	switch column, chosen := v.Label.Column(scene); {
	case chosen:
		look.Labels = []chart.Column{column}
	case v.Label == Nothing:
	case v.Filter.Only == Slipped:
		look.Labels = []chart.Column{chart.Change, chart.Name}
	default:
		look.Labels = []chart.Column{chart.Name}
	}
	return look
}

// order compares rows by the view's column, and then by their places in the plan.
func (v View) order(scene *chart.Scene) func(a, b int) int {
	column, sorted := v.Sort.Column(scene)
	if !sorted {
		return cmp.Compare[int]
	}
	byColumn := scene.Order(column, v.Descending)
	return func(a, b int) int { return cmp.Or(byColumn(a, b), a-b) }
}

// sortOutline sorts the rows of each phase among themselves.
func sortOutline(scene *chart.Scene, rows []int, order func(a, b int) int) []int {
	parents := scene.Project.Parents()
	children := map[int][]int{}
	for _, row := range rows {
		children[parents[row]] = append(children[parents[row]], row)
	}
	sorted := make([]int, 0, len(rows))
	var list func(parent int)
	list = func(parent int) {
		slices.SortFunc(children[parent], order)
		for _, row := range children[parent] {
			sorted = append(sorted, row)
			list(row)
		}
	}
	list(-1)
	return sorted
}

// keepPlaces puts the rows of a changed plan where they were. New ones come last.
func (l *listing) keepPlaces(scene *chart.Scene, wanted []int) (rows []int, groups []display.Group) {
	const newGroup = "Not yet sorted"
	unplaced := make([]bool, len(scene.Dates))
	for _, row := range wanted {
		unplaced[row] = true
	}
	rows = make([]int, 0, len(wanted))
	place := func(row int, group string) {
		if len(l.Groups) > 0 && (len(groups) == 0 || groups[len(groups)-1].Name != group) {
			groups = append(groups, display.Group{Name: group, First: len(rows)})
		}
		rows, unplaced[row] = append(rows, row), false
	}
	group, coming := "", l.Groups
	for line, was := range l.Rows {
		if len(coming) > 0 && coming[0].First == line {
			group, coming = coming[0].Name, coming[1:]
		}
		if row, exists := scene.Row(l.scene.Project.Activities[was].ID); exists && unplaced[row] {
			place(row, group)
		}
	}
	for _, row := range wanted {
		if unplaced[row] {
			place(row, newGroup)
		}
	}
	return rows, groups
}

// DescribeView says how the rows differ from the plan's own, or nothing if they do not.
func (b *Workbench) DescribeView() string {
	v := b.view
	parts := []string{b.DescribeShown()}
	if v.Group == Nothing {
		parts = append(parts, "Without phases.")
	} else if v.Group != "" {
		parts = append(parts, "Grouped by "+v.Group.String()+".")
	}
	if v.Descending {
		parts = append(parts, "Sorted by "+v.Sort.String()+", descending.")
	} else if v.Sort != "" {
		parts = append(parts, "Sorted by "+v.Sort.String()+".")
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// ShowsOutline reports whether all rows are shown in the plan's order, as moving or indenting them needs.
// If they are not, the planner is told.
func (b *Workbench) ShowsOutline() bool {
	if b.listing.Rows == nil {
		return true
	}
	b.Notify(Notice{
		Text:    "Nothing was changed: rows can be moved only while all are shown, in the plan's order.",
		Problem: true,
		Offer:   "Show all",
		Accept:  b.ShowOutline,
	})
	return false
}

// ShowOutline shows all rows in the plan's order. The columns and the look of the bars stay.
func (b *Workbench) ShowOutline() {
	b.view.Sort, b.view.Group = "", ""
	b.SetFilter(Filter{})
}
