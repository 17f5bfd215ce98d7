package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// mostLinks stops a table whose ranges or events stand for more links than any plan may have.
const mostLinks = 5_000_000

var errTooManyLinks = fmt.Errorf("the table has more than %d links", mostLinks)

// linkColumn is a column of links, with those that give their types and lags.
type linkColumn struct {
	index, types, lags int
	heading            string
	// isForward says that its cells name successors.
	isForward bool
	lagUnit   measure
	// isFirst says that no other column has been read, so that none of its links is a repeat.
	isFirst bool

	reader *linkReader
	// tally is shared by columns such as Predecessor 1 and Predecessor 2, which are one list.
	tally *tally
}

func (b *builder) addLinks() error {
	columns := b.linkColumns()
	for _, column := range columns {
		if err := b.readLinkColumn(&column); err != nil {
			return err
		}
	}
	for _, column := range columns {
		advice := "write predecessors like 3;5SS+2d, or say which columns hold the IDs and the links, " +
			"as in --column id=HEADING or --column 'text=" + column.heading + "'"
		if err := column.tally.verdict(column.heading, "links", advice); err != nil {
			return err
		}
	}
	if err := b.readLinkTables(); err != nil {
		return err
	}
	return b.linkArrows()
}

func (b *builder) linkColumns() (all []linkColumn) {
	columns := slices.Concat(b.layout.columnsOf(Predecessors), b.layout.columnsOf(Successors))
	tallies := map[string]*tally{}
	for _, index := range columns {
		stem := strings.TrimRight(b.headings.Cell(index), "0123456789 ._")
		if tallies[stem] == nil {
			tallies[stem] = &tally{}
		}
		column := linkColumn{
			index: index, heading: b.heading(index), isForward: b.layout.Columns[index] == Successors,
			types: b.companion(index, columns, LinkType), lags: b.companion(index, columns, Lag),
			lagUnit: b.lagUnit(), isFirst: len(all) == 0, tally: tallies[stem],
		}
		if unit, named := b.columnUnit(column.lags); named {
			column.lagUnit = unit
		}
		all = append(all, column)
	}
	return all
}

// lagUnit is that of a bare lag: the durations', unless those are a tracker's seconds.
func (b *builder) lagUnit() measure {
	if isTrackers(b.durationUnit) {
		return measureOf(project.Days)
	}
	return b.durationUnit
}

// companion returns the column of types or lags that goes with a column of links, or -1. They pair off in
// order if there are as many, and otherwise each goes with the links before it.
func (b *builder) companion(links int, linkColumns []int, field Field) int {
	ordered, companions := slices.Sorted(slices.Values(linkColumns)), b.layout.columnsOf(field)
	if len(companions) == len(ordered) {
		return companions[slices.Index(ordered, links)]
	}
	if len(companions) == 1 && b.columns[Predecessors] >= 0 && b.columns[Successors] >= 0 {
		if b.layout.Columns[links] == Successors {
			return -1
		}
		return companions[0]
	}
	for _, column := range companions {
		if after, _ := slices.BinarySearch(ordered, column); ordered[max(0, after-1)] == links {
			return column
		}
	}
	return -1
}

func (b *builder) readLinkColumn(column *linkColumn) error {
	column.reader = b.newLinkReader(b.rows, column.index)
	for i := range b.rows {
		for n, row := range b.rowsOf(i) {
			found := column.reader.read(i, row.Cell(column.index))
			if err := b.addMentions(column, i, row, found, column.isFirst && n == 0); err != nil {
				return err
			}
		}
	}
	return nil
}

// addMentions makes the links that one row lists for the holder.
func (b *builder) addMentions(column *linkColumn, holder int, row Row, found []mention, isNew bool) error {
	a := &b.p.Activities[holder]
	for n, ref := range found {
		if !ref.isAbsent {
			column.tally.count(row.Place, ref.fault)
		}
		if ref.fault != nil {
			b.notes.Lead(a, "a link was lost (%s, column %s): %v", row.Place, column.heading, ref.fault)
			continue
		}
		if ref.guess != "" {
			b.notes.Lead(a, "its link “%s” is ambiguous, and was read as %s", ref.guess, b.listOf(found))
		}
		if !b.notes.Levelled && b.isWithin(holder, ref.row) {
			b.notes.Lead(a, "its link with its own phase, %s, was left out", b.p.Activities[ref.row].Label())
			continue
		}
		from, to := &b.p.Activities[ref.row], a
		if column.isForward {
			from, to = to, from
		}
		ref.code = cmp.Or(ref.code, nthOf(row.Cell(column.types), n, len(found)))
		link, lagUnit := project.Link{From: from.ID}, b.lagUnit()
		if ref.lag == "" {
			ref.lag, lagUnit = nthOf(row.Cell(column.lags), n, len(found)), column.lagUnit
		}
		b.qualify(to, &link, ref, lagUnit)
		isPlain := ref.code == "" && ref.lag == "" || column.isForward && b.columns[Predecessors] >= 0
		if isNew && !column.isForward || !repeats(to, link, isPlain) {
			if err := b.link(to, link); err != nil {
				return err
			}
		}
	}
	return nil
}

// isWithin reports whether a row is in a phase, at any depth.
func (b *builder) isWithin(row, phase int) bool {
	if row <= phase || !b.p.IsPhase(phase) {
		return false
	}
	isOutside := func(a project.Activity) bool { return a.Level <= b.p.Activities[phase].Level }
	return !slices.ContainsFunc(b.p.Activities[phase+1:row+1], isOutside)
}

func (b *builder) link(to *project.Activity, link project.Link) error {
	if b.links++; b.links > mostLinks {
		return errTooManyLinks
	}
	to.Predecessors = append(to.Predecessors, link)
	return nil
}

func (b *builder) listOf(found []mention) string {
	const mostListed = 8
	var ids []string
	for _, ref := range found[:min(len(found), mostListed)] {
		if ref.fault == nil {
			ids = append(ids, strings.TrimSpace(b.p.Activities[ref.row].Label()+" "+ref.lag))
		}
	}
	if len(found) > mostListed {
		ids = append(ids, "more")
	}
	return strings.Join(ids, ", ")
}

// nthOf returns the type or lag of one of a row's links, from a cell that has one for each or one for all.
func nthOf(cell string, n, count int) string {
	if count > 1 && cell != "" {
		items := splitAt(unwrap(quotes.Replace(cell)), ",;|/\n")
		if len(items) == count {
			cell = strings.TrimSpace(items[n])
		}
	}
	if isNothing(cell) {
		return ""
	}
	return cell
}

// qualify gives a link its type and lag. One that cannot be read costs only itself.
func (b *builder) qualify(to *project.Activity, link *project.Link, ref mention, lagUnit measure) {
	if ref.code != "" {
		code, lag := ref.code, ""
		hasLag := ref.lag == "" && strings.ContainsAny(code, "0123456789")
		if sign := strings.IndexAny(code, "+-"); hasLag && sign > 0 {
			code, lag = code[:sign], code[sign:]
		}
		var known bool
		if link.Type, known = b.linkType(code); !known {
			link.Type, known = b.linkType(remarkAfter.ReplaceAllString(code, ""))
		}
		if !known {
			b.notes.Lead(to, "“%s” is not a type of link, so its link from %s is finish to start", ref.code, link.From)
		}
		ref.lag = cmp.Or(ref.lag, lag)
	}
	if ref.lag == "" {
		return
	}
	if err := b.parseLag(to, link, ref.lag, lagUnit); isRead(err) {
		_ = b.in(-1, to, err) // at most a note of rounding
	} else {
		link.Lag, link.Elapsed = 0, false
		b.notes.Lead(to, "the lag of its link from %s was lost: %v", link.From, err)
	}
}

// repeats reports whether the activity has the link already, as it will if a table lists both ends.
// A plain link, which states no type or lag, repeats any from the same activity.
func repeats(a *project.Activity, link project.Link, isPlain bool) bool {
	return slices.ContainsFunc(a.Predecessors, func(other project.Link) bool {
		return other == link || isPlain && other.From == link.From
	})
}
