package general

import (
	"math/rand/v2"
	"slices"
)

const (
	// A shift goes no farther than this, so that in a large plan it stays a local change.
	longestShift = 48
	mostMoves    = 3
	// Two nodes that take turns to put each other off can need a pass for each step that they creep.
	mostPassesPerList = 32
	// Up to this many nodes, a random list is worth trying.
	smallPlan = 24
)

// Overtaker searches where the agents cannot: among lists in which a successor comes before its
// predecessor, and among the choices. It is a walk that takes every step that is no worse.
type Overtaker struct {
	// Best is the best solution that it has found or been offered.
	Best *Solution

	plan    *Plan
	decoder *decoder
	rng     *rand.Rand
	// tightSuccs and loose list the arcs that a list must keep, and those that it need not.
	tightSuccs [][]int32
	loose      [][2]int32

	current   Solution
	list      []int32 // current's
	chosen    selection
	failures  int // steps since current last improved
	trial     []int32
	estimates Times
	linked    []bool
}

// NewOvertaker prepares a walk. It needs an offer before it can begin.
func (p *Plan) NewOvertaker(seed uint64) *Overtaker {
	o := &Overtaker{plan: p, decoder: newFastDecoder(p), rng: rand.New(rand.NewPCG(seed, 0))}
	o.tightSuccs, o.linked = make([][]int32, len(p.nodes)), make([]bool, len(p.nodes))
	o.estimates = make(Times, len(p.nodes))
	o.decoder.chosen = slices.Clone(p.usual)
	for j := range int32(len(p.nodes)) {
		for _, a := range p.nodes[j].preds {
			if a.loose {
				o.loose = append(o.loose, [2]int32{a.from, j})
			} else {
				o.tightSuccs[a.from] = append(o.tightSuccs[a.from], j)
			}
		}
	}
	return o
}

// Passes returns how many passes it has made.
func (o *Overtaker) Passes() int64 { return o.decoder.passes() }

// Offer moves the walk to a solution, if that is better than its best.
func (o *Overtaker) Offer(x *Solution) {
	if o.Best == nil || x.Cost.Less(o.Best.Cost) {
		o.Best = x
		o.moveTo(x)
		o.failures = 0
	}
}

func (o *Overtaker) moveTo(x *Solution) {
	o.current.set(x)
	o.list, o.chosen = o.plan.inOrder(x.Times, tight), o.plan.choose(x.Times)
}

// Walk goes on until Passes reaches a number, or stop reports true.
func (o *Overtaker) Walk(passes int64, stop func() bool) {
	for o.Passes() < passes && !stop() {
		worst := o.current.Cost
		o.trial = append(o.trial[:0], o.list...)
		copy(o.decoder.chosen, o.chosen)
		if o.failures++; o.failures > 2*len(o.list) && len(o.list) <= smallPlan {
			worst, o.failures = Worst, 0
			o.shuffle()
		} else {
			for range 1 + o.rng.IntN(mostMoves) {
				o.mutate()
			}
		}
		o.estimate()
		if o.decoder.untangle(o.trial, o.estimates, worst, min(mostPassesPerList, passes-o.Passes())) {
			o.accept(&o.decoder.Solution)
		}
	}
}

// estimate starts from the earliest dates, which rules nothing out. In a large plan that takes many
// passes to settle, so it mostly starts from the present ones.
func (o *Overtaker) estimate() {
	if o.rng.IntN(len(o.list)) < smallPlan {
		o.plan.propagate(o.estimates, o.decoder.chosen, o.plan.grain)
	} else {
		copy(o.estimates, o.current.Times)
	}
}

func (o *Overtaker) accept(x *Solution) {
	if x.Cost.Less(o.current.Cost) {
		o.failures = 0
	}
	if x.Cost.Less(o.Best.Cost) {
		o.Best = x.Clone()
	}
	o.moveTo(x)
}

// shuffle makes every list and selection possible.
func (o *Overtaker) shuffle() {
	for range 4 * len(o.trial) {
		o.shiftAtRandom()
	}
	for i := range o.plan.choices {
		o.chooseAgain(i)
	}
}

func (o *Overtaker) mutate() {
	switch kind := o.rng.IntN(4); {
	case kind == 0 && o.plan.HasChoices():
		o.chooseAgain(o.rng.IntN(len(o.plan.choices)))
	case kind == 1 && len(o.loose) > 0:
		o.overtake(o.loose[o.rng.IntN(len(o.loose))])
	default:
		o.shiftAtRandom()
	}
}

func (o *Overtaker) chooseAgain(i int) {
	members := o.plan.choices[i].members
	o.decoder.chosen[i] = members[o.rng.IntN(len(members))]
}

// overtake moves one end of a loose arc past the other, or as near as it may go.
func (o *Overtaker) overtake(ends [2]int32) {
	mover := o.rng.IntN(2)
	from, to := slices.Index(o.trial, ends[mover]), slices.Index(o.trial, ends[1-mover])
	first, last := o.room(from)
	o.move(from, max(first, min(last, to)))
}

func (o *Overtaker) shiftAtRandom() {
	from := o.rng.IntN(len(o.trial))
	first, last := o.room(from)
	o.move(from, first+o.rng.IntN(last-first+1))
}

// room returns the positions that a node may move to, between its tight arcs.
func (o *Overtaker) room(position int) (first, last int) {
	o.markLinked(o.trial[position], true)
	first, last = position, position
	for first > max(0, position-longestShift) && !o.linked[o.trial[first-1]] {
		first--
	}
	for last < min(len(o.trial)-1, position+longestShift) && !o.linked[o.trial[last+1]] {
		last++
	}
	o.markLinked(o.trial[position], false)
	return first, last
}

func (o *Overtaker) markLinked(j int32, linked bool) {
	for _, a := range o.plan.nodes[j].preds {
		o.linked[a.from] = linked && !a.loose
	}
	for _, succ := range o.tightSuccs[j] {
		o.linked[succ] = linked
	}
}

func (o *Overtaker) move(from, to int) {
	j := o.trial[from]
	o.trial = slices.Insert(slices.Delete(o.trial, from, from+1), to, j)
}
