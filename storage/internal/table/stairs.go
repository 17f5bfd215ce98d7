package table

import (
	"slices"

	"maoa/storage/internal/vocabulary"
)

// findStairs finds names that step to the right with their level, as under Title 1, Title 2 and Title 3.
// The first column is given the names, and takes in the others when the plan is built.
func (s *survey) findStairs() {
	for _, first := range s.columns {
		isNamed := first.meanings.leads(Name) || first.meanings.leads(Level)
		if first.field != "" && first.field != Name || !isNamed || !first.mostly(wordsShape) || first.fill > 0.9 {
			continue
		}
		steps := []int{first.index}
		for _, c := range s.columns[first.index+1:] {
			isStep := c.heading == "" || stemOf(c.heading) == stemOf(first.heading) ||
				c.meanings[subtask].Reaches(vocabulary.Reworded)
			if !isStep || !c.mostly(wordsShape) || !s.isApart(c, steps) {
				break
			}
			steps = append(steps, c.index)
		}
		if name := s.holder(Name); len(steps) == 1 || name != nil && name.fill > 0.9 {
			continue
		}
		s.replace(Name, first)
		for _, step := range steps[1:] {
			s.columns[step].field = Ignored
		}
		s.layout.stairs = steps
		return
	}
}

// isApart reports whether a column has values only in rows that leave the others blank.
func (s *survey) isApart(c *column, others []int) bool {
	return !slices.ContainsFunc(s.rows, func(row Row) bool {
		return row.Cell(c.index) != "" && slices.ContainsFunc(others, func(other int) bool { return row.Cell(other) != "" })
	})
}

// steps returns the columns that the names step into, unless they have since been mapped to something else.
func (l Layout) steps() []int {
	if len(l.stairs) == 0 || l.column(Name) != l.stairs[0] {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(l.stairs[1:]), func(step int) bool {
		return step >= len(l.Columns) || l.Columns[step] != Ignored
	})
}

// flattenStairs returns the rows with each name in the column of names, indented by its step.
func flattenStairs(rows []Row, l Layout) []Row {
	const indentOfStep, deepest = 4, 60
	steps, name := l.steps(), l.column(Name)
	if len(steps) == 0 {
		return rows
	}
	rows = slices.Clone(rows)
	for i := l.Header + 1; i < len(rows) && sectionOf(rows[i]) == noSection; i++ {
		row := &rows[i]
		depth := slices.IndexFunc(steps, func(step int) bool { return row.Cell(step) != "" })
		if depth < 0 {
			continue
		}
		row.Cells, row.indents = slices.Clone(row.Cells), make([]uint8, len(row.Cells))
		row.Cells[name], row.Cells[steps[depth]] = row.Cells[steps[depth]], ""
		row.indents[name] = uint8(indentOfStep * min(depth+1, deepest))
	}
	return rows
}
