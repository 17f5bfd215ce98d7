package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const datedLifts = "ID,Name,Duration,Start,Finish,Needs\n" +
	"A10,Lift A,3d,2027-03-04,2027-03-08,Crane\nA20,Lift B,1d,2027-03-04,2027-03-04,Crane\n" +
	"\nResource,Capacity\nCrane,1\n"

func TestChangesCompareWithTheImportEvenAfterSaving(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": datedLifts})
	run(t, "solve a.csv --changes first.csv --output a.maoa")
	succeed(t, "solve a.maoa --changes second.csv --changes second.xlsx")
	const moved = "A20,Lift B,2027-03-04,2027-03-04,2027-03-09 08:00,2027-03-09 17:00,3,3,a.csv"
	for _, name := range []string{"first.csv", "second.csv"} {
		if data, _ := os.ReadFile(name); !strings.Contains(string(data), moved) {
			t.Errorf("%s holds\n%s", name, data)
		}
	}
	book, err := excelize.OpenFile("second.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	if rows, err := book.GetRows("Date changes"); err != nil || len(rows) != 3 || strings.Join(rows[2], ",") != moved {
		t.Errorf("the workbook holds %q, %v", rows, err)
	}
}

func TestChangesFallBackOnTheBaseline(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": "Name,Duration,Baseline start,Baseline finish\nDig,1d,2027-03-03,2027-03-03\n"})
	run(t, "solve a.csv --start 2027-03-03 --changes b.csv")
	if data, _ := os.ReadFile("b.csv"); !strings.Contains(string(data), ",0,0,the baseline") {
		t.Errorf("it holds\n%s", data)
	}
}

func TestChangesThatCannotBeWrittenAreRefused(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": datedLifts, "lifts.csv": lifts})
	for line, says := range map[string]string{
		"a.csv --changes a.csv":                        "imported from that file",
		"a.csv --changes b.pdf":                        "must end in one of .csv .xlsx",
		"a.csv --changes b.csv --output b.csv":         "both name b.csv",
		"lifts.csv --changes b.csv":                    "no start date",
		"lifts.csv --changes b.csv --start 2027-03-01": "no old dates to compare with",
	} {
		if status, _, errs := run(t, "solve "+line); status == 0 || !strings.Contains(errs, says) {
			t.Errorf("%s: status %d, %s", line, status, errs)
		}
	}
}
