package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"maoa/solver/project"
)

// costCurve is a cost as it adds up over time. Each sum is spread evenly over the project's working time between
// its dates, or falls at its finish if there is none.
type costCurve struct {
	line  *project.Timeline
	knots []knot
}

// knot is a time at which the curve bends or steps.
type knot struct {
	at   project.Time
	work project.Work
	// closed is the exact sum of what is over. open is what the rest has come to, and grows by perMinute.
	closed          project.Money
	open, perMinute float64
}

// outlay is a sum and the time over which it is spent.
type outlay struct {
	project.Interval
	cost project.Money
}

func newCostCurve(line *project.Timeline, outlays []outlay) *costCurve {
	// Many activities begin and end together, so that there are far fewer times to sort than outlays.
	type bend struct {
		at              project.Time
		opening         int
		closed          project.Money
		open, perMinute float64
	}
	var bends []bend
	places := map[project.Time]int{}
	bendAt := func(t project.Time) *bend {
		place, known := places[t]
		if !known {
			place = len(bends)
			places[t] = place
			bends = append(bends, bend{at: t})
		}
		return &bends[place]
	}
	for _, o := range outlays {
		if o.cost == 0 {
			continue
		}
		end := bendAt(o.Finish)
		end.closed = end.closed.Plus(o.cost)
		if length := line.Work(o.Finish) - line.Work(o.Start); length > 0 {
			perMinute := float64(o.cost) / float64(length)
			end.opening--
			end.open -= float64(o.cost)
			end.perMinute -= perMinute
			start := bendAt(o.Start)
			start.opening++
			start.perMinute += perMinute
		}
	}
	slices.SortFunc(bends, func(a, b bend) int { return cmp.Compare(a.at, b.at) })

	curve := &costCurve{line: line, knots: make([]knot, len(bends))}
	var last knot
	running := 0
	for i, b := range bends {
		next := knot{at: b.at, work: line.Work(b.at), closed: last.closed.Plus(b.closed)}
		if running += b.opening; running > 0 { // otherwise only errors of rounding would be left
			next.open = last.openAt(next.work) + b.open
			next.perMinute = last.perMinute + b.perMinute
		}
		curve.knots[i], last = next, next
	}
	return curve
}

func (k knot) openAt(work project.Work) float64 { return k.open + k.perMinute*float64(work-k.work) }

func (c *costCurve) at(t project.Time) project.Money {
	after := sort.Search(len(c.knots), func(i int) bool { return c.knots[i].at > t })
	if after == 0 {
		return 0
	}
	k := c.knots[after-1]
	open := max(0, min(k.openAt(c.line.Work(t)), float64(project.MaxMoney)))
	return k.closed.Plus(project.Money(math.Round(open)))
}

func (s *Scene) newPlannedCurve() *costCurve {
	costs := s.Costs()
	outlays := make([]outlay, 0, len(s.Dates)+1)
	for row, cost := range costs.Own {
		dates := s.Dates[row]
		if cost > 0 && s.underWay(row) && !s.Spans(row) {
			// Nothing is spent while work under way has stopped.
			if done, rest := s.parts(row); rest.Start > done.Finish && s.paidWork(row) > 0 {
				left := cost.Times(int64(s.Project.Activities[row].Remaining()), int64(s.paidWork(row)))
				outlays = append(outlays, outlay{done, cost - left})
				dates, cost = rest, left
			}
		}
		outlays = append(outlays, outlay{dates, cost})
	}
	return newCostCurve(s.Line, append(outlays, s.runningUntil(s.extent.Finish, costs.Running)))
}

func (s *Scene) newBaselineCurve() *costCurve {
	if s.BaselineCost() == 0 {
		return &costCurve{}
	}
	outlays := make([]outlay, 0, len(s.Dates)+1)
	finish := s.extent.Start
	for row := range s.Dates {
		baseline := s.Project.Activities[row].Baseline
		if baseline.Set {
			finish = max(finish, baseline.Finish)
		} else { // a file may give a cost without dates
			baseline.Interval = s.Dates[row]
		}
		outlays = append(outlays, outlay{baseline.Interval, baseline.Cost})
	}
	return newCostCurve(s.Line, append(outlays, s.runningUntil(finish, s.Project.BaselineRunningCost)))
}

func (s *Scene) runningUntil(finish project.Time, cost project.Money) outlay {
	return outlay{project.Interval{Start: s.Line.Time(0, project.Start), Finish: finish}, cost}
}

// CostBy returns what the plan has cost by a time, and what its baseline had. From their finishes on, these are
// exactly their totals.
func (s *Scene) CostBy(t project.Time) (planned, baseline project.Money) {
	return s.plannedCurve().at(t), s.baselineCurve().at(t)
}

// DescribeCostBy tells of the sums at the end of the day that holds a time, a fact to a line.
func (s *Scene) DescribeCostBy(t project.Time) []string {
	p, total := s.Project, s.Costs().Total
	var when string
	if c := &p.Calendar; c.Dated {
		when = t.Clock().Format("Mon 2 Jan 2006")
		t = t.Midnight() + project.Day
	} else {
		t = (max(0, t)/project.Time(c.DayLength) + 1) * project.Time(c.DayLength)
		when = fmt.Sprintf("day %d", t/project.Time(c.DayLength))
	}
	planned, baseline := s.CostBy(t)
	lines := []string{"By the end of " + when, p.DescribeMoney(planned) + " of " + p.DescribeMoney(total)}
	if s.BaselineCost() > 0 {
		lines = append(lines,
			"Baseline: "+p.DescribeMoney(baseline)+" of "+p.DescribeMoney(s.BaselineCost()),
			"That is "+s.againstBaselineCost(planned, baseline))
	}
	return lines
}
