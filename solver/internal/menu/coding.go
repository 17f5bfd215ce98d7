package menu

import (
	"math/bits"
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// An entry of rcpsp.Picks.Modes is the index of a mode, and these marks, which the next pass takes off.
const (
	modeBits = 1<<8 - 1
	// sameMode makes the pass try no other mode for the job, and sameTeam no other people.
	sameMode = 1 << 8
	sameTeam = 1 << 9
	// unstaffed says that the job's team means nothing. With sameTeam, a search draws one by chance.
	unstaffed = 1 << 10
)

// Coding says how a search's solutions hold a menu's choices.
type Coding struct {
	*Menu
	// jobNodes holds the number of each job in a solution, and jobs the way back, with nil for any other node.
	jobNodes []int32
	jobs     []*Job
	// A node's team lies in Picks.Teams from teamAt[node] until teamAt[node+1]. It is a resource for each piece
	// or, if people is set, one word in which bit i stands for people[i].
	teamAt []int32
	people []int
}

// NewCoding takes the node of each row, and the number of nodes.
func NewCoding(m *Menu, nodeOf []int32, size int) *Coding {
	c := &Coding{Menu: m, jobs: make([]*Job, size)}
	for i := range m.Jobs {
		j := nodeOf[m.Jobs[i].Row]
		c.jobNodes, c.jobs[j] = append(c.jobNodes, j), &m.Jobs[i]
	}
	c.layOut(func(pieces int) int { return pieces })
	return c
}

func (c *Coding) layOut(words func(pieces int) int) {
	c.teamAt = make([]int32, len(c.jobs)+1)
	for j, job := range c.jobs {
		most := 0
		for i := 0; job != nil && i < len(job.Modes); i++ {
			most = max(most, job.Modes[i].Pieces)
		}
		c.teamAt[j+1] = c.teamAt[j] + int32(words(most))
	}
}

// Shape returns what a solution needs room for.
func (c *Coding) Shape() *rcpsp.PickShape {
	return &rcpsp.PickShape{TeamWords: int(c.teamAt[len(c.jobs)])}
}

// JobAt returns a node's job, or nil if it has no choice.
func (c *Coding) JobAt(node int32) *Job { return c.jobs[node] }

func (c *Coding) team(x *rcpsp.Picks, node int32) []uint64 {
	return x.Teams[c.teamAt[node]:c.teamAt[node+1]]
}

// Pick returns a node's mode, and appends its team, which is empty if it has yet to be chosen.
func (c *Coding) Pick(x *rcpsp.Picks, node int32, team []int) (mode int, _ []int) {
	mode = int(x.Modes[node] & modeBits)
	m := &c.jobs[node].Modes[mode]
	if x.Modes[node]&unstaffed != 0 || m.Pieces == 0 {
		return mode, team
	}
	if c.people == nil {
		for _, k := range c.team(x, node)[:m.Pieces] {
			team = append(team, int(k))
		}
		return mode, team
	}
	has := make([]project.Amount, len(c.Most))
	for members := c.team(x, node)[0]; members != 0; members &= members - 1 {
		has[c.people[bits.TrailingZeros64(members)]] = project.One
	}
	members, _ := NewMatcher(c.Menu).Team(m, func(k int) project.Amount { return has[k] })
	return mode, append(team, members...)
}

// SetPick is the inverse of Pick. A team with Nobody in it is left to the next pass.
func (c *Coding) SetPick(x *rcpsp.Picks, node int32, mode int, team []int) {
	m, words := &c.jobs[node].Modes[mode], c.team(x, node)
	x.Modes[node] = uint16(mode)
	switch {
	case m.Pieces == 0:
	case len(team) == 0 || slices.Contains(team, Nobody):
		x.Modes[node] |= unstaffed
	case c.people == nil:
		for i, k := range team {
			words[i] = uint64(k)
		}
	default:
		words[0] = 0
		for _, hold := range m.Held(nil, team) {
			if bit := slices.Index(c.people, hold.Resource); bit >= 0 {
				words[0] |= 1 << bit
			}
		}
	}
}

// Choices returns every row's choice in a solution that has been decoded, and no dates.
func (c *Coding) Choices(x *rcpsp.Picks) project.Timetable {
	choices := slices.Clone(c.Settled)
	for i, node := range c.jobNodes {
		job := &c.Jobs[i]
		mode, team := c.Pick(x, node, nil)
		choices[job.Row].Choice = c.Choice(&job.Modes[mode], team)
	}
	return choices
}

// SetChoices takes a timetable's choices, which may be stale or missing, as far as the menu and its stocks allow.
// It reports whether every job then has its people.
func (c *Coding) SetChoices(x *rcpsp.Picks, t project.Timetable) (staffed bool) {
	wanted := make([]int, len(c.Jobs))
	for i := range c.Jobs {
		wanted[i], _ = c.Jobs[i].ModeOf(t[c.Jobs[i].Row].Choice)
	}
	staffed = true
	for i, mode := range c.WithinStocks(wanted) {
		job, node := &c.Jobs[i], c.jobNodes[i]
		c.SetPick(x, node, mode, c.TeamOf(&job.Modes[mode], t[job.Row].Choice))
		staffed = staffed && x.Modes[node]&unstaffed == 0
	}
	return staffed
}

// Keep makes the next pass over the picks try no other mode, nor other people than those that it has.
func Keep(x *rcpsp.Picks) {
	for j := range x.Modes {
		x.Modes[j] |= sameMode
	}
	keepTeams(x)
}

func keepTeams(x *rcpsp.Picks) {
	for j, pick := range x.Modes {
		if pick&unstaffed == 0 {
			x.Modes[j] |= sameTeam
		}
	}
}
