package project

import (
	"cmp"
	"iter"
	"slices"
	"sort"
)

// Loads returns how much of each resource is in use over time. Each begins at 0 and ends with level 0.
// A Schedule has no pauses, so a need counts for its activity's whole span.
func (s Schedule) Loads(p *Project) [][]Step {
	index := p.ResourceIndex()
	changes := make([][]Step, len(p.Resources))
	for row, span := range s {
		if p.IsPhase(row) || p.Activities[row].LevelOfEffort || span.Start == span.Finish {
			continue
		}
		for _, d := range p.Activities[row].Demands {
			k := index[d.Resource]
			changes[k] = append(changes[k], Step{span.Start, d.Amount}, Step{span.Finish, -d.Amount})
		}
	}
	loads := make([][]Step, len(changes))
	for k := range changes {
		slices.SortFunc(changes[k], func(a, b Step) int { return cmp.Compare(a.From, b.From) })
		load := []Step{{}}
		for _, change := range changes[k] {
			if last := load[len(load)-1]; last.From != change.From {
				load = append(load, Step{change.From, last.Level})
			}
			load[len(load)-1].Level += change.Level
		}
		loads[k] = slices.CompactFunc(load, func(a, b Step) bool { return a.Level == b.Level })
	}
	return loads
}

// Stretch is a span in which a resource's load and capacity are constant.
type Stretch struct {
	Span
	Load, Capacity Amount
}

// Stretches yields the stretches that make up a span, which must not begin before 0.
func Stretches(load, capacity []Step, within Span) iter.Seq[Stretch] {
	from := func(steps []Step) []Step {
		return steps[sort.Search(len(steps), func(i int) bool { return steps[i].From > within.Start })-1:]
	}
	return func(yield func(Stretch) bool) {
		series := [2][]Step{from(load), from(capacity)}
		for at := within.Start; at < within.Finish; {
			s := Stretch{Span{at, within.Finish}, series[0][0].Level, series[1][0].Level}
			for _, steps := range series {
				if len(steps) > 1 {
					s.Finish = min(s.Finish, steps[1].From)
				}
			}
			for i, steps := range series {
				if len(steps) > 1 && steps[1].From == s.Finish {
					series[i] = steps[1:]
				}
			}
			if at = s.Finish; !yield(s) {
				return
			}
		}
	}
}
