package document

import (
	"cmp"
	"fmt"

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

// DescribeRechosen names the choice that differs between two scenes, or counts them: a longer notice would cover
// the status bar's verdict. It is empty if none does.
func DescribeRechosen(before, after *chart.Scene) string {
	const longestChoices = 40
	ids := Rechosen(before, after)
	if len(ids) == 0 {
		return ""
	} else if len(ids) > 1 {
		return fmt.Sprintf("%d choices changed.", len(ids))
	}
	old, _ := before.Row(ids[0])
	row, _ := after.Row(ids[0])
	name := cmp.Or(after.Project.Activities[row].Name, string(ids[0]))
	change := fmt.Sprintf("%s (was %s)", after.Cell(row, chart.Chosen), before.Cell(old, chart.Chosen))
	if len(change) > longestChoices {
		change = "another way or team"
	}
	return fmt.Sprintf("1 choice changed: “%s” now has %s.", name, change)
}
