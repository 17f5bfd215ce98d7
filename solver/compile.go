package solver

import (
	"cmp"
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// model is a plan compiled to integers. Job j of the problem is node j of the network.
type model struct {
	*network
	problem *rcpsp.Problem
	tick    project.Work
}

// compile returns project.Faults for a plan that provably has no schedule.
func compile(p *project.Project) (*model, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	m := &model{network: newNetwork(p)}
	capacities := make([][]project.Step, len(p.Resources))
	for k := range p.Resources {
		capacities[k] = p.Resources[k].CapacitySteps(m.line)
	}
	if faults := slices.Concat(m.faults, m.shortages(capacities)); len(faults) > 0 {
		return nil, faults
	}
	if faults := m.reservePins(capacities); len(faults) > 0 {
		return nil, faults
	}
	jobs := make([]rcpsp.Job, len(m.nodes))
	binding := m.addDemands(jobs, capacities)
	if m.chooseTick(binding) {
		m.addTimes(jobs)
		capacity := m.scale(binding)
		m.limitToWindows(jobs, capacity)
		m.problem, _ = rcpsp.NewProblem(jobs, capacity)
	}
	if m.problem == nil {
		return nil, project.Faults{m.fault(project.TooLong, nil, "The plan is too long: its durations, lags and dates may add up to %d steps of %s. Round them to a larger step.",
			rcpsp.MaxHorizon, p.Calendar.FormatWork(m.tick))}
	}
	if faults := m.unreachableLimits(); len(faults) > 0 {
		return nil, faults
	}
	return m, nil
}

// reservePins takes what pinned activities hold out of the capacities, so that a decoder need know
// nothing of pins: to it they are jobs with a release and no demand.
func (m *model) reservePins(capacities [][]project.Step) project.Faults {
	index := m.project.ResourceIndex()
	type change struct {
		at             project.Work
		capacity, load project.Amount
	}
	changes := make([][]change, len(capacities))
	for _, v := range m.nodes {
		if v.pinned {
			for _, d := range m.project.Activities[v.row].Demands {
				k := index[d.Resource]
				changes[k] = append(changes[k], change{at: v.pin, load: d.Amount}, change{at: v.pin + v.duration, load: -d.Amount})
			}
		}
	}
	var faults project.Faults
	for k, list := range changes {
		var capacity, load project.Amount
		for _, step := range capacities[k] {
			list, capacity = append(list, change{at: step.From, capacity: step.Level - capacity}), step.Level
		}
		slices.SortFunc(list, func(a, b change) int { return cmp.Compare(a.at, b.at) })
		capacities[k], capacity = nil, 0
		for i, c := range list {
			if capacity, load = capacity+c.capacity, load+c.load; i+1 < len(list) && list[i+1].at == c.at {
				continue
			}
			if load > capacity {
				faults = append(faults, m.pinCollision(&m.project.Resources[k], c.at, capacity))
				break
			}
			capacities[k] = append(capacities[k], project.Step{From: c.at, Level: capacity - load})
		}
	}
	return faults
}

// addDemands gives the jobs their demands on the resources that can run short, and returns those
// resources' capacities. Each resource is counted in the common factor of its demands.
func (m *model) addDemands(jobs []rcpsp.Job, capacities [][]project.Step) [][]project.Step {
	type use struct {
		job    int
		amount project.Amount
	}
	index, uses := m.project.ResourceIndex(), make([][]use, len(capacities))
	for j, v := range m.nodes {
		if v.duration > 0 && !v.pinned {
			for _, d := range m.project.Activities[v.row].Demands {
				uses[index[d.Resource]] = append(uses[index[d.Resource]], use{j, d.Amount})
			}
		}
	}
	var binding [][]project.Step
	for k, steps := range capacities {
		var total, unit project.Amount
		for _, u := range uses[k] {
			total, unit = total+u.amount, gcd(unit, u.amount)
		}
		if !slices.ContainsFunc(steps, func(s project.Step) bool { return s.Level < total }) {
			continue
		}
		for _, u := range uses[k] {
			jobs[u.job].Demands = append(jobs[u.job].Demands, rcpsp.Demand{Resource: len(binding), Amount: int64(u.amount / unit)})
		}
		for i := range steps {
			steps[i].Level = min(steps[i].Level, total) / unit
		}
		binding = append(binding, slices.CompactFunc(steps, func(a, b project.Step) bool { return a.Level == b.Level }))
	}
	return binding
}

func gcd[T ~int64](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// chooseTick finds the common factor of all times, and reports whether each then fits a Tick.
func (m *model) chooseTick(capacities [][]project.Step) bool {
	var largest project.Work
	include := func(times ...project.Work) {
		for _, t := range times {
			m.tick, largest = gcd(t, m.tick), max(largest, t, -t)
		}
	}
	for _, v := range m.nodes {
		include(v.duration, v.release, v.pin, v.due)
		for _, a := range v.preds {
			include(a.lag)
		}
	}
	for _, steps := range capacities {
		for _, step := range steps {
			include(step.From)
		}
	}
	m.tick = max(1, m.tick)
	return largest/m.tick <= project.Work(rcpsp.MaxHorizon)
}

func (m *model) ticks(w project.Work) rcpsp.Tick { return rcpsp.Tick(w / m.tick) }
func (m *model) work(t rcpsp.Tick) project.Work  { return project.Work(t) * m.tick }

func (m *model) addTimes(jobs []rcpsp.Job) {
	for j, v := range m.nodes {
		job := &jobs[j]
		job.Duration, job.Release, job.Latest, job.Due = m.ticks(v.duration), m.ticks(v.release), rcpsp.Never, rcpsp.Never
		if v.pinned {
			job.Release, job.Latest = m.ticks(v.pin), m.ticks(v.pin)
		}
		if v.hasDue {
			job.Due = m.ticks(v.due)
		}
		job.Preds = make([]rcpsp.Arc, len(v.preds))
		for i, a := range v.preds {
			job.Preds[i] = rcpsp.Arc{Job: int32(a.from), Lag: m.ticks(a.lag)}
		}
	}
}

func (m *model) scale(capacities [][]project.Step) [][]rcpsp.Step {
	scaled := make([][]rcpsp.Step, len(capacities))
	for k, steps := range capacities {
		for _, step := range steps {
			scaled[k] = append(scaled[k], rcpsp.Step{From: m.ticks(step.From), Level: int64(step.Level)})
		}
	}
	return scaled
}

// limitToWindows gives a hard limit to each job that needs capacity that does not last.
func (m *model) limitToWindows(jobs []rcpsp.Job, capacity [][]rcpsp.Step) {
	for j := range jobs {
		for _, d := range jobs[j].Demands {
			steps := capacity[d.Resource]
			for i := len(steps) - 1; i >= 0 && steps[i].Level < d.Amount; i-- {
				jobs[j].Latest = min(jobs[j].Latest, steps[i].From-jobs[j].Duration)
			}
		}
	}
}

// unreachableLimits finds a hard limit that is missed even when no two jobs compete.
func (m *model) unreachableLimits() project.Faults {
	for j, head := range m.relaxed().Heads() {
		if head > m.problem.Jobs[j].Latest {
			return project.Faults{m.breach(j, head, "no schedule allows it")}
		}
	}
	return nil
}

// relaxed returns a problem that admits every schedule of the plan, for proofs. The search's problem
// is slightly stricter where a link leaves the start of a phase: see computeHeads.
func (m *model) relaxed() *rcpsp.Problem {
	if !slices.ContainsFunc(m.nodes, func(v node) bool { return v.role == phaseStart }) {
		return m.problem
	}
	relaxed := *m.problem
	relaxed.Jobs = slices.Clone(relaxed.Jobs)
	for j, v := range m.nodes {
		if v.role == phaseStart {
			first := &relaxed.Jobs[v.preds[0].from]
			first.Succs = slices.DeleteFunc(slices.Clone(first.Succs), func(a rcpsp.Arc) bool { return int(a.Job) == j })
			relaxed.Jobs[j].Preds, relaxed.Jobs[j].Release = nil, m.ticks(v.head)
			relaxed.Reversible = relaxed.Reversible && v.head == 0
		}
	}
	return &relaxed
}
