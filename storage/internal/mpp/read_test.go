package mpp

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

func mustRead(t *testing.T, s streams) (*project.Project, *report.Report) {
	t.Helper()
	notes := &report.Report{}
	p, err := Read(s.compound(), notes)
	if err != nil {
		t.Fatal(err)
	}
	return p, notes
}

func wantLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func when(t project.Time) string { return t.Clock().Format("2 15:04") }

func describe(c *project.Calendar, a *project.Activity) string {
	line := fmt.Sprintf("%s%s %s|%s|%s|%s", strings.Repeat(" ", a.Level), a.ID, a.Name,
		a.FormatDuration(c), c.FormatLinks(a.Predecessors), project.FormatDemands(a.Demands))
	names := []string{"from", "pin", "due", "began", "ended"}
	for i, limit := range []project.Limit{a.NotBefore, a.Pin, a.Deadline, a.Progress.Start, a.Progress.Finish} {
		if limit.Set {
			line += "|" + names[i] + " " + when(limit.At)
		}
	}
	return line
}

func TestTasksAreReadInOutlineOrder(t *testing.T) {
	p, notes := mustRead(t, shed().streams())
	var lines []string
	for row := range p.Activities {
		lines = append(lines, describe(&p.Calendar, &p.Activities[row]))
	}
	wantLines(t, lines,
		"1 Base|0d||",
		" 2 Dig|2d||Crew[2]|began 1 08:00|ended 2 17:00",
		" 3 Pour|2d|2||began 3 08:00",
		"5 Frame|1d|3SS+1ed|Ann[0.5]|from 8 08:00|due 12 17:00",
		"6 Roof|4h|2FS+1d||pin 9 08:00",
		"8 Guard|0.75d|||pin 6 10:00",
		"9 Garden|1d||")
	dig, pour, guard := &p.Activities[1], &p.Activities[2], &p.Activities[5]
	wantLines(t, []string{p.Name, dig.Notes, when(dig.Baseline.Finish), when(notes.StatusDate.At), guard.Calendar},
		"Shed", "Mind the café\nand its drain", "1 17:00", "3 17:00", "Saturdays")
	wantLines(t, slices.Concat(p.Fields, dig.Fields, []string{pour.Field(0)}),
		"Zone", "Text2", "South", "Łódź", "North")
	if pour.Progress.Remaining != 12*60 || !guard.IgnoresResourceCalendars {
		t.Errorf("got %+v and %+v", pour, guard)
	}
	for _, part := range []string{
		"“Paint” (7): it is inactive", "“Garden” (9): it is an inserted project", "“Permit” (10): it belongs to another",
		"cost resource “Timber” was dropped", "the rate of “Ann” changes over time",
	} {
		if !strings.Contains(strings.Join(notes.Notes, "\n"), part) {
			t.Errorf("no note has %q: %q", part, notes.Notes)
		}
	}
}

func TestCalendarsKeepTheirHours(t *testing.T) {
	p, _ := mustRead(t, shed().streams())
	hoursOn := func(calendar string, day int) string {
		midnight := p.Calendar.Start.Midnight() + project.Time(day-1)*project.Day
		var edges []string
		for _, shift := range p.CalendarNamed(calendar).Timeline().Shifts(midnight) {
			edges = append(edges, fmt.Sprintf("%d-%d", shift.From/60, shift.To/60))
		}
		return strings.Join(edges, " ")
	}
	const usual = "8-12 13-17"
	for day, want := range map[int]string{
		6: "", 9: usual, 10: "", 11: "", 12: usual, 15: "10-17", 19: usual, 22: usual, 26: "8-12", 29: "10-17",
	} {
		if got := hoursOn("", day); got != want {
			t.Errorf("March %d has %q, want %q", day, got, want)
		}
	}
	wantLines(t, []string{hoursOn("Saturdays", 6), hoursOn("Saturdays", 10)}, "10-24", usual)
}

func TestResourcesKeepTheirCapacitiesAndRates(t *testing.T) {
	p, _ := mustRead(t, shed().streams())
	var lines []string
	for _, r := range p.Resources {
		line := fmt.Sprintf("%s=%s at %s", r.Name, r.Capacity, r.Rate)
		for _, c := range r.Changes {
			line += fmt.Sprintf(", %s until %s", c.Capacity, when(c.To))
		}
		lines = append(lines, line)
	}
	wantLines(t, lines, "Crew=2 at 45.50, 3 until 15 00:00, 0 until 17 00:00", "Ann=1 at 50, 0 until 19 00:00")
}

func TestWaysOfStoringAProjectGiveOnePlan(t *testing.T) {
	want, _ := mustRead(t, shed().streams())
	for name, store := range map[string]func(s *sample) streams{
		"fields in another order": func(s *sample) streams { s.reversed = true; return s.streams() },
		"a template":              func(s *sample) streams { s.format = "MSProject.MPT14"; return s.streams() },
		"a stale count in the second index": func(s *sample) streams {
			out := s.streams()
			out[projectStorage+"TBkndTask/Fixed2Meta"][8] = 200
			return out
		},
		"a password only for writing": func(s *sample) streams {
			const code = 0x35
			s.root[keyProtection], s.root[keyMask] = []byte{2}, []byte{code}
			out := s.streams()
			for _, name := range []string{"Props", "TBkndRsc/FixedData", "TBkndAssn/FixedData", "TBkndCons/FixedData"} {
				for i := range out[projectStorage+name] {
					out[projectStorage+name][i] ^= 0xff - code
				}
			}
			return out
		},
	} {
		if got, _ := mustRead(t, store(shed())); !got.Equal(want) {
			t.Errorf("with %s the plan differs", name)
		}
	}
}

func TestManualTaskInTimeOffKeepsItsDates(t *testing.T) {
	s := shed()
	s.tasks = append(s.tasks, taskRecord(11, 11, "Fête", march(13, 8), march(14, 17), hours(16), record{taskManual: true}))
	p, _ := mustRead(t, s.streams())
	got := p.Activities[len(p.Activities)-1]
	if !got.Elapsed || got.Duration != 33*60 || when(got.Pin.At) != "13 08:00" {
		t.Errorf("got %s", describe(&p.Calendar, &got))
	}
}

func TestManualSummaryHoldsItsTasksBeforeTheProjectStarts(t *testing.T) {
	s := shed()
	s.properties[keyStart] = pack(march(8, 8))
	s.links, s.assignments = nil, nil
	s.tasks = []record{
		taskRecord(1, 1, "Early", march(2, 8), march(2, 17), hours(8), record{taskManual: true}),
		taskRecord(2, 2, "Inside", march(2, 8), march(2, 17), hours(8), record{taskLevel: int16(2)}),
		taskRecord(3, 3, "Outside", march(8, 8), march(8, 17), hours(8), nil),
	}
	p, _ := mustRead(t, s.streams())
	inside, outside := &p.Activities[1], &p.Activities[2]
	wantLines(t, []string{when(p.Calendar.Start), describe(&p.Calendar, inside), describe(&p.Calendar, outside)},
		"2 08:00", " 2 Inside|1d||", "3 Outside|1d|||from 8 08:00")
}
