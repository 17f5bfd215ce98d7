package rcpsp

import (
	"slices"
	"testing"
)

func TestOnlyDemandsThatCanCauseAWaitAreContested(t *testing.T) {
	job := func(amount int64, preds ...Arc) Job {
		return Job{Duration: 2, Latest: Never, Due: Never, Preds: preds, Demands: []Demand{{0, amount}}}
	}
	for name, c := range map[string]struct {
		jobs []Job
		want []int
	}{
		"in a chain":          {[]Job{job(3), job(3, Arc{0, 2}), job(3, Arc{1, 2})}, nil},
		"overlapping by lags": {[]Job{job(3), job(3, Arc{0, 1}), job(3, Arc{0, 2}, Arc{1, 2})}, []int{0, 1}},
		"after a lead":        {[]Job{job(3), job(1, Arc{0, 2}), job(3, Arc{1, -1})}, []int{0, 1, 2}},
		"two chains that fit": {[]Job{job(1), job(1, Arc{0, 2}), job(2), job(2, Arc{2, 2})}, nil},
		"one pair too many":   {[]Job{job(1), job(2, Arc{0, 2}), job(1), job(2, Arc{2, 2})}, []int{1, 3}},
	} {
		p, _ := NewProblem(c.jobs, [][]Step{{{0, 3}}})
		var got []int
		for j, job := range p.contested().Jobs {
			if len(job.Demands) > 0 {
				got = append(got, j)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: jobs %v keep their demands, want %v", name, got, c.want)
		}
	}
}
