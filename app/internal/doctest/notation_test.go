package doctest

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/storage"
)

// planWith imports seven activities for examples to link to, and an eighth that has a value under a heading.
func planWith(heading, value string) (*storage.File, error) {
	table := [][]string{{"ID", "Name", "Duration"}}
	for _, id := range strings.Fields("1 2 3 4 5 6 7 8") {
		table = append(table, []string{id, "Job " + id, "100m"})
	}
	last := len(table) - 1
	if column := slices.Index(table[0], heading); column >= 0 {
		table[last][column] = value
	} else {
		table[0] = append(table[0], heading)
		table[last] = append(table[last], value)
		if heading == "Outline number" { // a number nests only under the row that it continues
			table[last-1] = append(table[last-1], "1")
		}
	}
	source, err := storage.Parse([]byte(storage.JoinCells(table)))
	if err != nil {
		return nil, err
	}
	return source.Plan()
}

func plainPlan(t *testing.T) *project.Project {
	t.Helper()
	file, err := planWith("Notes", "")
	if err != nil {
		t.Fatal(err)
	}
	return file.Project
}

var typedFields = map[string]document.Field{
	"Duration": document.Duration,
	"After":    document.After,
	"Needs":    document.Needs,
	"Start":    document.Pin,
}

func TestWhatTheGuideSaysToTypeIsAccepted(t *testing.T) {
	_, spans := examples(t)
	eachSpan(t, spans, func(e example) bool { return e.column == "What to type" }, func(t *testing.T, e example) {
		field, known := typedFields[e.row]
		if !known {
			t.Fatalf("no test types in the column %s: add it to typedFields", e.row)
		}
		plan := plainPlan(t)
		if _, err := project.ParseDate(e.text, project.Start); err == nil {
			start, _ := project.ParseDate("2027-01-04", project.Start)
			document.StartOn(plan, start)
		}
		last := len(plan.Activities) - 1
		before := field.Text(plan, last)
		draft := document.Draft{Project: plan}
		if err := draft.Set(last, field, e.text); err != nil {
			t.Fatal(err)
		}
		if err := plan.Validate(); err != nil {
			t.Error(err)
		}
		if field.Text(plan, last) == before {
			t.Errorf("typing %s changes nothing", e.text)
		}
	})
}

func TestTheValuesOfATablesColumnsAreImported(t *testing.T) {
	_, spans := examples(t)
	// The row for IDs shows only what an ID cannot hold.
	isValue := func(e example) bool { return e.page == "tables.md" && e.column == "Values" && e.row != "ID" }
	eachSpan(t, spans, isValue, func(t *testing.T, e example) {
		// A row may be about several columns, and an example need suit only one.
		var errs []error
		for heading := range strings.SplitSeq(e.row, ", ") {
			file, err := planWith(heading, e.text)
			if err != nil {
				errs = append(errs, err)
				continue
			}
			if reflect.DeepEqual(file.Project, plainPlan(t)) {
				errs = append(errs, fmt.Errorf("under %s it changes nothing", heading))
				continue
			}
			wantNothingLeftOut(t, file)
			return
		}
		t.Errorf("%s is not read: %v", e.text, errs)
	})
}
