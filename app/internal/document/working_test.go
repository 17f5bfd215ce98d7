package document

import (
	"slices"
	"strings"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func withNights(p *project.Project) *project.Project {
	p.Calendars = []project.NamedCalendar{{Name: "Nights", Week: plantest.Week("22:00-06:00", time.Monday)}}
	return p
}

// textsWithAShorterDay makes the day six hours long, and returns the fields of each row in turn.
func textsWithAShorterDay(d *Draft, fields ...Field) (texts []string) {
	shorter := d.Calendar.Clone()
	shorter.DayLength = 6 * 60
	d.ReplaceCalendar(shorter)
	for row := range d.Activities {
		for _, f := range fields {
			texts = append(texts, f.Text(d.Project, row))
		}
	}
	return texts
}

func TestElapsedTimesAreTypedAndSurviveAShorterDay(t *testing.T) {
	d := &Draft{Project: projecttest.Plan("", "A|2d", "B|1d", "C|3h|1+1d")}
	if err := d.Paste("7ed\t1+2ed", Target{Rows: []int{1}, Fields: []Field{Duration, After}}); err != nil {
		t.Fatal(err)
	}
	got := textsWithAShorterDay(d, Duration, After)
	if want := []string{"2d", "", "7ed", "1FS+2ed", "3h", "1FS+1d"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if err := d.Set(1, Duration, ""); err != nil || d.Activities[1].Elapsed {
		t.Errorf("a cleared duration is still elapsed: %v", err)
	}
}

func TestEveryNewActivityPauses(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(*Draft)
		want project.ID
	}{
		"inserted":          {func(d *Draft) { d.Insert(0, "New") }, "4"},
		"pasted as text":    {func(d *Draft) { _ = d.Paste("New\t2d", Target{Fields: Fields()}) }, "4"},
		"emptied by delete": {func(d *Draft) { d.Delete(ids("2")) }, "1"},
		"by outdent":        {func(d *Draft) { d.Outdent(ids("2")) }, "1"},
		"by a move":         {func(d *Draft) { d.Move(ids("2"), 3) }, "1"},
	} {
		d := &Draft{Project: projecttest.Plan("", "Phase|1d", " A|1d", "B|1d")}
		c.edit(d)
		for _, a := range d.Activities {
			if a.Pauses != (a.ID == c.want) {
				t.Errorf("%s: %s has Pauses %v", name, a.Label(), a.Pauses)
			}
		}
	}
}

func TestCopyingKeepsWhenActivitiesWork(t *testing.T) {
	source := withNights(projecttest.Plan("", "Cure|7ed", "Pave|2d|1+2ed"))
	source.Activities[0].Pauses = true
	source.Activities[1].Calendar = "Nights"
	source.Activities[1].IgnoresResourceCalendars = true
	if plain := Copy(source, ids("1")); strings.Contains(plain, "alendar") || strings.Contains(plain, "leave") {
		t.Errorf("an ordinary row is copied as %q", plain)
	}
	paste := func(into *project.Project) *Draft {
		return mustEdit(t, open(t, into), func(d *Draft) error { return d.Paste(Copy(source, ids("1", "2")), Target{}) })
	}
	if d := paste(withNights(project.New())); !d.Equal(source) || len(d.Notes) > 0 {
		t.Errorf("pasted %+v, with notes %q", d.Activities, d.Notes)
	}
	d := paste(project.New())
	const note = "This plan has no calendar “Nights”, so 1 pasted activity has none."
	if a := d.Activities[1]; a.Calendar != "" || a.IgnoresResourceCalendars || !slices.Equal(d.Notes, []string{note}) {
		t.Errorf("without the calendar it pasted %+v, with notes %q", a, d.Notes)
	}
}

func TestLeaveJoinsAndSplitsAroundOtherCapacities(t *testing.T) {
	d := &Draft{Project: projecttest.Plan("Crew[2]")}
	r := &d.Resources[0]
	r.Changes = []project.CapacityChange{{From: 0, To: 10}, {From: 5, To: 50, Capacity: project.One}}
	AddLeave(r, project.Interval{Start: 30, Finish: 40})
	AddLeave(r, project.Interval{Start: 10, Finish: 30})
	RemoveLeave(r, project.Interval{Start: 20, Finish: 25})
	added := d.AddCapacityChange(0)
	want := []project.CapacityChange{
		{From: 0, To: 10},
		{From: 5, To: 50, Capacity: project.One},
		{From: 50, To: 50 + 2400, Capacity: 2 * project.One},
		{From: 10, To: 20},
		{From: 25, To: 40},
	}
	if !slices.Equal(r.Changes, want) || added != 2 {
		t.Errorf("the changes are %v, and the new one is at %d", r.Changes, added)
	}
}

func TestARangeOfDurationsStaysSoManyDaysWhenTheDayIsShortened(t *testing.T) {
	d := &Draft{Project: projecttest.Plan("", "A|5d", "B|5h")}
	if err := d.Paste("4d\t8d\n4h\t8h", Target{Rows: []int{0, 1}, Fields: []Field{Optimistic, Pessimistic}}); err != nil {
		t.Fatal(err)
	}
	got := textsWithAShorterDay(d, Optimistic, Pessimistic)
	if want := []string{"4d", "8d", "4h", "8h"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
