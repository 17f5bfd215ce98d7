package maoa

import (
	"slices"

	"maoa/solver/internal/rcpsp"
)

// magnet is the magnet-based crossover (MBCO, section 4.2) between one donor's block and one receiver.
// It is valid until the next operator is used.
type magnet struct {
	*lists
	block, receiver []int32
	first           int // where the receiver's first job of the block is
	free            int // how many later jobs are neither before nor after the block
	inBlock         uint32
	before, after   uint32
}

// attract classifies the receiver's jobs by their precedence with the block, direct or not.
func (l *lists) attract(block []int32, receiver *rcpsp.Solution) magnet {
	m := magnet{lists: l, block: block, receiver: receiver.List, before: l.newStamp(), after: l.newStamp()}
	m.inBlock = l.mark(block)
	m.first = slices.IndexFunc(m.receiver, func(j int32) bool { return l.marks[j] == m.inBlock })
	jobs, rest := l.jobs[receiver.Direction], m.receiver[m.first:]
	spread := func(j int32, arcs []rcpsp.Arc, stamp uint32) {
		if l.marks[j] == m.inBlock || l.marks[j] == stamp {
			for _, arc := range arcs {
				if l.marks[arc.Job] != m.inBlock {
					l.marks[arc.Job] = stamp
				}
			}
		}
	}
	for _, j := range rest {
		spread(j, jobs[j].Succs, m.after)
	}
	for _, j := range slices.Backward(rest) {
		spread(j, jobs[j].Preds, m.before)
		if m.isFree(j) {
			m.free++
		}
	}
	return m
}

func (m *magnet) isFree(j int32) bool {
	mark := m.marks[j]
	return mark != m.inBlock && mark != m.before && mark != m.after
}

// offspring writes the child in which the first ahead of the free jobs come before the block.
func (m *magnet) offspring(child []int32, ahead int) {
	front, back := child[:copy(child, m.receiver[:m.first])], m.scratch[:0]
	for _, j := range m.receiver[m.first:] {
		switch {
		case m.marks[j] == m.inBlock:
		case m.marks[j] == m.before:
			front = append(front, j)
		case m.marks[j] != m.after && ahead > 0:
			front, ahead = append(front, j), ahead-1
		default:
			back = append(back, j)
		}
	}
	copy(child[len(front):], m.block)
	copy(child[len(front)+len(m.block):], back)
}

// refill is the crossover of RBCO (equations 3 and 4): the child is keeper, but for the jobs at
// positions from to to, which take the guide's order.
func (l *lists) refill(child, keeper, guide []int32, from, to int) {
	copy(child, keeper)
	copy(child[from:to], l.filter(guide, l.mark(keeper[from:to])))
}

// A schedule longer than this is measured in buckets of several ticks.
const usageBuckets = 1024

// utilisation returns each job's share of the resources, in fixed point, summed as in equation 2.
func utilisation(p *rcpsp.Problem) []int64 {
	largest := p.HighestLevels()
	shares := make([]int64, len(p.Jobs))
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			shares[j] += int64(shareOf(d, largest))
		}
	}
	return shares
}

// leastUsedWindow returns the list positions of RBCO's window (section 4.2): a random length of
// time, placed where the leader uses the least of the resources.
func (l *lists) leastUsedWindow(leader *rcpsp.Solution, shares []int64) (from, to int) {
	jobs := l.jobs[leader.Direction]
	bucket := leader.Cost.Makespan/usageBuckets + 1
	span := int(leader.Cost.Makespan / bucket)
	used := l.usage[:span+2]
	clear(used)
	for j, t := range leader.Start {
		used[t/bucket+1] += shares[j]
		used[leader.FinishOf(int32(j), jobs)/bucket+1] -= shares[j]
	}
	var level int64
	for t := 1; t <= span; t++ {
		level += used[t]
		used[t] = used[t-1] + level
	}
	length, opens := l.rng.Between(span/4, 3*span/4), 0
	for t := range span - length + 1 {
		if used[t+length]-used[t] < used[opens+length]-used[opens] {
			opens = t
		}
	}
	to = len(leader.List)
	for i, j := range leader.List {
		finish := int(leader.FinishOf(j, jobs) / bucket)
		if finish <= opens {
			from = i + 1
		}
		if finish >= opens+length {
			to = min(to, i)
		}
	}
	// The paper takes p1 <= p2 for granted, but the list is not sorted by finish.
	return min(from, to), max(from, to)
}
