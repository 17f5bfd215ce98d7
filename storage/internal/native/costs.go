package native

import (
	"encoding/json"
	"errors"

	"maoa/solver/project"
)

type uncertainty struct {
	Shorter int `json:"percent_shorter"`
	Longer  int `json:"percent_longer"`
}

// moneyOf returns "" for no money, which is left out.
func moneyOf(m project.Money) json.Number {
	if m == 0 {
		return ""
	}
	return json.Number(m.String())
}

func (r *reader) money(n json.Number) project.Money {
	sum, err := project.ParseMoney(n.String())
	r.check(err)
	return sum
}

// costsAndRange writes those of the whole plan.
func (w *writer) costsAndRange(p *project.Project) {
	if p.Currency != "" {
		w.field("currency", p.Currency)
	}
	if p.DailyCost != 0 {
		w.field("daily_cost", moneyOf(p.DailyCost))
	}
	if p.BaselineRunningCost != 0 {
		w.field("baseline_running_cost", moneyOf(p.BaselineRunningCost))
	}
	if p.Uncertainty != (project.Uncertainty{}) {
		w.field("uncertainty", uncertainty(p.Uncertainty))
	}
}

func (r *reader) costsAndRange(p *project.Project, doc *document) {
	p.Currency = doc.Currency
	p.Uncertainty = project.Uncertainty(doc.Uncertainty)
	r.at("daily_cost")
	p.DailyCost = r.money(doc.DailyCost)
	r.at("baseline_running_cost")
	p.BaselineRunningCost = r.money(doc.BaselineRunningCost)
}

// estimateOf writes an optimistic or pessimistic duration in the activity's own terms.
func estimateOf(estimate project.Work, a *project.Activity, c *project.Calendar) string {
	if estimate == 0 {
		return ""
	}
	length := project.Activity{Duration: estimate, Unit: a.Unit, Elapsed: a.Elapsed}
	return length.FormatDuration(c)
}

func (r *reader) estimate(text string, a *project.Activity) project.Work {
	if text == "" {
		return 0
	}
	var length project.Activity
	r.check(length.ParseDuration(&r.calendar, text, project.Days))
	if length.Duration > 0 && length.Elapsed != a.Elapsed {
		r.check(errors.New("its duration and its optimistic and pessimistic ones must all be elapsed, or none"))
	}
	return length.Duration
}
