package general

import (
	"slices"
	"sort"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// point is a solution with its finish and its price. It never changes, so fronts share it.
type point struct {
	finish Time
	price  project.Money
	x      *rcpsp.Solution
}

// front holds points of which each finishes later than the one before, and costs less.
type front []point

// upTo returns how many points finish by a time.
func (f front) upTo(finish Time) int {
	return sort.Search(len(f), func(i int) bool { return f[i].finish > finish })
}

// admits reports whether no point is both as soon and as cheap.
func (f front) admits(finish Time, price project.Money) bool {
	n := f.upTo(finish)
	return n == 0 || f[n-1].price > price
}

// with adds a point in place of those that it equals or beats, unless one beats it.
func (f front) with(p point) front {
	from := f.upTo(p.finish - 1)
	if from > 0 && f[from-1].price <= p.price || !f.admits(p.finish, p.price+1) {
		return f
	}
	to := from
	for to < len(f) && f[to].price >= p.price {
		to++
	}
	return slices.Replace(f, from, to, p)
}

// thinned drops the points that add least to the area under the front, until so many are left. It spares both
// ends, and the cheapest that finishes by a time.
func (f front) thinned(most int, by Time) front {
	for len(f) > most {
		spared, least, leastArea := f.upTo(by)-1, 0, 0.0
		for i := 1; i < len(f)-1; i++ {
			area := float64(f[i+1].finish-f[i].finish) * float64(f[i-1].price-f[i].price)
			if i != spared && (least == 0 || area < leastArea) {
				least, leastArea = i, area
			}
		}
		f = slices.Delete(f, least, least+1)
	}
	return f
}
