package document

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/picture"
)

// Lift B overlaps Lift A, and Bolt is later than its link requires.
const overloadedTable = "Name,Duration,After,Resources,Start\n" +
	"Lift A,2d,,Crane,2027-03-01\nLift B,2d,,Crane,2027-03-02\nBolt,1d,2,,2027-03-05\nPaint,1d,,,2027-03-01\n"

func importText(t *testing.T, content string) (*storage.File, *Document) {
	t.Helper()
	source, err := storage.Parse([]byte(content))
	if err != nil {
		t.Fatal(err)
	}
	file, err := source.Plan()
	if err != nil {
		t.Fatal(err)
	}
	return file, admitted(t, file)
}

func admitted(t *testing.T, file *storage.File) *Document {
	t.Helper()
	Admit(file)
	state, err := Load(file)
	if err != nil || len(state.Faults) > 0 {
		t.Fatal(err, state.Faults)
	}
	return New(state, Origin{})
}

func reopened(t *testing.T, path string) *Document {
	t.Helper()
	file, err := storage.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	if warnings := Warnings(file); file.Native && len(warnings) > 0 {
		t.Errorf("it opens with %q", warnings.Items())
	}
	return admitted(t, file)
}

func wantStartDays(t *testing.T, d *Document, unlevelled bool, want ...int) {
	t.Helper()
	var got []int
	for _, booked := range d.Scene().Timetable {
		got = append(got, booked.Start.Clock().Day())
	}
	if !slices.Equal(got, want) || d.Unlevelled() != unlevelled {
		t.Errorf("the starts are %v, and unlevelled is %v; want %v and %v", got, d.Unlevelled(), want, unlevelled)
	}
}

func TestAnImportOpensOnItsOwnDates(t *testing.T) {
	_, d := importText(t, strings.Replace(overloadedTable, "2027-03-02", "2027-03-03", 1))
	wantStartDays(t, d, false, 1, 3, 5, 1)
	_, d = importText(t, overloadedTable)
	wantStartDays(t, d, true, 1, 2, 5, 1)
	// A date that breaks a link wins.
	_, d = importText(t, strings.Replace(overloadedTable, "2027-03-05", "2027-03-02", 1))
	wantStartDays(t, d, true, 1, 2, 2, 1)
	const want = "1 resource is overloaded on these dates. Levelling would finish 1 day later, on Thu 4 Mar 2027."
	if got := d.DescribeOverloads(); got != want {
		t.Errorf("got %q", got)
	}
}

func TestADateWithoutATimeMayFollowWorkOnTheSameDay(t *testing.T) {
	_, d := importText(t, "Name,Duration,After,Start\n"+
		"A,1d,,2027-03-01\nB,4h,1,2027-03-04\nC,4h,2,2027-03-04\nDone,0d,3,2027-03-04\n")
	wantStartDays(t, d, false, 1, 4, 4, 4)
	if c, done := d.Timetable[2].Start.Clock().Hour(), d.Timetable[3].Start.Clock().Hour(); c != 13 || done != 17 {
		t.Errorf("C starts at %d, and Done is at %d", c, done)
	}
}

func TestAnUnlevelledPlanStaysSoUntilItIsLevelled(t *testing.T) {
	_, d := importText(t, overloadedTable)
	mustEdit(t, d, func(d *Draft) error { return d.Set(0, Name, "Hoist") })
	wantStartDays(t, d, true, 1, 2, 5, 1)
	mustEdit(t, d, func(d *Draft) error { return d.Set(1, Duration, "4d") })
	wantStartDays(t, d, true, 1, 2, 8, 1)
	mustEdit(t, d, func(d *Draft) error {
		d.Level()
		return nil
	})
	wantStartDays(t, d, false, 1, 3, 9, 1)
	d.Undo()
	wantStartDays(t, d, true, 1, 2, 8, 1)
	mustEdit(t, d, func(d *Draft) error {
		d.Provide(project.Demand{Resource: "Crane", Amount: 2 * project.One})
		return nil
	})
	wantStartDays(t, d, false, 1, 2, 8, 1)
}

func TestAnUnlevelledPlanIsSavedAndExportedAsItIsShown(t *testing.T) {
	_, d := importText(t, overloadedTable)
	for _, extension := range []string{".maoa", ".csv", ".xlsx", ".xml"} {
		path := filepath.Join(t.TempDir(), "plan"+extension)
		err := Export(path, d.Scene(), d.Settings, nil, picture.Export{})
		if extension == ".maoa" {
			err = d.Save(path)
		}
		if err != nil {
			t.Fatal(err)
		}
		wantStartDays(t, reopened(t, path), true, 1, 2, 5, 1)
	}
}

func TestATableWithProgressComesBackWithItsTimetable(t *testing.T) {
	d := reopened(t, "../../../storage/testdata/progress.maoa")
	for _, extension := range []string{".csv", ".xlsx"} {
		path := filepath.Join(t.TempDir(), "plan"+extension)
		if err := Export(path, d.Scene(), d.Settings, nil, picture.Export{}); err != nil {
			t.Fatal(err)
		}
		if got := reopened(t, path); !got.Timetable.Equal(d.Timetable) {
			t.Errorf("%s comes back as %v, want %v", extension, got.Timetable, d.Timetable)
		}
	}
}

func TestAnImportIsNotRefusedForAConflict(t *testing.T) {
	file, d := importText(t, "Name,Duration,After,Resources,Pinned start\n"+
		"Dig,3d,,Crew[3],2027-03-01\nPour,1d,1,,2027-03-02\nLift,5d,,Crane\n\n"+
		"Resource,Capacity,From,To\nCrew,2\nCrane,0\nCrane,1,2027-03-01,2027-03-02\n")
	wantStartDays(t, d, false, 1, 2, 1)
	notes := strings.Join(file.Notes, "\n")
	for _, want := range []string{
		"“Crew” was raised from 2 to 3, which “Dig” (1) alone needs",
		"“Crane” was raised from 0 to 1",
		"“Pour” (2) keeps its date",
	} {
		if !strings.Contains(notes, want) {
			t.Errorf("%q is not in\n%s", want, notes)
		}
	}
}

func TestRowsThatFollowAMovedOneAreOneCause(t *testing.T) {
	file, _ := importText(t, "Name,Duration,After,Start,Not before,Pinned start\n"+
		"A,2d,,2027-03-01\nB,1d,1,2027-03-02\nC,1d,2,2027-03-03\nD,1d,3,2027-03-04\nE,1d,4,2027-03-05\n")
	warnings := Warnings(file)
	if len(warnings) != 3 || !strings.HasPrefix(warnings[2].Summary(), "3 activities, such as “C” (3): it starts") {
		t.Errorf("there are %d causes in %q", len(warnings), warnings.Items())
	}
}
