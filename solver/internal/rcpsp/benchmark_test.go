package rcpsp

import (
	"math/rand/v2"
	"testing"
	"time"
)

// searchLists returns pairs of lists like those that a search decodes: justified, and sorted by start.
// They are too many for the processor to learn their branches.
func searchLists(p *Problem) [][2]Solution {
	rng, scheme := rand.New(rand.NewPCG(1, 1)), NewScheme(p)
	pairs := make([][2]Solution, 200)
	for i := range pairs {
		forward, backward := NewSolution(p), NewSolution(p)
		forward.List = randomList(rng, p.Jobs)
		scheme.Decode(&forward)
		scheme.Turn(&backward, &forward)
		scheme.Decode(&backward)
		scheme.Turn(&forward, &backward)
		pairs[i] = [2]Solution{forward, backward}
	}
	return pairs
}

// MeasureDecoders reports each decoder's speed as a multiple of the plain reference's.
func MeasureDecoders(b *testing.B, problems []*Problem) {
	spent := map[string]time.Duration{}
	for b.Loop() {
		for _, p := range problems {
			pairs, mirror := searchLists(p), p.mirror()
			measure := func(name string, decode func(forward, backward *Solution)) {
				began := time.Now()
				for i := range pairs {
					decode(&pairs[i][Forward], &pairs[i][Backward])
				}
				spent[name] += time.Since(began)
			}
			inTurn := func(ahead, back decoder) func(x, y *Solution) {
				return func(x, y *Solution) { decode(ahead, x.List, x.Start, 0); decode(back, y.List, y.Start, 0) }
			}
			measure("reference", inTurn(newReferenceDecoder(p), newReferenceDecoder(mirror)))
			measure("segments", inTurn(newSegmentDecoder(p), newSegmentDecoder(mirror)))
			measure("chosen", inTurn(newDecoder(p), newDecoder(mirror)))
			measure("paired", NewScheme(p).DecodeBoth)
		}
	}
	b.ReportMetric(float64(spent["paired"].Nanoseconds())/float64(b.N*len(problems)*400), "ns/paired-pass")
	for _, name := range []string{"segments", "chosen", "paired"} {
		b.ReportMetric(float64(spent["reference"])/float64(spent[name]), name+"/reference")
	}
}
