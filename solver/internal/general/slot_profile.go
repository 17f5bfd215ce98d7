package general

import (
	"math/bits"

	"maoa/solver/project"
)

// slotProfile is what is free of every pool during a pass, on a grid.
type slotProfile struct {
	*slotPlan
	// planes hold the words from firstWord on, as far as the pass has looked.
	planes    [][]uint64
	firstWord int64
	words     int64
}

// reset readies a pass that places nothing before floor.
func (f *slotProfile) reset(floor Time) {
	f.firstWord, f.words = f.Slot(floor)>>6, 0
	for i := range f.planes {
		f.planes[i] = f.planes[i][:0]
	}
}

// reach makes the planes hold a word, counted from firstWord.
func (f *slotProfile) reach(word int64) {
	const ahead = 16
	for i, free := range f.free {
		plane := f.planes[i]
		for at := f.words; at <= word+ahead; at++ {
			plane = append(plane, free[f.Index(f.firstWord+at)])
		}
		f.planes[i] = plane
	}
	f.words = word + ahead + 1
}

// short returns the slots of a word in which less is free than one of the needs.
func (f *slotProfile) short(needs []slotNeed, word int64) (short uint64) {
	for _, n := range needs {
		// The lowest digit is compared first, and each higher one that differs overrules it.
		less := ^f.planes[n.firstPlane][word] & -uint64(n.amount&1)
		for digit := int16(1); digit < n.planes; digit++ {
			lacks, wanted := ^f.planes[n.firstPlane+digit][word], -uint64(n.amount>>digit&1)
			less = lacks&less | wanted&(lacks|less)
		}
		short |= less
	}
	return short
}

// take subtracts the needs in some slots of a word.
func (f *slotProfile) take(needs []slotNeed, word int64, slots uint64) {
	for _, n := range needs {
		var borrow uint64
		for digit := range n.planes {
			free, taken := &f.planes[n.firstPlane+digit][word], slots&-uint64(n.amount>>digit&1)
			next := ^*free&(taken|borrow) | taken&borrow
			*free ^= taken ^ borrow
			borrow = next
		}
	}
}

// firstFit returns when place would start the node.
func (f *slotProfile) firstFit(j int32, t Time) Time {
	v := &f.nodes[j]
	first := f.runBack(v, f.fit(v, f.Slot(t)-f.firstWord<<6), false)
	start, _ := f.Times(first+f.firstWord<<6, first+f.firstWord<<6)
	return start
}

// place reserves the node's first fit from t on, and returns its dates.
func (f *slotProfile) place(j int32, t Time) (dates [2]Time) {
	v := &f.nodes[j]
	last := f.fit(v, f.Slot(t)-f.firstWord<<6)
	first := f.runBack(v, last, true)
	dates[project.Start], dates[project.Finish] = f.Times(first+f.firstWord<<6, last+f.firstWord<<6)
	return dates
}

func (f *slotProfile) works(v *slotNode, word int64) uint64 {
	return v.works[f.Index(f.firstWord+word)]
}

// runBack returns the first slot of the node's run that ends with last, and may reserve the run.
func (f *slotProfile) runBack(v *slotNode, last int64, reserve bool) (first int64) {
	wanted, upTo := v.slots, ^uint64(0)>>(63-last&63)
	for word := last >> 6; wanted > 0; word-- {
		slots := f.works(v, word) & upTo
		upTo = ^uint64(0)
		wanted -= bits.OnesCount64(slots)
		if wanted <= 0 {
			begins := nthBit(slots, 1-wanted)
			first = word<<6 + begins
			slots &= ^uint64(0) << (begins & 63)
		}
		if reserve {
			f.take(v.needs, word, slots)
		}
	}
	return first
}

// fit returns the last slot of the earliest run of the node's own slots, from one on, that is long
// enough and has no shortage.
func (f *slotProfile) fit(v *slotNode, from int64) (last int64) {
	carried, ahead := 0, ^uint64(0)<<(from&63)
	for word := from >> 6; ; word++ {
		if word >= f.words {
			f.reach(word)
		}
		if v.simple && ahead == ^uint64(0) {
			word, carried = f.skip(v, word, carried)
		}
		works := f.works(v, word) & ahead
		blocked := works & f.short(v.needs, word)
		ahead = ^uint64(0)
		if carried+bits.OnesCount64(works&^blocked) >= v.slots {
			if end, found := endOfRun(works, blocked, v.slots-carried, v.slots); found {
				return word<<6 + end
			}
		}
		carried = carry(carried, works, blocked)
	}
}

// skip passes over the words in which a simple node's run cannot end, as far as they are at hand.
// This is where most of a pass is spent.
func (f *slotProfile) skip(v *slotNode, word int64, carried int) (int64, int) {
	works := f.From(v.works, f.firstWord+word)
	works = works[:min(int64(len(works)), f.words-1-word)]
	plane := func(i int) []uint64 { return f.planes[v.needs[min(i, len(v.needs)-1)].firstPlane][word:][:len(works)] }
	a, b, c, slots := plane(0), plane(1), plane(2), v.slots
	for i, own := range works {
		free := own & a[i] & b[i] & c[i]
		if carried+bits.OnesCount64(free) >= slots {
			return word + int64(i), carried
		}
		carried = carry(carried, own, own^free)
	}
	return word + int64(len(works)), carried
}

// carry returns the length of the run that reaches a word's end.
func carry(before int, works, blocked uint64) int {
	if blocked != 0 {
		before = 0
	}
	return before + bits.OnesCount64(works>>bits.Len64(blocked))
}

// endOfRun finds where a run ends within a word. The first needs only so many slots more, and any later one all.
func endOfRun(works, blocked uint64, more, all int) (position int64, found bool) {
	for wanted := more; ; wanted = all {
		run := works & (blocked - 1) &^ blocked
		if bits.OnesCount64(run) >= wanted {
			return nthBit(run, wanted), true
		}
		free := works &^ blocked &^ run
		if bits.OnesCount64(free) < all {
			return 0, false
		}
		works &= -(free & -free)
		blocked &= works
	}
}

// nthBit returns the position of a word's nth set bit, counting from 1.
func nthBit(word uint64, n int) (position int64) {
	for width := 32; width > 0; width >>= 1 {
		low := bits.OnesCount64(word & (1<<width - 1))
		beyond := (low - n) >> 63 // all ones if the bit is in the upper half
		n -= low & beyond
		word >>= width & beyond & 63
		position += int64(width & beyond)
	}
	return position
}
