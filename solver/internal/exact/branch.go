package exact

// brancher decides on the bound that has lately had most to do with dead ends. A bound and its negation share the
// slot of the one that is a lower bound.
type brancher struct {
	// These go by slot.
	activity []uint64
	atoms    []atom
	position []int32 // in heap, or -1

	heap []int32
	// popped is the trail of slots that were taken off the heap.
	popped    []int32
	increment uint64
	// guide is a schedule toward which decisions lean, or nil.
	guide []Tick
}

const firstIncrement = 1 << 16

func (b *brancher) prepare(slots int) {
	b.activity, b.atoms, b.position = make([]uint64, slots), make([]atom, slots), make([]int32, slots)
	for slot := range b.position {
		b.position[slot] = -1
	}
	b.increment = firstIncrement
}

// Guide makes the search look first near a schedule, which need not keep the deadline.
func (s *Solver) Guide(starts []Tick) { s.brancher.guide = starts }

func (s *Solver) bump(a atom) {
	if a.side.isUpper() {
		a = a.not()
	}
	if a.at <= s.given[a.side] { // it is the dead end's own
		return
	}
	b, slot := &s.brancher, s.clauses.slots[a.side].of(a.at)
	isNew := b.atoms[slot] == atom{}
	b.activity[slot] += b.increment
	b.atoms[slot] = a
	s.steps += 2
	if at := b.position[slot]; at >= 0 {
		b.rise(at)
	} else if isNew {
		b.insert(slot)
	}
}

// decay makes later dead ends count for more. Integers keep the search the same on every machine.
func (b *brancher) decay() {
	const rescale = 32
	if b.increment += b.increment / forgetfulness; b.increment < firstIncrement<<rescale {
		return
	}
	b.increment >>= rescale
	for slot := range b.activity {
		b.activity[slot] >>= rescale
	}
}

func (b *brancher) insert(slot int32) {
	b.heap = append(b.heap, slot)
	b.rise(int32(len(b.heap) - 1))
}

func (b *brancher) rise(at int32) {
	slot := b.heap[at]
	for at > 0 {
		parent := (at - 1) / 2
		if b.activity[b.heap[parent]] >= b.activity[slot] {
			break
		}
		b.heap[at], b.position[b.heap[parent]] = b.heap[parent], at
		at = parent
	}
	b.heap[at], b.position[slot] = slot, at
}

func (b *brancher) pop() int32 {
	top, slot := b.heap[0], b.heap[len(b.heap)-1]
	b.heap = b.heap[:len(b.heap)-1]
	at, size := int32(0), int32(len(b.heap))
	for child := int32(1); child < size; child = 2*at + 1 {
		if child+1 < size && b.activity[b.heap[child+1]] > b.activity[b.heap[child]] {
			child++
		}
		if b.activity[b.heap[child]] <= b.activity[slot] {
			break
		}
		b.heap[at], b.position[b.heap[child]] = b.heap[child], at
		at = child
	}
	if size > 0 {
		b.heap[at], b.position[slot] = slot, at
	}
	b.position[top] = -1
	b.popped = append(b.popped, top)
	return top
}

func (b *brancher) undo(popped int) {
	for _, slot := range b.popped[popped:] {
		b.insert(slot)
	}
	b.popped = b.popped[:popped]
}

// decide opens a level with a decision. It reports false if every start is fixed.
func (s *Solver) decide() bool {
	b := &s.brancher
	for len(b.heap) > 0 {
		s.steps += 12
		if a := b.atoms[b.heap[0]]; !s.holds(a) && !s.fails(a) {
			s.open(s.lean(a))
			return true
		}
		b.pop()
	}
	return s.startEarliest()
}

func (s *Solver) open(decision atom) {
	s.levels = append(s.levels, levelMark{len(s.trail), len(s.table.extensions), len(s.brancher.popped)})
	s.set(decision, reason{})
}

// lean returns a lower bound, or its negation if that is what the guide has. With no guide, jobs start early.
func (s *Solver) lean(a atom) atom {
	guide, x := s.brancher.guide, a.side.variable()
	if guide == nil {
		return a.not()
	}
	var holds bool
	if jobs := len(s.problem.Jobs); int(x) < jobs {
		holds = guide[x] >= a.at
	} else {
		first := &s.links.optional[4*(int(x)-jobs)]
		holds = guide[first.from.variable()] <= guide[first.to.variable()]
	}
	if holds {
		return a
	}
	return a.not()
}

// startEarliest fixes the open job that can start first, as a serial scheme would.
func (s *Solver) startEarliest() bool {
	best := variable(-1)
	s.steps += int64(len(s.problem.Jobs))
	for j := range variable(len(s.problem.Jobs)) {
		first, last := s.bounds[lower(j)], -s.bounds[upper(j)]
		if first < last && (best < 0 || first < s.bounds[lower(best)] ||
			first == s.bounds[lower(best)] && last < -s.bounds[upper(best)]) {
			best = j
		}
	}
	if best >= 0 {
		s.open(atMost(best, s.bounds[lower(best)]))
	}
	return best >= 0
}
