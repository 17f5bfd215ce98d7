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
	first, _ := f.fit(&f.nodes[j], f.Slot(t)-f.firstWord<<6)
	start, _ := f.Times(first+f.firstWord<<6, first+f.firstWord<<6)
	return start
}

// place reserves the node's first fit from t on, and returns its dates.
func (f *slotProfile) place(j int32, t Time) (dates [2]Time) {
	v := &f.nodes[j]
	first, last := f.fit(v, f.Slot(t)-f.firstWord<<6)
	for word := first >> 6; word <= last>>6; word++ {
		slots := v.works[f.Index(f.firstWord+word)]
		if word == first>>6 {
			slots &= ^uint64(0) << (first & 63)
		}
		if word == last>>6 {
			slots &= ^uint64(0) >> (63 - last&63)
		}
		f.take(v.needs, word, slots)
	}
	dates[project.Start], dates[project.Finish] = f.Times(first+f.firstWord<<6, last+f.firstWord<<6)
	return dates
}

// fit returns the first and last slots of the earliest run of the node's own slots, from one on, that
// is long enough and has no shortage.
func (f *slotProfile) fit(v *slotNode, from int64) (first, last int64) {
	wanted, ahead := v.slots, ^uint64(0)<<(from&63)
	for word := from >> 6; ; word++ {
		if word >= f.words {
			f.reach(word)
		}
		works := v.works[f.Index(f.firstWord+word)] & ahead
		blocked := works & f.short(v.needs, word)
		ahead = ^uint64(0)
		for {
			run := works & (blocked - 1) &^ blocked
			if wanted == v.slots {
				first = word<<6 + int64(bits.TrailingZeros64(run))
			}
			length := bits.OnesCount64(run)
			if length >= wanted {
				return first, word<<6 + nthBit(run, wanted)
			}
			if blocked == 0 {
				wanted -= length
				break
			}
			wanted = v.slots
			free := works &^ blocked &^ run
			if bits.OnesCount64(free) < wanted {
				// Only a run that goes on into the next word can be long enough.
				works, blocked = free&(^uint64(0)<<bits.Len64(blocked)), 0
			} else {
				works &= -(free & -free)
				blocked &= works
			}
		}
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
