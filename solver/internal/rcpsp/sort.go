package rcpsp

import (
	"math/bits"
	"slices"
)

// sorter is a stable radix sort of jobs by tick. A short schedule takes one pass.
type sorter struct {
	counts []int32
	spare  []int32
	digits []Tick
	// widest is the most bits sorted in a pass: more would spend longer on counts than on jobs.
	widest int
}

func newSorter(jobs int) sorter {
	widest := min(16, bits.Len(uint(jobs))+2)
	return sorter{counts: Padded[int32](1 << widest), spare: Padded[int32](jobs), digits: Padded[Tick](jobs), widest: widest}
}

// sort sets list to the jobs of from, last first if reversed, in order of key, which is 0 to largest.
// key is indexed by job. from must not be list.
func (s *sorter) sort(list, from []int32, reversed bool, key []Tick, largest Tick) {
	keyBits := max(1, bits.Len32(uint32(largest)))
	if keyBits <= s.widest {
		distribute(list, from, reversed, key, s.counts[:largest+1])
		return
	}
	if insert(list, from, reversed, key) {
		return
	}
	passes := (keyBits + s.widest - 1) / s.widest
	digitBits := (keyBits + passes - 1) / passes
	to, other := list, s.spare
	if passes%2 == 0 {
		to, other = other, to
	}
	for pass := range passes {
		for j, t := range key {
			s.digits[j] = t >> (pass * digitBits & 31) & (1<<(digitBits&31) - 1)
		}
		distribute(to, from, reversed && pass == 0, s.digits, s.counts[:1<<digitBits])
		from, to, other = to, other, to
	}
}

// insert is an insertion sort, which gives up once it has cost about as much as two counting sorts. A list
// in order of start is nearly in order of finish, so that is seldom.
func insert(to, from []int32, reversed bool, key []Tick) bool {
	copy(to, from)
	if reversed {
		slices.Reverse(to)
	}
	moves := 0
	for i, j := range to {
		at, t := i, key[j]
		for ; at > 0 && key[to[at-1]] > t; at-- {
			to[at] = to[at-1]
		}
		to[at] = j
		if moves += i - at; moves > 6*i+32 {
			return false
		}
	}
	return true
}

// distribute is a counting sort.
func distribute(to, from []int32, reversed bool, key []Tick, counts []int32) {
	clear(counts)
	for _, k := range key {
		counts[k]++
	}
	var sum int32
	for k, count := range counts {
		sum += count
		counts[k] = sum
	}
	// Buckets fill from their ends, so reading from the front reverses the order of equals.
	i, step := len(from)-1, -1
	if reversed {
		i, step = 0, 1
	}
	for ; uint(i) < uint(len(from)); i += step {
		j := from[i]
		slot := &counts[key[j]]
		*slot--
		to[*slot] = j
	}
}
