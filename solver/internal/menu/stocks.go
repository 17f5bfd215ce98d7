package menu

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/prose"
)

// stock is a resource that is used up, and that some choice of modes would overdraw.
type stock struct {
	resource int
	// left is what the jobs may use beyond the least that each must. A mode's uses count from that least too.
	left int64
	// weight makes stocks comparable: the usual difference between a job's modes weighs unitWeight.
	weight int64
}

const unitWeight = 1 << 30

func (mode *Mode) consumption(resource int) project.Amount {
	for _, use := range mode.consumes {
		if use.Resource == resource {
			return use.Amount
		}
	}
	return 0
}

func (b *builder) addStocks() {
	for k := range b.source.Resources {
		if r := &b.source.Resources[k]; r.UsedUp && !r.Unlimited {
			b.addStock(k)
		}
	}
	if len(b.Faults) > 0 {
		return
	}
	b.thrifty = make([]int, len(b.Jobs))
	if !b.economise(b.thrifty) {
		b.searchThrifty()
	}
	if len(b.Faults) == 0 {
		b.dropTooDear()
	}
}

func (b *builder) searchThrifty() {
	all := make([]int, len(b.stocks))
	for i := range all {
		all[i] = i
	}
	modes, proved := b.knapsack(all)
	if b.thrifty = modes; modes == nil {
		b.Faults = append(b.Faults, b.jointShortage(all, proved))
	}
}

// balance is how a stock stands if each job uses the least of it that it can.
type balance struct {
	least []project.Amount // by job
	// must is what is yet to be used up, and left what there is beyond that. spread is the most that modes can add.
	must, left, spread project.Amount
	varying            int64 // jobs
}

func (b *builder) balanceOf(k int) balance {
	s := balance{least: make([]project.Amount, len(b.Jobs)), must: b.due[k]}
	for i, job := range b.Jobs {
		least, most := job.Modes[0].consumption(k), project.Amount(0)
		for _, mode := range job.Modes {
			least, most = min(least, mode.consumption(k)), max(most, mode.consumption(k))
		}
		s.least[i], s.must, s.spread = least, s.must+least, s.spread+most-least
		if most > least {
			s.varying++
		}
	}
	// What has happened is never a fault, even if it took more than there was.
	s.left = max(0, b.source.Resources[k].Capacity-b.spent[k]) - s.must
	return s
}

// dropTooDear removes the modes that a stock cannot pay for, whatever else is chosen. Bounds then leave them out.
func (m *Menu) dropTooDear() {
	tooDear := func(mode Mode) bool {
		for k, use := range mode.uses {
			if use > m.stocks[k].left {
				return true
			}
		}
		return false
	}
	for i := range m.Jobs {
		job := &m.Jobs[i]
		thrifty := project.Choice{Mode: job.Modes[m.thrifty[i]].Number}
		job.Modes = slices.DeleteFunc(job.Modes, tooDear)
		m.thrifty[i], _ = job.ModeOf(thrifty)
	}
}

func (b *builder) addStock(k int) {
	r, s := &b.source.Resources[k], b.balanceOf(k)
	switch {
	case s.left < 0:
		b.Faults = append(b.Faults, project.Fault{
			Kind: project.OutOfStock, Needed: project.Demand{Resource: r.Name, Amount: b.spent[k] + s.must},
			Message: fmt.Sprintf("“%s” falls short: there is %s, and the plan uses up at least %s, however it is done. "+
				"Raise the stock, or add a way that uses less.", r.Name, r.Capacity, b.spent[k]+s.must),
		})
	case s.left < s.spread:
		b.stocks = append(b.stocks, stock{k, int64(s.left), max(1, unitWeight*s.varying/int64(s.spread))})
		for i, job := range b.Jobs {
			for m := range job.Modes {
				mode := &job.Modes[m]
				mode.uses = append(mode.uses, int64(mode.consumption(k)-s.least[i]))
			}
		}
	}
}

// jointShortage names as few stocks as cannot all be kept to.
func (m *Menu) jointShortage(short []int, proved bool) project.Fault {
	for i := len(short) - 1; i >= 0 && proved && len(short) > 2; i-- {
		others := slices.Delete(slices.Clone(short), i, i+1)
		if modes, sure := m.knapsack(others); modes == nil && sure {
			short = others
		}
	}
	var names []string
	for _, i := range short {
		r := &m.source.Resources[m.stocks[i].resource]
		names = append(names, fmt.Sprintf("“%s” (%s)", r.Name, r.Capacity))
	}
	claim := "no choice of ways keeps within them all"
	if !proved {
		claim = "no choice of ways was found that keeps within them all"
	}
	return project.Fault{Kind: project.OutOfStock, Message: fmt.Sprintf(
		"%s fall short together: each alone would do, but %s. Raise one of these stocks, or add a way that uses less.",
		prose.List(names), claim)}
}

// overdrafts returns by how much the modes, one for each job, overdraw each stock. What is left over is negative.
func (m *Menu) overdrafts(modes []int) []int64 {
	over := make([]int64, len(m.stocks))
	for k := range over {
		over[k] = -m.stocks[k].left
		for i, mode := range modes {
			over[k] += m.Jobs[i].Modes[mode].uses[k]
		}
	}
	return over
}

// relief returns by how much a change of mode lessens the weighted overdrafts.
func (m *Menu) relief(over []int64, from, to *Mode) (relief int64) {
	for k, now := range over {
		relief += (max(0, now) - max(0, now+to.uses[k]-from.uses[k])) * m.stocks[k].weight
	}
	return relief
}

func exchange(over []int64, from, to *Mode) {
	for k := range over {
		over[k] += to.uses[k] - from.uses[k]
	}
}

func overdrawn(over []int64) bool {
	return slices.ContainsFunc(over, func(o int64) bool { return o > 0 })
}

// economise changes modes for as long as that lessens the overdrafts, first those that gain most for the time
// that they add. It reports whether none is left.
func (m *Menu) economise(modes []int) bool {
	type change struct {
		job, mode int
		worth     float64
	}
	over := m.overdrafts(modes)
	for changed := true; changed && overdrawn(over); {
		var changes []change
		for i, job := range m.Jobs {
			from := &job.Modes[modes[i]]
			for to := range job.Modes {
				if relief := m.relief(over, from, &job.Modes[to]); relief > 0 {
					added := max(0, job.Modes[to].Duration-from.Duration)
					changes = append(changes, change{i, to, float64(relief) / float64(1+added)})
				}
			}
		}
		slices.SortStableFunc(changes, func(a, b change) int { return cmp.Compare(b.worth, a.worth) })
		changed = false
		for _, c := range changes {
			if from, to := &m.Jobs[c.job].Modes[modes[c.job]], &m.Jobs[c.job].Modes[c.mode]; m.relief(over, from, to) > 0 {
				exchange(over, from, to)
				modes[c.job], changed = c.mode, true
			}
		}
	}
	return !overdrawn(over)
}

// WithinStocks returns a mode for each job that keeps within the stocks, with few changes from those wanted.
func (m *Menu) WithinStocks(wanted []int) []int {
	modes := slices.Clone(wanted)
	if !m.economise(modes) {
		copy(modes, m.thrifty)
	}
	over := m.overdrafts(modes)
	for changed := true; changed; {
		changed = false
		for i, job := range m.Jobs {
			if from, to := &job.Modes[modes[i]], &job.Modes[wanted[i]]; from != to && m.relief(over, from, to) == 0 {
				exchange(over, from, to)
				modes[i], changed = wanted[i], true
			}
		}
	}
	return modes
}
