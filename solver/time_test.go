package solver

import (
	"errors"
	"strings"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

const office = "08:00-12:00, 13:00-17:00"

func march(day int, hour project.Time) project.Time {
	return project.TimeOf(time.Date(2027, time.March, day, 0, 0, 0, 0, time.UTC)) + hour*project.Hour
}

// dated starts on Monday 1 March 2027. Its activities may pause, and it has three more calendars.
func dated(resources string, rows ...string) *project.Project {
	p := projecttest.Plan(resources, rows...)
	c := p.Calendar
	c.Dated, c.Start = true, march(1, 0)
	p.SetCalendar(c)
	p.Calendars = []project.NamedCalendar{
		{Name: "No Fridays", Week: plantest.Week(office, time.Monday, time.Tuesday, time.Wednesday, time.Thursday)},
		{Name: "Weekends", Week: plantest.Week(office, time.Saturday, time.Sunday)},
		{Name: "Nights", Week: plantest.Week("22:00-06:00", 1, 2, 3, 4, 5)},
	}
	for row := range p.Activities {
		p.Activities[row].Pauses = true
	}
	return p
}

func with(p *project.Project, changes ...func(*project.Project)) *project.Project {
	for _, change := range changes {
		change(p)
	}
	return p
}

func capacity(first, last int, amount project.Amount) func(*project.Project) {
	return func(p *project.Project) {
		r := &p.Resources[0]
		r.Changes = append(r.Changes, project.CapacityChange{From: march(first, 0), To: march(last+1, 0), Capacity: amount})
	}
}

func leave(first, last int) func(*project.Project) { return capacity(first, last, 0) }

func holiday(first, last int) func(*project.Project) {
	return func(p *project.Project) {
		p.Calendar.Exceptions = append(p.Calendar.Exceptions, project.Exception{From: march(first, 0), To: march(last+1, 0)})
	}
}

func resourceOn(calendar string) func(*project.Project) {
	return func(p *project.Project) { p.Resources[0].Calendar = calendar }
}

func atWeekends(row int) func(*project.Project) {
	return func(p *project.Project) { p.Activities[row].Calendar = "Weekends" }
}

func unbroken(p *project.Project) { p.Activities[0].Pauses = false }

func showDates(t project.Timetable) string {
	var rows []string
	for _, booking := range t {
		text := booking.Start.Clock().Format("Mon 2 15h")
		if booking.Finish > booking.Start {
			text += booking.Finish.Clock().Format("-Mon 2 15h")
		}
		rows = append(rows, text)
	}
	return strings.Join(rows, ", ")
}

// Each is worked out from the rules in docs/time.md.
func TestTheRulesOfTime(t *testing.T) {
	for name, c := range map[string]struct {
		plan *project.Project
		want string
	}{
		"work pauses for leave":      {with(dated("Ben", "A|10d||Ben"), leave(11, 11)), "Mon 1 08h-Mon 15 17h"},
		"unless it is set not to":    {with(dated("Ben", "A|10d||Ben"), leave(11, 11), unbroken), "Fri 12 08h-Thu 25 17h"},
		"leave on a weekend is none": {with(dated("Ben", "A|10d||Ben"), leave(6, 7), unbroken), "Mon 1 08h-Fri 12 17h"},
		"a low capacity pauses only the larger need": {
			with(dated("Crew[3]", "A|3d||Crew[2]", "B|3d||Crew"), capacity(2, 2, 100)), "Mon 1 08h-Thu 4 17h, Mon 1 08h-Wed 3 17h"},
		"a pin in leave waits": {with(dated("Ben", "A|1d||Ben|pin=1d"), leave(2, 3)), "Thu 4 08h-Thu 4 17h"},
		"a part-timer":         {with(dated("Ann", "A|4d||Ann", "B|1d|1|Ann"), resourceOn("No Fridays")), "Mon 1 08h-Thu 4 17h, Mon 8 08h-Mon 8 17h"},
		"her calendar has the project's holidays": {
			with(dated("Ann", "A|4d||Ann"), resourceOn("No Fridays"), holiday(2, 2)), "Mon 1 08h-Mon 8 17h"},
		"a pause holds nothing": {
			with(dated("Ann;Ben", "A|5d||Ann;Ben", "B|1d||Ben"), resourceOn("No Fridays")), "Mon 1 08h-Mon 8 17h, Fri 5 08h-Fri 5 17h"},
		"an activity's own calendar": {
			with(dated("", "A|5d", "B|2d|1", "C|1d|2"), atWeekends(1)), "Mon 1 08h-Fri 5 17h, Sat 6 08h-Sun 7 17h, Mon 8 08h-Mon 8 17h"},
		"which may ignore its resources'": {
			with(dated("Ben", "A|1d||Ben"), atWeekends(0), func(p *project.Project) { p.Activities[0].IgnoresResourceCalendars = true }),
			"Sat 6 08h-Sat 6 17h"},
		"a holiday takes the night that begins on it": {
			with(dated("Ben", "A|2d||Ben"), resourceOn("Nights"), holiday(2, 2)), "Mon 1 22h-Thu 4 06h"},
		"curing goes on over a weekend": {dated("", "A|5d", "B|2ed|1", "C|1d|2"), "Mon 1 08h-Fri 5 17h, Fri 5 17h-Sun 7 17h, Mon 8 08h-Mon 8 17h"},
		"and takes its time in a week":  {dated("", "A|1d", "B|1d|1+2ed"), "Mon 1 08h-Mon 1 17h, Thu 4 08h-Thu 4 17h"},
		"a lag runs on the successor's own calendar": {
			with(dated("", "A|1d", "B|1d|1+1d"), atWeekends(1)), "Mon 1 08h-Mon 1 17h, Sun 7 08h-Sun 7 17h"},
		"or on the predecessor's": {
			with(dated("", "A|1d", "B|1d|1+1d"), atWeekends(1), func(p *project.Project) { p.LagsOnPredecessor = true }),
			"Mon 1 08h-Mon 1 17h, Sat 6 08h-Sat 6 17h"},
		"never on a resource's": {
			with(dated("Ann", "A|4d", "B|1d|1+1d|Ann"), resourceOn("No Fridays")), "Mon 1 08h-Thu 4 17h, Mon 8 08h-Mon 8 17h"},
		"a finish that is held into a pause comes after it": {
			with(dated("Ben", "A|3d", "B|2d|1FF|Ben"), leave(3, 4)), "Mon 1 08h-Wed 3 17h, Tue 2 08h-Fri 5 17h"},
		"work may stop the evening before a start": {dated("", "A|1d|||from=5d", "B|1d|1SF"), "Mon 8 08h-Mon 8 17h, Fri 5 08h-Fri 5 17h"},
		"a milestone on a Saturday": {
			with(dated("", "A|5d", "B|0|1"), func(p *project.Project) { p.Activities[1].Pin = project.LimitAt(march(6, 0)) }),
			"Mon 1 08h-Fri 5 17h, Sat 6 08h"},
		"an unlimited resource": {
			with(dated("Van", "A|1d||Van[5]", "B|1d||Van"), leave(1, 1), func(p *project.Project) { p.Resources[0].Unlimited = true }),
			"Tue 2 08h-Tue 2 17h, Tue 2 08h-Tue 2 17h"},
		"a link to a phase's finish binds only that": {
			dated("", "A|5d", "P||1FF", " B|1d", " C|1d|3"), "Mon 1 08h-Fri 5 17h, Mon 1 08h-Fri 5 17h, Mon 1 08h-Mon 1 17h, Fri 5 08h-Fri 5 17h"},
		"a link from its start follows the first to begin": {
			with(dated("Ann", "P", " A|2d||Ann", " B|2d|||from=1d", "C|1d|1SS"), leave(1, 5), func(p *project.Project) { p.Activities[1].Pauses = false }),
			"Tue 2 08h-Tue 9 17h, Mon 8 08h-Tue 9 17h, Tue 2 08h-Wed 3 17h, Tue 2 08h-Tue 2 17h"},
	} {
		if got := showDates(mustSolve(t, c.plan).Timetable); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
		if levelled, err := For(c.plan).Level(); err != nil || showDates(levelled) != c.want {
			t.Errorf("%s, levelled: %v\n got %s\nwant %s", name, err, showDates(levelled), c.want)
		}
	}
}

func TestAMilestoneAfterAShutdownShowsItsMissedDeadline(t *testing.T) {
	p := with(dated("", "Build|5d", "Opening|0|1"), holiday(8, 19))
	p.Activities[1].NotBefore, p.Activities[1].Deadline = project.LimitAt(march(22, 0)), project.LimitAt(march(11, 0))
	r := mustSolve(t, p)
	if r.Timetable.Extent(p).Finish != march(22, 8) || r.Timetable.Lateness(p)[1] == 0 || !r.Optimal {
		t.Errorf("got %s, %v late, optimal %v", showDates(r.Timetable), r.Timetable.Lateness(p), r.Optimal)
	}
}

func TestSuccessorsMayGoFirst(t *testing.T) {
	for name, c := range map[string]struct {
		plan *project.Project
		days project.Work
	}{
		"a lead":           {projecttest.Plan("Ann", "A|1d||Ann", "B|3d|1-4d|Ann", "C|6d|2"), 9},
		"start to finish":  {projecttest.Plan("Ann", "A|3d||Ann", "B|1d|1SF|Ann", "C|0|2||pin=1d"), 4},
		"a phase's start":  {projecttest.Plan("Ann", "P", " A|5d||Ann", " B|1d||Ann", "C|6d|1SS", "D|5d|3"), 6},
		"the same, pinned": {projecttest.Plan("Ann", "P", " A|5d||Ann", " B|1d||Ann", "C|6d|1SS||pin=0", "D|5d|3||pin=1d"), 6},
		"a phase's finish": {projecttest.Plan("", "A|5d", "P||1FF", " B|3d", " C|1d", "D|2d|3"), 5},
	} {
		for _, variant := range []project.Variant{project.Tuned, project.Classic} {
			r, err := Solve(t.Context(), c.plan, counted(variant, 500))
			if err != nil || r.Schedule.Makespan() != c.days*day {
				t.Fatalf("%s, %s: %v days, %v; want %d", name, variant, r.Schedule.Makespan()/day, err, c.days)
			}
			if same, err := Reschedule(c.plan, r.Schedule); err != nil || same.Makespan() != c.days*day {
				t.Errorf("%s: rescheduling gives %v days, %v", name, same.Makespan()/day, err)
			}
		}
	}
}

func TestCalendarsWithNothingInCommonAreExplained(t *testing.T) {
	p := with(dated("Ann", "A|1d||Ann"), atWeekends(0))
	_, err := For(p).Level()
	var faults project.Faults
	want := "its own calendar “Weekends” and “Ann” (on the project's calendar) have too little working time in common"
	if !errors.As(err, &faults) || faults[0].Kind != project.NoWorkingTime || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v", err)
	}
	if drawn, _ := For(p).Earliest(); len(drawn) != 1 {
		t.Error("there is nothing to draw")
	}
}

func TestBoundsFollowPeoplesWeeks(t *testing.T) {
	p := with(dated("Ann", "A|3d||Ann", "B|4d||Ann", "C|2d||Ann", "D|2d|1;2;3"), resourceOn("No Fridays"), leave(9, 9))
	if r := mustSolve(t, p); !r.Optimal || r.FinishBound != march(18, 17) || r.CriticalPath != 6*day {
		t.Errorf("optimal %v, not before %v, critical path %d", r.Optimal, r.FinishBound.Clock(), r.CriticalPath)
	}
}

func TestExplanationsSpeakOfPausesAndAbsence(t *testing.T) {
	ann := func(rows ...string) *project.Project { return with(dated("Ann", rows...), resourceOn("No Fridays")) }
	for want, p := range map[string]*project.Project{
		"It starts with the plan: nothing holds it back. It pauses when “Ann” does not work " +
			"and for 2 days from Tue 2 Mar 2027, while “Ann” is away.": with(ann("A|4d||Ann"), leave(2, 3)),
		"It waits for “A” (1) to finish, and then for “Ann”, which does not work until Mon 8 Mar 2027.": ann("A|4d", "B|1d|1|Ann"),
		"It waits for “Ann”, which is away until Wed 3 Mar 2027.":                                       with(ann("A|1d||Ann"), leave(1, 2)),
		"It is pinned to Tue 2 Mar 2027, but waits for “Ann”, which is away until Wed 3 Mar 2027.":      with(ann("A|1d||Ann|pin=1d"), leave(1, 2)),
		"It could start 5 days earlier, but waits for “Ann”, held by “A” (1).":                          ann("A|4d||Ann|pin=0", "B|1d||Ann"),
		"It waits until 2 elapsed days after “A” (1) finishes.":                                         dated("", "A|1d", "B|1d|1+2ed"),
		"It waits for its calendar “Weekends”, which has no working time until Sat 6 Mar 2027.":         with(dated("", "A|1d"), atWeekends(0)),
		"It starts with the plan: nothing holds it back. It pauses for 1 day from Tue 2 Mar 2027, " +
			"while “Crew” is short of capacity.": with(dated("Crew[2]", "A|2d||Crew[2]"), capacity(2, 2, 100)),
	} {
		if got := For(p).Explain(mustSolve(t, p).Timetable, len(p.Activities)-1).Text; got != want {
			t.Errorf(" got %s\nwant %s", got, want)
		}
	}
}

func TestFloatCountsTheWeekendThatCuringCanUse(t *testing.T) {
	// The pour could be as late as Friday, and still have cured by Monday. Ann cannot work on it then.
	p := with(dated("Ann", "Pour|1d", "Strip|1d|1+2ed", "Other|6d", "Survey|1d||Ann", "Report|1d|4"), resourceOn("No Fridays"))
	s := For(p)
	levelled, _ := s.Level()
	leeways, err := s.Leeways(levelled)
	for row, want := range []project.Work{4, 2, 0, 3, 4} {
		if err != nil || leeways[row].Float != want*day {
			t.Errorf("%s has %v days of float, %v; want %d", p.Activities[row].Name, leeways[row].Float/day, err, want)
		}
	}
}
