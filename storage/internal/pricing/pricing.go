// Package pricing makes an imported plan cost what its file says, as far as rates and fixed costs can.
package pricing

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/report"
)

// halfCent is the least difference that shows in a sum.
const halfCent = project.MoneyUnit / 200

// Sum converts an amount of the currency, which may be negative.
func Sum(amount float64) project.Money {
	const most = float64(project.MaxMoney)
	return project.Money(math.Round(max(-most, min(amount*float64(project.MoneyUnit), most))))
}

// Agree reports whether two sums are the same to a cent.
func Agree(a, b project.Money) bool { return max(a-b, b-a) <= halfCent }

// SetFixed gives an activity its fixed cost, unless that is a credit.
func SetFixed(a *project.Activity, cost project.Money, notes *report.Report) {
	if a.Cost = max(0, cost); cost < 0 {
		notes.About(a, "its fixed cost of %s was left out, since a cost cannot be negative", cost)
	}
}

// Rate returns what a resource costs for an hour or, with a note, nothing if a plan cannot hold that.
func Rate(resource string, hourly project.Money, notes *report.Report) project.Money {
	if hourly < 0 || hourly > project.MaxRate {
		notes.Add("the rate of “%s” was dropped: it must be from 0 to %s an hour", resource, project.MaxRate)
		return 0
	}
	return hourly
}

// SetCurrency labels the plan's sums, if it has none yet and the label is fit for that.
func SetCurrency(p *project.Project, label string) {
	const longest = 8
	if label = report.OneLine(label); utf8.RuneCountInString(label) <= longest {
		p.Currency = cmp.Or(p.Currency, label)
	}
}

// HasSums reports whether a currency would label anything.
func HasSums(p *project.Project) bool {
	return p.HasCosts() || slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return a.Baseline.Cost != 0 })
}

// Totals holds what a file says that its rows cost in all, by row. A phase's includes its activities'.
type Totals map[int]project.Money

// Reconcile changes fixed costs so that each row costs its total, and tells of those whose rates alone come to more.
// Totals that are all zero were never worked out, and count for nothing.
func (totals Totals) Reconcile(p *project.Project, notes *report.Report) {
	isWorkedOut := false
	for _, total := range totals {
		isWorkedOut = isWorkedOut || total != 0
	}
	if !isWorkedOut || p.Validate() != nil { // the caller reports that
		return
	}
	byRates := ByRates(p, notes)
	below := make([]project.Money, len(byRates)) // what the file gives the rows directly under each phase
	for row, parent := range slices.Backward(p.Parents()) {
		a := &p.Activities[row]
		others := byRates[row].Plus(below[row])
		total, stated := totals[row]
		if stated {
			makeUp(p, a, total, others, byRates[row] > 0, notes)
		} else {
			total = others.Plus(a.Cost)
		}
		if parent >= 0 {
			below[parent] = below[parent].Plus(max(0, total))
		}
	}
}

// makeUp sets the fixed cost that brings the activity's other costs to a total.
func makeUp(p *project.Project, a *project.Activity, total, others project.Money, hasRates bool, notes *report.Report) {
	if Agree(total, others.Plus(a.Cost)) {
		return
	}
	hadFixed := a.Cost > 0
	switch a.Cost = max(0, total-others); {
	case total < 0:
		notes.About(a, "its cost in the file is %s, but a cost cannot be negative", p.DescribeMoney(total))
	case total < others && !Agree(total, others):
		notes.About(a, "it costs %s in the file, but its resources or activities come to %s here",
			p.DescribeMoney(total), p.DescribeMoney(others))
	case hasRates || hadFixed:
		notes.About(a, "its fixed cost was set to %s, so that it costs %s in all, as in the file",
			p.DescribeMoney(a.Cost), p.DescribeMoney(total))
	}
}

// ByRates returns what the resources of each row of a valid plan cost, on the file's dates and in its first way.
func ByRates(p *project.Project, notes *report.Report) []project.Money {
	t, staff := make(project.Timetable, len(p.Activities)), p.Staff()
	for row := range p.Activities {
		a := &p.Activities[row]
		stated := notes.Stated[a.ID]
		start := cmp.Or(a.Progress.Start, stated.Start, project.LimitAt(p.Calendar.Start))
		finish := cmp.Or(a.Progress.Finish, stated.Finish, start)
		t[row].Interval = project.Interval{Start: start.At, Finish: max(start.At, finish.At)}
		t[row].Choice = likelyPeople(p, staff, a, notes.Chosen[a.ID])
	}
	costs := hours.CostsOf(p, t).Own
	for row := range costs {
		costs[row] -= p.Activities[row].Cost
	}
	return costs
}

// likelyPeople returns the first way, with the people whom the file chose for it or else the first who could do it.
func likelyPeople(p *project.Project, staff *project.Staff, a *project.Activity, chosen project.Choice) project.Choice {
	if chosen.Mode <= 1 && len(chosen.Assigned) > 0 {
		return chosen
	}
	var first project.Choice
	for _, d := range a.Demands {
		if candidates := staff.Candidates(d.Resource); staff.Open(d.Resource) && len(candidates) > 0 {
			name := p.Resources[candidates[0]].Name
			first.Assigned = append(first.Assigned, project.Assignment{Resource: name, As: d.Resource, Amount: d.Amount})
		}
	}
	return first
}

// OwnParts returns each row's total, less those of the rows under it.
func (totals Totals) OwnParts(p *project.Project) []project.Money {
	own, below := make([]project.Money, len(p.Activities)), make([]project.Money, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		total := max(below[row], totals[row])
		own[row] = total - below[row]
		if parent >= 0 {
			below[parent] = below[parent].Plus(total)
		}
	}
	return own
}

// SetBaselines gives each row its own part of baseline costs that are rolled up on phases.
func (totals Totals) SetBaselines(p *project.Project) {
	for row, own := range totals.OwnParts(p) {
		p.Activities[row].Baseline.Cost = own
	}
}

// RolledUpBaselines is the reverse of SetBaselines.
func RolledUpBaselines(p *project.Project) []project.Money {
	totals := make([]project.Money, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		totals[row] = totals[row].Plus(p.Activities[row].Baseline.Cost)
		if parent >= 0 {
			totals[parent] = totals[parent].Plus(totals[row])
		}
	}
	return totals
}
