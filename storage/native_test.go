package storage

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// dates writes a timetable's bookings, one to a line.
func dates(p *project.Project, t project.Timetable) string {
	const layout = "Mon 01-02 15:04"
	var out strings.Builder
	for row, booked := range t {
		out.WriteString(string(p.Activities[row].ID) + " " + booked.Start.Clock().Format(layout))
		if booked.Finish != booked.Start {
			out.WriteString(" to " + booked.Finish.Clock().Format(layout))
		}
		out.WriteString("\n")
	}
	return out.String()
}

// This fixture is what version 1 wrote. It must never be changed.
func TestAVersion1ProjectOpensWholeWithItsDatesAndItsRule(t *testing.T) {
	f := mustParse(t, fixture(t, "version1.maoa"))
	wantDigest(t, "version1.maoa", f, "P|Phase <1>|0d|||due 2027-03-20\n 1|Dig|2d||Crew[1.25]|from 2027-03-02\n"+
		" 2|基礎|95m|1FF-30m|\n3|Visit|2h|P||pin 2027-03-08 08:00\nCrew=2.5, 0 from 2027-03-15 to 2027-03-16 12:00\n")
	const want = "P Tue 03-02 08:00 to Wed 03-03 16:30\n1 Tue 03-02 08:00 to Wed 03-03 16:30\n" +
		"2 Wed 03-03 14:25 to Wed 03-03 16:00\n3 Mon 03-08 08:00 to Mon 03-08 10:00\n"
	if got := dates(f.Project, f.Timetable); got != want || !f.Native || f.Schedule[3].Start != 1530 {
		t.Errorf("its dates are\n%swant\n%s", got, want)
	}
	if slices.ContainsFunc(f.Project.Activities, func(a project.Activity) bool { return a.Pauses }) {
		t.Error("an activity may cross leave")
	}
	latest := mustParse(t, fixture(t, "version2.maoa"))
	dig, latestDig := f.Project.Activities[1], latest.Project.Activities[1]
	latestDig.Pauses = false
	sameCalendar := reflect.DeepEqual(f.Project.Calendar, latest.Project.Calendar)
	if f.Settings != latest.Settings || !sameCalendar || !dig.Equal(&latestDig) {
		t.Error("what the two fixtures share is read differently")
	}
	again := roundTrip(t, ".maoa", f)
	if !again.Project.Equal(f.Project) || !again.Timetable.Equal(f.Timetable) || !slices.Equal(again.Schedule, f.Schedule) {
		t.Error("it changes when it is saved in the present version")
	}
}

func TestAVersion1ProjectMayWorkNights(t *testing.T) {
	f := mustParse(t, `{"format": "maoa-planner", "version": 1,
		"calendar": {"start": "2027-03-01", "week": {"monday": "21:00-05:00", "tuesday": "21:00-05:00"}},
		"activities": [{"id": "1", "name": "Tamp", "duration": "2d"}], "schedule": [{"id": "1", "start": "0d"}]}`)
	if got := dates(f.Project, f.Timetable); got != "1 Mon 03-01 21:00 to Wed 03-03 05:00\n" {
		t.Errorf("its dates are %s", got)
	}
}

func TestVersion1RefusesWhatCameLater(t *testing.T) {
	old := fixture(t, "version1.maoa")
	for want, edit := range map[string][2]string{
		`line 31: unknown field "calendars"`:           {`"solver"`, `"calendars": [], "solver"`},
		`line 31: unknown field "lag_calendar"`:        {`"solver"`, `"lag_calendar": "successor", "solver"`},
		`line 33: unknown field "unlimited"`:           {`"changes"`, `"unlimited":true,"changes"`},
		`line 33: unknown field "calendar"`:            {`"changes"`, `"calendar":"","changes"`},
		`line 39: unknown field "never_crosses_leave"`: {`"pin"`, `"never_crosses_leave":true,"pin"`},
		`unknown field "cost"`:                         {`"pin"`, `"cost":3,"pin"`},
		`unknown field "most"`:                         {`"amount"`, `"most":3,"amount"`},
		`unknown field "finish"`:                       {`"start":"1d"`, `"start":"1d","finish":"3d"`},
		"“Visit” (3): an elapsed duration or lag":      {`"2h"`, `"2eh"`},
		"“基礎” (2): an elapsed duration or lag":         {`"-30m"`, `"-30em"`},
	} {
		if _, err := parse(strings.Replace(old, edit[0], edit[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// markSet records, for each plain field under v, whether it is anywhere other than zero.
func markSet(set map[string]bool, path string, v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			markSet(set, path+"."+v.Type().Field(i).Name, v.Field(i))
		}
	case reflect.Slice, reflect.Array:
		markSet(set, path, reflect.Zero(v.Type().Elem()))
		for i := range v.Len() {
			markSet(set, path, v.Index(i))
		}
	default:
		set[path] = set[path] || !v.IsZero()
	}
}

// A field that is added to the model fails this until the fixture has it, and it is both read and written.
func TestTheVersion2FixtureHasEveryFieldAndIsSavedAsItIs(t *testing.T) {
	content := fixture(t, "version2-every-field.maoa")
	f := mustParse(t, content)
	if len(f.Notes) > 0 || !f.Unlevelled || f.Imported == nil {
		t.Errorf("it does not open whole: notes %q, unlevelled %v, imported %v", f.Notes, f.Unlevelled, f.Imported)
	}
	set := map[string]bool{}
	markSet(set, "Project", reflect.ValueOf(*f.Project))
	markSet(set, "Settings", reflect.ValueOf(f.Settings))
	markSet(set, "Timetable", reflect.ValueOf(f.Timetable))
	// A plan with dates cannot count periods.
	markSet(set, "Project", reflect.ValueOf(*mustParse(t, fixture(t, "version2-periods.maoa")).Project))
	delete(set, "Project.Activities.OtherModes.Demands.Most") // only the first mode can have a range
	for path, isSet := range set {
		if !isSet {
			t.Errorf("%s is not read from the fixture", path)
		}
	}
	if again, err := encode(".maoa", f); err != nil || string(again) != content {
		t.Errorf("saved again, it is\n%s%v", again, err)
	}
	if err := solver.For(f.Project).Check(f.Timetable); err != nil {
		t.Error(err)
	}
	if !slices.Equal(f.Schedule, f.Timetable.Schedule(f.Project)) {
		t.Error("the schedule is not the timetable's projection")
	}
}

func TestProgressIsSavedAsItIs(t *testing.T) {
	content := fixture(t, "progress.maoa")
	f := mustParse(t, content)
	if again, err := encode(".maoa", f); err != nil || string(again) != content {
		t.Errorf("saved again, it is\n%s%v", again, err)
	}
	bare := strings.NewReplacer(`,"finish":"2027-02-23 19:00"},`+"\n", "},\n", `,"finish":"2027-03-04 16:30"`, "")
	if got := mustParse(t, bare.Replace(content)); !got.Timetable.Equal(f.Timetable) {
		t.Errorf("without their finishes, the dates are\n%s", dates(got.Project, got.Timetable))
	}
	_, err := parse(strings.Replace(content, "2.5ed", "2.5d", 1))
	if err == nil || !strings.Contains(err.Error(), "“Dry” (4): its duration and its remaining duration") {
		t.Errorf("a remaining duration in other terms gives %v", err)
	}
}

func TestASimplePlanHasASimpleFile(t *testing.T) {
	p := projecttest.Plan("Crew", "Dig|2d||Crew")
	p.Activities[0].Pauses = true
	f := &File{Project: p, Settings: project.DefaultSettings(), Schedule: project.Schedule{{Finish: 960}}}
	data, _ := encode(".maoa", f)
	const want = `
  "resources": [
    {"name":"Crew","capacity":1}
  ],
  "activities": [
    {"id":"1","name":"Dig","duration":"2d","needs":[{"resource":"Crew","amount":1}]}
  ],
  "schedule": [
    {"id":"1","start":"0d","finish":"2d"}
  ]
}
`
	if got := string(data); !strings.HasSuffix(got, want) || strings.Count(got, "calendar") != 1 {
		t.Errorf("the file is\n%s", got)
	}
}

func TestFaultsInVersion2AreNamed(t *testing.T) {
	content := fixture(t, "version2.maoa")
	for want, edit := range map[string][2]string{
		"calendar “Nights”: “late” is not a range":        {"22:00-06:00", "late"},
		"“Surveyor”: its calendar “Noons” does not exist": {`"calendar":"Mornings"`, `"calendar":"Noons"`},
		"lag_calendar: “both” is neither":                 {`"predecessor"`, `"both"`},
		"the schedule of “Cure” (4): “soon” is not a":     {"2027-03-12 12:00", "soon"},
	} {
		if _, err := parse(strings.Replace(content, edit[0], edit[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestGapsInASavedScheduleAreFilled(t *testing.T) {
	content := fixture(t, "version2.maoa")
	whole := mustParse(t, content)
	f := mustParse(t, strings.Replace(content, `,"finish":"2027-03-08 09:00"`, "", 1))
	if !f.Timetable.Equal(whole.Timetable) {
		t.Errorf("without a finish, the dates are\n%s", dates(f.Project, f.Timetable))
	}
	f = mustParse(t, strings.Replace(content, `{"id":"4","start"`, `{"id":"gone","start"`, 1))
	wantNotes(t, f, "“Cure” (4): the saved schedule does not list it")
}

func TestAScheduleOfManyCenturiesOpensAgain(t *testing.T) {
	for _, dated := range []bool{false, true} {
		p := projecttest.Plan("", "A|400000w", "B|400000w|1", "C|0d|2")
		p.Calendar.Dated = dated
		levelled, err := solver.For(p).Level()
		if err != nil {
			t.Fatal(err)
		}
		got := roundTrip(t, ".maoa", &File{Project: p, Settings: project.DefaultSettings(), Timetable: levelled})
		if !got.Timetable.Equal(levelled) {
			t.Errorf("%v comes back as %v", levelled, got.Timetable)
		}
	}
}

func TestWhicheverOfScheduleAndTimetableWasChangedIsWritten(t *testing.T) {
	const day = 450
	f := mustParse(t, fixture(t, "version1.maoa"))
	f.Schedule[3] = project.Span{Start: f.Schedule[3].Start + day, Finish: f.Schedule[3].Finish + day}
	if got := roundTrip(t, ".maoa", f); !slices.Equal(got.Schedule, f.Schedule) {
		t.Errorf("a changed schedule comes back as %v", got.Schedule)
	}
	f = mustParse(t, fixture(t, "version1.maoa"))
	f.Timetable[3].Start++
	if got := roundTrip(t, ".maoa", f); !got.Timetable.Equal(f.Timetable) {
		t.Errorf("a changed timetable comes back as %v", got.Timetable)
	}
	f.Timetable = f.Timetable[:2]
	if _, err := encode(".maoa", f); err == nil || !strings.Contains(err.Error(), "has 2 rows, but the plan has 4") {
		t.Errorf("a timetable of another plan gives %v", err)
	}
}

func TestAProjectFileKeepsEveryPlanAndTimetable(t *testing.T) {
	for _, dated := range []bool{false, true} {
		eachValidFile(t, dated, func(*project.Project) {}, func(seed uint64, f *File) {
			if got := roundTrip(t, ".maoa", f); !got.Project.Equal(f.Project) || !got.Timetable.Equal(f.Timetable) {
				t.Errorf("seed %d comes back changed", seed)
			}
		})
	}
}
