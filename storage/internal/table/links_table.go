package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// readLinkTables reads the tables that have a row for each link.
func (b *builder) readLinkTables() error {
	for _, rows := range b.linkTables {
		if err := b.readLinkTable(rows[0], rows[1:]); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) readLinkTable(header Row, rows []Row) error {
	from, to := linkEnds(header)
	column := linkColumn{
		index: from, heading: header.Cell(from), lagUnit: b.lagUnit(), tally: &tally{},
		types: firstFound(columnMeaning(header, LinkType), columnFor(header, "type")),
		lags:  firstFound(columnFor(header, "lag"), columnMeaning(header, Lag)),
	}
	if unit, named := b.measureIn(header.Cell(column.lags)); named {
		column.lagUnit = unit
	}
	// P6 puts its titles under its field names, and only the titles have the true unit.
	if len(rows) > 0 && isLinkHeader(rows[0]) {
		if unit, named := b.measureIn(rows[0].Cell(column.lags)); named {
			column.lagUnit = unit
		}
		rows = rows[1:]
	}
	reader := b.newLinkReader(rows, from)
	for _, row := range rows {
		if isNothing(row.Cell(from)) || isNothing(row.Cell(to)) {
			continue
		}
		for _, successor := range reader.read(noHolder, row.Cell(to)) {
			if successor.fault != nil {
				column.tally.count(row.Place, successor.fault)
				b.notes.Lead(nil, "a link was lost (%s, column %s): %v", row.Place, header.Cell(to), successor.fault)
				continue
			}
			found := reader.read(successor.row, row.Cell(from))
			if err := b.addMentions(&column, successor.row, row, found, false); err != nil {
				return err
			}
		}
	}
	return column.tally.verdict(column.heading, "links",
		"say which column of the activities has the IDs that the table of links uses, as in --column id=HEADING")
}

// arrow is an activity's two events, where activities are drawn as arrows between them.
type arrow struct{ from, to string }

var arrowName = regexp.MustCompile(`^\(?(\d+)\s*(?:[-–—→,]|->)\s*(\d+)\)?$`)

// linkArrows makes each activity follow those that end at the event where it begins.
func (b *builder) linkArrows() error {
	arrows := b.arrows()
	arriving := map[string][]project.ID{}
	for i, arrow := range arrows {
		if !isNothing(arrow.to) {
			arriving[arrow.to] = append(arriving[arrow.to], b.p.Activities[i].ID)
		}
	}
	for i, arrow := range arrows {
		a := &b.p.Activities[i]
		if isNothing(arrow.from) != isNothing(arrow.to) {
			b.notes.Lead(a, "it has only one of its two events, “%s”, so it may have lost links",
				text.Excerpt(cmp.Or(arrow.from, arrow.to)))
		}
		listed := *a
		for _, id := range arriving[arrow.from] {
			if link := (project.Link{From: id}); !repeats(&listed, link, true) {
				if err := b.link(a, link); err != nil {
					return fmt.Errorf("%s: %w", b.rows[i].Place, err)
				}
			}
		}
	}
	return nil
}

// arrows returns each row's events, from their columns or from names such as 1-2, or nil if there are none.
func (b *builder) arrows() (all []arrow) {
	if b.columns[FromNode] >= 0 && b.columns[ToNode] >= 0 {
		for _, row := range b.rows {
			all = append(all, arrow{plainID(b.cell(row, FromNode)), plainID(b.cell(row, ToNode))})
		}
		return all
	}
	if b.hasLinks() || b.columns[Start] >= 0 {
		return nil
	}
	for _, field := range []Field{ID, Name} {
		if all = b.arrowsNamedIn(field); all != nil {
			b.notes.Add("the activities are named by their two events, as in “%s”, and were linked through those",
				b.cell(b.rows[0], field))
			return all
		}
	}
	return nil
}

func (b *builder) arrowsNamedIn(field Field) (all []arrow) {
	for _, row := range b.rows {
		parts := arrowName.FindStringSubmatch(b.cell(row, field))
		if parts == nil || parts[1] == parts[2] || !isAscending(parts[1:]) {
			return nil
		}
		all = append(all, arrow{parts[1], parts[2]})
	}
	if !slices.ContainsFunc(all, func(other arrow) bool { return other.from == all[0].to }) {
		return nil
	}
	return all
}

func (b *builder) hasLinks() bool {
	return b.columns[Predecessors] >= 0 || b.columns[Successors] >= 0 || len(b.linkTables) > 0
}
