package plantest

import (
	"math/rand/v2"
	"slices"

	"maoa/solver/project"
)

// AddChoices gives a valid plan three people with skills and a budget, and gives about so many of its activities
// other modes, crew ranges, needs of skills and alternatives. Every time is a multiple of step. If the plan has
// named calendars, or leave, so may the people.
func AddChoices(rng *rand.Rand, p *project.Project, activities int, step project.Work) {
	g := generator{rng: rng, p: p, step: step}
	g.addPeople()
	var dearest project.Amount
	for _, row := range rng.Perm(len(p.Activities)) {
		a := &p.Activities[row]
		if activities == 0 || p.IsPhase(row) || a.Duration == 0 {
			continue
		}
		activities--
		switch rng.IntN(4) {
		case 0:
			a.Demands = append(a.Demands, project.Demand{Resource: "Weld", Amount: project.One, Most: 2 * project.One})
			a.SetWork(2 * (step + g.work(1)))
		case 1:
			a.Demands = append(a.Demands, g.openNeeds()...)
		default:
			other := project.Mode{Name: "Other", Duration: step + g.work(2), Unit: a.Unit, Demands: g.openNeeds()[:rng.IntN(2)]}
			price := project.Amount(1+rng.IntN(3)) * project.One
			if other.Duration < a.Duration {
				other.Demands = append(other.Demands, project.Demand{Resource: "Budget", Amount: price})
			} else {
				a.Demands = append(a.Demands, project.Demand{Resource: "Budget", Amount: price})
			}
			a.OtherModes, dearest = []project.Mode{other}, dearest+price
		}
	}
	budget := project.Amount(rng.Int64N(int64(dearest) + 1))
	p.Resources = append(p.Resources, project.Resource{Name: "Budget", Capacity: budget, UsedUp: true})
	must(p, p.Validate())
}

type generator struct {
	rng  *rand.Rand
	p    *project.Project
	step project.Work
}

func (g *generator) work(most int) project.Work { return project.Work(g.rng.IntN(most+1)) * g.step }
func (g *generator) oneIn(n int) bool           { return g.rng.IntN(n) == 0 }

func (g *generator) addPeople() {
	p := g.p
	changing := slices.IndexFunc(p.Resources, func(r project.Resource) bool { return len(r.Changes) > 0 })
	for _, r := range []project.Resource{
		{Name: "Ann", Skills: []string{"Weld", "Fit"}}, {Name: "Ben", Skills: []string{"Weld"}}, {Name: "Cy", Skills: []string{"Fit"}},
	} {
		r.Capacity = project.One
		if len(p.Calendars) > 0 && g.oneIn(2) {
			r.Calendar = p.Calendars[g.rng.IntN(len(p.Calendars))].Name
		}
		if changing >= 0 && g.oneIn(2) {
			leave := p.Resources[changing].Changes[0]
			r.Changes = []project.CapacityChange{{From: leave.From, To: leave.To}}
		}
		if changing >= 0 && g.oneIn(6) {
			r.Capacity *= 2
		}
		p.Resources = append(p.Resources, r)
	}
}

func (g *generator) openNeeds() []project.Demand {
	needs := []string{"Weld", "Fit", "Ben|Cy", "Weld;Fit", "Fit;Ben", "Weld[2]", "Ann|Ben|Cy[2]", "Weld[0.5]"}
	anyName := func(string) bool { return false }
	return must(project.ParseDemands(needs[g.rng.IntN(len(needs))], anyName))
}
