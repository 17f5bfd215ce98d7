package table

import (
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// readAssignmentTables reads the tables that have a row for each resource on each activity.
func (b *builder) readAssignmentTables() error {
	for _, rows := range b.assignmentTables {
		if err := b.readAssignmentTable(rows[0], rows[1:]); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) readAssignmentTable(header Row, rows []Row) error {
	activity, resource := assignmentEnds(header)
	units := firstFound(columnFor(header, "units"), columnMeaning(header, Units))
	kind := columnFor(header, "type")
	var assignments tally
	for _, row := range rows {
		name := row.Cell(activity)
		if name == "" || isNothing(row.Cell(resource)) || isAssignmentHeader(row) {
			continue
		}
		i, fault := b.assignee(name)
		if i == shared && b.columns[Resources] >= 0 {
			continue // the activities' own cells say which of them has it
		}
		if assignments.count(row.Place, fault); fault != nil {
			b.notes.Lead(nil, "a need of “%s” was lost (%s): %v", text.Excerpt(row.Cell(resource)), row.Place, fault)
			continue
		}
		amount := b.unitsIn(header.Cell(units), nthOf(row.Cell(units), 0, 1))
		if err := b.assign(&b.p.Activities[i], row.Cell(resource), amount, isMaterial(row.Cell(kind))); err != nil {
			return fmt.Errorf("%s: %w", row.Place, err)
		}
	}
	return assignments.verdict(header.Cell(activity), "assignments",
		"say which column of the activities has the IDs or names that they use, as in --column id=HEADING")
}

// assignee finds the activity that an assignment is for.
func (b *builder) assignee(name string) (row int, fault error) {
	row, known := b.directory.find(name)
	if !known {
		row, known = b.directory.findPhrase(name)
	}
	switch {
	case !known:
		return 0, fmt.Errorf("there is no activity “%s”", text.Excerpt(name))
	case row == shared:
		return shared, fmt.Errorf("several activities are named “%s”", text.Excerpt(name))
	}
	return row, nil
}

// assign adds a need. If the activity's own row has it already, only a stated amount changes it.
func (b *builder) assign(a *project.Activity, cell, amount string, isMaterial bool) error {
	needs := []need{{name: cell}}
	if k, isID := b.resources.byID[cell]; isID && !b.knowsResource(cell) {
		needs[0].name = b.p.Resources[k].Name
	} else if amount == "" {
		needs = b.needsIn(cell)
	}
	for _, n := range needs {
		if amount != "" {
			n.amount = amount
		}
		if isMaterial {
			b.resources.markMaterial(n.name)
		}
		err := b.addNeed(a, n, func(a *project.Activity, resource string, amount project.Amount) {
			held := slices.IndexFunc(a.Demands, func(d project.Demand) bool { return d.Resource == resource })
			if held < 0 {
				report.AddDemand(a, resource, amount)
			} else if n.amount != "" && amount > 0 {
				a.Demands[held].Amount = amount
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}
