package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver"
	"maoa/solver/project"
)

type costCurveJSON struct {
	Present *offerJSON  `json:"present,omitempty"`
	Points  []offerJSON `json:"points"`
	// Met and Cheapest are given with a target, the second only if it is met.
	Met      *bool      `json:"met,omitempty"`
	Cheapest *offerJSON `json:"cheapest,omitempty"`
	Unrated  []string   `json:"unrated"`
}

type offerJSON struct {
	Makespan   float64 `json:"makespan"`
	FinishDate string  `json:"finish_date,omitempty"`
	// Cost includes IdleCost.
	Cost     json.Number        `json:"cost"`
	IdleCost json.Number        `json:"idle_cost"`
	Change   map[string]float64 `json:"change"`
	Choices  []rechoiceJSON     `json:"choices"`
}

type rechoiceJSON struct {
	ID   project.ID `json:"id"`
	Mode int        `json:"mode,omitempty"`
	Was  string     `json:"was"`
	Is   string     `json:"is"`
}

func (w *whatIf) offer(o, present *study.Offer) offerJSON {
	out := offerJSON{
		Makespan: w.measure.of(o.Finish), FinishDate: w.measure.date(o.End),
		Cost: json.Number(o.Total().String()), IdleCost: json.Number(o.Idle.String()),
		Change: inUnits(o.Hired), Choices: []rechoiceJSON{},
	}
	for _, c := range document.Rechoices(w.plan, o, present) {
		id, mode := w.plan.Activities[c.Row].ID, o.Timetable[c.Row].Choice.Mode
		out.Choices = append(out.Choices, rechoiceJSON{id, mode, c.Was, c.Is})
	}
	return out
}

func (w *whatIf) tradeOff(ctx context.Context, target string, noHiring bool, options study.Options) error {
	p, question := w.plan, study.CostQuestion{NoHiring: noHiring}
	if target != "" {
		at, err := document.ParseTarget(p, target)
		if err != nil {
			return usagef("--target: %w", err)
		}
		question.Target = project.LimitAt(at)
	}
	if options.From == nil { // as the window would show it
		options.From, _ = solver.For(p).Level()
	}
	c, err := study.TradeOff(ctx, p, question, options)
	if err != nil {
		return err
	}
	out := &costCurveJSON{Unrated: append([]string{}, c.Unrated...)}
	w.json.TradeOffs, w.json.Stopped = out, c.Stopped
	w.rows = [][]string{{"Finish", "Cost", "Of which idle", "Choices changed", "Extra capacity"}}
	for _, o := range c.Offers {
		one := w.offer(o, c.Present)
		out.Points = append(out.Points, one)
		w.rows = append(w.rows, []string{
			document.DescribeOfferFinish(p, o), p.DescribeMoney(o.Total()), p.DescribeMoney(o.Idle),
			strconv.Itoa(len(one.Choices)), document.DescribeHires(p, o),
		})
	}
	var lines []string
	if c.Present != nil {
		out.Present = new(w.offer(c.Present, nil))
		lines = append(lines, fmt.Sprintf("As it is, the plan takes %s and costs %s.",
			p.Calendar.Describe(c.Present.Finish), p.DescribeMoney(c.Present.Cost)))
	}
	lines = append(lines, document.DescribeCostCurve(p, c))
	if c.Target.Set {
		out.Met = new(c.Cheapest() >= 0)
	}
	if i := c.Cheapest(); c.Target.Set && i >= 0 {
		out.Cheapest = &out.Points[i]
		lines = append(lines, w.listChanges(c.Offers[i], c.Present)...)
	}
	w.summary = strings.Join(append(lines, document.DescribeCostTerms(p, c)), "\n")
	return nil
}

func (w *whatIf) listChanges(o, present *study.Offer) (lines []string) {
	if len(o.Hired) > 0 {
		lines = append(lines, "  Extra capacity: "+document.DescribeHires(w.plan, o))
	}
	for _, c := range document.Rechoices(w.plan, o, present) {
		lines = append(lines, fmt.Sprintf("  %s: %s (was %s)", c.Activity, c.Is, c.Was))
	}
	return lines
}
