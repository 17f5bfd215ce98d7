package study

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// The enumeration works in whole days, on a model of its own that shares nothing with the solver.
const tinyHorizon = 40

type tinyResource struct {
	name           string
	capacity, rate int
	welds          bool
	// off holds the days of the week on which it does not work, with Monday as 0.
	off []int
}

type tinyWay struct{ days, cost, crew, welders, steel int }

type tinyJob struct {
	ways []tinyWay
	// after is a job that it follows, or -1. due is a number of days, or 0.
	after, due int
}

type pricedPlan struct {
	// resources are the crew, and then the welders.
	resources                []tinyResource
	jobs                     []tinyJob
	steel, steelPrice, daily int
	dated                    bool
}

func randomPricedPlan(rng *rand.Rand, dated bool) pricedPlan {
	p := pricedPlan{dated: dated, steelPrice: 10 * rng.IntN(5), daily: 60 * rng.IntN(5), steel: rng.IntN(5)}
	p.resources = []tinyResource{
		{name: "Crew", capacity: 2, rate: 3 * rng.IntN(5)},
		{name: "Ann", capacity: 1, rate: 6 + 6*rng.IntN(4), welds: true},
		{name: "Ben", capacity: 1, rate: 6 * rng.IntN(3), welds: true},
	}
	if dated {
		p.resources[1+rng.IntN(2)].off = []int{rng.IntN(5), rng.IntN(5)}
	}
	for j := range 4 {
		job := tinyJob{after: max(-1, rng.IntN(j+2)-2)}
		for way := range 1 + rng.IntN(2) {
			job.ways = append(job.ways, tinyWay{
				days: 3 - way - rng.IntN(2), cost: 100 * rng.IntN(2+4*way),
				crew: rng.IntN(3), welders: rng.IntN(2), steel: way * rng.IntN(4),
			})
		}
		if rng.IntN(6) == 0 {
			job.due = 2 + rng.IntN(5)
		}
		p.jobs = append(p.jobs, job)
	}
	return p
}

func (tiny *pricedPlan) project(t *testing.T) *project.Project {
	money := func(n int) project.Money { return project.Money(n) * project.MoneyUnit }
	units := func(n int) project.Amount { return project.Amount(n) * project.One }
	p := project.New()
	c := &p.Calendar
	if c.Dated = tiny.dated; c.Dated {
		c.Start, _ = project.ParseDate("2027-03-01", project.Start) // a Monday
	}
	p.DailyCost = money(tiny.daily)
	for _, r := range tiny.resources {
		resource := project.Resource{Name: r.name, Capacity: units(r.capacity), Rate: money(r.rate)}
		if r.welds {
			resource.Skills = []string{"Weld"}
		}
		if r.off != nil {
			week := c.Week
			for _, weekday := range r.off {
				week[weekday+1] = nil
			}
			p.Calendars, resource.Calendar = append(p.Calendars, project.NamedCalendar{Name: r.name, Week: week}), r.name
		}
		p.Resources = append(p.Resources, resource)
	}
	steel := project.Resource{Name: "Steel", Capacity: units(tiny.steel), Rate: money(tiny.steelPrice), UsedUp: true}
	p.Resources = append(p.Resources, steel)
	for j, job := range tiny.jobs {
		var modes []project.Mode
		for _, way := range job.ways {
			needs := []project.Demand{
				{Resource: "Crew", Amount: units(way.crew)},
				{Resource: "Weld", Amount: units(way.welders)},
				{Resource: "Steel", Amount: units(way.steel)},
			}
			needs = slices.DeleteFunc(needs, func(d project.Demand) bool { return d.Amount == 0 })
			modes = append(modes, project.Mode{Duration: project.Work(way.days) * c.DayLength, Demands: needs, Cost: money(way.cost)})
		}
		a := project.Activity{ID: project.ID(fmt.Sprint(j)), Pauses: true, OtherModes: modes[1:]}
		a.Duration, a.Demands, a.Cost = modes[0].Duration, modes[0].Demands, modes[0].Cost
		if job.after >= 0 {
			a.Predecessors = []project.Link{{From: project.ID(fmt.Sprint(job.after))}}
		}
		if job.due > 0 {
			a.Deadline = project.LimitAt(c.Timeline().Time(project.Work(job.due)*c.DayLength, project.Finish))
		}
		p.Activities = append(p.Activities, a)
	}
	if err := p.Validate(); err != nil {
		t.Fatal(err)
	}
	return p
}

// tinyOutcome has its cost in ten-thousandths.
type tinyOutcome struct{ finish, cost int }

// tinyEnumeration tries every way, welder and start of each job. It hires what the peaks then need.
type tinyEnumeration struct {
	*pricedPlan
	hiring   bool
	loads    [3][tinyHorizon]int
	finishes [4]int
	// cheapest goes by lateness and finish.
	cheapest map[[2]int]int
}

func (e *tinyEnumeration) works(k, day int) bool { return !slices.Contains(e.resources[k].off, day%5) }

func (e *tinyEnumeration) place(j, steel, cost int) {
	if j == len(e.jobs) {
		e.record(cost)
		return
	}
	earliest := 0
	if after := e.jobs[j].after; after >= 0 {
		earliest = e.finishes[after]
	}
	for _, way := range e.jobs[j].ways {
		for welder := 1; welder <= 1+way.welders && steel+way.steel <= e.steel; welder++ {
			needs := [3]int{way.crew}
			needs[welder] = way.welders
			price := way.cost + way.steel*e.steelPrice
			for k, need := range needs {
				price += need * way.days * 8 * e.resources[k].rate
			}
			for start := earliest; start <= e.lastStart(); start++ {
				if e.hold(j, needs, start, way.days, 1) {
					e.place(j+1, steel+way.steel, cost+price)
				}
				e.hold(j, needs, start, way.days, -1)
			}
		}
	}
}

// lastStart leaves room for three jobs of three days, one after another, with their days off.
func (e *tinyEnumeration) lastStart() int {
	if e.dated {
		return 17
	}
	return 9
}

// hold adds a job's needs on the days that it works, or takes them off. It reports whether they fit.
func (e *tinyEnumeration) hold(j int, needs [3]int, day, days, sign int) (fits bool) {
	for fits = true; days > 0; day++ {
		if needs[1] > 0 && !e.works(1, day) || needs[2] > 0 && !e.works(2, day) {
			continue
		}
		days--
		for k, r := range e.resources {
			e.loads[k][day] += sign * needs[k]
			fits = fits && (e.loads[k][day] <= r.capacity || e.hiring && r.rate > 0)
		}
	}
	e.finishes[j] = day
	return fits
}

func (e *tinyEnumeration) record(cost int) {
	finish, lateness := slices.Max(e.finishes[:]), 0
	for j, job := range e.jobs {
		if job.due > 0 {
			lateness += max(0, e.finishes[j]-job.due)
		}
	}
	cost = (cost + finish*e.daily) * 10_000
	for k, r := range e.resources {
		units, idleDays := slices.Max(e.loads[k][:finish]), 0
		if units <= r.capacity {
			continue
		}
		for day := range finish {
			if e.works(k, day) {
				idleDays += units - e.loads[k][day]
			}
		}
		cost += (idleDays*8*r.rate*10_000*(units-r.capacity) + units/2) / units
	}
	if known, found := e.cheapest[[2]int{lateness, finish}]; !found || cost < known {
		e.cheapest[[2]int{lateness, finish}] = cost
	}
}

func (tiny *pricedPlan) curve(hiring bool) (curve []tinyOutcome) {
	enumerate := func(hiring bool) map[[2]int]int {
		e := tinyEnumeration{pricedPlan: tiny, hiring: hiring, cheapest: map[[2]int]int{}}
		e.place(0, 0, 0)
		return e.cheapest
	}
	cheapest, allowed := enumerate(false), 4*tinyHorizon
	for key := range cheapest {
		allowed = min(allowed, key[0])
	}
	if hiring {
		cheapest = enumerate(true)
	}
	for finish := range tinyHorizon {
		var costs []int
		for lateness := range allowed + 1 {
			if cost, found := cheapest[[2]int{lateness, finish}]; found {
				costs = append(costs, cost)
			}
		}
		if len(costs) > 0 && (len(curve) == 0 || slices.Min(costs) < curve[len(curve)-1].cost) {
			curve = append(curve, tinyOutcome{finish, slices.Min(costs)})
		}
	}
	return curve
}

func TestTheCurveOfTinyPlansEqualsEnumeration(t *testing.T) {
	var points, hires int
	for seed := range uint64(40) {
		tiny := randomPricedPlan(rand.New(rand.NewPCG(seed, 5)), seed%3 == 0)
		p := tiny.project(t)
		for _, hiring := range []bool{false, true} {
			options := Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 15000, Seed: seed}}
			c, err := TradeOff(t.Context(), p, CostQuestion{NoHiring: !hiring}, options)
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			var got []tinyOutcome
			for _, o := range c.Offers {
				got = append(got, tinyOutcome{int(o.Finish / p.Calendar.DayLength), int(o.Total())})
				varied := Variation{Change: o.Hired}.of(p)
				if err := solver.For(varied).Check(o.Timetable); err != nil || o.Cost != hours.CostsOf(varied, o.Timetable).Total {
					t.Errorf("seed %d: %+v is wrong: %v", seed, o, err)
				}
				points, hires = points+1, hires+min(1, len(o.Hired))
			}
			if want := tiny.curve(hiring); !slices.Equal(got, want) {
				t.Errorf("seed %d, hiring %t: got %v, want %v", seed, hiring, got, want)
			}
		}
	}
	if t.Logf("%d points, of which %d hire", points, hires); points < 100 || hires < 15 {
		t.Error("the plans have too few trade-offs to tell")
	}
}

func TestOptimiseTakesTheCheapestOfTheShortestOnTinyPlans(t *testing.T) {
	for seed := range uint64(90) {
		tiny := randomPricedPlan(rand.New(rand.NewPCG(seed, 6)), seed%3 == 0)
		p := tiny.project(t)
		options := solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 5000, Seed: seed}}
		if seed%2 == 0 {
			options.FromTimetable, _ = solver.For(p).Level()
		}
		r, err := solver.For(p).Solve(t.Context(), options)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		got := tinyOutcome{int(r.Schedule.Makespan() / p.Calendar.DayLength), int(hours.CostsOf(p, r.Timetable).Total)}
		if want := tiny.curve(false)[0]; got != want || r.Schedules > options.Schedules {
			t.Errorf("seed %d: got %v in %d schedules, want %v", seed, got, r.Schedules, want)
		}
	}
}
