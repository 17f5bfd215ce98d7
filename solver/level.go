package solver

import (
	"context"
	"math"
	"slices"

	"maoa/solver/internal/general"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// An edit waits for the work here, so each part of it places about this many activities at most.
const jobsToPlace = 400_000

func affordablePasses(plan *general.Plan) int64 { return int64(max(20, jobsToPlace/(plan.Size()+10))) }

// compactingPasses is how many passes may go into moving work up behind a predecessor that it overtook.
// It is none for a plan of many thousands.
func compactingPasses(plan *general.Plan) int64 {
	return int64(min(30, jobsToPlace/(50*plan.Size()+1)))
}

func (s *plain) Earliest() (project.Timetable, error) {
	if _, err := s.plan(); err != nil {
		return nil, err
	}
	plan := s.unlevelled()
	x := plan.Earliest()
	if len(plan.Faults) > 0 {
		return plan.Timetable(x), plan.Faults
	}
	if x.Cost.Breach > 0 && plan.HasChoices() {
		walk := plan.NewOvertaker(1)
		walk.Offer(x)
		walk.Walk(affordablePasses(plan), func() bool { return walk.Best.Cost.Breach == 0 })
		x = walk.Best
	}
	if x.Cost.Breach > 0 {
		return plan.Timetable(x), plan.Breaches(x)
	}
	return plan.Timetable(plan.Postpone(x)), nil
}

func (s *plain) EarliestFinish() (project.Time, error) {
	if _, err := s.plan(); err != nil {
		return 0, err
	}
	plan := s.unlevelled()
	if len(plan.Faults) > 0 {
		return 0, plan.Faults
	}
	return plan.CriticalPath(), nil
}

func (s *plain) Level() (project.Timetable, error) {
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	x, err := decode(m, latestFinishList(m.Problem))
	if err != nil {
		return nil, err
	}
	if m.HasChoices() && m.Size() <= mostOvertakenNodes {
		m.Compact(x, max(1, compactingPasses(m.Plan)))
	}
	if x, err = s.mend(m, x); err != nil {
		return nil, err
	}
	return s.checked(m.Plan, x)
}

func latestFinishList(p *rcpsp.Problem) []int32 {
	list := make([]int32, len(p.Jobs))
	maoa.LatestFinishList(p, list)
	return list
}

// Unbooked is the booking of a row that a previous timetable did not have.
var Unbooked = project.Booking{Interval: project.Interval{Start: math.MinInt64, Finish: math.MinInt64}}

func (s *plain) Reschedule(previous project.Timetable) (project.Timetable, error) {
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	dated := withNewRowsLast(previous)
	old := m.Solution(dated)
	x, err := inOrderOf(m, dated, old)
	if err != nil {
		return nil, err
	}
	if m.Overtaking() && old.Cost.Less(x.Cost) {
		x = keepOvertaking(m, old, x)
	}
	if old.Cost.Less(x.Cost) && !slices.ContainsFunc(previous, Unbooked.Equal) && s.Check(previous) == nil {
		return project.NewTimetable(s.project, func(row int) project.Interval { return previous[row].Interval }), nil
	}
	if x, err = s.mend(m, x); err != nil {
		return nil, err
	}
	if s.project.StatusDate.Set && x.Cost.Breach == 0 {
		const leastPasses = 10
		x, _ = m.Nearest(x, previous, Unbooked.Start, leastPasses+4*compactingPasses(m.Plan), func() bool { return false })
	}
	return s.checked(m.Plan, x)
}

// inOrderOf packs everything to the left in a timetable's order, but with predecessors first.
func inOrderOf(m *general.Model, t project.Timetable, old *general.Solution) (*general.Solution, error) {
	if !m.HasChoices() && !m.Problem.Elastic {
		return decode(m, m.OrderOf(t))
	}
	x := m.Following(t, old)
	if m.HasChoices() {
		m.Compact(x, compactingPasses(m.Plan))
	}
	return x, m.CheckLength(x)
}

// keepOvertaking looks for better than x where putting predecessors first has undone what a search found.
func keepOvertaking(m *general.Model, old, x *general.Solution) *general.Solution {
	passes := compactingPasses(m.Plan)
	best := x
	for _, other := range []*general.Solution{m.Near(old, x.Cost, min(4, passes)), m.NoEarlierThan(old)} {
		if other != nil && other.Cost.Less(best.Cost) {
			best = other
		}
	}
	if best != x {
		m.Compact(best, passes)
	}
	return best
}

// withNewRowsLast dates new rows at the end. Listed last, one takes a gap and pushes aside only its own successors.
func withNewRowsLast(previous project.Timetable) project.Timetable {
	end := Unbooked.Finish
	for _, booking := range previous {
		end = max(end, booking.Finish)
	}
	dated := slices.Clone(previous)
	for row := range dated {
		if dated[row].Equal(Unbooked) {
			dated[row].Interval = project.Interval{Start: end, Finish: end}
		}
	}
	return dated
}

func decode(m *general.Model, list []int32) (*general.Solution, error) {
	x := rcpsp.NewSolution(m.Problem)
	copy(x.List, list)
	m.NewScheme().Decode(&x)
	return m.FromSearch(&x)
}

// mend returns x or, if that misses a hard limit, the best that a short search for a valid order finds.
func (s *plain) mend(m *general.Model, x *general.Solution) (*general.Solution, error) {
	if x.Cost.Breach == 0 {
		return x, nil
	}
	settings := project.Settings{Variant: project.Tuned, Schedules: affordablePasses(m.Plan), Seed: 1}
	r := newRun(context.Background(), s, m, Options{Settings: settings, Workers: 1})
	r.best, r.mending, r.proof = x, true, newProof(m, m.Origin())
	err := r.search()
	return r.best, err
}
