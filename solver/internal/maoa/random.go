package maoa

import "math/bits"

// random is the wyrand generator. It inlines, and a seed's stream can never change with Go's version.
type random struct{ state uint64 }

func newRandom(seed, stream uint64) random {
	r := random{seed}
	r.state = r.next() + stream
	r.state = r.next()
	return r
}

func (r *random) next() uint64 {
	r.state += 0xa0761d6478bd642f
	high, low := bits.Mul64(r.state, r.state^0xe7037ed1a0b428db)
	return high ^ low
}

// below returns a number from 0 to n-1, or 0 if n is 0.
func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.next(), uint64(n))
	return int(high)
}

// between returns a number from low to high inclusive.
func (r *random) between(low, high int) int { return low + r.below(high-low+1) }

func (r *random) chance(p float64) bool { return float64(r.next()>>11) < p*(1<<53) }
