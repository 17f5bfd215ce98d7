package rcpsp

// referenceDecoder is the serial scheme as textbooks give it, with a number for each resource and tick.
type referenceDecoder struct {
	problem *Problem
	used    [][]int64
	limit   [][]int64
}

func newReferenceDecoder(p *Problem) *referenceDecoder {
	d := &referenceDecoder{problem: p}
	for _, steps := range p.Capacity {
		limit := make([]int64, passLimit(p)+1)
		for t := range limit {
			limit[t] = steps[StepAt(steps, Tick(t))].Level
		}
		d.limit, d.used = append(d.limit, limit), append(d.used, make([]int64, len(limit)))
	}
	return d
}

// firstClash returns a tick at which the job, started at t, would not fit, or -1.
func (d *referenceDecoder) firstClash(job *Job, t Tick) Tick {
	for at := t; at < t+job.Duration; at++ {
		for _, need := range job.Demands {
			if int(at) >= len(d.used[0]) || d.used[need.Resource][at]+need.Amount > d.limit[need.Resource][at] {
				return at
			}
		}
	}
	return -1
}

func (d *referenceDecoder) decode(list []int32, start []Tick, floor Tick) Tick {
	end := floor
	for _, j := range list {
		job := &d.problem.Jobs[j]
		t := max(floor, job.Release)
		for _, arc := range job.Preds {
			t = max(t, start[arc.Job]+arc.Lag)
		}
		start[j] = d.place(job, t)
		end = max(end, start[j]+job.Duration)
	}
	for _, used := range d.used {
		clear(used[:min(int(end), len(used))])
	}
	return end
}

func (d *referenceDecoder) place(job *Job, earliest Tick) Tick {
	t := earliest
	for clash := d.firstClash(job, t); clash >= 0; clash = d.firstClash(job, t) {
		if t = clash + 1; int(t) >= len(d.used[0]) {
			return max(earliest, d.problem.lastChange())
		}
	}
	for _, need := range job.Demands {
		for at := t; at < t+job.Duration; at++ {
			d.used[need.Resource][at] += need.Amount
		}
	}
	return t
}
