package storage

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/projecttest"
)

// statedTimetable rebuilds an export's timetable from its starts, and checks its finishes against that.
func statedTimetable(t *testing.T, f *File) project.Timetable {
	t.Helper()
	times := hours.Of(f.Project)
	return project.NewTimetable(f.Project, func(row int) project.Interval {
		a := &f.Project.Activities[row]
		booked, _ := times.From(row, f.Stated[a.ID].Start.At)
		if !f.Levelled || booked.Finish != f.Stated[a.ID].Finish.At {
			t.Errorf("%s is stated as %v, but works %v", a.Label(), f.Stated[a.ID], booked)
		}
		return booked
	})
}

// withoutOverlaps keeps changes of capacity that MS Project can list as they are: in order, and each a change.
func withoutOverlaps(p *project.Project) {
	for k := range p.Resources {
		r := &p.Resources[k]
		var end project.Time
		r.Changes = slices.DeleteFunc(r.Changes, func(c project.CapacityChange) bool {
			if c.From < end || c.Capacity == r.Capacity {
				return true
			}
			end = c.To
			return false
		})
	}
}

// eachValidFile visits random plans with every feature, with their levelled timetables.
func eachValidFile(t *testing.T, dated bool, prepare func(*project.Project), visit func(seed uint64, f *File)) {
	t.Helper()
	const wanted = 60
	for seed, count := uint64(0), 0; count < wanted && !t.Failed(); seed++ {
		shape := projecttest.Everything(1 + int(seed%40))
		shape.Dated, shape.Pauses, shape.Calendars = dated, true, seed%5 > 0
		f := randomFile(seed, shape)
		prepare(f.Project)
		var err error
		if f.Timetable, err = solver.For(f.Project).Level(); err == nil {
			visit(seed, f)
			count++
		} else if !isFault(err) {
			t.Fatal(err)
		}
	}
}

func wantPlan(t *testing.T, name any, got, want *project.Project, options ...cmp.Option) {
	t.Helper()
	if diff := cmp.Diff(planFields(*want), planFields(*got), append(options, cmpopts.EquateEmpty())...); diff != "" {
		t.Errorf("%v:\n%s", name, diff)
	}
}

func TestMSProjectXMLKeepsEveryPlanAndTimetable(t *testing.T) {
	eachValidFile(t, true, withoutOverlaps, func(seed uint64, f *File) {
		got := roundTrip(t, ".xml", f)
		wantPlan(t, seed, got.Project, f.Project)
		if !got.Project.Equal(f.Project) || !statedTimetable(t, got).Equal(f.Timetable) || len(got.Notes) > 0 {
			t.Errorf("seed %d comes back changed, with the notes %q", seed, got.Notes)
		}
	})
}

var availabilityPeriods = regexp.MustCompile(`(?s)<AvailabilityPeriods>.*?</AvailabilityPeriods>`)

// asMSProjectSeesIt reads an export without what moves no task there: custom fields and availability.
func asMSProjectSeesIt(t *testing.T, f *File) *File {
	t.Helper()
	data, err := encode(".xml", f)
	if err != nil {
		t.Fatal(err)
	}
	content := availabilityPeriods.ReplaceAllString(strings.ReplaceAll(string(data), "<Alias>MAOA", "<Alias>"), "")
	seen := mustParse(t, content)
	for k := range seen.Project.Resources {
		seen.Project.Resources[k].Unlimited = true
	}
	return seen
}

func TestAnExportsDatesFollowFromItsCalendarsAndConstraintsAlone(t *testing.T) {
	eachValidFile(t, true, func(*project.Project) {}, func(seed uint64, f *File) {
		seen := asMSProjectSeesIt(t, f)
		earliest, err := solver.For(seen.Project).Earliest()
		for row, booked := range earliest {
			a, want := &f.Project.Activities[row], f.Timetable[row]
			if want.Start == want.Start.Midnight() && (a.Duration == 0 || a.Elapsed) {
				return // only a custom field tells midnight from a date alone
			}
			if seen.Project.Activities[row].Duration != a.Duration || !booked.Equal(want) && !f.Project.IsPhase(row) {
				t.Fatalf("seed %d: %s moves from %v to %v: %v", seed, a.Label(), want, booked, err)
			}
		}
	})
}

func TestNightsHolidaysAndLongNamesSurviveMSProjectXML(t *testing.T) {
	f := mustParse(t, fixture(t, "version2.maoa"))
	p := f.Project
	nights := p.Calendars[1].Clone()
	nights.Name, nights.WorksHolidays = strings.Repeat("Very long nights ", 4)+"unused", false
	p.Calendars = append(p.Calendars, nights, project.NamedCalendar{Name: "Standard", Week: p.Calendar.Week})
	got := roundTrip(t, ".xml", f)
	wantPlan(t, "version2.maoa", got.Project, p)
	if !statedTimetable(t, got).Equal(f.Timetable) {
		t.Error("the timetable changed")
	}
	data, _ := encode(".xml", f)
	for _, name := range regexp.MustCompile(`<Name>(.*)</Name>\s*<IsBase`).FindAllSubmatch(data, -1) {
		if len(name[1]) > 51 || bytes.Count(data, name[0]) > 1 {
			t.Errorf("MS Project would reject the calendar %s", name[1])
		}
	}
	for _, times := range regexp.MustCompile(`<FromTime>(.*)</FromTime>\s*<ToTime>(.*)</`).FindAllSubmatch(data, -1) {
		if from, to := string(times[1]), string(times[2]); to < from && to != "00:00:00" {
			t.Errorf("the hours %s to %s cross midnight", from, to)
		}
	}
}

func TestTasksThatMSProjectWouldMoveGetCalendarsOfTheirOwn(t *testing.T) {
	f := mustParse(t, "Name,Duration,Resources,Start,Pinned start\n"+
		"Pair,3d,Ann;Ben,2027-03-01\nAlone,3d,Cy\nOpening,0d,,,2027-03-06\n\n"+
		"Resource,Capacity,From,To\nAnn,0,2027-03-02,2027-03-02\nCy,0,2027-03-02,2027-03-02\n")
	f.Timetable, _ = solver.For(f.Project).Level()
	var got []string
	for _, a := range asMSProjectSeesIt(t, f).Project.Activities {
		got = append(got, a.Calendar)
	}
	if want := []string{"Hours of Ann + Ben", "", "Any time"}; !slices.Equal(got, want) {
		t.Errorf("the tasks' calendars are %q, want %q", got, want)
	}
}

func TestEditsInMSProjectOutrankTheCustomFields(t *testing.T) {
	data, _ := encode(".xml", mustParse(t, fixture(t, "version2.maoa")))
	// Dig has a calendar that was made for it. The edit gives it Mornings.
	digsCalendar := regexp.MustCompile(`(?s)(<Name>Dig</Name>.*?<CalendarUID>)\d+`)
	edited := mustParse(t, digsCalendar.ReplaceAllString(string(data), "${1}2"))
	if got := edited.Project.Activities[1].Calendar; got != "Mornings" {
		t.Errorf("Dig's calendar is %q", got)
	}
	cut := mustParse(t, strings.Replace(string(data), "unlimited&#34;:true}", "unlim", 1))
	wantNotes(t, cut, "the field “MAOA settings” was changed or cut short")
}

func TestTablesKeepEveryPlanAndTimetable(t *testing.T) {
	// A table gives an unlimited resource no number, and leaves out settings that have nothing to act on.
	options := []cmp.Option{
		cmpopts.IgnoreFields(project.Activity{}, "Pauses"),
		cmpopts.AcyclicTransformer("unlimited", func(r project.Resource) project.Resource {
			if r.Unlimited {
				r.Capacity = 0
			}
			return r
		}),
	}
	for i, extension := range []string{".csv", ".xlsx", ".csv"} {
		eachValidFile(t, i < 2, func(*project.Project) {}, func(seed uint64, f *File) {
			got := roundTrip(t, extension, f)
			wantPlan(t, seed, got.Project, f.Project, options...)
			stated := statedTimetable(t, got)
			if err := solver.For(got.Project).Check(stated); err != nil || !stated.Equal(f.Timetable) || len(got.Notes) > 0 {
				t.Errorf("%s, seed %d comes back changed, with the notes %q: %v", extension, seed, got.Notes, err)
			}
		})
	}
}

func TestATableKeepsThePlansOwnDayAndWhatNeverCrossesLeave(t *testing.T) {
	f := mustParse(t, fixture(t, "version2.maoa"))
	f.Project.Activities[3].Pauses = false
	f.Project.Name = ""
	for _, extension := range []string{".csv", ".xlsx"} {
		wantPlan(t, extension, roundTrip(t, extension, f).Project, f.Project)
	}
}

func TestAMilestoneHasOneDateInATableEvenAtMidnightOnASaturday(t *testing.T) {
	f := mustParse(t, "Name,Duration,Predecessors,Start\nCure,16eh,,2027-03-05\nDone,0d,1\n")
	f.Timetable, _ = solver.For(f.Project).Level()
	if data, _ := encode(".csv", f); !strings.Contains(string(data), "Done,1,0d,1,,2027-03-06,2027-03-06,") {
		t.Errorf("the table is\n%s", data)
	}
	if got := statedTimetable(t, roundTrip(t, ".xlsx", f)); !got.Equal(f.Timetable) {
		t.Errorf("the dates come back as\n%s", dates(f.Project, got))
	}
}

func TestATableThatBeginsOnAWeekendSaysWhenThePlanDoes(t *testing.T) {
	f := mustParse(t, "Name,Duration,Not before\nOpening,0d,2027-03-06\n\nPlan setting,Value\nStart,2027-03-01\n")
	f.Timetable, _ = solver.For(f.Project).Level()
	if got := roundTrip(t, ".csv", f); solver.For(got.Project).Check(f.Timetable) != nil {
		t.Errorf("the plan starts on %s", got.Project.Calendar.Start.Clock())
	}
}

func TestTheLoadSheetShowsPausesAndAbsences(t *testing.T) {
	f := mustParse(t, fixture(t, "calendars.csv"))
	f.Timetable, _ = solver.For(f.Project).Level()
	data, _ := encode(".xlsx", f)
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := book.GetRows("Resource load")
	for _, want := range [][]string{
		{"Ann", "2027-03-03 08:00", "2027-03-03 17:00", "0", "1", "not working"},
		{"Ann", "2027-03-04 08:00", "2027-03-04 17:00", "1", "1"},
		{"Van", "2027-03-04 08:00", "2027-03-04 17:00", "3", "unlimited"},
	} {
		if !slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row, want) }) {
			t.Errorf("%q is not among %q", want, rows)
		}
	}
}

// These are what release 1.0.0 wrote for one plan, whose leave held an activity back. They must never be changed.
func TestTheExportsOfRelease1KeepTheirDates(t *testing.T) {
	const want = "1 Mon 03-01 08:00 to Fri 03-12 12:00\n2 Mon 03-01 08:00 to Tue 03-02 17:00\n" +
		"3 Mon 03-08 08:00 to Fri 03-12 12:00\n4 Mon 03-15 08:00 to Mon 03-15 17:00\n5 Mon 03-15 17:00\n"
	for _, name := range []string{"export-1.0.0.csv", "export-1.0.0.xlsx", "export-1.0.0.xml"} {
		f := mustParse(t, fixture(t, name))
		stated := statedTimetable(t, f)
		if err := solver.For(f.Project).Check(stated); err != nil || dates(f.Project, stated) != want {
			t.Errorf("%s has the dates\n%s%v", name, dates(f.Project, stated), err)
		}
	}
}

// addedElements are what other tools need of MS Project XML, and release 1.0.0 left out. An assignment had its Work.
var addedElements = regexp.MustCompile(
	`\s*<(CurrencyCode|OutlineNumber|Priority|PercentComplete)>.*|\s*<Work>.*(\s*<Milestone>)`)

func TestASimplePlansExportsAreAsInRelease1(t *testing.T) {
	for _, extension := range []string{".csv", ".xml"} {
		old := fixture(t, "export-1.0.0"+extension)
		f := mustParse(t, old)
		f.Timetable = statedTimetable(t, f)
		if extension == ".xml" { // leave is now in the resource's calendar too
			f.Project.Resources[0].Changes = nil
			old = availabilityPeriods.ReplaceAllString(old, "<AvailabilityPeriods></AvailabilityPeriods>")
		} else {
			f.Leeway = []project.Leeway{{}, {Float: 960}, {Delay: 1440}, {}, {}}
		}
		data, _ := encode(extension, f)
		if diff := cmp.Diff(old, addedElements.ReplaceAllString(string(data), "$2")); diff != "" {
			t.Errorf("%s:\n%s", extension, diff)
		}
	}
}
