package storage

import (
	"bytes"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// eachValue visits every plain value under v, by a path that leaves out indices.
func eachValue(path string, v reflect.Value, visit func(path string, v reflect.Value)) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			eachValue(path+"."+v.Type().Field(i).Name, v.Field(i), visit)
		}
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			eachValue(path, v.Index(i), visit)
		}
	default:
		visit(path, v)
	}
}

func eachPath(path string, t reflect.Type, visit func(path string)) {
	switch t.Kind() {
	case reflect.Struct:
		for field := range t.Fields() {
			eachPath(path+"."+field.Name, field.Type, visit)
		}
	case reflect.Slice, reflect.Array:
		eachPath(path, t.Elem(), visit)
	default:
		visit(path)
	}
}

// A field that is added to the model fails this test until a sample uses it and the workbook keeps it.
func TestAWorkbookKeepsEveryFieldOfTheModel(t *testing.T) {
	type kept struct {
		Project  project.Project
		Settings project.Settings
	}
	full, tracked := mustParse(t, fixture(t, "version2.maoa")), mustParse(t, fixture(t, "progress.maoa"))
	full.Settings = project.Settings{
		Variant: project.Classic, Schedules: 5000, Time: 90 * time.Second, Seed: 1<<64 - 1,
		Parameters: project.Parameters{Groups: 4, GroupSize: 9, Rho: 1.0 / 3, RhoSet: true},
	}
	tracked.Project.Activities[0].Progress.Idle = 90
	special := &full.Project.Calendars[0].Exceptions
	day := full.Project.Calendar.Start.Midnight() + 400*project.Day
	*special = append(*special, project.Exception{Name: "Audit", From: day, To: day + project.Day,
		Shifts: []project.Shift{{From: project.Hour, To: 2 * project.Hour}}})
	research := mustParse(t, fixture(t, "small.sm"))
	research.Timetable, _ = solver.For(research.Project).Level()

	used := map[string]bool{".Project.Activities.OtherModes.Demands.Most": true} // only the first mode can have a range
	priced := levelled(t, mustParse(t, fixture(t, "costs.maoa")))
	for _, f := range []*File{full, tracked, research, priced, mustParse(t, fixture(t, "choices.maoa"))} {
		eachValue("", reflect.ValueOf(kept{*f.Project, f.Settings}), func(path string, v reflect.Value) {
			used[path] = used[path] || !v.IsZero()
		})
		got := roundTrip(t, ".xlsx", f)
		wantPlan(t, f.Project.Name, got.Project, f.Project)
		if got.Settings != f.Settings || len(got.Notes) > 0 {
			t.Errorf("the settings %v come back as %v, with the notes %q", f.Settings, got.Settings, got.Notes)
		}
	}
	eachPath("", reflect.TypeFor[kept](), func(path string) {
		if !used[path] {
			t.Errorf("no sample has a value for %s", path)
		}
	})
}

func TestAWorkbookKeepsWhatItsCellsCannotShow(t *testing.T) {
	p := projecttest.Plan("Van[7];Crew", "Phase", " Dig|160m||Van", "Pour|1d|2")
	p.Name, p.Resources[0].Unlimited = "none", true
	phase, dig, pour := &p.Activities[0], &p.Activities[1], &p.Activities[2]
	phase.Duration, phase.Demands = 60, []project.Demand{{Resource: "Crew", Amount: project.One}}
	dig.Unit, dig.Notes = project.Days, "  padded\r\nbell \a _x000D_ \n"
	pour.Notes = strings.Repeat("long ", 20_000)
	f := &File{Project: p}
	f.Timetable, _ = solver.For(p).Level()
	wantPlan(t, "the workbook", roundTrip(t, ".xlsx", f).Project, p)
}

// edited exports a plan, and reads it after changes that are made as Excel would.
func edited(t *testing.T, f *File, edit func(book *excelize.File) error) *File {
	t.Helper()
	data, err := encode(".xlsx", f)
	if err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	editErr := edit(book)
	saved, err := book.WriteToBuffer()
	if err := errors.Join(editErr, err); err != nil {
		t.Fatal(err)
	}
	got, err := parse(saved.String())
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func sampleToEdit() *File {
	p := projecttest.Plan("Van[7]", "Site", " Dig|160m||Van", " Fence|2d", "House", " Pour|1d|2", "Done|0d|5")
	p.Activities[1].Unit, p.Resources[0].Unlimited = project.Days, true
	c := p.Calendar
	c.Dated, c.Start = true, project.TimeOf(time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC))
	p.SetCalendar(c)
	timetable, _ := solver.For(p).Level()
	return &File{Project: p, Timetable: timetable}
}

func TestEditsInExcelComeBack(t *testing.T) {
	f := edited(t, sampleToEdit(), func(book *excelize.File) error {
		return errors.Join(
			book.SetCellValue("Schedule", "D3", "3d"),
			book.SetCellValue("Schedule", "E6", "2SS+1d"),
			book.SetCellValue("Schedule", "N7", time.Date(2027, 4, 1, 0, 0, 0, 0, time.UTC)),
			book.SetSheetRow("Schedule", "A8", &[]any{"7", "Roof", "4", 2, "5", "Van"}),
			book.RemoveRow("Schedule", 4),
			book.SetCellValue("Resources", "B2", 1),
			book.SetCellValue("Settings", "B2", "Shed"),
		)
	})
	wantDigest(t, "edited", f, "1|Site|0d||\n 2|Dig|3d||Van\n4|House|0d||\n 5|Pour|1d|2SS+1d|\n 7|Roof|2d|5|Van\n"+
		"6|Done|0d|5||due 2027-04-02\nVan=1\n")
	if p := f.Project; p.Name != "Shed" || p.Resources[0].Unlimited {
		t.Errorf("the plan is named %q, and has the resources %v", p.Name, p.Resources)
	}
}

func TestRemovingAPhaseOrAPredecessorInExcelIsReported(t *testing.T) {
	f := edited(t, sampleToEdit(), func(book *excelize.File) error {
		return errors.Join(book.RemoveRow("Schedule", 3), book.RemoveRow("Schedule", 2))
	})
	wantDigest(t, "removed", f, "3|Fence|2d||\n4|House|0d||\n 5|Pour|1d||\n6|Done|0d|5|\nVan=7\n")
	wantNotes(t, f, "there is no phase 1", "a link was lost")
}

func TestNamesThatMeanSomethingInATableSurviveAWorkbook(t *testing.T) {
	p := projecttest.Plan("Resource;none;x[2]", "P", " A|1d||x", "Q", " B|2d||none;x", "C|1d||Resource")
	p.Activities[0].ID, p.Activities[2].ID = "p", "P"
	for row, name := range []string{"Owner", "Parent", "Total", "Depends on", "Level"} {
		field := p.AddField(name)
		p.Activities[row].Name = name
		p.Activities[1].SetField(field, "Ann")
		p.Activities[3].SetField(field, "2")
	}
	f := &File{Project: p}
	f.Timetable, _ = solver.For(p).Level()
	got := roundTrip(t, ".xlsx", f)
	if wantPlan(t, "the workbook", got.Project, p); len(got.Notes) > 0 {
		t.Errorf("it has the notes %q", got.Notes)
	}
}

func TestTheOutlineSurvivesASortInExcel(t *testing.T) {
	f := edited(t, sampleToEdit(), func(book *excelize.File) error {
		rows, err := book.GetRows("Schedule")
		width := len(rows[0])
		slices.SortFunc(rows[1:], func(a, b []string) int { return strings.Compare(a[1], b[1]) })
		for i, row := range rows {
			row = append(row, make([]string, width-len(row))...)
			name, _ := excelize.CoordinatesToCellName(1, i+1)
			err = errors.Join(err, book.SetSheetRow("Schedule", name, &row))
		}
		return err
	})
	wantDigest(t, "sorted", f,
		"6|Done|0d|5|\n4|House|0d||\n 5|Pour|1d|2|\n1|Site|0d||\n 2|Dig|160m||Van\n 3|Fence|2d||\nVan=7\n")
}

func TestIDsAndLinksAreTextToExcelEvenInNewRows(t *testing.T) {
	edited(t, sampleToEdit(), func(book *excelize.File) error {
		for _, name := range []string{"A2", "C3", "E2", "E6", "A99", "E99"} {
			id, _ := book.GetCellStyle("Schedule", name)
			if style, err := book.GetStyle(id); err != nil || style.NumFmt != 49 {
				t.Errorf("%s is not formatted as text", name)
			}
		}
		if visible, _ := book.GetSheetVisible("MAOA details"); visible {
			t.Error("the sheet of details is not hidden")
		}
		return nil
	})
}
