package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// joinWay takes a further row of an activity for another way to do it, or for more needs of such a way.
// It reports false if the row is neither.
func (b *builder) joinWay(e entry, earlier *entry) bool {
	if b.columns[Way] < 0 {
		return false
	}
	isSame := e.id == "" && (e.name == "" || e.name == earlier.name) ||
		e.id != "" && e.id == earlier.id && (e.name == "" || isSameName(e.name, earlier.name))
	if !isSame || e.isBand || earlier.isBand {
		return false
	}
	name, duration := b.cell(e.row, Way), b.cell(e.row, Duration)
	goesOnFrom := func(first Row) bool {
		return (name == "" || strings.EqualFold(name, b.cell(first, Way))) &&
			(duration == "" || duration == b.cell(first, Duration))
	}
	switch last := len(earlier.ways) - 1; {
	case b.notes.Levelled && b.cell(e.row, Start) != "" && b.cell(earlier.row, Start) == "" && b.cell(earlier.row, Way) != "":
		// The rows have been sorted, and this is the one that says the rest.
		earlier.row, earlier.ways = e.row, append(earlier.ways, []Row{earlier.row})
		return true
	case b.notes.Levelled && name != "": // an export has just one row for each way, and two may be alike
		earlier.ways = append(earlier.ways, []Row{e.row})
	case last >= 0 && goesOnFrom(earlier.ways[last][0]):
		earlier.ways[last] = append(earlier.ways[last], e.row)
	case name == "" || goesOnFrom(earlier.row):
		return false
	default:
		earlier.ways = append(earlier.ways, []Row{e.row})
	}
	if b.addsLinks(e.row, earlier.row) {
		earlier.repeats = append(earlier.repeats, b.withoutNeeds(e.row))
		b.notes.Add("%s has links of its own, which hold for every way to do its activity", e.row.Place)
	}
	return true
}

// isSameName allows for a name that was typed again, in another case or with other punctuation.
func isSameName(a, b string) bool { return a == b || squash(a) != "" && squash(a) == squash(b) }

func (b *builder) addsLinks(row, first Row) bool {
	columns := slices.Concat(b.layout.columnsOf(Predecessors), b.layout.columnsOf(Successors))
	return slices.ContainsFunc(columns, func(column int) bool {
		return !isNothing(row.Cell(column)) && row.Cell(column) != first.Cell(column)
	})
}

func (b *builder) withoutNeeds(row Row) Row {
	row.Cells = slices.Clone(row.Cells)
	for column, field := range b.layout.Columns[:min(len(row.Cells), len(b.layout.Columns))] {
		if field == Resources || field == OneResource || field == Assignments {
			row.Cells[column] = ""
		}
	}
	return row
}

// wayName is empty for a way that is only numbered. place counts from 1 among its activity's rows.
func (b *builder) wayName(row Row, place int) string {
	name := report.OneLine(b.cell(row, Way))
	if plainID(name) == strconv.Itoa(place) {
		return ""
	}
	return name
}

// readWays gives the activities their other modes. One that has no duration gets the first's from settleWays.
func (b *builder) readWays() error {
	for i, e := range b.entries {
		a := &b.p.Activities[i]
		if b.p.IsPhase(i) {
			if len(e.ways) > 0 {
				b.notes.Lead(a, "its other ways were dropped, since a phase is done as its activities are")
			}
			continue
		}
		a.ModeName = b.wayName(e.row, 1)
		for n, rows := range e.ways {
			mode, err := b.readWay(a, rows)
			if err != nil {
				return fmt.Errorf("%s, %w", rows[0].Place, err)
			}
			b.noteUnread(a, rows[0], e.row)
			mode.Name = b.wayName(rows[0], n+2)
			a.OtherModes = append(a.OtherModes, mode)
		}
	}
	return nil
}

// noteUnread tells of a cell on a way's row that only its activity's first row can have.
func (b *builder) noteUnread(a *project.Activity, row, first Row) {
	read := []Field{
		Ignored, ID, Name, Way, Duration, DurationUnit, Work, Resources, OneResource, Assignments, Units,
		Predecessors, Successors, LinkType, Lag, Cost, TotalCost,
	}
	for column, field := range b.layout.Columns {
		if cell := row.Cell(column); !isNothing(cell) && cell != first.Cell(column) && !slices.Contains(read, field) {
			b.notes.About(a, "“%s” under %s was not read (%s): another way has only its own duration, needs and cost",
				text.Excerpt(cell), b.heading(column), row.Place)
		}
	}
}

func (b *builder) readWay(a *project.Activity, rows []Row) (project.Mode, error) {
	way, row := project.Activity{ID: a.ID, Name: a.Name}, rows[0]
	if err := b.readDemandsIn(rows, &way); err != nil {
		return project.Mode{}, err
	}
	b.narrow(a, way.Demands, "only the first way can have one")
	field, bare := Duration, b.durationUnit
	if named, known := b.measureNamed(b.cell(row, DurationUnit)); known {
		bare = named
	}
	if isNothing(b.cell(row, Duration)) {
		field, bare = Work, b.workUnit
	}
	if cell := b.cell(row, field); !isNothing(cell) {
		err := b.in(b.columns[field], a, b.parseLength(&way, cell, bare))
		if err == nil && (way.Duration == 0 || way.Elapsed != a.Elapsed) {
			err = fmt.Errorf("column %s: “%s” cannot be the duration of another way: "+
				"it must be above 0, and elapsed only if the first way's is", b.heading(b.columns[field]), text.Excerpt(cell))
		}
		if err != nil {
			return project.Mode{}, err
		}
	}
	if field == Work {
		way.Duration = b.sharedWork(&way)
	}
	return project.Mode{Duration: way.Duration, Unit: way.Unit, Demands: way.Demands}, nil
}

// settleWays completes the modes once every activity has its duration.
func (b *builder) settleWays() error {
	for i := range b.p.Activities {
		a := &b.p.Activities[i]
		if a.Duration == 0 && len(a.OtherModes) > 0 {
			return fmt.Errorf("%s: %s has several ways, so the first needs a duration", b.rows[i].Place, a.Label())
		}
		if a.Duration == 0 {
			b.narrow(a, a.Demands, "it has neither work nor a duration")
		}
		for n := range a.OtherModes {
			if mode := &a.OtherModes[n]; mode.Duration == 0 {
				mode.Duration, mode.Unit = a.Duration, a.Unit
			}
		}
	}
	return nil
}
