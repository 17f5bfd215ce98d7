package menu

import (
	"cmp"
	"math"
	"slices"
)

// partial is a choice of modes for the jobs up to one.
type partial struct {
	used   []int64
	before *partial
	mode   int
}

// knapsack looks for modes that keep within some of the stocks. Job by job it keeps every partial choice that no
// other beats in all of them. If those are too many it keeps the thriftiest, and then finding none proves nothing.
func (m *Menu) knapsack(stocks []int) (modes []int, proved bool) {
	const mostPartials = 1_000_000
	width := max(16, mostPartials/max(1, len(m.Jobs)))
	if len(stocks) > 2 { // these are sifted pair by pair
		width = max(16, 8*int(math.Sqrt(float64(width))))
	}
	front := []*partial{{used: make([]int64, len(stocks))}}
	proved = true
	for i := range m.Jobs {
		front = undominated(m.extend(front, &m.Jobs[i], stocks))
		if len(front) > width {
			slices.SortStableFunc(front, func(a, b *partial) int { return cmp.Compare(m.weigh(a, stocks), m.weigh(b, stocks)) })
			front, proved = front[:width], false
		}
	}
	if len(front) == 0 {
		return nil, proved
	}
	modes = make([]int, len(m.Jobs))
	for i, p := len(modes)-1, front[0]; i >= 0; i, p = i-1, p.before {
		modes[i] = p.mode
	}
	return modes, true
}

func (m *Menu) extend(front []*partial, job *Job, stocks []int) (longer []*partial) {
	for _, p := range front {
		for i := range job.Modes {
			next, fits := &partial{used: slices.Clone(p.used), before: p, mode: i}, true
			for at, k := range stocks {
				next.used[at] += job.Modes[i].uses[k]
				fits = fits && next.used[at] <= m.stocks[k].left
			}
			if fits {
				longer = append(longer, next)
			}
		}
	}
	return longer
}

func undominated(all []*partial) (kept []*partial) {
	slices.SortStableFunc(all, func(a, b *partial) int { return slices.Compare(a.used, b.used) })
	for _, p := range all {
		rivals := kept
		if len(p.used) <= 2 {
			rivals = kept[max(0, len(kept)-1):]
		}
		if !slices.ContainsFunc(rivals, func(rival *partial) bool { return rival.beats(p) }) {
			kept = append(kept, p)
		}
	}
	return kept
}

func (p *partial) beats(other *partial) bool {
	for k, used := range p.used {
		if used > other.used[k] {
			return false
		}
	}
	return true
}

// weigh returns the largest share of a stock that is gone.
func (m *Menu) weigh(p *partial, stocks []int) (share float64) {
	for at, k := range stocks {
		share = max(share, float64(p.used[at])/float64(m.stocks[k].left+1))
	}
	return share
}
