// Package wyrand is the search's generator of random numbers. It inlines, and a seed's stream can never
// change with Go's version.
package wyrand

import "math/bits"

// Source is one stream of numbers. It serves one goroutine.
type Source struct{ state uint64 }

// New returns one of a seed's streams.
func New(seed, stream uint64) Source {
	r := Source{seed}
	r.state = r.Next() + stream
	r.state = r.Next()
	return r
}

// Next returns 64 random bits.
func (r *Source) Next() uint64 {
	r.state += 0xa0761d6478bd642f
	high, low := bits.Mul64(r.state, r.state^0xe7037ed1a0b428db)
	return high ^ low
}

// Below returns a number from 0 to n-1, or 0 if n is 0.
func (r *Source) Below(n int) int {
	high, _ := bits.Mul64(r.Next(), uint64(n))
	return int(high)
}

// Between returns a number from low to high inclusive.
func (r *Source) Between(low, high int) int { return low + r.Below(high-low+1) }

// Chance reports true with a probability.
func (r *Source) Chance(p float64) bool { return float64(r.Next()>>11) < p*(1<<53) }
