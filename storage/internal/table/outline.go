package table

import (
	"regexp"
	"strconv"
	"strings"

	"maoa/storage/internal/text"
)

// findOutline gives the entries their levels, by the first sign of an outline that makes any phases.
func (b *builder) findOutline() {
	readers := []func(){b.readLevels, b.readParents, b.readOutlineNumbers}
	// Our exports state their outline, so nothing is guessed in one.
	if !b.notes.Levelled {
		readers = append(readers, func() { b.readIndents(Name) }, b.readDottedIDs,
			func() { b.readIndents(ID) }, b.readLetteredIDs, b.readSectionRows)
	}
	for _, read := range readers {
		if read(); b.hasPhases() {
			break
		}
	}
	if !b.hasPhases() && !b.notes.Levelled {
		b.readSectionColumn()
	} else {
		b.keepAsText(Section)
	}
	b.dropEmptyBands()
}

func (b *builder) hasPhases() bool {
	for i := 1; i < len(b.entries); i++ {
		if b.entries[i].level > b.entries[i-1].level {
			return true
		}
	}
	return false
}

// dropEmptyBands skips a title that has nothing under it and no values, which is only a remark.
func (b *builder) dropEmptyBands() {
	kept := b.entries[:0]
	for i, e := range b.entries {
		isPhase := i+1 < len(b.entries) && b.entries[i+1].level > e.level
		switch {
		case !e.isBand || isPhase:
		case !b.hasAny(e.row, Duration, Work, Start, Finish) && !b.isMentioned(e.name):
			b.skip(e.row)
			continue
		case b.columns[ID] >= 0 && !strings.Contains(e.name, " "): // an activity that has only its ID
			e.id, e.name = e.name, ""
		}
		kept = append(kept, e)
	}
	b.entries = kept
}

var levelLabel = regexp.MustCompile(`^(?i)l(evel)? *`)

func (b *builder) readLevels() {
	if b.columns[Level] < 0 {
		return
	}
	for i := range b.entries {
		e := &b.entries[i]
		cell := b.cell(e.row, Level)
		level, err := strconv.Atoi(plainID(levelLabel.ReplaceAllString(cell, "")))
		switch {
		case empty(cell):
			e.level = 1 + strings.Count(outlineNumber(b.cell(e.row, Outline)), ".")
		case err == nil && level >= 0:
			e.level = level
		default:
			e.level = b.entries[max(0, i-1)].level
			b.notes.Add("%s: “%s” is not an outline level, so the row has that of the one above",
				e.row.Place, text.Excerpt(cell))
		}
	}
	if b.columns[Outline] < 0 && b.hasLevelsOnPhasesOnly() {
		phase := 0
		for i, e := range b.entries {
			if empty(b.cell(e.row, Level)) {
				b.entries[i].level = phase + 1
			} else {
				phase = e.level
			}
		}
	}
}

// hasLevelsOnPhasesOnly reports whether each row with a level, from the first, is followed by a deeper one or by
// one that has none.
func (b *builder) hasLevelsOnPhasesOnly() bool {
	hasLevel := func(i int) bool { return !empty(b.cell(b.entries[i].row, Level)) }
	phases := 0
	for i, e := range b.entries {
		if !hasLevel(i) {
			continue
		}
		if phases++; i+1 == len(b.entries) || hasLevel(i+1) && b.entries[i+1].level <= e.level {
			return false
		}
	}
	return phases > 1 && hasLevel(0)
}

// outlineNumber takes the ends from numbers such as "2." and "2.0.0".
func outlineNumber(cell string) string {
	cell = strings.TrimSuffix(cell, ".")
	for strings.HasSuffix(cell, ".0") {
		cell = strings.TrimSuffix(cell, ".0")
	}
	return cell
}

// nest puts each entry under the nearest one above it that holds it, and has no later entry beside it.
func (b *builder) nest(holds func(phase, member int) bool) {
	var open []int
	for i := range b.entries {
		for len(open) > 0 && !holds(open[len(open)-1], i) {
			open = open[:len(open)-1]
		}
		b.entries[i].level = len(open)
		open = append(open, i)
	}
}

func (b *builder) readOutlineNumbers() {
	if b.columns[Outline] < 0 {
		return
	}
	codes, uses := make([]string, len(b.entries)), map[string]int{}
	for i, e := range b.entries {
		codes[i] = outlineNumber(b.cell(e.row, Outline))
		uses[codes[i]]++
	}
	// Codes that many activities share say which phase each is in, and make none of them one.
	areShared := 4*(len(codes)-len(uses)-max(0, uses[""]-1)) > len(codes)
	holds := func(phase, member int) bool {
		outer, inner := codes[phase], codes[member]
		if strings.Count(outer, ".") >= strings.Count(inner, ".") {
			return false
		}
		isOwn := strings.HasPrefix(inner, outer+".") && !areShared
		return isOwn || !b.hasAny(b.entries[phase].row, Duration, Work, Start)
	}
	if b.nest(holds); !b.hasPhases() || b.notes.Levelled {
		return
	}
	isActivity := b.followedByMembers()
	for i, e := range b.entries {
		if isActivity[i] = isActivity[i] && !b.isSummary(i); isActivity[i] {
			b.notes.Add("%s is an activity and not a phase, since a row numbered under it follows it", e.row.Place)
		}
	}
	b.nest(func(phase, member int) bool { return !isActivity[phase] && holds(phase, member) })
}

// isSummary reports whether a phase's own values, if it has any, could be those of its members together.
func (b *builder) isSummary(phase int) bool {
	row := b.entries[phase].row
	if b.hasAny(row, Start) {
		return b.cell(row, Start) == b.cell(b.entries[phase+1].row, Start)
	}
	isMember := func(i int) bool { return i < len(b.entries) && b.entries[i].level > b.entries[phase].level }
	return !b.hasAny(row, Duration, Work) || isMember(phase+2) && !b.isOutlasted(phase, isMember)
}

// isOutlasted reports whether a row's duration is shorter than that of one of the members that follow it.
func (b *builder) isOutlasted(phase int, isMember func(int) bool) bool {
	own, _ := b.lengthOf(b.cell(b.entries[phase].row, Duration), b.durationUnit)
	for i := phase + 1; own > 0 && i < len(b.entries) && isMember(i); i++ {
		if length, _ := b.lengthOf(b.cell(b.entries[i].row, Duration), b.durationUnit); length > own {
			return true
		}
	}
	return false
}

// followedByMembers marks the phases that a row inside them has a link with.
func (b *builder) followedByMembers() []bool {
	followed := make([]bool, len(b.entries))
	var open []int
	for i, e := range b.entries {
		open = open[:min(len(open), e.level)]
		for _, linked := range b.namesInLinks(e.row) {
			for _, phase := range open {
				followed[phase] = followed[phase] || b.entries[phase].goesBy(linked)
			}
		}
		open = append(open, i)
	}
	return followed
}

// isBare reports whether the row has nothing that an activity would.
func (b *builder) isBare(e entry) bool {
	return !b.hasAny(e.row, Duration, Work, Optimistic, Start, Finish, Deadline, Pin, Predecessors, Successors,
		Resources, OneResource, FromNode) && !b.isMilestone(e.row)
}
