// Package menu is what a plan leaves to the optimiser besides the order of its work: the modes that each
// activity can be done in, the people who can fill its needs, and the stocks that the modes draw on.
//
// It has the behaviours that agents apply to their choices, and the decoder for plans that count in small
// whole numbers. Package general decodes all others.
package menu

import (
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// Menu never changes once it is built, so workers share it.
type Menu struct {
	// Jobs are the activities that still have a choice, in the order of their rows.
	Jobs []Job
	// Settled holds the choice of every other row, and no dates.
	Settled project.Timetable
	// Most is each resource's highest capacity from the status date on.
	Most []project.Amount
	// Faults are why no choice at all allows a schedule.
	Faults project.Faults

	source *project.Project
	staff  *project.Staff
	// stocks are those that can run short. thrifty is a mode for each job that keeps within them.
	stocks  []stock
	thrifty []int
	// versatility ranks the resources: the more others want one, the later it is given away.
	versatility []int64
}

// Job is an activity with its possible modes.
type Job struct {
	Row   int
	Modes []Mode
}

// Mode is a way to do a job, with what the planner has fixed filled in.
type Mode struct {
	// Number is its own in a project.Choice.
	Number   int
	Duration project.Work
	Holds    []Hold
	Needs    []Need
	// Pieces is the sum of the needs' counts.
	Pieces int

	fixed []project.Assignment
	// cost is its fixed cost.
	cost project.Money
	// consumes is all that it uses up. uses is the same by the menu's stocks.
	consumes []Hold
	uses     []int64
	// load is its work on resources that are in demand, weighed like stock.
	load int64
}

// Hold is an amount of one resource.
type Hold struct {
	Resource int
	Amount   project.Amount
}

// Need is Count pieces of one Amount, each of which comes whole from one of the candidates. A plan's need
// becomes one for its whole units, and one for any fraction.
type Need struct {
	Name       string
	Candidates []int
	Amount     project.Amount
	Count      int
}

// New takes a valid plan without a level of effort.
func New(p *project.Project) *Menu {
	m := &Menu{source: p, staff: p.Staff(), Settled: make(project.Timetable, len(p.Activities))}
	m.Most = highestCapacities(p)
	b := builder{Menu: m, times: worktime.For(p), index: p.ResourceIndex(), candidates: map[string][]int{}}
	b.matcher, b.busy = NewMatcher(m), make([]project.Amount, len(p.Resources))
	b.spent, b.due = make([]project.Amount, len(p.Resources)), make([]project.Amount, len(p.Resources))
	// What is under way goes first, so that those who are named for it are not given to more.
	for _, named := range []bool{true, false} {
		for row := range p.Activities {
			if a := &p.Activities[row]; a.Progress.Begun() && !p.IsPhase(row) && named == b.namesAll(a) {
				b.settleBegun(row)
			}
		}
	}
	for row := range p.Activities {
		if a := &p.Activities[row]; !a.Progress.Begun() && !p.IsPhase(row) && m.staff.Chooses(a) {
			b.addRow(row)
		}
	}
	if len(m.Faults) == 0 {
		b.addStocks()
	}
	m.rankVersatility()
	m.weighLoads()
	return m
}

// openingOf returns the time from which work remains to be planned.
func openingOf(p *project.Project) (from project.Time) {
	if p.Calendar.Dated {
		from = p.Calendar.Start
	}
	if p.StatusDate.Set {
		from = max(from, p.StatusDate.At)
	}
	return from
}

func highestCapacities(p *project.Project) []project.Amount {
	times, from := worktime.For(p), openingOf(p)
	most := make([]project.Amount, len(p.Resources))
	for k := range most {
		steps := times.Capacity(k)
		for _, step := range steps[worktime.StepAt(steps, from):] {
			most[k] = max(most[k], step.Level)
		}
	}
	return most
}

// rankVersatility counts, for each resource, the work that it could be given for each unit of its rivals' capacity.
func (m *Menu) rankVersatility() {
	m.versatility = make([]int64, len(m.Most))
	for i := range m.Jobs {
		modes := m.Jobs[i].Modes
		for _, mode := range modes {
			share := int64(mode.Duration) << 8 / int64(len(modes))
			for _, hold := range mode.Holds {
				m.versatility[hold.Resource] += share
			}
			for _, need := range mode.Needs {
				for _, k := range need.Candidates {
					m.versatility[k] += share * int64(need.Count) / int64(len(need.Candidates))
				}
			}
		}
	}
}

// Resolve returns the menu's plan as a timetable does it.
func (m *Menu) Resolve(t project.Timetable) *project.Project { return m.source.Resolved(t) }

// Choice returns a mode and the resource for each of its pieces in the planner's terms.
func (m *Menu) Choice(mode *Mode, team []int) project.Choice {
	choice := project.Choice{Mode: mode.Number, Assigned: slices.Clone(mode.fixed)}
	for _, need := range mode.Needs {
		members := slices.Sorted(slices.Values(team[:need.Count]))
		team = team[need.Count:]
		for _, k := range members {
			one := project.Assignment{Resource: m.source.Resources[k].Name, As: need.Name, Amount: need.Amount}
			same := func(other project.Assignment) bool { return other.Resource == one.Resource && other.As == one.As }
			if i := slices.IndexFunc(choice.Assigned, same); i >= 0 {
				choice.Assigned[i].Amount += one.Amount
			} else {
				choice.Assigned = append(choice.Assigned, one)
			}
		}
	}
	return choice
}

// ModeOf returns the index of the mode that a choice names, if the job still has it.
func (j *Job) ModeOf(choice project.Choice) (index int, found bool) {
	index = slices.IndexFunc(j.Modes, func(mode Mode) bool { return max(1, mode.Number) == max(1, choice.Mode) })
	return max(0, index), index >= 0
}

// TeamOf is the inverse of Choice. A piece that the choice does not fill, or not within the capacities, gets Nobody.
func (m *Menu) TeamOf(mode *Mode, choice project.Choice) []int {
	given, held := map[[2]string]project.Amount{}, map[int]project.Amount{}
	for _, one := range choice.Assigned {
		given[[2]string{one.As, one.Resource}] += one.Amount
	}
	for _, one := range mode.fixed {
		given[[2]string{one.As, one.Resource}] -= one.Amount
	}
	for _, hold := range mode.Holds {
		held[hold.Resource] = hold.Amount
	}
	team := make([]int, 0, mode.Pieces)
	for _, need := range mode.Needs {
		end := len(team) + need.Count
		for _, k := range need.Candidates {
			key := [2]string{need.Name, m.source.Resources[k].Name}
			for len(team) < end && given[key] >= need.Amount && held[k]+need.Amount <= m.Most[k] {
				given[key] -= need.Amount
				held[k] += need.Amount
				team = append(team, k)
			}
		}
		for len(team) < end {
			team = append(team, Nobody)
		}
	}
	return team
}

// Kept returns a timetable's choices as the menu has them, if they are all there and still possible.
func (m *Menu) Kept(t project.Timetable) (choices project.Timetable, whole bool) {
	if len(m.Faults) > 0 {
		return nil, false
	}
	choices, modes := slices.Clone(m.Settled), make([]int, len(m.Jobs))
	for i := range m.Jobs {
		job, chosen := &m.Jobs[i], t[m.Jobs[i].Row].Choice
		modes[i], _ = job.ModeOf(chosen)
		mode := &job.Modes[modes[i]]
		team := m.TeamOf(mode, chosen)
		if slices.Contains(team, Nobody) {
			return nil, false
		}
		choices[job.Row].Choice = m.Choice(mode, team)
	}
	return choices, !overdrawn(m.overdrafts(modes))
}

// Unstaffed returns the choices without their people.
func Unstaffed(t project.Timetable) project.Timetable {
	modes := make(project.Timetable, len(t))
	for row := range t {
		modes[row].Choice.Mode = t[row].Choice.Mode
	}
	return modes
}
