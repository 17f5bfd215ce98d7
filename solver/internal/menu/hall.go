package menu

import (
	"math/bits"
	"slices"
)

// mostSets is how many counts of seven bits fit two words.
const mostSets = 16

// hall tells whether some people can fill a mode's needs, without saying who does what. By Hall's theorem they
// can if, for every set of needs, those who can fill any of them are as many as the set asks for.
type hall struct {
	sets   []hallSet
	anyone uint64
	// member has, for each person, a 1 in the byte of each set that the person is in.
	member [64][2]uint64
}

type hallSet struct {
	members uint64
	count   int
}

// newHall takes a set for each need. It returns nil if they combine in too many ways.
func newHall(needs []hallSet) *hall {
	var unions []uint64
	for _, need := range needs {
		for _, union := range append(slices.Clip(unions), 0) {
			if union |= need.members; !slices.Contains(unions, union) {
				unions = append(unions, union)
			}
		}
		if len(unions) > mostSets {
			return nil
		}
	}
	h := &hall{}
	for _, union := range unions {
		set := hallSet{members: union}
		for _, need := range needs {
			if need.members&^union == 0 {
				set.count += need.count
			}
		}
		h.sets, h.anyone = append(h.sets, set), h.anyone|union
	}
	// The set with the least to spare is the likeliest to fail.
	spare := func(s hallSet) int { return bits.OnesCount64(s.members) * 64 / s.count }
	slices.SortStableFunc(h.sets, func(a, b hallSet) int { return spare(a) - spare(b) })
	for i, set := range h.sets {
		for person := range h.member {
			h.member[person][i/8] |= set.members >> person & 1 << (i % 8 * 8)
		}
	}
	return h
}

func (h *hall) holds(people uint64) bool {
	for _, set := range h.sets {
		if bits.OnesCount64(people&set.members) < set.count {
			return false
		}
	}
	return true
}

// narrow returns just enough of some people who suffice. It lets go first those who are not preferred, and of
// those first the ones with the lowest bits, who are the most versatile.
func (h *hall) narrow(people, preferred uint64) uint64 {
	// Each byte counts the people that a set has to spare, above a guard bit that one too few clears.
	const guards = 0x8080808080808080
	spare := [2]uint64{guards, guards}
	for i, set := range h.sets {
		spare[i>>3&1] |= uint64(bits.OnesCount64(people&set.members)-set.count) << (i & 7 * 8)
	}
	low, high := spare[0], spare[1]
	for _, group := range [...]uint64{people &^ preferred, people & preferred} {
		for ; group != 0; group &= group - 1 {
			person := bits.TrailingZeros64(group) & 63
			lowWithout, highWithout := low-h.member[person][0], high-h.member[person][1]
			if lowWithout&highWithout&guards == guards {
				low, high, people = lowWithout, highWithout, people&^(1<<person)
			}
		}
	}
	return people
}
