package table

import (
	"strings"

	"maoa/storage/internal/report"
)

const noParent = -1

// readParents puts each entry under the one that its Parent cell names, wherever that row is.
func (b *builder) readParents() {
	if b.columns[Parent] < 0 {
		return
	}
	keys, names, otherIDs := map[string]int{}, map[string]int{}, b.otherIDColumns()
	for i := len(b.entries) - 1; i >= 0; i-- {
		e := b.entries[i]
		names[strings.ToLower(e.name)] = i
		for _, column := range append(otherIDs, b.columns[Outline]) {
			keys[strings.ToLower(plainID(e.row.Cell(column)))] = i
		}
	}
	ids := map[string]int{} // two may differ only in case
	for i, e := range b.entries {
		keys[strings.ToLower(e.id)], ids[e.id] = i, i
	}
	parents := make([]int, len(b.entries))
	for i, e := range b.entries[:len(parents):len(parents)] {
		cell := plainID(b.cell(e.row, Parent))
		key := strings.ToLower(report.OneLine(cell))
		parent, known := ids[cell]
		if !known {
			parent, known = keys[key]
		}
		if !known {
			parent, known = names[key]
		}
		switch {
		case cell == "" || known && parent == i || !known && (isNothing(cell) || cell == "0" || cell == "-1"):
			parent = noParent
		case !known && b.notes.Levelled && isDigits(cell): // its row was removed from one of our exports
			b.notes.Add("%s: there is no phase %s, so the row was put in none", e.row.Place, cell)
			parent = noParent
		case !known:
			parent = b.makePhase(cell, e.row)
			names[key] = parent
		}
		parents[i] = parent
		names[strings.ToLower(e.name)] = i // of several with one name, the nearest above is meant
	}
	b.regroup(parents)
}

// readSectionColumn makes a phase of each value in the Section column.
func (b *builder) readSectionColumn() {
	values, filled := map[string]bool{}, 0
	for _, e := range b.entries {
		if cell := b.cell(e.row, Section); !isNothing(cell) {
			values[cell] = true
			filled++
		}
	}
	if len(values) < 2 || len(values) == len(b.entries) {
		b.keepAsText(Section)
		return
	}
	// A title that is written once, on its first row, holds for those below.
	fillsDown := len(values) == filled
	phases, current := map[string]int{}, noParent
	parents := make([]int, len(b.entries))
	for i, e := range b.entries[:len(parents):len(parents)] {
		cell := b.cell(e.row, Section)
		switch phase, known := phases[cell]; {
		case isNothing(cell) && !fillsDown:
			current = noParent
		case isNothing(cell):
		case known:
			current = phase
		case (e.isBand || strings.EqualFold(e.name, cell)) && b.isBare(e):
			phases[cell], current, parents[i] = i, i, noParent
			continue
		default:
			current = b.makePhase(cell, e.row)
			phases[cell] = current
		}
		parents[i] = current
	}
	b.regroup(parents)
}

// makePhase adds an entry for a phase that has no row, and returns it.
func (b *builder) makePhase(name string, namedOn Row) int {
	b.entries = append(b.entries, entry{row: Row{Place: namedOn.Place}, name: report.OneLine(name), isMade: true})
	return len(b.entries) - 1
}

// regroup orders the entries so that each follows its parent. A phase that has no row comes where its first
// member did.
func (b *builder) regroup(parents []int) {
	members := make([][]int, len(b.entries))
	var tops []int
	for i, parent := range parents {
		switch {
		case parent == noParent:
			tops = append(tops, i)
			continue
		case b.entries[parent].isMade && members[parent] == nil:
			tops = append(tops, parent)
		}
		members[parent] = append(members[parent], i)
	}
	ordered, placed := make([]entry, 0, len(b.entries)), make([]bool, len(b.entries))
	var place func(i, level int)
	place = func(i, level int) {
		if placed[i] {
			return
		}
		placed[i], b.entries[i].level = true, level
		ordered = append(ordered, b.entries[i])
		for _, member := range members[i] {
			place(member, level+1)
		}
	}
	for _, i := range tops {
		place(i, 0)
	}
	for i, e := range b.entries {
		if !placed[i] {
			b.notes.Lead(nil, "%s: the row's parents form a loop, so it was put in no phase", e.row.Place)
			place(i, 0)
		}
	}
	b.entries = ordered
}
