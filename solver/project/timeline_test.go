package project_test

import (
	"math/rand/v2"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func date(t *testing.T, text string) project.Time {
	t.Helper()
	at, err := project.ParseDate(text, project.Start)
	if err != nil {
		t.Fatal(err)
	}
	return at
}

func works(c *project.Calendar, at project.Time) bool {
	shifts := c.Week[at.Clock().Weekday()]
	for _, e := range c.Exceptions {
		if e.From <= at && at < e.To {
			shifts = e.Shifts
		}
	}
	for _, s := range shifts {
		if clock := at - at.Midnight(); s.From <= clock && clock < s.To {
			return true
		}
	}
	return false
}

func TestTimelineAgreesWithCountingMinutes(t *testing.T) {
	for seed := range uint64(12) {
		rng := rand.New(rand.NewPCG(seed, 0))
		c := project.StandardCalendar()
		c.Dated, c.Start = true, date(t, []string{"1969-12-20", "2027-03-01"}[seed%2])+project.Time(rng.IntN(7*24))*project.Hour
		c.Week[rng.IntN(7)] = []project.Shift{{From: 0, To: 90}, {From: 22 * project.Hour, To: project.Day}}
		for range 4 {
			from := c.Start.Midnight() + project.Time(rng.IntN(40)-5)*project.Day
			c.Exceptions = append(c.Exceptions, project.Exception{From: from, To: from + project.Time(1+rng.IntN(12))*project.Day, Shifts: c.Week[rng.IntN(7)]})
		}
		line, done := c.Timeline(), project.Work(0)
		for at := c.Start; at < c.Start+45*project.Day; at++ {
			if got := line.Work(at); got != done {
				t.Fatalf("seed %d: work at %v is %d, want %d", seed, at.Clock(), got, done)
			}
			if !works(&c, at) {
				continue
			}
			if start, finish := line.Time(done, project.Start), line.Time(done+1, project.Finish); start != at || finish != at+1 {
				t.Fatalf("seed %d: minute %d runs from %v to %v, want from %v", seed, done, start.Clock(), finish.Clock(), at.Clock())
			}
			done++
		}
	}
}

func TestAMilestoneTakesTheEveningOrTheMorningOfWhatHoldsIt(t *testing.T) {
	p := projecttest.Plan("", "Work|5d", "Done|0|1", "Next|1d|1", "Begun|0|3SS", "After begun|0|4")
	p.Calendar.Dated, p.Calendar.Start = true, date(t, "2027-03-01")
	dates := project.NewSchedule(p, func(row int) project.Work { return project.Work(min(row, 1)) * 2400 }).Dates(p)
	for row, want := range []string{"2027-03-01 08:00", "2027-03-05 17:00", "2027-03-08 08:00", "2027-03-08 08:00", "2027-03-08 08:00"} {
		if got := project.FormatDate(dates[row].Start, project.Start); got != want {
			t.Errorf("%s is at %s, want %s", p.Activities[row].Name, got, want)
		}
	}
}

func TestGivingAStartDateKeepsLimitsAtTheirWorkingTime(t *testing.T) {
	p := projecttest.Plan("", "A|1d|||pin=5d|due=5d")
	c := p.Calendar
	c.Dated, c.Start = true, date(t, "2027-03-01")
	p.SetCalendar(c)
	if a := p.Activities[0]; a.Pin.At != date(t, "2027-03-08 08:00") || a.Deadline.At != date(t, "2027-03-05 17:00") {
		t.Errorf("the pin is at %v and the deadline at %v", a.Pin.At.Clock(), a.Deadline.At.Clock())
	}
}
