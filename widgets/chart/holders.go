package chart

import (
	"fmt"

	"maoa/solver/project"
)

// Users returns the rows that need a resource.
func (s *Scene) Users(resource int) (rows []int) {
	name := s.Project.Resources[resource].Name
	for row := range s.Project.Activities {
		if s.Project.Activities[row].Needs(name) > 0 && !s.Spans(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// Holders returns the rows that make up the column of a resource's histogram at a time.
func (s *Scene) Holders(resource int, t project.Time) (rows []int) {
	column, works := s.stretchNear(resource, t)
	if !works || column.Load == 0 {
		return nil
	}
	// One column may be several activities in turn, of which the one under the pointer is meant.
	at := max(column.Start, min(t, column.Finish-1))
	moment := project.Interval{Start: at, Finish: at + 1}
	var inColumn []int
	for _, row := range s.Users(resource) {
		dates := s.Dates[row]
		within := project.Interval{Start: max(dates.Start, column.Start), Finish: min(dates.Finish, column.Finish)}
		if within.Finish <= within.Start || s.Hours().Work(row, within) == 0 {
			continue
		}
		inColumn = append(inColumn, row)
		if dates.Start <= at && at < dates.Finish && s.Hours().Work(row, moment) > 0 {
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 { // as over lunch
		return inColumn
	}
	return rows
}

// describeHolders names the activities of a column, each with what it holds.
func (s *Scene) describeHolders(resource int, t project.Time) (lines []string) {
	const most = 6
	rows, name := s.Holders(resource, t), s.Project.Resources[resource].Name
	for i, row := range rows {
		if i == most && len(rows) > most+1 {
			return append(lines, fmt.Sprintf("and %d more", len(rows)-most))
		}
		a := &s.Project.Activities[row]
		lines = append(lines, fmt.Sprintf("• %s %s: %s", a.ID, a.Name, a.Needs(name)))
	}
	return lines
}
