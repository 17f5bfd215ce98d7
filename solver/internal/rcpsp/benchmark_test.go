package rcpsp

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/storage"
)

// j120 returns the first instance of each of PSPLIB's 60 classes.
func j120(b *testing.B) []*Problem {
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		b.Skip("MAOA_DATA is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(data, "psplib", "j120", "*_1.sm"))
	var problems []*Problem
	for _, path := range paths {
		file, err := storage.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		problems = append(problems, plainProblem(file.Project))
	}
	if len(problems) == 0 {
		b.Fatalf("no j120 instances under %s", data)
	}
	return problems
}

func plainProblem(p *project.Project) *Problem {
	jobs, rows, index := make([]Job, len(p.Activities)), p.Rows(), p.ResourceIndex()
	for j, a := range p.Activities {
		jobs[j] = Job{Duration: Tick(a.Duration / p.Calendar.DayLength), Latest: Never, Due: Never}
		for _, link := range a.Predecessors {
			jobs[j].Preds = append(jobs[j].Preds, Arc{int32(rows[link.From]), jobs[rows[link.From]].Duration})
		}
		for _, d := range a.Demands {
			jobs[j].Demands = append(jobs[j].Demands, Demand{index[d.Resource], int64(d.Amount / project.One)})
		}
	}
	var capacity [][]Step
	for _, r := range p.Resources {
		capacity = append(capacity, []Step{{0, int64(r.Capacity / project.One)}})
	}
	problem, _ := NewProblem(jobs, capacity)
	return problem
}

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

// BenchmarkDecoders reports each decoder's speed on j120 as a multiple of the plain reference's.
func BenchmarkDecoders(b *testing.B) {
	spent := map[string]time.Duration{}
	problems := j120(b)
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
