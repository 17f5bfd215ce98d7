package rcpsp

// referenceDecoder is the serial scheme as textbooks give it, with a number for each resource and tick.
type referenceDecoder struct {
	pass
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

func (d *referenceDecoder) begin(list []int32, start []Tick, floor Tick) {
	d.reset(list, start, floor)
}

func (d *referenceDecoder) place(count int, lowest Tick) {
	for _, j := range d.list[d.next:][:count] {
		job := &d.problem.Jobs[j]
		t := max(lowest, job.Release)
		for _, arc := range job.Preds {
			t = max(t, d.start[arc.Job]+arc.Lag)
		}
		d.start[j] = d.reserve(job, t)
		d.next, d.end = d.next+1, max(d.end, d.start[j]+job.Duration)
	}
}

func (d *referenceDecoder) finish() Tick {
	for _, used := range d.used {
		clear(used[:min(int(d.end), len(used))])
	}
	return d.end
}

func (d *referenceDecoder) reserve(job *Job, earliest Tick) Tick {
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

// decode makes a whole pass.
func decode(d decoder, list []int32, start []Tick, floor Tick) Tick {
	d.begin(list, start, floor)
	d.place(len(list), floor)
	return d.finish()
}
