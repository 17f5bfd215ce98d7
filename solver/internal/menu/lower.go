package menu

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// Node is a node of a plan that counts only working time, has no dates, and links only finishes to starts.
type Node struct {
	// Duration and Holds count only if the node has no job.
	Duration project.Work
	Holds    []Hold
	Preds    []Link
}

// Link keeps a start at least Lag, which is not negative, after another node's finish.
type Link struct {
	From int32
	Lag  project.Work
}

// Lowered is such a plan in a form that makes a tick cost a few instructions: all pools share one word, with
// a lane each, and the people who can be chosen are the bits of another.
type Lowered struct {
	*Coding
	// Problem is a likeness, with one mode for each job, that guides the search's lists.
	Problem *rcpsp.Problem
	Tick    project.Work

	ways    [][]way          // by node and mode
	preds   [2][][]rcpsp.Arc // by direction and node; a lag counts from the other's finish
	horizon int
	// capacity has each pool's in its lane, under a guard bit that an overload clears.
	capacity, guards uint64
	lanes            []lane
	bitOf            map[int]int      // by resource
	halls            map[string]*hall // by their needs
}

type lane struct {
	resource int
	shift    int
	// level is the capacity, in the unit that divides all its needs.
	level uint64
	unit  project.Amount
}

func (in lane) amountIn(word uint64) uint64 { return word >> in.shift & (1<<bits.Len64(in.level) - 1) }

type way struct {
	duration rcpsp.Tick
	lanes    uint64
	people   uint64 // those whom it holds by name
	hall     *hall  // nil without needs
	mode     *Mode
}

// Lower returns nil if the plan's numbers are too large. Every capacity must be constant.
func Lower(c *Coding, nodes []Node) *Lowered {
	compact := *c
	l := &Lowered{Coding: &compact, halls: map[string]*hall{}}
	modes := make([][]Mode, len(nodes))
	for j := range nodes {
		modes[j] = []Mode{{Duration: nodes[j].Duration, Holds: nodes[j].Holds}}
		if job := c.jobs[j]; job != nil {
			modes[j] = job.Modes
		}
	}
	if !l.findTick(nodes, modes) || !l.findPeople(modes) || !l.findLanes(modes) || !l.addWays(modes) {
		return nil
	}
	l.layOut(func(pieces int) int { return min(1, pieces) })
	l.addLinks(nodes)
	return l
}

func (l *Lowered) findTick(nodes []Node, modes [][]Mode) bool {
	// Beyond this many ticks for a job, stepping through them costs more than the general decoder's steps.
	const mostTicksAJob = 64
	var length project.Work
	for j := range nodes {
		var longest, longestLag project.Work
		for _, mode := range modes[j] {
			l.Tick, longest = worktime.GCD(l.Tick, mode.Duration), max(longest, mode.Duration)
		}
		for _, link := range nodes[j].Preds {
			l.Tick, longestLag = worktime.GCD(l.Tick, link.Lag), max(longestLag, link.Lag)
		}
		length += longest + longestLag
	}
	l.Tick = max(1, l.Tick)
	// A backward pass meets each link from its other end, where it may be the longest too.
	for j := range nodes {
		for _, link := range nodes[j].Preds {
			length += link.Lag
		}
	}
	l.horizon = int(min(length/l.Tick, project.MaxWork))
	return l.horizon <= mostTicksAJob*len(nodes)
}

// findPeople numbers the candidates, the most versatile first. Each must be one person who is taken whole.
func (l *Lowered) findPeople(modes [][]Mode) bool {
	l.bitOf, l.people = map[int]int{}, []int{}
	for _, mode := range slices.Concat(modes...) {
		for _, need := range mode.Needs {
			for _, k := range need.Candidates {
				if l.Most[k] != project.One || need.Amount != project.One {
					return false
				}
				if _, known := l.bitOf[k]; !known {
					l.bitOf[k], l.people = 0, append(l.people, k)
				}
			}
		}
	}
	slices.SortStableFunc(l.people, func(a, b int) int { return cmp.Compare(l.versatility[b], l.versatility[a]) })
	for bit, k := range l.people {
		l.bitOf[k] = bit
	}
	return len(l.people) <= 64
}

// findLanes gives a lane to every other resource that can run short.
func (l *Lowered) findLanes(modes [][]Mode) bool {
	units, totals := make([]project.Amount, len(l.Most)), make([]project.Amount, len(l.Most))
	for _, mode := range slices.Concat(modes...) {
		for _, hold := range mode.Holds {
			k := hold.Resource
			units[k], totals[k] = worktime.GCD(units[k], hold.Amount), totals[k]+hold.Amount
		}
	}
	shift := 0
	for k, unit := range units {
		_, isPerson := l.bitOf[k]
		if isPerson && unit%project.One != 0 {
			return false
		}
		if isPerson || totals[k] <= l.Most[k] {
			continue
		}
		level := uint64(l.Most[k] / unit)
		width := bits.Len64(level)
		if shift+width >= 64 {
			return false
		}
		l.lanes = append(l.lanes, lane{k, shift, level, unit})
		l.guards |= 1 << (shift + width)
		l.capacity |= (1<<width | level) << shift
		shift += width + 1
	}
	return true
}

func (l *Lowered) addWays(modes [][]Mode) bool {
	l.ways = make([][]way, len(modes))
	for j := range modes {
		for i := range modes[j] {
			mode := &modes[j][i]
			w := way{duration: rcpsp.Tick(mode.Duration / l.Tick), mode: mode}
			for _, hold := range mode.Holds {
				isItsLane := func(in lane) bool { return in.resource == hold.Resource }
				if bit, isPerson := l.bitOf[hold.Resource]; isPerson {
					w.people |= 1 << bit
				} else if at := slices.IndexFunc(l.lanes, isItsLane); at >= 0 {
					w.lanes |= uint64(hold.Amount/l.lanes[at].unit) << l.lanes[at].shift
				}
			}
			if mode.Pieces > 0 {
				if w.hall = l.hallOf(mode, w.people); w.hall == nil {
					return false
				}
			}
			l.ways[j] = append(l.ways[j], w)
		}
	}
	return true
}

func (l *Lowered) hallOf(mode *Mode, named uint64) *hall {
	needs := make([]hallSet, len(mode.Needs))
	for i, need := range mode.Needs {
		needs[i].count = need.Count
		for _, k := range need.Candidates {
			needs[i].members |= 1 << l.bitOf[k] &^ named
		}
	}
	key := fmt.Sprint(needs)
	if l.halls[key] == nil {
		l.halls[key] = newHall(needs)
	}
	return l.halls[key]
}

func (l *Lowered) addLinks(nodes []Node) {
	jobs := make([]rcpsp.Job, len(nodes))
	l.preds = [2][][]rcpsp.Arc{make([][]rcpsp.Arc, len(nodes)), make([][]rcpsp.Arc, len(nodes))}
	for j := range int32(len(nodes)) {
		job := &jobs[j]
		for _, w := range l.ways[j] {
			job.Duration += w.duration
		}
		job.Duration /= rcpsp.Tick(len(l.ways[j]))
		job.Latest, job.Due = rcpsp.Never, rcpsp.Never
		if job.Duration > 0 { // the search only asks whether a job competes
			job.Demands = []rcpsp.Demand{{Amount: 1}}
		}
		for _, link := range nodes[j].Preds {
			lag := rcpsp.Tick(link.Lag / l.Tick)
			job.Preds = append(job.Preds, rcpsp.Arc{Job: link.From, Lag: jobs[link.From].Duration + lag})
			l.preds[rcpsp.Forward][j] = append(l.preds[rcpsp.Forward][j], rcpsp.Arc{Job: link.From, Lag: lag})
			l.preds[rcpsp.Backward][link.From] = append(l.preds[rcpsp.Backward][link.From], rcpsp.Arc{Job: j, Lag: lag})
		}
	}
	l.Problem, _ = rcpsp.NewProblem(jobs, [][]rcpsp.Step{{{Level: 1}}}) // findTick has limited the horizon
	l.Problem.Picks = l.Shape()
}
