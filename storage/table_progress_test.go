package storage

import (
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"maoa/solver/project"
)

func TestATablesProgressAndBaseline(t *testing.T) {
	wantTracking(t, mustParse(t, fixture(t, "progress.csv")),
		"1 from 2027-02-26 08:00 to 2027-03-02 17:00 baseline 2027-02-25 08:00 to 2027-02-26 17:00",
		"2 from 2027-03-03 08:00 to 2027-03-05 17:00",
		"3 from 2027-03-08 08:00 with 3d left",
		"4 from 2027-03-03 08:00 with 5d left",
		"5 from 2027-03-05 17:00 to 2027-03-05 17:00 baseline 2027-03-04 17:00 to 2027-03-04 17:00",
		"6 from 2027-03-04 08:00 to 2027-03-05 17:00",
	)
}

func TestPercentagesAsPeopleWriteThem(t *testing.T) {
	for _, column := range [][4]string{
		{"% Complete", "100%", "25 %", "0%"},
		{"Percent_Complete", "100", "25", ""},
		{"Completion", "1", "0.25", "0"},
		{"Progress", "Done", `"25,0%"`, "not started"},
		{"Remaining (hours)", "0", "24", "8"},
	} {
		f := mustParse(t, "Name,Duration,After,"+column[0]+"\nA,2d,,"+column[1]+"\nB,4d,1,"+column[2]+"\nC,1d,2,"+column[3])
		wantTracking(t, f, "1 from 0d to 2d", "2 from 2d with 3d left")
		wantNotes(t, f, "“B” (2): it has progress but no dates")
	}
}

func TestAWorkbooksPercentFormatIsRead(t *testing.T) {
	book := excelize.NewFile()
	percent, _ := book.NewStyle(&excelize.Style{NumFmt: 9})
	_ = book.SetSheetRow("Sheet1", "A1", &[]any{"Name", "Duration", "% done"})
	_ = book.SetSheetRow("Sheet1", "A2", &[]any{"A", 100, 0.01})
	_ = book.SetSheetRow("Sheet1", "A3", &[]any{"B", 4, 50})
	_ = book.SetCellStyle("Sheet1", "C2", "C2", percent)
	data, _ := book.WriteToBuffer()
	wantTracking(t, mustParse(t, data.String()), "1 from 0d with 99d left", "2 from 0d with 2d left")
}

func TestProgressThatMakesNoSenseIsNamed(t *testing.T) {
	const headings = "Name,Duration,Actual start,Actual finish,Remaining,% complete,Baseline start,Baseline finish\n"
	for row, want := range map[string]string{
		"A,2d,2027-03-04,2027-03-02":     "its actual finish, “2027-03-02”, is before its actual start",
		"A,2d,soon":                      "its “Actual start” was left empty",
		"A,2d,2027-03-04,,some":          "its remaining duration was dropped",
		"A,2d,2027-03-04,,1ed":           "must both be elapsed, or neither",
		"A,2d,,,,,2027-03-04,2027-03-01": "is before its baseline start",
	} {
		wantNotes(t, mustParse(t, headings+row), want)
	}
	for row, want := range map[string]string{
		"A,2d,,,,on track":              "“on track”, is not a percentage",
		"A,2d,,,,120%":                  "“120%”, is not a percentage",
		"A,2d,2027-03-04,,1d,10%":       "(10%) does not match its remaining duration",
		"A,2d,2027-03-04,2027-03-05,1d": "it is finished, so its remaining duration was dropped",
		"A,2d,,,3d":                     "it has not begun, so its remaining duration was dropped",
		"A,2d,,,,,2027-03-04":           "its baseline was dropped",
	} {
		wantNotes(t, mustParse(t, headings+row), want)
	}
}

func TestIdleTimeIsOnlyForFinishedWork(t *testing.T) {
	const headings = "Name,Duration,Actual start,Actual finish,Idle time\n"
	f := mustParse(t, headings+"A,2d,2027-03-01,2027-03-05,3\nB,2d,2027-03-01,,1d\nC,2d,2027-03-01,2027-03-05,1ed")
	wantNotes(t, f, "it is not finished, so its idle time was dropped", "the duration and the idle time must both be elapsed")
	if got := f.Project.Activities[0].Progress.Idle; got != 3*f.Project.Calendar.DayLength {
		t.Errorf("the idle time is %d minutes", got)
	}
}

func TestTablesKeepProgress(t *testing.T) {
	for _, dated := range []bool{true, false} {
		f := mustParse(t, fixture(t, "progress.maoa"))
		if !dated {
			f = mustParse(t, "Name,Duration,After,% complete\nA,2d,,100\nB,4d,1,1\n\nPlan setting,Value\nStatus date,3d\n")
			f.Timetable = project.Timetable{{Interval: project.Interval{Finish: 960}}, {Interval: project.Interval{Start: 960, Finish: 3341}}}
		}
		f.Project.Name, f.Project.Activities[0].Progress.Idle = "", 90
		for _, extension := range []string{".csv", ".xlsx"} {
			got := roundTrip(t, extension, f)
			wantPlan(t, extension, got.Project, f.Project)
			if len(got.Notes) > 0 || !got.Project.StatusDate.Set {
				t.Errorf("%s comes back with the status date %v and the notes %q", extension, got.Project.StatusDate, got.Notes)
			}
		}
	}
}

func TestPSPLIBRefusesProgressByName(t *testing.T) {
	_, err := encode(".sm", mustParse(t, fixture(t, "progress.maoa")))
	for _, want := range []string{"progress, such as in “Survey” (1)", "as late as possible", "status date"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestNotesAreGroupedByCause(t *testing.T) {
	source, _ := Parse([]byte("Name,Duration\nA,\nB,1 month\nTotal,3\nC,\nSum,4\nD,\n"))
	_, _ = source.Plan() // as the preview does
	f, err := source.Plan()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, cause := range f.Causes {
		got = append(got, cause.Summary())
	}
	want := []string{
		"2 cases, such as: line 4 (“Total 3”) is not an activity, and was skipped",
		"3 activities, such as “A” (1): it has no duration, and became a milestone",
		"“B” (2): in “1 month”, a month was taken as 4 working weeks",
	}
	if !slices.Equal(got, want) || len(f.Notes) != 6 || len(f.Causes.Items()) != 6 {
		t.Errorf("the causes are %q, and the notes %q", got, f.Notes)
	}
}
