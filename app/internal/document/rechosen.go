package document

import (
	"cmp"
	"fmt"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Rechosen returns the activities that two scenes do in different ways, or with different people.
func Rechosen(before, after *chart.Scene) (ids []project.ID) {
	for row := range after.Timetable {
		id := after.Project.Activities[row].ID
		if old, found := before.Row(id); found && choiceDiffers(before, old, after, row) {
			ids = append(ids, id)
		}
	}
	return ids
}

// choiceDiffers goes by the words too, since a way's number changes when one before it is deleted.
func choiceDiffers(before *chart.Scene, old int, after *chart.Scene, row int) bool {
	was, is := before.Timetable[old].Choice, after.Timetable[row].Choice
	return !was.IsZero() && !is.IsZero() && !sameChoice(was, is) &&
		before.Cell(old, chart.Chosen) != after.Cell(row, chart.Chosen)
}

// DescribeRechosen says which choices differ between two scenes, naming the first few. It is empty if none does.
func DescribeRechosen(before, after *chart.Scene) string {
	const mostNamed, longestChoices = 2, 60
	ids := Rechosen(before, after)
	if len(ids) == 0 {
		return ""
	}
	var parts []string
	for _, id := range ids[:min(len(ids), mostNamed)] {
		old, _ := before.Row(id)
		row, _ := after.Row(id)
		name := cmp.Or(after.Project.Activities[row].Name, string(id))
		was, is := before.Cell(old, chart.Chosen), after.Cell(row, chart.Chosen)
		change := fmt.Sprintf("%s (was %s)", is, was)
		if len(change) > longestChoices {
			change = "another team"
		}
		parts = append(parts, fmt.Sprintf("“%s” now has %s", name, change))
	}
	if more := len(ids) - len(parts); more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more", more))
	}
	return fmt.Sprintf("%s changed: %s.", Count(len(ids), "choice", "choices"), strings.Join(parts, "; "))
}
