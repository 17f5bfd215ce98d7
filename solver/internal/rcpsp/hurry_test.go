package rcpsp

import "testing"

// gaps returns a problem in which each job would look past thousands of gaps that are too short for it.
func gaps(jobs int) *Problem {
	var steps []Step
	for i := range Tick(jobs) {
		steps = append(steps, Step{100 * i, 1}, Step{100*i + 90, 0})
	}
	all := make([]Job, jobs)
	for j := range all {
		all[j] = Job{Duration: 91 + Tick(j%7), Latest: Never, Due: Never, Demands: []Demand{{Amount: 1}}}
	}
	all[jobs-1].Duration = 5
	p, _ := NewProblem(all, [][]Step{append(steps, Step{100 * Tick(jobs), 1})})
	return p
}

func TestALongPassHurriesUnlessSomeoneIsPatient(t *testing.T) {
	p := gaps(7000)
	for _, patient := range []bool{false, true} {
		s, x := NewScheme(p), NewSolution(p)
		s.SetPatience(func(int64) bool { return patient })
		s.Decode(&x)
		if foundTheFirstGap := x.Start[len(p.Jobs)-1] == 0; foundTheFirstGap != patient {
			t.Errorf("with patience %v, the short job starts at %d", patient, x.Start[len(p.Jobs)-1])
		}
	}
}
