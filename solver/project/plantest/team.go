package plantest

import (
	"math/rand/v2"
	"strconv"

	"maoa/solver/project"
)

// Team returns a plan for 30 people. Of ten activities, six need one of them, three two, and one three.
func Team(activities int) *project.Project {
	const people = 30
	rng, p := rand.New(rand.NewPCG(4, 4)), project.New()
	p.Calendar.Dated, p.Calendar.Start = true, must(project.ParseDate("2027-03-01", project.Start))
	for k := range people {
		p.Resources = append(p.Resources, project.Resource{Name: "Person " + strconv.Itoa(k), Capacity: project.One})
	}
	for row := range activities {
		a := project.Activity{ID: project.ID(strconv.Itoa(row)), Pauses: true}
		a.Duration = project.Work(1+rng.IntN(10)) * p.Calendar.DayLength
		for row > 0 && rng.IntN(5) < 3 {
			a.Predecessors = append(a.Predecessors, project.Link{From: p.Activities[rng.IntN(row)].ID})
		}
		for _, k := range rng.Perm(people)[:[]int{1, 1, 1, 1, 1, 1, 2, 2, 2, 3}[rng.IntN(10)]] {
			a.Demands = append(a.Demands, project.Demand{Resource: p.Resources[k].Name, Amount: project.One})
		}
		p.Activities = append(p.Activities, a)
	}
	return p
}

// WithOwnWeeks gives each person hours of their own and a day off, and five weeks' leave in each of three years.
func WithOwnWeeks(p *project.Project) *project.Project {
	rng := rand.New(rand.NewPCG(5, 5))
	p = p.Clone()
	for k := range p.Resources {
		r, week := &p.Resources[k], p.Calendar.Clone().Week
		week[1+k%5] = nil
		week[1+(k+1+k/5%4)%5] = []project.Shift{{From: 8 * project.Hour, To: project.Time(12+k/20*2) * project.Hour}}
		r.Calendar = r.Name
		p.Calendars = append(p.Calendars, project.NamedCalendar{Name: r.Name, Week: week})
		for range 15 {
			from := p.Calendar.Start + project.Time(rng.IntN(3*365))*project.Day
			r.Changes = append(r.Changes, project.CapacityChange{From: from, To: from + 7*project.Day})
		}
	}
	return p
}
