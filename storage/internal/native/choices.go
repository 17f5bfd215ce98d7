package native

import (
	"encoding/json"
	"errors"
	"fmt"

	"maoa/solver/project"
)

type mode struct {
	Name     string      `json:"name,omitempty"`
	Duration string      `json:"duration"`
	Needs    []need      `json:"needs,omitempty"`
	Cost     json.Number `json:"cost,omitempty"`
}

type choice struct {
	Mode     int          `json:"mode,omitempty"`
	Assigned []assignment `json:"assigned,omitempty"`
}

type assignment struct {
	Resource string      `json:"resource"`
	As       string      `json:"as"`
	Amount   json.Number `json:"amount"`
}

func needsOf(demands []project.Demand) (out []need) {
	for _, d := range demands {
		n := need{Resource: d.Resource, Amount: amountOf(d.Amount)}
		if d.Most != 0 {
			n.Most = amountOf(d.Most)
		}
		out = append(out, n)
	}
	return out
}

func choiceOf(c project.Choice) choice {
	out := choice{Mode: c.Mode}
	for _, one := range c.Assigned {
		out.Assigned = append(out.Assigned, assignment{one.Resource, one.As, amountOf(one.Amount)})
	}
	return out
}

// addChoices writes what the activity leaves open, and what the planner has fixed of that.
func (out *activity) addChoices(a *project.Activity, c *project.Calendar) {
	out.ModeName, out.Fixed = a.ModeName, choiceOf(a.Fixed)
	if a.Work != 0 {
		out.Work = c.FormatDuration(a.Work, project.Hours)
	}
	for _, other := range a.OtherModes {
		length := project.Activity{Duration: other.Duration, Unit: other.Unit, Elapsed: a.Elapsed}
		out.OtherModes = append(out.OtherModes,
			mode{other.Name, length.FormatDuration(c), needsOf(other.Demands), moneyOf(other.Cost)})
	}
}

func (r *reader) demands(in []need) (out []project.Demand) {
	for _, n := range in {
		d := project.Demand{Resource: n.Resource, Amount: r.amount(n.Amount)}
		if n.Most != "" {
			d.Most = r.amount(n.Most)
		}
		out = append(out, d)
	}
	return out
}

func (r *reader) choice(in choice) project.Choice {
	if in.Mode < 0 {
		r.check(fmt.Errorf("its mode is %d, but modes count from 1", in.Mode))
	}
	out := project.Choice{Mode: in.Mode}
	for _, one := range in.Assigned {
		if one.Resource == "" || one.As == "" {
			r.check(errors.New("each of those assigned needs a “resource”, and under “as” the need that it fills"))
		}
		out.Assigned = append(out.Assigned,
			project.Assignment{Resource: one.Resource, As: one.As, Amount: r.amount(one.Amount)})
	}
	return out
}

// choices reads what addChoices writes. The activity has its duration and its demands.
func (r *reader) choices(a *project.Activity, in *activity) {
	a.ModeName = in.ModeName
	if in.Work != "" {
		r.place = func() string { return "the work of " + a.Label() }
		work, _, err := r.calendar.ParseDuration(in.Work, project.Hours)
		r.check(err)
		a.Work = work
		if in.Duration == "" && r.err == nil && a.CrewWork() > 0 {
			shareWork(a)
		}
	}
	for i, other := range in.OtherModes {
		r.place = func() string { return fmt.Sprintf("%s, other mode %d", a.Label(), i+1) }
		var length project.Activity
		r.check(length.ParseDuration(&r.calendar, other.Duration, project.Days))
		if length.Duration > 0 && length.Elapsed != a.Elapsed {
			r.check(errors.New("its duration and the activity's must both be elapsed, or neither"))
		}
		a.OtherModes = append(a.OtherModes, project.Mode{
			Name:     other.Name,
			Duration: length.Duration,
			Unit:     length.Unit,
			Demands:  r.demands(other.Needs),
			Cost:     r.money(other.Cost),
		})
	}
	r.place = func() string { return "what is fixed of " + a.Label() }
	a.Fixed = r.choice(in.Fixed)
}

// shareWork gives a crew range that has only work its duration. Validation refuses a crew of less than one.
func shareWork(a *project.Activity) {
	for _, d := range a.Demands {
		if d.Most > 0 && d.Amount < project.One {
			return
		}
	}
	a.SetWork(a.Work)
}
