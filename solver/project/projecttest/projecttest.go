// Package projecttest makes plans for the tests of other packages.
package projecttest

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"maoa/solver/project"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Plan builds an undated plan. resources is like `Crew[2];Crane`. Each row is `name|duration|after|needs`,
// indented by a space for each level, and may go on with `|pin=2d`, `|from=2d` or `|due=5d`. IDs count from 1.
func Plan(resources string, rows ...string) *project.Project {
	p, anyName := project.New(), func(string) bool { return false }
	anyNumber := func(id string) (project.ID, bool) { return project.ID(id), strings.Trim(id, "0123456789") == "" }
	c := &p.Calendar
	for _, r := range must(project.ParseDemands(resources, anyName)) {
		p.Resources = append(p.Resources, project.Resource{Name: r.Resource, Capacity: r.Amount})
	}
	for i, row := range rows {
		cells := append(strings.Split(row, "|"), "", "", "")
		a := project.Activity{ID: project.ID(strconv.Itoa(i + 1)), Name: strings.TrimLeft(cells[0], " ")}
		a.Level = len(cells[0]) - len(a.Name)
		if cells[1] != "" {
			must(a, a.ParseDuration(c, cells[1], project.Days))
		}
		a.Predecessors = must(c.ParseLinks(cells[2], anyNumber))
		a.Demands = must(project.ParseDemands(cells[3], anyName))
		limits := map[string]*project.Limit{"pin": &a.Pin, "from": &a.NotBefore, "due": &a.Deadline}
		for _, cell := range cells[4:] {
			if key, value, found := strings.Cut(cell, "="); found {
				*limits[key] = must(c.ParseLimit(value, project.Start))
			}
		}
		p.Activities = append(p.Activities, a)
	}
	return must(p, p.Validate())
}

// Shape says what a random plan may have.
type Shape struct {
	Activities, Resources int
	// Every time is a multiple of Step, and a duration is at most Steps of them.
	Step  project.Work
	Steps int
	// Leads allows link types and lags that let a successor start before its predecessor.
	Leads, Phases, Limits, Changes, Dated bool
	// Pauses lets most activities pause over leave. Calendars adds named calendars, elapsed times and
	// unlimited resources.
	Pauses, Calendars bool
}

// Everything returns a shape with all features that one axis of working time can express.
func Everything(activities int) Shape {
	return Shape{
		Activities: activities, Resources: 6, Step: 30, Steps: 40,
		Leads: true, Phases: true, Limits: true, Changes: true, Dated: true,
	}
}

var names = []string{"Dig", "=SUM(A1)", "Béton, \"armé\"", "基礎 <b>&", "-5 level", "'quoted", "حفر", "Fit; out"}

// Random returns a valid plan without loops. It may have no schedule, if its pins are unlucky.
func Random(rng *rand.Rand, s Shape) *project.Project {
	g := generator{rng: rng, Shape: s, p: project.New()}
	g.horizon = s.Steps * max(2, s.Activities/3)
	for k := range 1 + rng.IntN(s.Resources) {
		g.addResource(k)
	}
	for row := range s.Activities {
		a := project.Activity{ID: project.ID(strconv.Itoa(3*row + 1)), Name: fmt.Sprint(names[rng.IntN(len(names))], " ", row)}
		if s.Phases && row > 0 {
			a.Level = max(0, min(3, g.p.Activities[row-1].Level+rng.IntN(4)/3-rng.IntN(4)/3))
		}
		g.p.Activities = append(g.p.Activities, a)
	}
	for row := range s.Activities {
		g.fill(row)
	}
	if s.Dated {
		c := g.p.Calendar.Clone()
		c.Dated, c.Start = true, must(project.ParseDate("2027-03-01", project.Start))
		c.Week[6] = []project.Shift{{From: 9 * project.Hour, To: project.Day}}
		c.Exceptions = []project.Exception{{Name: "Fair", From: c.Start + 3*project.Day, To: c.Start + 5*project.Day}}
		g.p.SetCalendar(c)
	}
	if s.Pauses {
		g.allowPauses()
	}
	if s.Calendars {
		g.addCalendars()
	}
	return must(g.p, g.p.Validate())
}

type generator struct {
	Shape
	rng     *rand.Rand
	p       *project.Project
	horizon int
}

func (g *generator) work(most int) project.Work { return project.Work(g.rng.IntN(most+1)) * g.Step }
func (g *generator) oneIn(n int) bool           { return g.rng.IntN(n) == 0 }

func (g *generator) addResource(k int) {
	name := fmt.Sprint([]string{"Crew ", "Doe, J. ", "起重机 "}[k%3], k)
	r := project.Resource{Name: name, Capacity: project.Amount(2+g.rng.IntN(6)) * 50}
	for g.Changes && g.oneIn(2) {
		from := project.Time(g.work(g.horizon))
		to := from + project.Time(g.Step+g.work(g.Steps))
		capacity := project.Amount(g.rng.IntN(9)) * 50
		r.Changes = append(r.Changes, project.CapacityChange{From: from, To: to, Capacity: capacity})
	}
	g.p.Resources = append(g.p.Resources, r)
}

func (g *generator) fill(row int) {
	a, phase := &g.p.Activities[row], g.p.IsPhase(row)
	for row > 0 && g.rng.IntN(5) < 2 {
		// Only a row that ends before this one begins, in the outline, can never close a loop.
		from := row - 1 - g.rng.IntN(min(row, 40))
		if g.p.SubtreeEnd(from) > row {
			break
		}
		link := project.Link{From: g.p.Activities[from].ID, Lag: g.work(3) / (3 * g.Step) * g.Step}
		if g.Leads && g.oneIn(2) {
			link.Type, link.Lag = project.LinkType(g.rng.IntN(4)), g.work(2*g.Steps)-project.Work(g.Steps)*g.Step
		}
		a.Predecessors = append(a.Predecessors, link)
	}
	limit := func(l *project.Limit, oneIn int) {
		if g.Limits && g.oneIn(oneIn) {
			*l = project.LimitAt(project.Time(g.Step + g.work(g.horizon)))
		}
	}
	limit(&a.NotBefore, 8)
	if limit(&a.Deadline, 8); phase {
		return
	}
	limit(&a.Pin, max(8, g.Activities))
	a.Duration, a.Unit = g.work(g.Steps), project.Minutes
	for _, r := range g.p.Resources {
		if g.rng.IntN(len(g.p.Resources)+1) < 2 {
			amount := project.Amount(1+g.rng.Int64N(int64(r.Capacity/25))) * 25
			a.Demands = append(a.Demands, project.Demand{Resource: r.Name, Amount: amount})
		}
	}
}
