package workbench

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"maoa/widgets/chart"
	"maoa/widgets/display"
)

// states are the groups of ByState, the most pressing first.
var states = []string{"Under way", "Not begun", "Finished"}

// kindsBy returns what names a row's group or colour. A row of no kind gets an empty name.
func kindsBy(scene *chart.Scene, key Key) func(row int) string {
	p := scene.Project
	switch key {
	case ByResource:
		return func(row int) string {
			var names []string
			for _, need := range p.Activities[row].Demands {
				names = append(names, need.Resource)
			}
			slices.Sort(names)
			return strings.Join(names, ", ")
		}
	case ByState:
		return func(row int) string {
			switch {
			case scene.Finished(row):
				return states[2]
			case scene.Begun(row):
				return states[0]
			}
			return states[1]
		}
	case ByPhase:
		names := mainPhases(scene)
		return func(row int) string { return names[row] }
	default:
		column, _ := key.Column(scene)
		return func(row int) string { return scene.Cell(row, column) }
	}
}

// mainPhases names for each row the phase around it, at the first level of the outline that has several.
func mainPhases(scene *chart.Scene) []string {
	p := scene.Project
	counts := map[int]int{}
	for row := range p.Activities {
		if p.IsPhase(row) {
			counts[p.Activities[row].Level]++
		}
	}
	level := 0
	for counts[level] == 1 && counts[level+1] > 0 {
		level++
	}
	names := make([]string, len(p.Activities))
	for row, parent := range p.Parents() {
		if a := &p.Activities[row]; a.Level == level && p.IsPhase(row) {
			names[row] = cmp.Or(a.Name, string(a.ID))
		} else if a.Level > level {
			names[row] = names[parent]
		}
	}
	return names
}

// SortNames puts names in the order of a dictionary, with 2 before 10.
func SortNames(names []string) {
	slices.Sort(names) // so that those which differ only in case keep one order
	slices.SortStableFunc(names, collate.New(language.Und, collate.IgnoreCase, collate.Numeric).CompareString)
}

// groupRows sorts rows into groups, and within each, in place. Those of no kind come last.
func groupRows(scene *chart.Scene, rows []int, key Key, order func(a, b int) int) (groups []display.Group) {
	slices.SortFunc(rows, order)
	if key == Nothing {
		return nil
	}
	kindOf, members := kindsBy(scene, key), map[string][]int{}
	for _, row := range rows {
		kind := kindOf(row)
		members[kind] = append(members[kind], row)
	}
	names := states
	if key != ByState {
		names = slices.DeleteFunc(slices.Collect(maps.Keys(members)), func(name string) bool { return name == "" })
		SortNames(names)
		names = append(names, "")
	}
	next := 0
	for _, name := range names {
		if len(members[name]) > 0 {
			groups = append(groups, display.Group{Name: cmp.Or(name, "No "+key.String()), First: next})
			next += copy(rows[next:], members[name])
		}
	}
	return groups
}

// colour gives colours to the commonest kinds among the rows, which if nil are all. They are handed out in the
// plan's order, so that an edit or a sort seldom changes them.
func colour(scene *chart.Scene, rows []int, key Key) *display.Colours {
	if key == "" {
		return nil
	}
	p, kindOf := scene.Project, kindsBy(scene, key)
	if key == ByResource { // sets of resources would be too many to tell apart
		kindOf = func(row int) string {
			if needs := p.Activities[row].Demands; len(needs) > 0 {
				return needs[0].Resource
			}
			return ""
		}
	}
	listed := slices.Repeat([]bool{rows == nil}, len(p.Activities))
	for _, row := range rows {
		listed[row] = true
	}
	kinds, counts := make([]string, len(listed)), map[string]int{}
	var names []string
	for row := range kinds {
		if !listed[row] || p.IsPhase(row) {
			continue
		}
		kinds[row] = kindOf(row)
		if counts[kinds[row]]++; counts[kinds[row]] == 1 && kinds[row] != "" {
			names = append(names, kinds[row])
		}
	}
	commonest := slices.Clone(names)
	slices.SortStableFunc(commonest, func(a, b string) int { return counts[b] - counts[a] })
	commonest = commonest[:min(len(commonest), display.MostColours)]
	colours := &display.Colours{Of: make([]int, len(kinds))}
	colours.Names = slices.DeleteFunc(names, func(name string) bool { return !slices.Contains(commonest, name) })
	for row, kind := range kinds {
		colours.Of[row] = slices.Index(colours.Names, kind)
	}
	return colours
}
