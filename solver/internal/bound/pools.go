package bound

import (
	"cmp"
	"slices"

	"maoa/solver/internal/rcpsp"
)

// jobSet is a set of jobs, a bit each.
type jobSet []uint64

func newJobSets(count, jobs int) []jobSet {
	words := (jobs + 63) / 64
	all, sets := make(jobSet, count*words), make([]jobSet, count)
	for i := range sets {
		sets[i] = all[i*words : (i+1)*words]
	}
	return sets
}

func (s jobSet) add(j int32)      { s[j>>6] |= 1 << (j & 63) }
func (s jobSet) has(j int32) bool { return s[j>>6]>>(j&63)&1 != 0 }

// following returns, for each job, the jobs that links keep from starting before it has finished.
// It may miss some that several short lags hold back together.
func following(p *rcpsp.Problem) []jobSet {
	n := len(p.Jobs)
	notEarlier, after := newJobSets(n, n), newJobSets(n, n)
	for j := n - 1; j >= 0; j-- {
		notEarlier[j].add(int32(j))
		for _, arc := range p.Jobs[j].Succs {
			next := p.Jobs[arc.Job].Duration
			for w := range after[j] {
				if arc.Lag >= 0 {
					notEarlier[j][w] |= notEarlier[arc.Job][w]
				}
				if arc.Lag >= p.Jobs[j].Duration {
					after[j][w] |= notEarlier[arc.Job][w]
				} else if arc.Lag+next >= p.Jobs[j].Duration {
					after[j][w] |= after[arc.Job][w]
				}
			}
		}
	}
	return after
}

// incompatible returns, for each job, the jobs that cannot overlap it, and lists the pairs for
// which a resource is the only reason.
func (b *Prover) incompatible() (apart []jobSet, pairs [][2]int32) {
	apart = following(b.problem)
	for i := range int32(len(apart)) {
		for j := i + 1; j < int32(len(apart)); j++ {
			if apart[i].has(j) {
				apart[j].add(i)
			}
		}
	}
	for _, p := range b.pools {
		for i, x := range p.users {
			for _, y := range p.users[:i] {
				if x.amount+y.amount > p.capacity && !apart[x.job].has(y.job) {
					apart[x.job].add(y.job)
					apart[y.job].add(x.job)
					pairs = append(pairs, [2]int32{x.job, y.job})
				}
			}
		}
	}
	return apart, pairs
}

// cliques returns pools of capacity 1, each a greedy set of jobs of which no two can overlap.
func (b *Prover) cliques(apart []jobSet, most int) []pool {
	jobs := b.problem.Jobs
	var order []int32
	score := make([]int64, len(jobs))
	for j := range int32(len(jobs)) {
		if jobs[j].Duration == 0 {
			continue
		}
		order = append(order, j)
		for other := range int32(len(jobs)) {
			if apart[j].has(other) {
				score[j] += int64(jobs[other].Duration)
			}
		}
		// A long job is worth more, and so is one that leaves many candidates.
		score[j] += 8 * int64(jobs[j].Duration)
	}
	slices.SortStableFunc(order, func(x, y int32) int { return cmp.Compare(score[y], score[x]) })
	var cliques []pool
	candidates, covered := newJobSets(1, len(jobs))[0], newJobSets(1, len(jobs))[0]
	for _, seed := range order {
		if len(cliques) == most {
			break
		}
		if covered.has(seed) {
			continue
		}
		clique := pool{capacity: 1, users: []use{{seed, 1}}}
		copy(candidates, apart[seed])
		for _, j := range order {
			if candidates.has(j) {
				clique.users = append(clique.users, use{j, 1})
				covered.add(j)
				for w := range candidates {
					candidates[w] &= apart[j][w]
				}
			}
		}
		cliques = append(cliques, clique)
	}
	return cliques
}

// rounded returns pools that count the room that large needs waste, by dual feasible functions
// (Carlier and Néron; Fekete and Schepers): needs that fit together still do after the mapping.
func rounded(p pool) []pool {
	var pools []pool
	add := func(capacity int64, f func(amount int64) int64) {
		mapped := pool{capacity: capacity}
		for _, u := range p.users {
			if amount := f(u.amount); amount > 0 {
				mapped.users = append(mapped.users, use{u.job, amount})
			}
		}
		pools = append(pools, mapped)
	}
	const most = 6
	c := p.capacity
	for k := int64(1); k <= min(most, c/2); k++ {
		// No more than k whole parts of c/(k+1) fit, unless they fill it exactly.
		add(k*(k+1), func(x int64) int64 {
			if x*(k+1)%c == 0 {
				return x * (k + 1) / c * k
			}
			return x * (k + 1) / c * (k + 1)
		})
		// A need that leaves less than k+1 takes it all, and the small ones that could join it count nothing.
		if 2*(k+1) <= c {
			add(c, func(x int64) int64 {
				switch {
				case x > c-(k+1):
					return c
				case x <= k:
					return 0
				}
				return x
			})
		}
	}
	return pools
}
