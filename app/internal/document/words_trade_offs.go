package document

import (
	"cmp"
	"fmt"
	"strings"

	"maoa/app/internal/study"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/widgets/chart"
)

// DescribeOfferFinish gives an offer's length and, if the plan has dates, its last day.
func DescribeOfferFinish(p *project.Project, o *study.Offer) string {
	if !p.Calendar.Dated {
		return p.Calendar.Describe(o.Finish)
	}
	return fmt.Sprintf("%s (%s)", describeLastDay(p, o.Timetable), p.Calendar.Describe(o.Finish))
}

// DescribeHires names the capacity that an offer adds, or is empty.
func DescribeHires(p *project.Project, o *study.Offer) string {
	if len(o.Hired) == 0 {
		return ""
	}
	return DescribeChange(p, study.Variation{Change: o.Hired})
}

// CompareOffer says how an offer's finish and cost differ from the plan's, such as "2 days earlier, for €300 more".
func CompareOffer(p *project.Project, o, present *study.Offer) string {
	if present == nil {
		return ""
	}
	when := "The same finish"
	if o.End < present.End {
		when = describeGain(&p.Calendar, o.End, present.End) + " earlier"
	} else if o.End > present.End {
		when = describeGain(&p.Calendar, present.End, o.End) + " later"
	}
	switch more := o.Total() - present.Total(); {
	case more > 0:
		return when + ", for " + p.DescribeMoney(more) + " more"
	case more < 0:
		return when + ", for " + p.DescribeMoney(-more) + " less"
	case o.End == present.End:
		return "The same finish and cost"
	}
	return when + ", at the same cost"
}

// Rechoice is an activity that an offer does in another way, or with other people.
type Rechoice struct {
	Row               int
	Activity, Was, Is string
	// More is what it adds to the activity's cost. It is negative for a saving.
	More project.Money
}

// Rechoices lists the choices in which an offer differs from the plan as it is, which may be nil.
func Rechoices(p *project.Project, o, present *study.Offer) (list []Rechoice) {
	if present == nil {
		return nil
	}
	before, after := chart.SceneOf(p, present.Timetable, nil, nil), chart.SceneOf(p, o.Timetable, nil, nil)
	was, is := hours.CostsOf(p, present.Timetable).Own, hours.CostsOf(p, o.Timetable).Own
	for _, id := range Rechosen(before, after) {
		row, _ := after.Row(id)
		list = append(list, Rechoice{
			Row: row, Activity: cmp.Or(p.Activities[row].Name, string(id)),
			Was: before.Cell(row, chart.Chosen), Is: after.Cell(row, chart.Chosen), More: is[row] - was[row],
		})
	}
	return list
}

// DescribeMoreMoney writes a difference with its sign.
func DescribeMoreMoney(p *project.Project, more project.Money) string {
	if more > 0 {
		return "+" + p.DescribeMoney(more)
	}
	return p.DescribeMoney(more)
}

// DescribeCostCurve gives the gist of the trade-offs, or says how cheaply their target can be met.
func DescribeCostCurve(p *project.Project, c study.CostCurve) string {
	brief := func(o *study.Offer) string {
		return p.Calendar.Describe(o.Finish) + " for " + p.DescribeMoney(o.Total())
	}
	soonest, cheapest := c.Offers[0], c.Cheapest()
	switch {
	case cheapest < 0 && c.Target.At < c.EarliestEnd:
		return fmt.Sprintf("Links and dates alone forbid that: with unlimited resources, the earliest finish is %s.",
			describeEnd(p, c.EarliestEnd))
	case cheapest < 0:
		return fmt.Sprintf("No way was found to meet the target. The soonest is %s.", brief(soonest))
	case c.Target.Set:
		return fmt.Sprintf("The cheapest way found to meet the target is %s.", brief(c.Offers[cheapest]))
	case cheapest == 0:
		return fmt.Sprintf("The soonest way found is also the cheapest: %s.", brief(soonest))
	}
	return fmt.Sprintf("The soonest way found is %s, and the cheapest %s.", brief(soonest), brief(c.Offers[cheapest]))
}

// DescribeCostTerms says what the trade-offs assume, and what they leave out.
func DescribeCostTerms(p *project.Project, c study.CostCurve) string {
	parts := []string{"These are the best found, and not proved to be the best."}
	if c.Stopped {
		parts = append(parts, "Stopped early: some may be missing.")
	}
	if c.Lateness > 0 {
		parts = append(parts, "No way was found to meet every deadline with the present capacities, so each may be late by "+
			p.Calendar.Describe(c.Lateness)+" in all.")
	}
	if c.NoHiring {
		return strings.Join(append(parts, "Extra capacity was left out."), " ")
	}
	parts = append(parts, "Extra capacity is hired for the rest of the plan, so its idle time is paid for too.")
	const mostNamed = 4
	switch names := c.Unrated; {
	case len(names) > mostNamed:
		parts = append(parts, fmt.Sprintf("Without a rate, no more is offered of “%s” and %d others.",
			strings.Join(names[:mostNamed-1], "”, “"), len(names)-mostNamed+1))
	case len(names) > 0:
		parts = append(parts, fmt.Sprintf("Without a rate, no more is offered of “%s”.", strings.Join(names, "”, “")))
	}
	return strings.Join(parts, " ")
}
