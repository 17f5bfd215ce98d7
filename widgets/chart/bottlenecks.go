package chart

import (
	"cmp"
	"slices"
	"sort"

	"maoa/solver/project"
)

// mostRowsForAllLanes is the size of plan up to which every histogram can be worked out after each edit.
const mostRowsForAllLanes = 2000

// HoldsUp reports whether critical work waits for a resource, in a plan that could otherwise end sooner.
func (s *Scene) HoldsUp(resource int) bool { return s.queued()[resource] > 0 }

// Ranked returns Histograms with those that matter most first: the overloaded, then those that critical work
// waits for, then the busiest.
func (s *Scene) Ranked() []int { return s.ranked() }

func (s *Scene) rank() []int {
	overloaded, busy, queued := make([]int, len(s.lanes)), s.busyness(), s.queued()
	for _, k := range s.Histograms {
		if len(s.Dates) <= mostRowsForAllLanes && s.Lane(k).Overloaded {
			overloaded[k] = 1
		}
	}
	ranked := slices.Clone(s.Histograms)
	slices.SortStableFunc(ranked, func(a, b int) int {
		return cmp.Or(overloaded[b]-overloaded[a], cmp.Compare(queued[b], queued[a]), cmp.Compare(busy[b], busy[a]))
	})
	return ranked
}

// busyness returns about what share of the plan's length each resource's remaining work would fill. An unlimited one
// cannot be full: however much it does, it comes after those that are a quarter used.
func (s *Scene) busyness() []float64 {
	shares, index := make([]float64, len(s.lanes)), s.resources()
	length := float64(max(1, s.Schedule.Makespan()))
	for row := range s.Project.Activities {
		a := &s.Project.Activities[row]
		for _, d := range a.Demands {
			k, share := index[d.Resource], float64(a.Remaining())/length
			if r := &s.Project.Resources[k]; !r.Unlimited {
				share *= float64(d.Amount) / float64(max(r.Capacity, d.Amount, 1))
			}
			if !s.Spans(row) {
				shares[k] += share
			}
		}
	}
	for k, share := range shares {
		if s.Project.Resources[k].Unlimited {
			shares[k] = share / (share + 1) / 4
		}
	}
	return shares
}

// queuedWork returns, by resource, the duration of the critical activities that wait for other work to hand it over.
func (s *Scene) queuedWork() []project.Work {
	queued := make([]project.Work, len(s.lanes))
	if s.endsUndelayed() && s.Late() == 0 {
		return queued
	}
	type release struct {
		resource string
		at       project.Work
	}
	released := map[release]bool{}
	var waiting []int
	for row := range s.Project.Activities {
		if !s.Critical(row) || s.Spans(row) {
			continue
		}
		for _, d := range s.Project.Activities[row].Demands {
			released[release{d.Resource, s.Schedule[row].Finish}] = true
		}
		if s.Leeway[row].Delay > 0 && !s.followsLink(row) {
			waiting = append(waiting, row)
		}
	}
	index := s.resources()
	for _, row := range waiting {
		a := &s.Project.Activities[row]
		for _, d := range a.Demands {
			k := index[d.Resource]
			if released[release{d.Resource, s.Schedule[row].Start}] && s.shortBefore(row, k, d.Amount) {
				queued[k] += a.Remaining()
			}
		}
	}
	return queued
}

// endsUndelayed reports whether links and dates alone hold the finish, so that more resources would gain nothing.
func (s *Scene) endsUndelayed() bool {
	end := s.Schedule.Makespan()
	for row, leeway := range s.Leeway {
		if leeway.Delay == 0 && s.Schedule[row].Finish == end && !s.Spans(row) {
			return true
		}
	}
	return false
}

// followsLink reports whether a row starts as soon as one of its links lets it.
func (s *Scene) followsLink(row int) bool {
	for i, link := range s.Project.Activities[row].Predecessors {
		from, to := link.Type.Edges()
		allowed := s.AfterLag(LinkRef{row, i}, s.Dates[s.Source(link)].At(from))
		if s.Line.Work(allowed) >= s.Line.Work(s.Dates[row].At(to)) {
			return true
		}
	}
	return false
}

// shortBefore reports whether a resource had less than an amount free just before a row's start. In a large
// plan, any with a limit is taken to have.
func (s *Scene) shortBefore(row, resource int, amount project.Amount) bool {
	if r := &s.Project.Resources[resource]; r.Unlimited || r.UsedUp {
		return false
	}
	if len(s.Dates) > mostRowsForAllLanes {
		return true
	}
	all := s.Lane(resource).Stretches
	last := sort.Search(len(all), func(i int) bool { return all[i].Start >= s.Dates[row].Start }) - 1
	// A stretch may run on past the start, if the row takes just what was handed over.
	return last >= 0 && all[last].Load+amount > all[last].Capacity
}
