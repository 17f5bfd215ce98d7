package table

import (
	"cmp"
	"slices"

	"maoa/storage/internal/xlsx"
)

// readMerges repeats a merged cell down its column, though never across, and joins headings that take two rows.
func (s *sheet) readMerges(merged []xlsx.Area) {
	var areas []xlsx.Area
	for _, area := range merged {
		if !s.chart.covers(area.Left) {
			area.Right = s.chart.without(area.Left) + area.Right - area.Left
			area.Left = s.chart.without(area.Left)
			areas = append(areas, area)
		}
	}
	if len(areas) == 0 {
		return
	}
	s.joinHeadings(areas)
	for _, area := range areas {
		if s.layout.Header < 0 || area.Top > s.numbers[s.layout.Header] {
			s.err = cmp.Or(s.err, s.repeatDown(area))
		}
	}
	s.layout = Detect(s.rows)
	s.dropSecondRows(areas)
}

// dropSecondRows reads an activity whose ID and name are merged down several rows, such as one for the plan and
// one for what happened, from the first of them. A row that adds a link or a need stays.
func (s *sheet) dropSecondRows(areas []xlsx.Area) {
	id, name := s.layout.column(ID), s.layout.column(Name)
	bottoms := map[[2]int]int{} // by the row and the column of the first cell
	for _, area := range areas {
		bottoms[[2]int{area.Top, area.Left}] = area.Bottom
	}
	adding := slices.Concat(s.layout.columnsOf(Predecessors), s.layout.columnsOf(Successors),
		s.layout.columnsOf(Resources), s.layout.columnsOf(OneResource))
	kept, bottom := s.layout.Header+1, 0
	var first Row
	for i := kept; i < len(s.rows); i++ {
		row, number := s.rows[i], s.numbers[i]
		adds := func(column int) bool { return row.Cell(column) != "" && row.Cell(column) != first.Cell(column) }
		if number > bottom {
			first, bottom = row, min(bottoms[[2]int{number, id}], bottoms[[2]int{number, name}])
		} else if !slices.ContainsFunc(adding, adds) {
			s.note("%s shares its ID and name with the row above, and was not read", row.Place)
			continue
		}
		s.rows[kept], s.numbers[kept], s.groups[kept] = row, number, s.groups[i]
		kept++
	}
	s.rows, s.numbers, s.groups = s.rows[:kept], s.numbers[:kept], s.groups[:kept]
}

// repeatDown leaves blank rows blank: a cell may be merged only to make it taller.
func (s *sheet) repeatDown(area xlsx.Area) error {
	top, found := slices.BinarySearch(s.numbers, area.Top)
	if !found || s.rows[top].Cell(area.Left) == "" {
		return nil
	}
	source, column := s.rows[top], area.Left
	for i := top + 1; i < len(s.rows) && s.numbers[i] <= area.Bottom; i++ {
		row := &s.rows[i]
		if err := s.take(max(1, column+1-len(row.Cells))); err != nil {
			return err
		}
		row.Cells, row.kinds = extend(row.Cells, column+1), extend(row.kinds, column+1)
		row.Cells[column], row.kinds[column] = source.Cells[column], source.kind(column)
	}
	return nil
}

// joinHeadings makes one row of two, where some headings are merged down both and others share a label above them.
func (s *sheet) joinHeadings(areas []xlsx.Area) {
	for _, upper := range []int{s.layout.Header, s.layout.Header - 1} {
		if upper < 0 || upper+1 >= len(s.rows) {
			continue
		}
		above, below := s.rows[upper], s.rows[upper+1]
		joinsBoth := func(area xlsx.Area) bool {
			return area.Top == s.numbers[upper] && area.Bottom >= s.numbers[upper+1] && IsHeading(above.Cell(area.Left))
		}
		if !slices.ContainsFunc(areas, joinsBoth) {
			continue
		}
		labels := extend(slices.Clone(above.Cells), len(below.Cells))
		for _, area := range areas {
			if area.Top != s.numbers[upper] {
				continue
			}
			for column := area.Left + 1; column <= area.Right && column < len(below.Cells); column++ {
				if below.Cells[column] != "" {
					labels[column] = above.Cell(area.Left)
				}
			}
		}
		for column, label := range labels {
			labels[column] = joinHeading(label, below.Cell(column))
		}
		s.rows[upper+1].Cells, s.rows[upper+1].kinds = labels, nil
		s.rows = slices.Delete(s.rows, upper, upper+1)
		s.numbers, s.groups = slices.Delete(s.numbers, upper, upper+1), slices.Delete(s.groups, upper, upper+1)
		s.layout.Header = upper
		return
	}
}

// joinHeading keeps the label only where it adds to the meaning, as Actual does to Start.
func joinHeading(label, heading string) string {
	if label == "" || heading == "" || label == heading {
		return cmp.Or(heading, label)
	}
	for _, joined := range []string{label + " " + heading, heading + " " + label, label + heading} {
		if IsHeading(joined) {
			return joined
		}
	}
	if IsHeading(heading) {
		return heading
	}
	return label + " " + heading
}
