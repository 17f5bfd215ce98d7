package calendars

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

// march returns days of March 2027, which begins on a Monday.
func march(first, last int) project.Interval {
	midnight := func(day int) project.Time { return project.TimeOf(time.Date(2027, 3, day, 0, 0, 0, 0, time.UTC)) }
	return project.Interval{Start: midnight(first), Finish: midnight(last + 1)}
}

// team has Ann on Mondays and Tuesdays, and Ben and the paving on nights.
func team() *project.Project {
	p := projecttest.Plan("Ann;Ben", "Design|2d||Ann", "Pave|1d||Ben")
	document.StartOn(p, march(1, 1).Start)
	p.Calendars = []project.NamedCalendar{
		{Name: "Short", Week: plantest.Week("08:00-16:00", time.Monday, time.Tuesday)},
		{Name: "Nights", Week: plantest.Week("22:00-06:00", time.Monday, time.Tuesday, time.Wednesday)},
	}
	p.Resources[0].Calendar = "Short"
	p.Resources[1].Calendar = "Nights"
	p.Activities[1].Calendar = "Nights"
	p.Activities[1].IgnoresResourceCalendars = true
	return p
}

func apply(t *testing.T, f *Form) *document.Draft {
	t.Helper()
	d := &document.Draft{Project: f.plan.Clone()}
	if err := f.Apply(d); err != nil {
		t.Fatal(err)
	}
	if err := d.Validate(); err != nil {
		t.Fatal(err)
	}
	return d
}

// sketch writes a letter for each day: w working, . off, H holiday, O other hours, L leave, l part leave.
func sketch(describe func(project.Time) Day, days project.Interval) string {
	var letters []byte
	for day := days.Start; day < days.Finish; day += project.Day {
		letters = append(letters, "w.HOLl"[describe(day).Kind])
	}
	return string(letters)
}

func TestAnUntouchedFormChangesNothing(t *testing.T) {
	for seed := range uint64(40) {
		shape := projecttest.Everything(12)
		shape.Calendars, shape.Dated = true, seed%4 > 0
		p := projecttest.Random(rand.New(rand.NewPCG(seed, 1)), shape)
		if d := apply(t, NewForm(p)); !d.Equal(p) {
			t.Errorf("seed %d: the plan changed", seed)
		}
	}
}

func TestUsersFollowTheirCalendarsWhenNamesAreSwapped(t *testing.T) {
	f := NewForm(team())
	f.Pages[1].Name, f.Pages[2].Name = "Nights", " Short "
	d := apply(t, f)
	if d.Resources[0].Calendar != "Nights" || d.Resources[1].Calendar != "Short" || d.Activities[1].Calendar != "Short" {
		t.Errorf("the resources are %+v", d.Resources)
	}
}

func TestUsersOfADeletedCalendarDoNotPassToItsNamesake(t *testing.T) {
	f := NewForm(team())
	f.Delete(f.Page("Nights"))
	f.Add("Nights")
	if second := f.Add("Nights"); second.Name != "Nights 2" {
		t.Errorf("the second is named %q", second.Name)
	}
	d := apply(t, f)
	if a := d.Activities[1]; d.Resources[1].Calendar != "" || a.Calendar != "" || a.IgnoresResourceCalendars {
		t.Errorf("%+v and %+v keep it", d.Resources[1], a)
	}
	if want := "Removed the calendar “Nights” from Ben and 1 activity."; !slices.Equal(d.Notes, []string{want}) {
		t.Errorf("the notes are %q", d.Notes)
	}
}

func TestARefusalNamesItsPageAndItsCause(t *testing.T) {
	for want, spoil := range map[string]func(*Page){
		"needs a name":            func(p *Page) { p.Name = " " },
		"two calendars are named": func(p *Page) { p.Name = "Short" },
		"Friday: “late”":          func(p *Page) { p.Week[time.Friday] = "late" },
		"no working time":         func(p *Page) { p.Week = [7]string{} },
		"Tue 2 to Wed 3 Mar 2027": func(p *Page) { p.SetSpecial(Special{Interval: march(2, 3), Hours: "9"}) },
	} {
		f := NewForm(team())
		spoil(f.Pages[2])
		var refusal PageError
		err := f.Apply(&document.Draft{Project: team()})
		if !errors.As(err, &refusal) || refusal.Page != f.Pages[2] || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSpecialDaysSplitAndAreShared(t *testing.T) {
	f := NewForm(team())
	own, short := f.Pages[0], f.Page("Short")
	own.SetSpecial(Special{Interval: march(1, 5), Name: "Fair"})
	own.ClearSpecial(march(2, 2))
	own.SetSpecial(Special{Interval: march(4, 4), Hours: "9-12"})
	for _, c := range []struct {
		describe func(project.Time) Day
		want     string
	}{
		{own.Day, "HwHOH.."},
		{short.Day, "HwH.H.."},
		{Days(apply(t, f).CalendarNamed("Short")), "HwH.H.."},
	} {
		if got := sketch(c.describe, march(1, 7)); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
	short.WorksHolidays = true
	if got := sketch(short.Day, march(1, 7)); got != "ww....." {
		t.Errorf("without the project's holidays it has %s", got)
	}
	likenesses := map[project.Interval]Likeness{march(2, 2): AllUsual, march(3, 3): AllAlike, march(1, 3): Mixed}
	for days, want := range likenesses {
		if _, got := own.SpecialThroughout(days); got != want {
			t.Errorf("%s are %d, want %d", DescribeDays(days), got, want)
		}
	}
}

func TestPatternsAndTicksSetTheWeek(t *testing.T) {
	f := NewForm(team())
	for _, page := range []*Page{f.Pages[1], f.Pages[0]} {
		for _, pattern := range Patterns() {
			f.SetPattern(page, pattern)
			apply(t, f)
			if got := f.PatternOf(page); got != pattern.Name {
				t.Errorf("%s is taken for %q", pattern.Name, got)
			}
		}
		f.SetPattern(page, Patterns()[1])
		page.SetWorks(time.Monday, false)
		page.SetWorks(time.Sunday, true)
		if got, err := page.DescribeWeek(); got != "32 hours a week, on 4 of 7 days." {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestLeaveIsPickedAndUnpicked(t *testing.T) {
	l := NewLeave(team(), 0)
	for _, step := range []struct {
		days project.Interval
		want string
	}{
		{march(2, 8), "wL.....Lw"},
		{march(1, 2), "LL.....Lw"},
		{march(2, 7), "Lw.....Lw"},
	} {
		l.Toggle(step.days)
		if got := sketch(l.Day, march(1, 9)); got != step.want {
			t.Errorf("after %s got %s, want %s", DescribeDays(step.days), got, step.want)
		}
	}
	if got := l.Absences(); !slices.Equal(got, []Absence{{march(1, 1), "1 working day"}, {march(8, 8), "1 working day"}}) {
		t.Errorf("the absences are %v", got)
	}
}

func TestLeaveTakesTheWholeNightThatBeginsOnItsDay(t *testing.T) {
	l := NewLeave(team(), 1)
	l.Toggle(march(2, 2))
	c := l.Changes()[0]
	got := fmt.Sprintln(project.FormatDate(c.From, project.Start), project.FormatDate(c.To, project.Finish))
	if got != "2027-03-02 06:00 2027-03-03 06:00\n" || sketch(l.Day, march(1, 3)) != "wLw" {
		t.Errorf("the leave is %s", got)
	}
	if absence := l.Absence(c); absence != (Absence{march(2, 2), "1 working day"}) {
		t.Errorf("it is listed as %v", absence)
	}
}

func TestAnAfternoonOffIsPartLeave(t *testing.T) {
	p, monday := team(), march(1, 1)
	p.Resources[0].Changes = []project.CapacityChange{{From: monday.Start + 12*project.Hour, To: monday.Finish}}
	l := NewLeave(p, 0)
	if got := sketch(l.Day, monday) + " " + l.Absences()[0].Cost; got != "l part of 1 day" {
		t.Errorf("got %q", got)
	}
}
