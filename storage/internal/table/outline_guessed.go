package table

import (
	"regexp"
	"slices"
	"strings"
)

var dottedID = regexp.MustCompile(`^\w+(\.\w+)+$`)

// readDottedIDs takes IDs such as 1, 1.1 and 1.2 as outline numbers.
func (b *builder) readDottedIDs() {
	b.nestGuessing(func(phase, member int) bool {
		outer, inner := b.cell(b.entries[phase].row, ID), b.cell(b.entries[member].row, ID)
		return strings.HasPrefix(inner, outlineNumber(outer)+".") && dottedID.MatchString(outlineNumber(inner))
	}, "their IDs")
}

// readLetteredIDs puts A1 and A2 under a row A that has no values of its own.
func (b *builder) readLetteredIDs() {
	b.nestGuessing(func(phase, member int) bool {
		outer, inner := b.entries[phase], b.entries[member]
		return outer.id != "" && inner.id != outer.id && strings.TrimRight(inner.id, "0123456789") == outer.id &&
			b.isBare(outer)
	}, "their IDs")
}

func (b *builder) readIndents(field Field) {
	column := b.columns[field]
	if column < 0 {
		return
	}
	indent := func(i int) int {
		if e := b.entries[i]; e.isBand {
			return e.row.indent(firstFound(b.columns[ID], b.columns[Outline]))
		}
		return b.entries[i].row.indent(column)
	}
	isTooShort := make([]bool, len(b.entries))
	for phase, e := range b.entries {
		isMember := func(i int) bool { return indent(i) > indent(phase) }
		isLinked := !b.hasAny(e.row, Start) && b.hasAny(e.row, Predecessors, Successors)
		isTooShort[phase] = isLinked && b.isOutlasted(phase, isMember)
	}
	b.nestGuessing(func(phase, member int) bool {
		step := indent(member) - indent(phase)
		return step > 0 && !isTooShort[phase] &&
			(b.isBare(b.entries[phase]) || b.couldSum(phase, step, indent))
	}, "their indents")
}

// couldSum judges a row that has values of its own, and is followed by one that is indented further.
// A stray space must not make a phase of an activity, which would cost it its duration.
func (b *builder) couldSum(phase, step int, indent func(int) int) bool {
	next := phase + 1
	hasTwo := next+1 < len(b.entries) && indent(next+1) > indent(phase)
	own, hasOwn := b.lengthOf(b.cell(b.entries[phase].row, Duration), b.durationUnit)
	first, _ := b.lengthOf(b.cell(b.entries[next].row, Duration), b.durationUnit)
	if hasTwo {
		return step > 1 || !hasOwn || own >= first
	}
	return step > 1 && (!hasOwn || own == first) || b.entries[phase].isBand
}

// nestGuessing is nest for signs that may be chance. A row that its members follow is an activity.
func (b *builder) nestGuessing(holds func(phase, member int) bool, sign string) {
	if b.nest(holds); !b.hasPhases() {
		return
	}
	followed := b.followedByMembers()
	b.nest(func(phase, member int) bool { return !followed[phase] && holds(phase, member) })
	if b.hasPhases() {
		b.notes.Add("the rows were put into phases by %s", sign)
	}
}

// readSectionRows makes a phase of each row that only gives a title to those below it.
func (b *builder) readSectionRows() {
	isHeading, count, withIDs := make([]bool, len(b.entries)), 0, b.countFilled(ID)
	for i, e := range b.entries {
		lacksID := e.isBand || 2*withIDs > len(b.entries) && e.id == "" && !b.hasAny(e.row, Duration, Work, Predecessors)
		isTitle := b.isBare(e) && !b.hasAny(e.row, Text, Section) || b.sumsNext(i)
		if isHeading[i] = e.name != "" && (lacksID || isTitle) && !b.isMilestone(e.row); isHeading[i] {
			count++
		}
	}
	// A list that merely lacks some durations does not begin with one such row, and may have many.
	first := slices.Index(isHeading, true)
	if first < 0 || 3*count > 2*len(b.entries) {
		return
	}
	hasOwnID := b.cell(b.entries[first].row, ID) != "" && !b.entries[first].isBand
	if first > 0 && (hasOwnID || count == 1 && b.columns[ID] < 0) {
		return
	}
	b.nestGuessing(func(phase, member int) bool {
		isOuter := phase == 0 && isHeading[1] // a title over all the sections
		return isHeading[phase] && (!isHeading[member] || isOuter)
	}, "the rows that head them")
}

// sumsNext knows a heading that has dates but no duration by the rows after it, which fill those dates.
func (b *builder) sumsNext(i int) bool {
	row := b.entries[i].row
	if b.columns[Duration] < 0 || b.hasAny(row, Duration, Predecessors, Resources) || !b.hasAny(row, Start) {
		return false
	}
	members, starts, ends := 0, false, false
	for _, e := range b.entries[i+1:] {
		if !b.hasAny(e.row, Duration) {
			break
		}
		members++
		starts = starts || b.cell(e.row, Start) == b.cell(row, Start)
		ends = ends || b.cell(e.row, Finish) == b.cell(row, Finish)
	}
	return members > 1 && starts && ends && b.cell(row, Start) != b.cell(row, Finish)
}
