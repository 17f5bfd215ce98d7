package table

import (
	"errors"
	"regexp"
	"strings"

	"maoa/solver/project"
)

// readRanges gives the activities their optimistic and pessimistic durations.
func (b *builder) readRanges() {
	least, most := b.layout.column(Optimistic), b.layout.column(Pessimistic)
	if least < 0 && most < 0 {
		return
	}
	b.columns[Optimistic], b.columns[Pessimistic] = least, most
	leastUnit, mostUnit := b.rangeUnit(least), b.rangeUnit(most)
	for i, row := range b.rows {
		a := &b.p.Activities[i]
		if b.p.IsPhase(i) {
			if !isNothing(row.Cell(least)) || !isNothing(row.Cell(most)) {
				b.notes.About(a, "its range (%s) was not read, since a phase takes as long as its activities", row.Place)
			}
			continue
		}
		a.Optimistic = b.readRangeEnd(a, row, least, leastUnit)
		a.Pessimistic = b.readRangeEnd(a, row, most, mostUnit)
		isOutside := a.Optimistic > a.Duration || a.Pessimistic > 0 && a.Pessimistic < a.Duration
		if isOutside && !b.notes.Levelled {
			b.notes.About(a, "its duration is outside its range (%s), and counts in place of the end that it passes", row.Place)
		}
	}
}

var (
	minWord = regexp.MustCompile(`(?i)(?:^|\PL)min(?:$|\PL)`)
	maxWord = regexp.MustCompile(`(?i)(?:^|\PL)max(?:$|\PL)`)
)

// withoutMinimum takes from the optimistic column's heading a "min" that is not minutes: one that comes first or
// answers to a "max", and that the pessimistic column's heading lacks.
func withoutMinimum(least, most string) string {
	found := minWord.FindAllStringIndex(least, -1)
	if len(found) <= len(minWord.FindAllString(most, -1)) {
		return least
	}
	from, to := found[0][0], found[0][1]
	if from > 0 && !maxWord.MatchString(most) {
		return least
	}
	return least[:from] + " " + least[to:]
}

func (b *builder) rangeUnit(column int) measure {
	if own, named := b.columnUnit(column); named && column >= 0 {
		own.elapsed = own.elapsed && b.durationUnit.elapsed
		return own
	}
	return b.durationUnit
}

func (b *builder) readRangeEnd(a *project.Activity, row Row, column int, bare measure) project.Work {
	cell := row.Cell(column)
	if isNothing(cell) {
		return 0
	}
	if named, known := b.measureNamed(strings.TrimSuffix(b.cell(row, DurationUnit), "(s)")); known {
		bare = named
	}
	bare.elapsed = a.Elapsed
	var end project.Activity
	typed := b.asTyped(nil, cell, bare)
	err := quoting(b.parseTyped(&end, typed), typed, cell)
	if isRead(err) && end.Duration > 0 && end.Elapsed != a.Elapsed {
		err = errors.New("it and the duration must both be elapsed, or neither")
	}
	if !isRead(err) {
		b.keepUnread(a, row, column, err)
		return 0
	}
	return max(end.Duration, min(1, a.Duration)) // a range from nothing is still a range
}
