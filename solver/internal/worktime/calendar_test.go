package worktime

import (
	"math/rand/v2"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
)

// Every boundary in these tests is on a half hour.
const step = 30

// sample is a calendar beside a plain statement of when it works.
type sample struct {
	*Calendar
	works func(Time) bool
}

func randomSample(rng *rand.Rand, s *Store, around Time) sample {
	if rng.IntN(2) == 0 {
		var intervals []project.Interval
		for t := around - 3*weekMinutes; len(intervals) < 1+rng.IntN(6); {
			length := []int{4, 48, 7 * 48, 20 * 48}[rng.IntN(4)]
			from := t + Time(rng.IntN(length))*step
			t = from + Time(1+rng.IntN(length))*step
			intervals = append(intervals, project.Interval{Start: from, Finish: t})
		}
		if rng.IntN(2) == 0 {
			intervals[0].Start = -Never
		}
		if rng.IntN(2) == 0 {
			intervals[len(intervals)-1].Finish = Never
		}
		return sample{s.During(intervals), func(t Time) bool {
			for _, i := range intervals {
				if i.Start <= t && t < i.Finish {
					return true
				}
			}
			return false
		}}
	}
	hours := []string{"08:00-12:00, 13:00-17:30", "22:00-06:00", "00:00-24:00", "21:00-01:00, 02:00-05:00"}
	c := project.Calendar{Dated: true}
	c.Week = plantest.Week(hours[rng.IntN(4)], time.Wednesday, time.Weekday(rng.IntN(7)), time.Weekday(rng.IntN(7)))
	for range rng.IntN(4) {
		from := around + Time(rng.IntN(40)-20)*project.Day
		e := project.Exception{From: from, To: from + Time(1+rng.IntN(16))*project.Day, Shifts: c.Week[rng.IntN(7)]}
		c.Exceptions = append(c.Exceptions, e)
	}
	return sample{s.From(&c), func(t Time) bool {
		for _, day := range []Time{t.Midnight(), t.Midnight() - project.Day} {
			shifts := c.Week[day.Clock().Weekday()]
			for _, e := range c.Exceptions {
				if e.From <= day && day < e.To {
					shifts = e.Shifts
				}
			}
			for _, shift := range shifts {
				if day+shift.From <= t && t < day+shift.To {
					return true
				}
			}
		}
		return false
	}}
}

func (s sample) verify(t *testing.T, name string, around Time) {
	t.Helper()
	within := project.Interval{Start: around - 6*weekMinutes, Finish: around + 20*weekMinutes}
	listed := map[Time]bool{}
	for stretch := range s.Stretches(within) {
		if listed[stretch.Start-step] {
			t.Fatalf("%s: a stretch is cut at %v", name, stretch.Start.Clock())
		}
		for at := stretch.Start; at < stretch.Finish; at += step {
			listed[at] = true
		}
	}
	for at := within.Start; at < within.Finish; at += step {
		works, w := s.works(at), s.Work(at)
		if got := s.Between(at, at+step); (got == step) != works || got%step != 0 || listed[at] != works {
			t.Fatalf("%s: %d minutes at %v, listed %v; want work: %v", name, got, at.Clock(), listed[at], works)
		}
		if works && (s.Start(w+7) != at+7 || s.Start(w) != at || s.Finish(w+step) != at+step) {
			t.Fatalf("%s: the work at %v is placed at %v", name, at.Clock(), s.Start(w).Clock())
		}
	}
}

func TestCalendarsAgreeWithAskingEachHalfHour(t *testing.T) {
	for seed := range uint64(120) {
		rng, store := rand.New(rand.NewPCG(seed, 1)), new(Store)
		around := []Time{0, 20_000 * project.Day}[seed%2]
		a, b := randomSample(rng, store, around), randomSample(rng, store, around)
		for name, s := range map[string]sample{
			"plain":   a,
			"both":    {store.Both(a.Calendar, b.Calendar), func(t Time) bool { return a.works(t) && b.works(t) }},
			"either":  {store.Either(a.Calendar, b.Calendar), func(t Time) bool { return a.works(t) || b.works(t) }},
			"without": {store.Without(a.Calendar, b.Calendar), func(t Time) bool { return a.works(t) && !b.works(t) }},
		} {
			s.verify(t, name, around)
		}
		sample{store.Mirror(a.Calendar), func(t Time) bool { return a.works(-t - 1) }}.verify(t, "mirror", -around)
		if store.Either(store.Both(a.Calendar, b.Calendar), store.Without(a.Calendar, b.Calendar)) != a.Calendar {
			t.Fatalf("seed %d: equal calendars are not the same", seed)
		}
	}
}

func TestACalendarCanRunOut(t *testing.T) {
	c := new(Store).During([]project.Interval{{Start: 100, Finish: 200}})
	first := c.Work(0)
	if c.Start(first-1) != -Never || c.Start(first) != 100 || c.Finish(first+100) != 200 || c.Finish(first+101) != Never {
		t.Error("a calendar of 100 minutes has more or fewer")
	}
}
