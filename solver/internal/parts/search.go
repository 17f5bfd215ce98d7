package parts

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Search is one search of a problem that falls apart.
type Search struct {
	problem *rcpsp.Problem
	root    *part
	leaves  []*leaf
	// place is scratch space for splitting: each job's among those at hand.
	place []int32

	config maoa.Config
	scheme *rcpsp.Scheme
	whole  rcpsp.Solution

	mutex sync.Mutex
	// placements counts those of every pass, over a leaf or the whole.
	placements int64
	parameters project.Parameters
}

// Each sweep over the open leaves takes a share of the budget that is left. The first is short, to close the easy
// ones. Only where strands compete is there any use in more than one other.
var (
	sweepsOfStages  = []float64{1.0 / 12, 1}
	sweepsOfStrands = []float64{1.0 / 16, 1.0 / 4, 1.0 / 2, 1}
)

// LeastSchedules is the smallest budget that leaves the leaves something.
const LeastSchedules = 100

// Run is maoa.Run, and also returns a bound on the makespan. It calls no Aside, and takes no bound from OnRound.
func (s *Search) Run(ctx context.Context, config maoa.Config) (maoa.Status, rcpsp.Tick) {
	s.config, s.scheme, s.whole = config, rcpsp.NewScheme(s.problem), rcpsp.NewSolution(s.problem)
	s.begin()
	sweeps := sweepsOfStages
	if s.root.hasRivals() {
		sweeps = sweepsOfStrands
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		for i, share := range sweeps {
			s.sweep(ctx, s.root.deciding(nil), share, i < len(sweeps)-1)
		}
	}()
	s.reportUntil(done)
	s.placements += int64(len(s.problem.Jobs))
	return s.status(), s.root.measure(boundOf)
}

// begin gives every leaf a first schedule, and keeps back the time to put the last ones together.
func (s *Search) begin() {
	began := time.Now()
	maoa.LatestFinishList(s.problem, s.whole.List)
	s.scheme.Decode(&s.whole)
	s.placements = int64(len(s.problem.Jobs))
	if first := s.config.Incumbent; first != nil && !s.whole.Cost.Less(first.Cost) {
		s.scheme.Sort(&s.whole, first)
	}
	s.config.Time -= min(s.config.Time/4, 2*time.Since(began))
	for _, l := range s.leaves {
		l.begin(&s.whole)
	}
}

func (s *Search) reportUntil(done <-chan struct{}) {
	const period = 100 * time.Millisecond
	for {
		select {
		case <-done:
			return
		case <-time.After(period + time.Duration(len(s.problem.Jobs))*10*time.Microsecond):
			if s.config.OnRound != nil {
				s.config.OnRound(s.status())
			}
		}
	}
}

// status puts the leaves' schedules together, by a pass in their order. Passes that only show progress are not counted.
func (s *Search) status() maoa.Status {
	estimate, jobs := rcpsp.NewSolution(s.problem), int64(len(s.problem.Jobs))
	s.mutex.Lock()
	estimate.Cost.Makespan = s.root.layOut(estimate.Start, 0)
	status := maoa.Status{Schedules: (s.placements + jobs - 1) / jobs, Placements: s.placements, Parameters: s.parameters}
	s.mutex.Unlock()

	best := rcpsp.NewSolution(s.problem)
	s.scheme.Sort(&best, &estimate)
	if s.scheme.Decode(&best); s.whole.Cost.Less(best.Cost) { // a lag between stages may undo what a leaf gained
		best.Set(&s.whole)
	}
	status.Best, status.Workers = &best, s.config.Workers
	if s.config.Schedules > 0 {
		status.Spent = float64(status.Schedules) / float64(s.config.Schedules)
	}
	if s.config.Time > 0 {
		status.Spent = min(1, max(status.Spent, float64(time.Since(s.config.Began))/float64(s.config.Time)))
	}
	return status
}

// layOut sets the starts of the part's jobs from a tick on, and returns when they end.
func (p *part) layOut(starts []rcpsp.Tick, from rcpsp.Tick) (end rcpsp.Tick) {
	if p.leaf != nil {
		for i, j := range p.members {
			starts[j] = from + p.best.Start[i]
		}
		return from + makespanOf(p.leaf)
	}
	for _, child := range p.children {
		if end = max(end, child.layOut(starts, from)); p.stages {
			from = end
		}
	}
	return end
}

// hasRivals reports whether two strands anywhere in the part might each decide its makespan.
func (p *part) hasRivals() bool {
	open := 0
	for _, child := range p.children {
		if child.measure(makespanOf) > p.measure(boundOf) {
			open++
		}
	}
	return !p.stages && open > 1 || slices.ContainsFunc(p.children, (*part).hasRivals)
}

// deciding appends the leaves whose shortening may shorten the part. Of strands, those are the longest and those
// that it may soon come down to.
func (p *part) deciding(leaves []*leaf) []*leaf {
	length, bound := p.measure(makespanOf), p.measure(boundOf)
	if p.leaf != nil && length > bound {
		return append(leaves, p.leaf)
	}
	const nearness = 24
	for _, child := range p.children {
		if p.stages || child.measure(makespanOf) > max(bound, length-length/nearness-1) {
			leaves = child.deciding(leaves)
		}
	}
	return leaves
}

// sweep divides a share of what is left of the budget among some leaves, by their jobs. The workers take a leaf
// each, unless the leaves are too few or too unequal for that.
func (s *Search) sweep(ctx context.Context, leaves []*leaf, share float64, proves bool) {
	var jobs int64
	for _, l := range leaves {
		jobs += int64(len(l.members))
	}
	if jobs == 0 {
		return
	}
	slices.SortStableFunc(leaves, func(a, b *leaf) int { return cmp.Compare(len(b.members), len(a.members)) })
	teams, config := s.config.Workers, maoa.Config{Settings: s.config.Settings, Workers: 1}
	if int64(4*teams*len(leaves[0].members)) > jobs {
		teams, config.Workers = 1, teams
	}
	// One pass over the whole is kept back. No search lasts for more than endless, whose placements cannot overflow.
	const endless = 1 << 40
	passes := min(s.config.Schedules, endless) - 1
	placementsLeft := passes*int64(len(s.problem.Jobs)) - s.placements
	config.Schedules = int64(share*float64(placementsLeft)) / jobs
	if s.config.Schedules > 0 && config.Schedules <= 0 {
		return
	}
	config.Schedules = max(0, config.Schedules)
	ends := time.Now().Add(time.Duration(share * float64(s.config.Time-time.Since(s.config.Began))))
	config.Seed += uint64(s.placements)

	// next hands out the leaves in turn. Time that one does not use goes to those after it.
	next := func() (*leaf, maoa.Config) {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		left := time.Until(ends)
		if len(leaves) == 0 || ctx.Err() != nil || s.config.Time > 0 && left <= 0 {
			return nil, config
		}
		l, own := leaves[0], config
		if s.config.Time > 0 {
			own.Time = max(1, min(left, time.Duration(float64(left)*float64(teams*len(l.members))/float64(jobs))))
		}
		leaves, jobs = leaves[1:], jobs-int64(len(l.members))
		return l, own
	}
	var group sync.WaitGroup
	for range teams {
		group.Go(func() {
			for l, own := next(); l != nil; l, own = next() {
				status, bound := s.search(ctx, l, own, proves)
				s.improve(l, status.Best, bound)
				s.count(l, status)
			}
		})
	}
	group.Wait()
}

func (s *Search) improve(l *leaf, x *rcpsp.Solution, bound rcpsp.Tick) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if x.Cost.Less(l.best.Cost) {
		l.best.Set(x)
	}
	if bound > l.bound {
		l.bound = bound
	}
}

func (s *Search) count(l *leaf, status maoa.Status) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.placements += status.Schedules * int64(len(l.members))
	// Taking the most keeps the report the same in whatever order the leaves end.
	size := func(p project.Parameters) int { return p.Groups*p.GroupSize*1000 + p.Groups }
	if size(status.Parameters) > size(s.parameters) {
		s.parameters = status.Parameters
	}
}
