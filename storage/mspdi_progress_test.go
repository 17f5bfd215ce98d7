package storage

import (
	"encoding/xml"
	"math/rand/v2"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/plantest"
)

// during takes the days of March on which a task or an assignment starts and finishes.
func during(first, last string) string {
	return march("Start", first+" 08:00") + march("Finish", last+" 17:00")
}

func inHours(name string, hours int) string { return element(name, "PT", hours, "H0M0S") }
func percent(n int) string                  { return element("PercentComplete", n) }
func after(uid int) string                  { return msLink(uid, 1, 0, 7) }

// with assigns the first resource to the last task.
func (m *msPlan) with(fields ...string) {
	m.assignments = append(m.assignments, element("Assignment",
		element("TaskUID", len(m.tasks)), element("ResourceUID", 1), strings.Join(fields, "")))
}

func (m *msPlan) pool(name string, capacity int, fields ...string) {
	m.resources = append(m.resources, element("Resource", element("UID", len(m.resources)+1),
		element("Name", name), element("MaxUnits", capacity), strings.Join(fields, "")))
}

// wantProgress takes each row's actual start, actual finish, remaining duration and date to resume.
func wantProgress(t *testing.T, f *File, want ...string) {
	t.Helper()
	day := func(l project.Limit) string {
		if !l.Set {
			return "-"
		}
		return l.At.Clock().Format("02 15:04")
	}
	for row, a := range f.Project.Activities {
		p := a.Progress
		got := strings.Join([]string{day(p.Start), day(p.Finish), f.Project.Calendar.FormatWork(p.Remaining), day(p.Resume)}, "|")
		if got != want[row] {
			t.Errorf("%s has the progress %s, want %s", a.Label(), got, want[row])
		}
	}
}

func runningPlan() *msPlan {
	var m msPlan
	m.person("Ann")
	begun := march("ActualStart", "01 08:00")
	m.task(80, during("01", "12"), begun, percent(40), element("OutlineLevel", 1))
	inner := element("OutlineLevel", 2)
	m.task(8, inner, during("01", "02"), begun, march("ActualFinish", "02 17:00"), percent(100)).by(1)
	m.task(40, inner, during("01", "05"), begun, percent(40), inHours("RemainingDuration", 24),
		march("Stop", "02 17:00"), march("Resume", "03 08:00")).
		with(inHours("Work", 28), inHours("ActualWork", 16), inHours("RemainingWork", 12))
	m.task(40, inner, during("01", "10"), begun, percent(40), inHours("RemainingDuration", 24),
		march("Stop", "02 17:00"), march("Resume", "08 08:00"))
	m.task(40, inner, during("01", "12"), begun, percent(40), inHours("RemainingDuration", 24),
		march("Stop", "02 17:00"), march("Resume", "03 08:00"))
	m.task(0, inner, after(2), march("ActualStart", "06 10:00"), percent(100))
	return &m
}

func TestActualsAreReadAndThoseOfASummaryIgnored(t *testing.T) {
	f := mustParse(t, runningPlan().String())
	wantProgress(t, f,
		"-|-|0d|-",
		"01 08:00|02 17:00|0d|-",
		"01 08:00|-|3d|-",
		"01 08:00|-|3d|08 08:00",
		"01 08:00|-|3d|10 08:00",
		"06 10:00|06 10:00|0d|-")
	wantDates(t, f,
		"1 Mon 03-01 08:00 to Fri 03-12 17:00",
		"2 Mon 03-01 08:00 to Tue 03-02 17:00",
		"3 Mon 03-01 08:00 to Fri 03-05 17:00",
		"4 Mon 03-01 08:00 to Wed 03-10 17:00",
		"5 Mon 03-01 08:00 to Fri 03-12 17:00",
		"6 Sat 03-06 10:00")
	wantNotes(t, f, "activity 5: what remains of it is split")
	if need := f.Project.Activities[2].Needs("Ann"); need != 50 {
		t.Errorf("12 hours in the 3 days that remain need %s of Ann", need)
	}
}

func TestProgressIsReadAsOtherToolsWriteIt(t *testing.T) {
	var m msPlan
	m.task(16, during("01", "02"), percent(100))
	m.task(32, during("03", "08"), percent(25), inHours("RemainingDuration", 0))
	m.task(32, during("03", "08"), percent(50), inHours("RemainingDuration", 32))
	m.task(8, after(1), percent(100))
	m.task(8, during("09", "09"), percent(0), march("ActualStart", "09 08:00"), march("ActualFinish", "09 17:00"))
	m.task(8, element("ActualStart", "2027-03-01"), element("ActualFinish", "2027-03-02"))
	m.task(8, during("01", "01"), element("ActualStart", "1970-01-01T01:00:00"))
	m.task(8, during("04", "04"), percent(0), march("ActualStart", "04 08:00"))
	m.task(8, march("ActualStart", "04 08:00"), march("ActualFinish", "03 17:00"))
	f := mustParse(t, m.String())
	wantProgress(t, f,
		"01 08:00|02 17:00|0d|-",
		"03 08:00|-|3d|-",
		"03 08:00|-|2d|-",
		"03 08:00|03 17:00|0d|-",
		"-|-|0d|-",
		"01 00:00|02 17:00|0d|-",
		"-|-|0d|-",
		"04 08:00|-|1d|-",
		"04 08:00|04 17:00|0d|-")
	wantNotes(t, f, "activity 5: its actual finish was dropped", "activity 9: its actual finish is before")
}

func TestAStatusDateIsAppliedOnlyIfOurExportHadAppliedIt(t *testing.T) {
	status := march("StatusDate", "05 17:00")
	f := mustParse(t, strings.Replace(runningPlan().String(), "<Calendars>", status+"<Calendars>", 1))
	if f.Project.StatusDate.Set || f.StatusDate.At.Clock().Day() != 5 {
		t.Fatalf("the plan has %v, and %v is offered", f.Project.StatusDate, f.StatusDate)
	}
	f.Project.StatusDate = f.StatusDate
	f.Timetable, _ = solver.For(f.Project).Level()
	data, _ := encode(".xml", f)
	if got := mustParse(t, string(data)); got.Project.StatusDate != f.StatusDate || got.StatusDate.Set {
		t.Errorf("the export has %v, and offers %v", got.Project.StatusDate, got.StatusDate)
	}
	moved := mustParse(t, strings.Replace(string(data), status, march("StatusDate", "12 17:00"), 1))
	if moved.Project.StatusDate.Set || moved.StatusDate.At.Clock().Day() != 12 {
		t.Errorf("once changed, the export has %v, and offers %v", moved.Project.StatusDate, moved.StatusDate)
	}
}

func TestTheLowestBaselineIsKept(t *testing.T) {
	var m msPlan
	m.task(8, element("Baseline", element("Number", 3), during("08", "08")),
		element("Baseline", element("Number", 1), during("02", "03")))
	f := mustParse(t, m.String())
	if b := f.Project.Activities[0].Baseline; !b.Set || b.Start.Clock().Day() != 2 || b.Finish.Clock().Day() != 3 {
		t.Errorf("the baseline is %v", b)
	}
	wantNotes(t, f, "only number 1 was kept")
}

func TestAsLateAsPossibleIsWrittenAsSuchUnlessItWouldUndoLevelling(t *testing.T) {
	var m msPlan
	m.person("Ann")
	m.task(8, element("ConstraintType", 1))
	m.task(24)
	for _, levels := range []bool{false, true} {
		if levels {
			m.by(1)
		}
		f := mustParse(t, m.String())
		wantDates(t, f, "1 Wed 03-03 08:00 to Wed 03-03 17:00", "2 Mon 03-01 08:00 to Wed 03-03 17:00")
		f.Timetable, _ = solver.For(f.Project).Level()
		data, _ := encode(".xml", f)
		if strings.Contains(string(data), element("ConstraintType", 1)) == levels {
			t.Errorf("the export is\n%s", data)
		}
		wantPlan(t, levels, mustParse(t, string(data)).Project, f.Project)
	}
}

func TestMSProjectXMLKeepsEveryRunningPlanAndTimetable(t *testing.T) {
	kept := 0
	eachValidFile(t, true, withoutOverlaps, func(seed uint64, f *File) {
		p, rng := f.Project.Clone(), rand.New(rand.NewPCG(seed, 2))
		plantest.Disorder(rng, p, f.Timetable, 30)
		if !p.StatusDate.Set {
			p.StatusDate = project.Limit{}
		}
		for row := range p.Activities {
			p.Activities[row].AsLateAsPossible = !p.IsPhase(row) && rng.IntN(8) == 0
		}
		levelled, err := solver.For(p).Level()
		if err != nil {
			return
		}
		kept++
		got := roundTrip(t, ".xml", &File{Project: p, Timetable: levelled})
		wantPlan(t, seed, got.Project, p)
		if len(got.Notes) > 0 || !got.Levelled {
			t.Errorf("seed %d has the notes %q", seed, got.Notes)
		}
		times := hours.Of(got.Project)
		for row, booked := range levelled {
			a := &p.Activities[row]
			stated := project.Interval{Start: got.Stated[a.ID].Start.At, Finish: got.Stated[a.ID].Finish.At}
			if _, left := times.Parts(row, stated); stated != booked.Interval ||
				!p.IsPhase(row) && times.Work(row, left) != a.Remaining() {
				t.Errorf("seed %d: %s moves from %v to %v", seed, a.Label(), booked, stated)
			}
		}
	})
	if kept < 30 {
		t.Errorf("only %d plans had a schedule", kept)
	}
}

// GNOME Planner finds a phase's tasks by their outline numbers, and needs numbers for the other fields.
func TestAnExportHasWhatOtherToolsBuildTheirPlanFrom(t *testing.T) {
	f := mustParse(t, "Name,Level,Duration,Resources,Actual start,Remaining\n"+
		"House,1\nShell,2\nDig,3,2d,Crew[2],2027-03-01,1d\nPour,3,1d,Crew\nRoof,2,1d,Crew[0.5]\n"+
		"Garden,1\nPlant,2,1d\n\nPlan setting,Value\nStart,2027-03-01\n")
	f.Timetable, _ = solver.For(f.Project).Level()
	data, _ := encode(".xml", f)
	var written struct {
		CurrencyCode string
		Tasks        []struct{ OutlineNumber, Work, PercentComplete, Priority string } `xml:"Tasks>Task"`
	}
	if err := xml.Unmarshal(data, &written); err != nil || written.CurrencyCode == "" {
		t.Fatalf("the currency is %q: %v", written.CurrencyCode, err)
	}
	var got string
	for _, task := range written.Tasks {
		got += strings.Join([]string{task.OutlineNumber, task.Work, task.PercentComplete, task.Priority}, " ") + "\n"
	}
	const want = `1 PT44H0M0S 25 500
1.1 PT40H0M0S 33 500
1.1.1 PT32H0M0S 50 500
1.1.2 PT8H0M0S 0 500
1.2 PT4H0M0S 0 500
2 PT0H0M0S 0 500
2.1 PT0H0M0S 0 500
`
	if got != want {
		t.Errorf("the tasks are\n%swant\n%s", got, want)
	}
}
