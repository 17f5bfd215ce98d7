package rcpsp

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSortingIsStableHoweverMixedTheList(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 6))
		n, disorder, reversed := 1+rng.IntN(200), 1+rng.Int32N(1<<rng.IntN(10)), seed%2 == 0
		from, key := make([]int32, n), make([]Tick, n)
		for j := range from {
			from[j], key[j] = int32(j), (Tick(j)+rng.Int32N(disorder))*1000
		}
		want := slices.Clone(from)
		slices.SortStableFunc(want, func(a, b int32) int { return cmp.Compare(key[a], key[b]) })
		if reversed {
			slices.Reverse(from)
		}
		got, s := make([]int32, n), newSorter(n)
		if s.sort(got, from, reversed, key, slices.Max(key)); !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
