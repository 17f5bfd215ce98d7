package general

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

// Cost ranks schedules: hard limits first, then deadlines, then the finish.
type Cost struct {
	Breach   int64 // minutes by which hard limits are missed; a valid schedule has none
	Lateness Work
	Finish   Time
}

// Less reports whether c is better than d.
func (c Cost) Less(d Cost) bool {
	return cmp.Or(cmp.Compare(c.Breach, d.Breach), cmp.Compare(c.Lateness, d.Lateness), cmp.Compare(c.Finish, d.Finish)) < 0
}

// Worst is a cost that every solution beats, and AnyValid one that every schedule does.
var (
	Worst    = Cost{Breach: int64(never)}
	AnyValid = Cost{Lateness: Work(never), Finish: never}
)

// Solution is dates that keep every link and capacity, though perhaps not every hard limit.
type Solution struct {
	Times Times
	Cost  Cost
	// stranded lists the nodes that fit nowhere, and so hold nothing.
	stranded []int32
}

// Clone returns a copy that shares nothing with x.
func (x *Solution) Clone() *Solution {
	return &Solution{slices.Clone(x.Times), x.Cost, slices.Clone(x.stranded)}
}

func (x *Solution) set(from *Solution) {
	x.Times = append(x.Times[:0], from.Times...)
	x.stranded = append(x.stranded[:0], from.stranded...)
	x.Cost = from.Cost
}

// rate sets a solution's cost.
func (p *Plan) rate(x *Solution) {
	x.Cost = Cost{Finish: p.origin}
	for _, dates := range x.Times {
		x.Cost.Finish = max(x.Cost.Finish, dates[project.Finish])
	}
	for _, j := range x.stranded {
		x.Cost.Breach += int64(p.nodes[j].duration)
	}
	for _, j := range p.limited {
		v, dates := &p.nodes[j], x.Times[j]
		x.Cost.Breach += int64(max(0, dates[project.Start]-v.pin))
		if dates[project.Finish] > v.due {
			x.Cost.Lateness += max(1, p.office.Between(v.due, dates[project.Finish]))
		}
	}
}

// Timetable returns a solution by rows.
func (p *Plan) Timetable(x *Solution) project.Timetable {
	return project.NewTimetable(p.project, func(row int) project.Interval {
		dates := x.Times[p.nodeOf[row]]
		for _, edge := range [...]project.Edge{project.Start, project.Finish} {
			if actual := p.actual(row, edge); actual.Set {
				dates[edge] = actual.At
			}
		}
		return project.Interval{Start: dates[project.Start], Finish: dates[project.Finish]}
	})
}

// Solution is the inverse of Timetable. If the timetable is not valid, it is only an estimate.
func (p *Plan) Solution(t project.Timetable) *Solution {
	x := &Solution{Times: make(Times, len(p.nodes))}
	for j := range p.nodes {
		v := &p.nodes[j]
		start, finish := max(p.origin, t[v.row].Start), max(p.origin, t[v.row].Finish)
		if v.duration > 0 && p.actual(v.row, project.Start).Set {
			start = max(v.release, v.calendar.Start(v.calendar.Work(finish)-v.duration))
		}
		x.Times[j] = [2]Time{start, max(start, finish)}
	}
	p.settle(x)
	return x
}

// settle puts the dummies, and what is finished, where the other nodes say, and rates the solution.
func (p *Plan) settle(x *Solution) {
	for j := range p.nodes {
		if v := &p.nodes[j]; v.role != activity || p.actual(v.row, project.Finish).Set {
			x.Times[j] = v.instant(v.limits(x.Times, nil))
		}
	}
	p.rate(x)
}
