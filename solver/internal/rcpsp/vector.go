package rcpsp

import (
	"math"
	"slices"
)

const (
	vectorTicks  = 32 // ticks in a vector, and so the longest job that holds a resource
	vectorRows   = 16 // beyond this many resources, segments are faster
	rowsPerGroup = 4  // the kernel is unrolled over this many resources
	inlinePreds  = 3
)

// vectorDecoder is the serial scheme for small whole numbers. Its profile has a row of bytes for each
// resource, a byte a tick, and the kernel tests 64 ticks at once. The kernel reads these fields.
type vectorDecoder struct {
	jobs    []vectorJob
	arcs    []Arc    // predecessors beyond the inline ones
	demands []uint32 // for each job and row, the demand repeated in every byte
	free    []uint8
	rows    int
	stride  int
	empty   []uint8

	lowest Tick
	pass   pass
}

// vectorJob fills one cache line.
type vectorJob struct {
	preds            [inlinePreds]Arc // padded with arcs that never bind, to spare a branch
	release          Tick
	duration         Tick
	held             Tick // ticks of the profile that the job occupies: 1 if it needs nothing
	demandsFrom      int32
	arcsFrom, arcsTo int32
	shifts           [5]uint8 // RunShifts of held
	_                [11]uint8
}

// fitsVector reports whether the kernel can decode the problem, and at less cost than segments.
func fitsVector(p *Problem) bool {
	if !HasVectorKernel || len(p.Jobs) == 0 || len(p.Capacity) > vectorRows {
		return false
	}
	isSparse := int(p.Horizon) > 4*vectorTicks*len(p.Jobs)+1024
	exceedsByte := func(amount int64) bool { return amount > math.MaxUint8 }
	if isSparse || slices.ContainsFunc(largestAmounts(p), exceedsByte) {
		return false
	}
	// The kernel has no test for the end of the profile: every job must fit there, in either direction.
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			steps := p.Capacity[d.Resource]
			if p.Jobs[j].Duration > vectorTicks || d.Amount > steps[len(steps)-1].Level {
				return false
			}
		}
	}
	return true
}

func newVectorDecoder(p *Problem) *vectorDecoder {
	d := &vectorDecoder{
		jobs: make([]vectorJob, len(p.Jobs)),
		rows: max(1, (len(p.Capacity)+rowsPerGroup-1)/rowsPerGroup) * rowsPerGroup,
		// An odd number of cache lines keeps the rows from sharing cache sets.
		stride: ((passLimit(p)+4*vectorTicks)/64 | 1) * 64,
	}
	d.demands = make([]uint32, d.rows*len(p.Jobs))
	for j := range p.Jobs {
		d.addJob(j, &p.Jobs[j])
	}
	d.empty = make([]uint8, d.rows*d.stride)
	for k, steps := range p.Capacity {
		row, end := d.empty[k*d.stride:][:d.stride], d.stride
		for _, step := range slices.Backward(steps) {
			for t := int(step.From); t < end; t++ {
				row[t] = uint8(step.Level)
			}
			end = int(step.From)
		}
	}
	d.free = slices.Clone(d.empty)
	return d
}

// passLimit returns a tick that no pass from a floor within the horizon goes beyond.
func passLimit(p *Problem) int {
	limit := int(p.Horizon)
	for j := range p.Jobs {
		var longestLag Tick
		for _, arc := range p.Jobs[j].Preds {
			longestLag = max(longestLag, arc.Lag-p.Jobs[arc.Job].Duration)
		}
		limit += int(p.Jobs[j].Duration + longestLag)
	}
	return limit
}

func (d *vectorDecoder) addJob(j int, job *Job) {
	v := &d.jobs[j]
	v.release, v.duration, v.held, v.demandsFrom = job.Release, job.Duration, 1, int32(j*d.rows)
	for i := range v.preds {
		v.preds[i] = Arc{int32(j), -Never}
	}
	inline := copy(v.preds[:], job.Preds)
	v.arcsFrom = int32(len(d.arcs))
	d.arcs = append(d.arcs, job.Preds[inline:]...)
	v.arcsTo = int32(len(d.arcs))
	for _, demand := range job.Demands {
		d.demands[j*d.rows+demand.Resource] = uint32(demand.Amount) * 0x01010101
		v.held = job.Duration
	}
	v.shifts = RunShifts(v.held)
}

// RunShifts returns the shifts of itself with which a mask is and-ed, to leave the starts of runs of so many ones.
func RunShifts(length Tick) (shifts [5]uint8) {
	for i, run := 0, Tick(1); run < length; i++ {
		shift := min(run, length-run)
		shifts[i] = uint8(shift)
		run += shift
	}
	return shifts
}

func (d *vectorDecoder) begin(list []int32, start []Tick, floor Tick) {
	d.pass.reset(list[:len(d.jobs)], start[:len(d.jobs)], floor)
}

func (d *vectorDecoder) place(count int, lowest Tick) {
	d.lowest = lowest
	vectorPass(d, d, count)
}

// placeBeside advances two passes at once. Each job waits for the one before it to be written to the
// profile, so one pass alone leaves much of the processor idle.
func (d *vectorDecoder) placeBeside(other *vectorDecoder, count int, lowest, otherLowest Tick) {
	d.lowest, other.lowest = lowest, otherLowest
	vectorPass(d, other, 2*count)
}

func (d *vectorDecoder) placements() int64 { return d.pass.placements() }

func (d *vectorDecoder) finish() Tick {
	from, to := int(d.pass.floor), int(d.pass.end)
	for row := 0; row < len(d.free); row += d.stride {
		copy(d.free[row+from:row+to], d.empty[row+from:])
	}
	return d.pass.end
}
