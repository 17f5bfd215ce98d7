package general

import (
	"math"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// openScheme makes passes on the clock in which it chooses modes and people.
type openScheme struct {
	*scheme
	model   *OpenModel
	chooser *menu.Chooser
	shapers [2]*shaper
	// best and trial are ways to place the present node.
	best, trial placing
	// reconsider, if set, may replace best for a node that is not pinned. due is its finish before the pass.
	reconsider func(h *shaper, j int32, lowest, due Time)
	// overloads is what placeFirst returned in the last pass.
	overloads Work
}

// placing is a mode and a team for an open node, with the dates that they give it.
type placing struct {
	mode  int
	team  []int
	dates [2]Time
	fits  bool
}

func newOpenScheme(m *OpenModel) *openScheme {
	s := &openScheme{model: m, scheme: &scheme{Order: rcpsp.NewOrder(m.Problem), model: m.Model}}
	onTheClock := func(work int64) int64 { return work * int64(m.hours.Clock.Weekly()) / int64(max(1, m.office.Weekly())) }
	s.chooser = menu.NewChooser(m.Coding, onTheClock)
	return s
}

// Chooser returns the one that the passes go by.
func (s *openScheme) Chooser() *menu.Chooser { return s.chooser }

// Placements returns how many nodes the passes have placed or tried.
func (s *openScheme) Placements() int64 { return s.scheme.Placements() + s.chooser.Trials }

// DecodeBoth is two calls of Decode.
func (s *openScheme) DecodeBoth(forward, backward *rcpsp.Solution) {
	s.Decode(forward)
	s.Decode(backward)
}

func (s *openScheme) shaper(direction rcpsp.Direction) *shaper {
	if s.shapers[direction] == nil {
		s.shapers[direction] = newShaper(s.model, direction)
		s.decoders[direction] = s.shapers[direction].decoder
	}
	return s.shapers[direction]
}

// Decode makes one pass, in which it may change the solution's choices.
func (s *openScheme) Decode(x *rcpsp.Solution) {
	h := s.shaper(x.Direction)
	floor := s.begin(x)
	s.chooser.Begin(x)
	s.overloads = 0
	forward := x.Direction == rcpsp.Forward
	if forward {
		s.overloads = s.placeFirst(x, h)
	}
	s.pass(x, floor, func(block []int32, lowest Time) {
		for i, j := range block {
			switch v := &h.plan.nodes[j]; {
			case forward && s.model.resumes[j]:
			case s.model.JobAt(j) == nil || forward && v.pinned():
				h.place(block[i:i+1], lowest)
			default:
				s.choose(x, h, j, lowest, floor)
				h.take(j, s.best.dates, s.best.fits)
			}
		}
	})
	x.Cost.Lateness += int64(s.overloads)
	s.chooser.Rate(x)
}

// placeFirst gives pinned jobs their people and their places, and then work under way its own, as Compile and
// Model do in a plan without choices. It returns the length of the firm pins that overload something: that is
// allowed, but is no way to gain time.
func (s *openScheme) placeFirst(x *rcpsp.Solution, h *shaper) (overloads Work) {
	for _, j := range s.model.pinned {
		s.choose(x, h, j, s.model.origin, s.model.origin)
		v := &h.plan.nodes[j]
		dates, inTime := v.at(v.calendar.Work(v.pin))
		switch firm := s.model.firm(v.row); {
		case !inTime || !firm && !s.best.fits:
			h.stranded = append(h.stranded, j)
		case !s.best.fits:
			overloads += v.duration
			fallthrough
		default:
			h.reserve(v, dates)
		}
		v.needs = v.needs[:0]
	}
	h.place(s.model.resumed, s.model.origin)
	return overloads
}

// choose leaves a node in the shape of s.best, and notes that in the solution.
func (s *openScheme) choose(x *rcpsp.Solution, h *shaper, j int32, lowest, floor Time) {
	job, pick, c := s.model.JobAt(j), x.Picks.Modes[j], s.chooser
	best := &s.best
	best.mode, best.team = s.model.Pick(x.Picks, j, best.team[:0])
	present := &job.Modes[best.mode]
	call := staffing{node: j, mode: present, lowest: lowest, chooser: c}
	staffed := len(best.team) == present.Pieces
	if !staffed {
		call.byChance = !menu.TriesPeople(pick)
		best.team = h.staff(call, best.team)
	}
	best.dates, best.fits = h.try(j, present, best.team, lowest)

	restaffs := staffed && present.Pieces > 0 && menu.TriesPeople(pick) && h.mayGain(j, present, best, lowest)
	if restaffs || menu.TriesModes(pick) && len(job.Modes) > 1 {
		first := best.mode
		c.Release(present)
		for i := range job.Modes {
			if (i == first && restaffs || i != first && menu.TriesModes(pick)) && c.Trials < c.MostTrials {
				call.mode, call.byChance, call.preferred = &job.Modes[i], false, best.team
				s.challenge(h, call, i, floor, x.Finish[j])
			}
		}
		c.Take(&job.Modes[best.mode])
	}
	if s.reconsider != nil && !s.model.nodes[j].pinned() {
		c.Release(&job.Modes[best.mode])
		s.reconsider(h, j, lowest, floor+Time(x.Finish[j]))
		c.Take(&job.Modes[best.mode])
	}
	h.shapeTeam(j, &job.Modes[best.mode], best.team)
	s.model.SetPick(x.Picks, j, best.mode, best.team)
}

// challenge tries one mode with the people who suit it, which replace s.best if they cost less.
func (s *openScheme) challenge(h *shaper, call staffing, mode int, floor Time, due rcpsp.Tick) {
	s.chooser.Trials++
	s.trial.mode, s.trial.team = mode, h.staff(call, s.trial.team[:0])
	s.trial.dates, s.trial.fits = h.try(call.node, call.mode, s.trial.team, call.lowest)
	price := func(p *placing) int64 {
		if !p.fits {
			return math.MaxInt64
		}
		finish := rcpsp.Tick(min(p.dates[project.Finish]-floor, Time(rcpsp.MaxHorizon)))
		return s.chooser.Price(&s.model.JobAt(call.node).Modes[p.mode], finish, due)
	}
	if price(&s.trial) < price(&s.best) {
		s.best, s.trial = s.trial, s.best
	}
}

// take holds a node's needs at the dates that a trial has found.
func (h *shaper) take(j int32, dates [2]Time, fits bool) {
	h.Times[j] = dates
	if fits {
		h.reserve(&h.plan.nodes[j], dates)
	} else {
		h.stranded = append(h.stranded, j)
	}
	h.placements++
}

func (h *shaper) reserve(v *node, dates [2]Time) {
	for i := range v.needs {
		n := &v.needs[i]
		f := &h.profiles[n.pool]
		f.hold(v, n, n.amount, dates, f.locate(dates[project.Start]))
	}
}

// sortedByStart returns the list of a forward solution in order of start.
func (s *openScheme) sortedByStart(x *rcpsp.Solution) []int32 {
	sorted := rcpsp.NewSolution(s.model.Problem)
	s.Sort(&sorted, x)
	return sorted.List
}
