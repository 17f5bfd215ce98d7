package menu

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
	"maoa/solver/project/prose"
)

type builder struct {
	*Menu
	times      *worktime.Plan
	index      map[string]int
	candidates map[string][]int // by the name of a need
	matcher    *Matcher
	// These go by resource: what work under way holds, what begun work has used up, and what settled work will.
	busy, spent, due []project.Amount
}

// modesOf returns those of an activity's modes that agree with what the planner has fixed.
func (b *builder) modesOf(a *project.Activity) []Mode {
	var modes []Mode
	all := a.Modes()
	for i := range all {
		if !b.staff.Admits(a.Fixed, i+1, &all[i]) {
			continue
		}
		mode := Mode{Duration: all[i].Duration, fixed: a.Fixed.Assigned, cost: all[i].Cost}
		if len(all) > 1 {
			mode.Number = i + 1
		}
		for _, one := range a.Fixed.Assigned {
			mode.Holds = AddHold(mode.Holds, Hold{b.index[one.Resource], one.Amount})
		}
		for _, d := range all[i].Demands {
			b.addDemand(&mode, d.Resource, d.Amount-a.Fixed.Given(d.Resource))
		}
		modes = append(modes, mode)
	}
	return modes
}

// AddHold appends a hold, or adds it to one of the same resource.
func AddHold(holds []Hold, more Hold) []Hold {
	for i := range holds {
		if holds[i].Resource == more.Resource {
			holds[i].Amount += more.Amount
			return holds
		}
	}
	return append(holds, more)
}

func (b *builder) addDemand(mode *Mode, name string, amount project.Amount) {
	if !b.staff.Open(name) {
		if hold := (Hold{b.index[name], amount}); b.source.Resources[hold.Resource].UsedUp {
			mode.consumes = append(mode.consumes, hold)
		} else {
			mode.Holds = AddHold(mode.Holds, hold)
		}
		return
	}
	if b.candidates[name] == nil {
		b.candidates[name] = b.staff.Candidates(name)
	}
	if whole := int(amount / project.One); whole > 0 {
		mode.Needs = append(mode.Needs, Need{name, b.candidates[name], project.One, whole})
		mode.Pieces += whole
	}
	if fraction := amount % project.One; fraction > 0 {
		mode.Needs = append(mode.Needs, Need{name, b.candidates[name], fraction, 1})
		mode.Pieces++
	}
}

func (b *builder) namesAll(a *project.Activity) bool { return b.modesOf(a)[0].Pieces == 0 }

// settleBegun takes the first mode that is left, and people who are not at other begun work if there are such.
func (b *builder) settleBegun(row int) {
	a := &b.source.Activities[row]
	mode := &b.modesOf(a)[0]
	team, found := b.matcher.Team(mode, func(k int) project.Amount { return b.Most[k] - b.busy[k] })
	if !found {
		team = b.anyTeam(mode)
	}
	b.Settled[row].Choice = b.Choice(mode, team)
	for _, use := range mode.consumes {
		b.spent[use.Resource] += use.Amount
	}
	if a.Progress.UnderWay() {
		for _, hold := range mode.Held(nil, team) {
			b.busy[hold.Resource] += hold.Amount
		}
	}
}

// Held appends all that the mode holds with a team, each resource once.
func (mode *Mode) Held(holds []Hold, team []int) []Hold {
	holds = append(holds, mode.Holds...)
	for _, need := range mode.Needs {
		for _, k := range team[:need.Count] {
			holds = AddHold(holds, Hold{k, need.Amount})
		}
		team = team[need.Count:]
	}
	return holds
}

// anyTeam returns one that fits the capacities if there is one, and else takes the candidates in turn.
func (m *Menu) anyTeam(mode *Mode) []int {
	team, found := NewMatcher(m).Team(mode, func(k int) project.Amount { return m.Most[k] })
	if found {
		return team
	}
	team = team[:0]
	for _, need := range mode.Needs {
		for i := range need.Count {
			team = append(team, need.Candidates[i%len(need.Candidates)])
		}
	}
	return team
}

func (b *builder) addRow(row int) {
	a := &b.source.Activities[row]
	all := b.modesOf(a)
	possible := all
	if a.Duration > 0 {
		possible = slices.DeleteFunc(slices.Clone(all), func(mode Mode) bool { return b.obstacle(a, &mode) != nil })
	}
	if len(possible) == 0 {
		b.Faults = append(b.Faults, b.shortage(a, all))
		possible = all[:1]
	} else if a.Duration > 0 && (len(possible) > 1 || possible[0].Pieces > 0) {
		b.Jobs = append(b.Jobs, Job{Row: row, Modes: possible})
		return
	}
	b.Settled[row].Choice = b.Choice(&possible[0], b.anyTeam(&possible[0]))
	for _, use := range possible[0].consumes {
		b.due[use.Resource] += use.Amount
	}
}

// obstacle returns why a mode is impossible even with nothing else going on, or nil. Its message lacks a subject.
func (b *builder) obstacle(a *project.Activity, mode *Mode) *project.Fault {
	for _, hold := range mode.Holds {
		if name := b.source.Resources[hold.Resource].Name; hold.Amount > b.Most[hold.Resource] {
			return &project.Fault{
				Kind: project.Shortage, Needed: project.Demand{Resource: name, Amount: hold.Amount},
				Message: fmt.Sprintf("needs %s of “%s”, which has %s. Raise the capacity or lower the need.",
					hold.Amount, name, b.Most[hold.Resource]),
			}
		}
	}
	if _, found := b.matcher.Team(mode, func(k int) project.Amount { return b.Most[k] }); !found {
		return &project.Fault{Kind: project.Shortage, Message: b.describeLack(mode)}
	}
	if b.Calendar(b.times, a, mode).Empty() {
		return &project.Fault{
			Kind:    project.NoWorkingTime,
			Message: "can never be done: those who could do it have no working time in common. Change a calendar, or who does it.",
		}
	}
	return nil
}

// describeLack names the needs that the matcher has just failed on, and all who could fill them.
func (b *builder) describeLack(mode *Mode) string {
	var wanted []project.Demand
	var names []string
	for _, need := range b.matcher.crowded(mode) {
		if last := len(wanted) - 1; last >= 0 && wanted[last].Resource == need.Name {
			wanted[last].Amount += need.Amount * project.Amount(need.Count)
		} else {
			wanted = append(wanted, project.Demand{Resource: need.Name, Amount: need.Amount * project.Amount(need.Count)})
		}
		for _, k := range need.Candidates {
			if name := "“" + b.source.Resources[k].Name + "”"; !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	const most = 6
	if len(names) > most {
		names = append(names[:most-1], fmt.Sprintf("%d more", len(names)-most+1))
	}
	return fmt.Sprintf("needs %s, which is more than %s can give it at once. "+
		"Give the skill to more people, raise a capacity or lower the need.", project.FormatDemands(wanted), prose.List(names))
}

func (b *builder) shortage(a *project.Activity, modes []Mode) project.Fault {
	fault := *b.obstacle(a, &modes[0])
	subject := a.Label() + " "
	if len(modes) > 1 {
		subject = fmt.Sprintf("None of the %d ways to do %s is possible. The first ", len(modes), a.Label())
	}
	fault.Message, fault.Activities = subject+fault.Message, []project.ID{a.ID}
	return fault
}

// Calendar returns the times at which an activity might work in a mode, whoever is chosen.
func (m *Menu) Calendar(times *worktime.Plan, a *project.Activity, mode *Mode) *worktime.Calendar {
	c := times.Frame(a, len(mode.Holds)+len(mode.Needs) > 0)
	for _, hold := range mode.Holds {
		c = times.Both(c, times.Allows(a, hold.Resource, hold.Amount))
	}
	for _, need := range mode.Needs {
		var anyone *worktime.Calendar
		for _, k := range need.Candidates {
			allows := times.Allows(a, k, need.Amount)
			anyone = times.Either(cmp.Or(anyone, allows), allows)
		}
		c = times.Both(c, anyone)
	}
	return c
}

// Quickest returns the settled choices, and for each job its shortest mode with any team. It heeds no stock.
func (m *Menu) Quickest() project.Timetable {
	choices := slices.Clone(m.Settled)
	for _, job := range m.Jobs {
		mode := slices.MinFunc(job.Modes, func(a, b Mode) int { return cmp.Compare(a.Duration, b.Duration) })
		choices[job.Row].Choice = m.Choice(&mode, m.anyTeam(&mode))
	}
	return choices
}
