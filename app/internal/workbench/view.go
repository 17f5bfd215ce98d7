package workbench

import (
	"cmp"
	"slices"
	"strings"

	"maoa/widgets/chart"
	"maoa/widgets/display"
)

// Key names a column, or something else to group, label or colour by. Unlike a chart.Column it outlasts changes to
// the plan's text fields, and so can be remembered.
type Key string

// The keys that are not those of columns.
const (
	ByPhase    Key = "phase"
	ByResource Key = "resource"
	ByState    Key = "state"
	Nothing    Key = "nothing"
)

const fieldPrefix = "field:"

// KeyOf returns a column's key.
func KeyOf(scene *chart.Scene, column chart.Column) Key {
	if _, isText := column.TextField(); isText {
		return Key(fieldPrefix + scene.Title(column))
	}
	return Key(scene.Title(column))
}

// keysOf returns the keys of some columns.
func keysOf(scene *chart.Scene, columns []chart.Column) []Key {
	var keys []Key
	for _, column := range columns {
		keys = append(keys, KeyOf(scene, column))
	}
	return keys
}

// Column undoes KeyOf, and reports whether the plan has such a column.
func (k Key) Column(scene *chart.Scene) (column chart.Column, found bool) {
	if name, isText := strings.CutPrefix(string(k), fieldPrefix); isText {
		field := slices.Index(scene.Project.Fields, name)
		return chart.TextColumn(field), field >= 0
	}
	for _, column := range scene.Columns() {
		if _, isText := column.TextField(); !isText && scene.Title(column) == string(k) {
			return column, true
		}
	}
	return 0, false
}

// String returns the key as the planner reads it.
func (k Key) String() string { return strings.TrimPrefix(string(k), fieldPrefix) }

// ColumnSet is a ready choice of the columns that follow the ID and the name.
type ColumnSet struct {
	Name    string
	Columns []chart.Column
}

// ColumnSets are offered beside the usual columns, which are called Plan.
var ColumnSets = []ColumnSet{
	{"Dates", []chart.Column{chart.Start, chart.Finish, chart.Duration, chart.Float}},
	{"Tracking", trackingColumns},
	{"Baseline", []chart.Column{chart.BaselineFinish, chart.Finish, chart.Change}},
	{"Cost", []chart.Column{chart.FixedCost, chart.ResourceCost, chart.TotalCost, chart.BaselineCost, chart.CostVariance}},
	{"Risk", []chart.Column{chart.Optimistic, chart.Duration, chart.Pessimistic}},
	{"Names Only", nil},
}

var trackingColumns = []chart.Column{chart.Percent, chart.ActualStart, chart.ActualFinish, chart.Remaining}

// The heights between which rows can be set.
const (
	LowestRow  = 4
	HighestRow = 24
)

// View is how the planner looks at a plan. It is no part of the plan. The zero value is the usual view.
type View struct {
	Filter Filter `json:"filter,omitzero"`
	// Columns begins with the ID and the name. nil is those that the plan uses.
	Columns    []Key `json:"columns,omitempty"`
	Sort       Key   `json:"sort,omitempty"`
	Descending bool  `json:"descending,omitempty"`
	// Group is empty for the plan's outline, and Nothing for a plain list.
	Group Key `json:"group,omitempty"`
	// Label is empty for the name, and Colour for criticality.
	Label  Key           `json:"label,omitempty"`
	Colour Key           `json:"colour,omitempty"`
	Links  display.Links `json:"links,omitempty"`
	// RowHeight is as in display.View.
	RowHeight float64 `json:"rowHeight,omitempty"`
	// NoCostCurve puts away the cumulative cost.
	NoCostCurve bool `json:"noCostCurve,omitempty"`
}

// WithColumns returns the view with the ID, the name, and then some columns.
func (v View) WithColumns(scene *chart.Scene, columns []chart.Column) View {
	v.Columns = completeColumns(scene, keysOf(scene, columns))
	return v
}

// completeColumns puts the ID and the name first, and drops what is repeated or unknown.
func completeColumns(scene *chart.Scene, keys []Key) []Key {
	complete := keysOf(scene, []chart.Column{chart.ID, chart.Name})
	for _, key := range keys {
		if _, found := key.Column(scene); found && !slices.Contains(complete, key) {
			complete = append(complete, key)
		}
	}
	return complete
}

// Rearranges reports whether rows stand otherwise than in the plan's outline.
func (v View) Rearranges() bool { return v.Sort != "" || v.Group != "" }

// within drops what a plan does not have, or what damaged preferences hold.
func (v View) within(scene *chart.Scene) View {
	known := func(key Key, others ...Key) Key {
		if _, found := key.Column(scene); found || slices.Contains(others, key) {
			return key
		}
		return ""
	}
	v.Filter = v.Filter.within(scene)
	if v.Columns != nil {
		v.Columns = completeColumns(scene, v.Columns)
	}
	v.Sort = known(v.Sort)
	v.Descending = v.Descending && v.Sort != ""
	v.Group = known(v.Group, ByResource, ByState, Nothing)
	v.Label = known(v.Label, Nothing)
	v.Colour = known(v.Colour, ByPhase, ByResource)
	if !slices.Contains([]display.Links{display.CriticalLinks, display.SelectedLinks, display.NoLinks}, v.Links) {
		v.Links = display.AllLinks
	}
	if v.RowHeight != display.FitRows && (v.RowHeight < LowestRow || v.RowHeight >= HighestRow) {
		v.RowHeight = 0
	}
	return v
}

// View returns how the plan is looked at.
func (b *Workbench) View() View { return b.view }

// ChangeView changes the order or the look of the rows. The document stays as it is.
func (b *Workbench) ChangeView(change func(*View)) {
	group := b.view.Group
	if change(&b.view); b.view.Group != group { // phases come or go
		b.applyView()
		return
	}
	b.refilter()
	b.publish(ViewChanged | ShownChanged | SelectionChanged)
}

// ResetView goes back to the usual view.
func (b *Workbench) ResetView() {
	b.view = View{}
	b.SetFilter(Filter{})
}

// SortBy steps through a column's orders: rising, falling, and the plan's own.
func (b *Workbench) SortBy(column chart.Column) {
	key := KeyOf(b.Scene(), column)
	b.ChangeView(func(v *View) {
		switch {
		case v.Sort != key:
			v.Sort, v.Descending = key, false
		case v.Descending:
			v.Sort = ""
		default:
			v.Descending = true
		}
	})
}

// ProvideTracking swaps a choice of columns in which progress cannot be typed for one in which it can.
func (b *Workbench) ProvideTracking() {
	scene := b.Scene()
	if b.view.Columns != nil && !slices.Contains(b.view.Columns, KeyOf(scene, chart.Percent)) {
		b.ChangeView(func(v *View) { *v = v.WithColumns(scene, trackingColumns) })
	}
}

// ViewStore keeps views between runs, by the path of the plan's file.
type ViewStore interface {
	Recall(path string) View
	Remember(path string, v View)
}

// KeepViewsIn has each plan open with the view that it last had.
func (b *Workbench) KeepViewsIn(store ViewStore) {
	b.views = store
	b.Subscribe(ViewChanged|Saved, func() {
		if path := b.viewPath(); path != "" {
			store.Remember(path, b.view)
		}
	})
}

func (b *Workbench) viewPath() string { return cmp.Or(b.doc.Path, b.doc.Source) }

func (b *Workbench) recalledView() View {
	if b.views == nil || b.viewPath() == "" {
		return View{}
	}
	return b.views.Recall(b.viewPath())
}
