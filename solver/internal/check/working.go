package check

import (
	"math"
	"slices"
	"sort"

	"maoa/solver/project"
)

func (c *checker) named(name string) *project.Timeline {
	if c.lines[name] == nil {
		c.lines[name] = c.p.CalendarNamed(name).Timeline()
	}
	return c.lines[name]
}

func (c *checker) resource(d project.Demand) *project.Resource {
	return &c.p.Resources[c.resources[d.Resource]]
}

// working lists when an activity works within an interval, day by day. The result is scratch space.
func (c *checker) working(a *project.Activity, within project.Interval) []project.Interval {
	c.shifts = c.shifts[:0]
	if within.Finish <= within.Start {
		return nil
	}
	c.shifts = append(c.shifts, within)
	if a.Elapsed {
		return c.shifts
	}
	if a.Calendar != "" || len(a.Demands) == 0 {
		c.keepShiftsOf(a.Calendar)
	}
	for i, d := range a.Demands {
		r := c.resource(d)
		repeats := i > 0 && r.Calendar == c.resource(a.Demands[i-1]).Calendar
		if ignored := a.Calendar != "" && a.IgnoresResourceCalendars; !ignored && !repeats {
			c.keepShiftsOf(r.Calendar)
		}
		if a.Pauses {
			c.keepEnough(r, d.Amount, within)
		}
	}
	return c.shifts
}

func (c *checker) keepShiftsOf(calendar string) {
	if !c.p.Calendar.Dated {
		return
	}
	line, kept := c.named(calendar), c.merged[:0]
	for _, stretch := range c.shifts {
		for day := stretch.Start.Midnight(); day < stretch.Finish; day += project.Day {
			for _, shift := range line.Shifts(day) {
				kept = appendCommon(kept, stretch, project.Interval{Start: day + shift.From, Finish: day + shift.To})
			}
		}
	}
	c.shifts, c.merged = kept, c.shifts
}

func appendCommon(list []project.Interval, a, b project.Interval) []project.Interval {
	if start, finish := max(a.Start, b.Start), min(a.Finish, b.Finish); start < finish {
		return append(list, project.Interval{Start: start, Finish: finish})
	}
	return list
}

// keepEnough takes out the times at which the resource has less than the amount.
func (c *checker) keepEnough(r *project.Resource, amount project.Amount, within project.Interval) {
	cuts := append(make([]project.Time, 0, 8), within.Start, within.Finish)
	for _, change := range r.Changes {
		if change.From < within.Finish && within.Start < change.To {
			cuts = append(cuts, change.From, change.To)
		}
	}
	slices.Sort(cuts)
	kept := c.merged[:0]
	for i := 1; i < len(cuts); i++ {
		if capacityAt(r, cuts[i-1]) < amount {
			continue
		}
		for _, stretch := range c.shifts {
			kept = appendCommon(kept, stretch, project.Interval{Start: cuts[i-1], Finish: cuts[i]})
		}
	}
	c.shifts, c.merged = kept, c.shifts
}

func capacityAt(r *project.Resource, t project.Time) project.Amount {
	capacity, onLeave := r.Capacity, false
	for _, change := range r.Changes {
		if change.From <= t && t < change.To {
			capacity, onLeave = change.Capacity, change.Capacity == 0
		}
	}
	if r.Unlimited && !onLeave {
		return math.MaxInt64
	}
	return capacity
}

// capacitiesOf is capacityAt for many times. Changes that follow each other, as most do, are searched by halves.
func capacitiesOf(r *project.Resource) func(project.Time) project.Amount {
	for i := 1; i < len(r.Changes); i++ {
		if r.Changes[i].From < r.Changes[i-1].To {
			return func(t project.Time) project.Amount { return capacityAt(r, t) }
		}
	}
	near := *r
	return func(t project.Time) project.Amount {
		i := sort.Search(len(r.Changes), func(i int) bool { return r.Changes[i].To > t })
		near.Changes = r.Changes[i:min(i+1, len(r.Changes))]
		return capacityAt(&near, t)
	}
}
