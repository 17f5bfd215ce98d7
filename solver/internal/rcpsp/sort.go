package rcpsp

import "math/bits"

// sorter is a stable radix sort of jobs by tick. A short schedule takes one pass.
type sorter struct {
	counts []int32
	spare  []int32
	// widest is the most bits sorted in a pass: more would spend longer on counts than on jobs.
	widest int
}

func newSorter(jobs int) sorter {
	widest := min(16, bits.Len(uint(jobs))+2)
	return sorter{counts: make([]int32, 1<<widest), spare: make([]int32, jobs), widest: widest}
}

// sort orders list by key, whose values lie from 0 to largest.
func (s *sorter) sort(list []int32, key []Tick, largest Tick) {
	keyBits := max(1, bits.Len32(uint32(largest)))
	passes := (keyBits + s.widest - 1) / s.widest
	digitBits := (keyBits + passes - 1) / passes
	mask := Tick(1)<<digitBits - 1
	from, to := list, s.spare[:len(list)]
	for shift := 0; shift < keyBits; shift += digitBits {
		counts := s.counts[:min(mask, largest>>shift)+1]
		clear(counts)
		for _, j := range from {
			counts[key[j]>>(shift&31)&mask]++
		}
		var sum int32
		for digit, count := range counts {
			counts[digit] = sum
			sum += count
		}
		for _, j := range from {
			slot := &counts[key[j]>>(shift&31)&mask]
			to[*slot] = j
			*slot++
		}
		from, to = to, from
	}
	if passes%2 == 1 {
		copy(list, from)
	}
}
