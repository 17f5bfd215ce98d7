package storage

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"maoa/solver"
	"maoa/solver/project"
)

func earliestDates(t *testing.T, f *File) string {
	t.Helper()
	earliest, err := solver.For(f.Project).Earliest()
	if err != nil {
		t.Fatal(err)
	}
	return dates(f.Project, earliest)
}

func TestXER(t *testing.T) {
	f := mustParse(t, fixture(t, "depot.xer"))
	wantDigest(t, "depot", f, `DEPOT.G|Ground|0d||
 A10|Survey|2d||
 A20|Dig the "pit"|5d|A10|Labourer[2]
 A30|Drains|1d|A20|
 A40|Pour|3d|A30;A20|Labourer
 A50|Ground works|0d||
DEPOT.B|Building|0d||
 B10|Site handed over|0d|A40FS+1d|
 B20|Frame, façade|3d|B10;B30|Crane[2];Inspector[0.5]|from 2027-03-18 08:00|due 2027-03-26 17:00
 B30|Deliver steel|1d||
 B40|Supervise|4d|B10SS;B20FF|
 B50|Done|0d|B20|
Crane=1
Inspector=1
Labourer=4, 2 from 2027-03-01 to 2027-03-14
`)
	const want = `DEPOT.G Mon 03-01 08:00 to Sat 03-13 17:00
A10 Mon 03-01 08:00 to Tue 03-02 17:00
A20 Wed 03-03 08:00 to Wed 03-10 17:00
A30 Fri 03-05 08:00 to Fri 03-05 17:00
A40 Thu 03-11 08:00 to Sat 03-13 17:00
A50 Mon 03-08 08:00 to Fri 03-12 17:00
DEPOT.B Tue 03-16 08:00 to Mon 03-22 17:00
B10 Tue 03-16 08:00
B20 Thu 03-18 08:00 to Mon 03-22 17:00
B30 Tue 03-16 08:00 to Tue 03-16 17:00
B40 Tue 03-16 08:00 to Mon 03-22 17:00
B50 Mon 03-22 17:00
`
	if got := earliestDates(t, f); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	p, dig, pour := f.Project, &f.Project.Activities[2], &f.Project.Activities[4]
	day := func(l project.Limit) string { return p.Calendar.FormatLimit(l, project.Start) }
	for _, c := range [][2]string{
		{p.Name, "Bus depot"},
		{day(p.StatusDate), "2027-03-08"},
		{day(f.Stated["B20"].Start), "2027-03-18 08:00"},
		{day(project.LimitAt(dig.Baseline.Finish)), "2027-03-09 17:00"},
		{dig.Notes, "Risks: Rock & water\nCall Ann"},
		{p.FieldsOf(dig)["Trade"], "CIV - Civil works"},
		{p.FieldsOf(dig)["Permit"], "P-17"},
		{p.FieldsOf(pour)["Materials"], "Concrete: 12.5 m3"},
		{pour.Calendar, "Six days"},
		{p.Resources[2].Rate.String(), "42.50"},
		{strings.Join(f.Unconfirmed, ", "), "Crane, Inspector"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	wantNotes(t, f, "have no activities were left out: 1", "A30 between them began out of sequence")
}

func TestP6TwinsGiveEqualPlans(t *testing.T) {
	xer, xml := mustParse(t, fixture(t, "depot.xer")), mustParse(t, fixture(t, "depot.xml"))
	wantPlan(t, "depot", xml.Project, xer.Project)
	if !slices.Equal(xer.Notes, xml.Notes) {
		t.Errorf("the notes differ:\n%q\n%q", xer.Notes, xml.Notes)
	}
}

func TestAPlanFromP6KeepsItsRulesInEveryFormat(t *testing.T) {
	f := mustParse(t, fixture(t, "depot.xer"))
	f.Timetable, _ = solver.For(f.Project).Level()
	for _, extension := range []string{".maoa", ".xlsx", ".csv", ".xml"} {
		again := roundTrip(t, extension, f)
		p := again.Project
		if !p.P6Rules || !p.Activities[p.Row("B10")].StartMilestone || earliestDates(t, again) != earliestDates(t, f) {
			t.Errorf("%s: the dates are\n%s", extension, earliestDates(t, again))
		}
	}
}

// P6 lets work begin and end at the same midnight, which a table writes as a start and the day before it.
func TestWorkDoneInNoTimeSurvivesATable(t *testing.T) {
	f := mustParse(t, xerOf(xerTask("A", "act_start_date=4@0 act_end_date=4@0"), xerTask("B", "")))
	f.Timetable, _ = solver.For(f.Project).Level()
	for _, extension := range []string{".xlsx", ".csv"} {
		if got := roundTrip(t, extension, f).Project.Activities[0].Progress; got != f.Project.Activities[0].Progress {
			t.Errorf("%s: %+v", extension, got)
		}
	}
}

func TestXERAsP6WritesIt(t *testing.T) {
	whole := fixture(t, "depot.xer")
	want := mustParse(t, whole).Project
	currencies := "%T\tCURRTYPE\n%F\tcurr_symbol\n%R\t£\n%R\t¥\n%T\tCALENDAR"
	western, _ := charmap.Windows1252.NewEncoder().String(strings.Replace(whole, "%T\tCALENDAR", currencies, 1))
	for name, content := range map[string]string{
		"Windows-1252":      strings.ReplaceAll(western, "\n", "\r\n"),
		"marks in notes":    strings.Replace(western, "<html>", "\ufeff\x00<html>", 1),
		"a byte-order mark": "\ufeff" + whole,
		"decimal commas":    strings.NewReplacer("42.5", "42,5", "12.5", "12,5").Replace(whole),
		"a broken line":     strings.Replace(whole, "<body>", "<body>\n", 1),
		"a damaged header":  strings.Replace(whole, "ERMHDR", "RMHDR", 1),
		"seconds":           strings.ReplaceAll(whole, ":00\t", ":00:00\t"),
		"numbered links":    strings.ReplaceAll(whole, "PR_FF", "PR_FF1"),
	} {
		wantPlan(t, name, mustParse(t, content).Project, want)
	}
	const name = "Монтаж каркаса"
	russian, _ := charmap.Windows1251.NewEncoder().String(strings.Replace(whole, "Frame, façade", name, 1))
	if p := mustParse(t, russian).Project; p.Activities[p.Row("B20")].Name != name {
		t.Errorf("in Windows-1251, the name is %q", p.Activities[p.Row("B20")].Name)
	}
}

func TestDamagedP6FilesGetTheLineAndTheCause(t *testing.T) {
	for _, c := range [][4]string{
		{"depot.xer", "%E\n", "", "ends without its end mark"},
		{"depot.xer", "%E\n", "%E\nERMHDR\n%T\tTASK\n", "a second XER file"},
		{"depot.xer", "\tTK_Active\t40", "\tTK_Active\tforty", "line 38: target_drtn_hr_cnt is “forty”"},
		{"depot.xer", "\tTK_Active\t40", "\tTK_Active\t-40", "line 38: “Dig the \"pit\"” (A20): its duration is negative"},
		{"depot.xer", "\tTK_Active\t40", "\tTK_Active\t999999999", "line 38: target_drtn_hr_cnt is 999999999 hours"},
		{"depot.xer", "TT_LOE", "TT_Other", "line 45: task_type is “TT_Other”"},
		{"depot.xer", "2027-03-26", "2027-13-26", "line 43: cstr_date2"},
		{"depot.xer", "\tSurvey", "\tSur\tvey\tx\tx", "line 37: the row has more cells"},
		{"depot.xer", "\tSurvey", "\n%R\tSurvey", "line 37: the row has only 5 cells"},
		{"depot.xer", "\ttask_code", "\tcode", "line 35: the table TASK has no column task_code"},
		{"depot.xer", "%R\t3\t1\t11", "%R\t2\t1\t11", "line 39: the activity has the same internal number"},
		{"depot.xer", "%R\t3\t1\t11", "%R\t3\t7\t11", "line 39: the activity A30 belongs to project number “7”"},
		{"depot.xer", "%T\tTASK\n", "", "line 35: %F is out of place"},
		{"depot.xml", "Finish to Finish", "Finish to Middle", "Type is “Finish to Middle”"},
		{"depot.xml", "</APIBusinessObjects>", "", "cut short"},
	} {
		_, err := parse(strings.Replace(fixture(t, c[0]), c[1], c[2], 1))
		if err == nil || !strings.HasPrefix(err.Error(), "line ") || !strings.Contains(err.Error(), c[3]) {
			t.Errorf("got %v, want %s", err, c[3])
		}
	}
}

func TestACutXERFileIsRefused(t *testing.T) {
	content := fixture(t, "depot.xer")
	for size := range len(content) - 1 {
		if _, err := parse(content[:size]); err == nil {
			t.Fatalf("cut to %d bytes, it opens", size)
		}
	}
}

func TestThePublicP6FilesOpenAndTwinsAgree(t *testing.T) {
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		t.Skip("MAOA_DATA is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(data, "p6", "*.x[em][rl]"))
	if len(paths) == 0 {
		t.Fatal("there are no files in p6")
	}
	fromXER := map[string]*project.Project{}
	for _, path := range paths {
		source, err := Read(path)
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		for _, offered := range source.Projects {
			chooseErr := source.ChooseProjects(offered.ShortName)
			f, err := source.Plan()
			if err := errors.Join(chooseErr, err); err != nil {
				t.Fatalf("%s, %s: %v", path, offered.ShortName, err)
			}
			if _, err := solver.For(f.Project).Level(); err != nil {
				t.Errorf("%s, %s: %v", path, offered.ShortName, err)
			}
			for row := range f.Project.Activities {
				f.Project.Activities[row].Baseline = project.Baseline{} // P6 writes baselines only to XML
			}
			f.Project.Name = "" // one was renamed between its two exports
			name := strings.TrimSuffix(path, filepath.Ext(path)) + " " + offered.ShortName
			if twin := fromXER[name]; twin != nil {
				wantPlan(t, name, f.Project, twin)
			}
			fromXER[name] = f.Project
		}
	}
}
