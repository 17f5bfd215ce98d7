package rcpsp_test

import (
	"os"
	"path/filepath"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
	"maoa/storage"
)

// This stands outside the package, since storage imports that.
func BenchmarkDecoders(b *testing.B) { rcpsp.MeasureDecoders(b, j120(b)) }

// j120 returns the first instance of each of PSPLIB's 60 classes.
func j120(b *testing.B) []*rcpsp.Problem {
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		b.Skip("MAOA_DATA is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(data, "psplib", "j120", "*_1.sm"))
	var problems []*rcpsp.Problem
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

func plainProblem(p *project.Project) *rcpsp.Problem {
	jobs, rows, index := make([]rcpsp.Job, len(p.Activities)), p.Rows(), p.ResourceIndex()
	for j, a := range p.Activities {
		jobs[j] = rcpsp.Job{Duration: rcpsp.Tick(a.Duration / p.Calendar.DayLength), Latest: rcpsp.Never, Due: rcpsp.Never}
		for _, link := range a.Predecessors {
			jobs[j].Preds = append(jobs[j].Preds, rcpsp.Arc{Job: int32(rows[link.From]), Lag: jobs[rows[link.From]].Duration})
		}
		for _, d := range a.Demands {
			jobs[j].Demands = append(jobs[j].Demands, rcpsp.Demand{Resource: index[d.Resource], Amount: int64(d.Amount / project.One)})
		}
	}
	var capacity [][]rcpsp.Step
	for _, r := range p.Resources {
		capacity = append(capacity, []rcpsp.Step{{Level: int64(r.Capacity / project.One)}})
	}
	problem, _ := rcpsp.NewProblem(jobs, capacity)
	return problem
}
