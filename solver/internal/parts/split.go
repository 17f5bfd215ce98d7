// Package parts searches a large problem piece by piece where it falls apart: into stages, each of which follows
// all of the one before, or into strands that share no link and no resource.
//
// A crossover of two whole schedules improves one piece and spoils another. Searched alone, the pieces' gains add
// up, and effort can go to those that are still open and that decide the makespan.
package parts

import (
	"slices"

	"maoa/solver/internal/rcpsp"
)

// Below this many jobs a problem, or a part of one, is searched whole.
const leastJobs, leastToSplitAgain = 200, 40

// part is some jobs, in order. Unless it is a leaf, its children have them all.
type part struct {
	jobs     []int32
	children []*part
	// stages says that the children follow each other. Otherwise they run side by side.
	stages bool
	*leaf
}

// Split returns nil if the problem does not fall apart, or has dates, which tie each job to its place in time.
func Split(p *rcpsp.Problem) *Search {
	if len(p.Jobs) < leastJobs || !p.Reversible || p.Elastic || p.Picks != nil {
		return nil
	}
	all := make([]int32, len(p.Jobs))
	for j := range all {
		all[j] = int32(j)
	}
	s := &Search{problem: p, place: slices.Repeat([]int32{outside}, len(all))}
	s.root = s.split(all, 0)
	contested := 0
	for _, l := range s.leaves {
		if l.contested {
			contested++
		}
	}
	if contested < 2 {
		return nil
	}
	return s
}

const outside = -1

func (s *Search) split(jobs []int32, depth int) *part {
	const deepest = 8
	whole := &part{jobs: jobs}
	for i, j := range jobs {
		s.place[j] = int32(i)
	}
	var pieces [][]int32
	if len(jobs) >= leastToSplitAgain && depth < deepest {
		if pieces = s.strands(jobs); len(pieces) == 1 {
			pieces, whole.stages = s.stages(jobs), true
		}
	}
	if len(pieces) <= 1 {
		whole.leaf = s.newLeaf(jobs)
	}
	for _, j := range jobs {
		s.place[j] = outside
	}
	for i := 0; whole.leaf == nil && i < len(pieces); i++ {
		whole.children = append(whole.children, s.split(pieces[i], depth+1))
	}
	return whole
}

// strands returns the groups of jobs that links and resources hold together.
func (s *Search) strands(jobs []int32) (groups [][]int32) {
	// The resources come after the jobs.
	leader := make([]int32, len(jobs)+len(s.problem.Capacity))
	for i := range leader {
		leader[i] = int32(i)
	}
	find := func(i int32) int32 {
		for ; leader[i] != i; i = leader[i] {
			leader[i] = leader[leader[i]]
		}
		return i
	}
	for i, j := range jobs {
		for _, arc := range s.problem.Jobs[j].Preds {
			if from := s.place[arc.Job]; from != outside {
				leader[find(from)] = find(int32(i))
			}
		}
		for _, d := range s.problem.Jobs[j].Demands {
			leader[find(int32(len(jobs)+d.Resource))] = find(int32(i))
		}
	}
	groupOf := map[int32]int{}
	for i, j := range jobs {
		g, known := groupOf[find(int32(i))]
		if !known {
			g, groups = len(groups), append(groups, nil)
			groupOf[find(int32(i))] = g
		}
		groups[g] = append(groups[g], j)
	}
	return groups
}

// stages cuts the jobs wherever all before the cut must finish before any after it starts. That is so if each
// job before it with no successor there is linked to each job after it with no predecessor there. The jobs are
// in topological order, so counting those jobs and links finds every cut.
func (s *Search) stages(jobs []int32) (groups [][]int32) {
	n := int32(len(jobs))
	firstSucc, lastPred := slices.Repeat([]int32{n}, len(jobs)), slices.Repeat([]int32{outside}, len(jobs))
	s.eachArc(jobs, func(from, to int32, waitsForFinish bool) {
		if lastPred[to] = max(lastPred[to], from); waitsForFinish {
			firstSucc[from] = min(firstSucc[from], to)
		}
	})
	// These hold by how much each count changes from the cut before a job to the one after it.
	ends, beginnings, links := make([]int, n+1), make([]int, n+1), make([]int, n+1)
	count := func(changes []int, after, upTo int32) {
		if after < upTo {
			changes[after+1]++
			if upTo < n {
				changes[upTo+1]--
			}
		}
	}
	for i := range n {
		count(ends, i, firstSucc[i])
		count(beginnings, lastPred[i], i)
	}
	counted := slices.Repeat([]int32{outside}, len(jobs)) // the last successor, since a link may be there twice
	s.eachArc(jobs, func(from, to int32, waitsForFinish bool) {
		if waitsForFinish && counted[from] != to {
			counted[from] = to
			count(links, lastPred[to], firstSucc[from])
		}
	})
	from := int32(0)
	for cut := int32(1); cut < n; cut++ {
		ends[cut] += ends[cut-1]
		beginnings[cut] += beginnings[cut-1]
		links[cut] += links[cut-1]
		if links[cut] == ends[cut]*beginnings[cut] {
			groups, from = append(groups, jobs[from:cut]), cut
		}
	}
	return append(groups, jobs[from:])
}

// eachArc visits the arcs among some jobs, by their places, in order of successor.
func (s *Search) eachArc(jobs []int32, visit func(from, to int32, waitsForFinish bool)) {
	for i, j := range jobs {
		for _, arc := range s.problem.Jobs[j].Preds {
			if from := s.place[arc.Job]; from != outside {
				visit(from, int32(i), arc.Lag >= s.problem.Jobs[arc.Job].Duration)
			}
		}
	}
}

// measure returns the part's makespan, given each leaf's.
func (p *part) measure(of func(*leaf) rcpsp.Tick) (length rcpsp.Tick) {
	if p.leaf != nil {
		return of(p.leaf)
	}
	for _, child := range p.children {
		if p.stages {
			length += child.measure(of)
		} else {
			length = max(length, child.measure(of))
		}
	}
	return length
}
