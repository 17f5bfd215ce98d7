package storage

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"maoa/solver/project"
)

// tableWithLeave has one activity, whose start may be empty, and one change of capacity.
func tableWithLeave(start, from, to string) string {
	const table = "Name,Duration,Resources,Start\nDig,5d,Crew,%s\n\nResource,Capacity,From,To\nCrew,3\nCrew,0,%s,%s\n"
	return fmt.Sprintf(table, start, from, to)
}

func wantLeaveInMay(t *testing.T, name string, f *File, start string) {
	t.Helper()
	wantDigest(t, name, f, "1|Dig|5d||Crew\nCrew=3, 0 from 2027-05-03 to 2027-05-07\n")
	if got := project.FormatDate(f.Project.Calendar.Start, project.Start); got != start {
		t.Errorf("%s: the plan starts on %s, want %s", name, got, start)
	}
	wantNotes(t, f, "the plan starts on its earliest date, "+start)
}

func TestLeaveAloneDatesATable(t *testing.T) {
	for name, content := range map[string]string{
		"ISO":             tableWithLeave("", "2027-05-03", "2027-05-07"),
		"words":           tableWithLeave("", "3 May 2027", "7 May 2027"),
		"midnights":       tableWithLeave("", "2027-05-03 00:00:00", "2027-05-07 00:00:00"),
		"weekdays":        tableWithLeave("", "Mon 5/3/27", "Fri 5/7/27"),
		"serial numbers":  tableWithLeave("", "46510", "46514"),
		"a total's dates": tableWithLeave("", "2027-05-03", "2027-05-07") + "Total,3,2020-01-01,2030-01-01\n",
	} {
		wantLeaveInMay(t, name, mustParse(t, content), "2027-05-03")
	}
}

func TestActivitiesSetTheStartAndShareTheirDateOrderWithLeave(t *testing.T) {
	for start, content := range map[string]string{
		"2027-06-01": tableWithLeave("2027-06-01", "2027-05-03", "2027-05-07"),
		"2027-04-26": tableWithLeave("26/04/2027", "03/05/2027", "07/05/2027"),
		"2027-04-27": tableWithLeave("04/27/2027", "05/03/2027", "05/07/2027"),
		"2027-04-05": tableWithLeave("04/05/2027", "Mon 05/03/2027", "05/07/2027"),
		"2027-03-01": tableWithLeave("46447", "2027-05-03", "2027-05-07"),
		"2027-03-02": tableWithLeave("2027-03-02", "46510", "46514"),
	} {
		wantLeaveInMay(t, content, mustParse(t, content), start)
	}
}

func TestAmbiguousLeaveIsNotGuessed(t *testing.T) {
	for start, planStart := range map[string]string{"": "2027-05-03", "2027-03-01": "2027-03-01"} {
		source, err := Parse([]byte(tableWithLeave(start, "05/03/2027", "05/07/2027")))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := source.Plan(); !errors.Is(err, ErrAmbiguousDate) {
			t.Errorf("with the start %q, ambiguous leave gives %v", start, err)
		}
		source.Table.DateOrder = MonthFirst
		f, err := source.Plan()
		if err != nil {
			t.Fatal(err)
		}
		wantLeaveInMay(t, "told the order", f, planStart)
	}
}

func TestLeaveFindsItsResourceInAnyCase(t *testing.T) {
	table := tableWithLeave("", "2027-05-03", "2027-05-07")
	for _, name := range []string{"crew", "CREW"} {
		f := mustParse(t, strings.Replace(table, "Crew,0", name+",0", 1))
		wantLeaveInMay(t, name, f, "2027-05-03")
	}
	f := mustParse(t, table+"crew,2\ncrew,1,2027-05-10,2027-05-11\n")
	wantDigest(t, "two resources", f,
		"1|Dig|5d||Crew\nCrew=3, 0 from 2027-05-03 to 2027-05-07\ncrew=2, 1 from 2027-05-10 to 2027-05-11\n")
}

func TestLeaveInWorkingTimeLeavesATableUndated(t *testing.T) {
	f := mustParse(t, tableWithLeave("", "10", "3w"))
	wantDigest(t, "undated", f, "1|Dig|5d||Crew\nCrew=3, 0 from 10d to 15d\n")
}

func TestFaultyLeaveIsNamed(t *testing.T) {
	for content, want := range map[string]string{
		tableWithLeave("2d", "2027-05-03", "2027-05-07"): "line 6: “2027-05-03” is a date, but the table's starts are",
		tableWithLeave("2027-03-01", "10", "15"):         "line 6: “10” is not a date, but line 2 has one",
		tableWithLeave("46447", "10", "15"):              "line 6: “10” is not a date, but line 2 has one",
		tableWithLeave("", "2027-05-07", "2027-05-03"):   "line 6: a change of capacity needs a From, and a To after it",
		tableWithLeave("", "", "2027-05-03"):             "line 6: a change of capacity needs a From",
		tableWithLeave("", "soon", "later"):              "line 6: “soon” is not a clear date",
		tableWithLeave("", "25/05/2027", "05/26/2027"):   "line 6: “05/26/2027” is not a date in the order",
	} {
		if _, err := parse(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s, for\n%s", err, want, content)
		}
	}
}

func TestLeaveAloneDatesAWorkbook(t *testing.T) {
	may := func(day int) time.Time { return time.Date(2027, time.May, day, 0, 0, 0, 0, time.UTC) }
	for _, resourceSheet := range []string{"Sheet1", "People"} {
		book := excelize.NewFile()
		_, sheetErr := book.NewSheet(resourceSheet)
		err := errors.Join(
			sheetErr,
			book.SetSheetRow("Sheet1", "A1", &[]any{"Name", "Duration", "Resources"}),
			book.SetSheetRow("Sheet1", "A2", &[]any{"Dig", 5, "Crew"}),
			book.SetSheetRow(resourceSheet, "A4", &[]any{"Resource", "Capacity", "From", "To"}),
			book.SetSheetRow(resourceSheet, "A5", &[]any{"Crew", 3}),
			book.SetSheetRow(resourceSheet, "A6", &[]any{"Crew", 0, may(3), may(7)}),
		)
		data, writeErr := book.WriteToBuffer()
		if err := errors.Join(err, writeErr); err != nil {
			t.Fatal(err)
		}
		wantLeaveInMay(t, resourceSheet, mustParse(t, data.String()), "2027-05-03")
	}
}
