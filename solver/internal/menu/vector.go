package menu

import (
	"slices"

	"maoa/solver/internal/rcpsp"
)

const (
	vectorTicks  = 32 // ticks in a vector, and so the longest mode that holds a resource
	vectorRows   = 4
	vectorStocks = 2
	arcsAtOnce   = 4
)

// vectorDecoder makes the same passes as Scheme's own loop, for a plan with no people to choose and few pools
// and stocks. As in package rcpsp, its profile has a row of bytes for each pool, and the kernel tests 64 ticks at
// once. The kernel reads these fields.
type vectorDecoder struct {
	_     rcpsp.Padding
	jobs  []vectorJob
	arcs  []rcpsp.Arc
	modes []vectorMode
	free  []uint8
	empty []uint8
	// stride is the length of a row. wide says that there are more than two.
	stride int
	wide   bool

	// These are for one pass.
	list          []int32
	start, finish []rcpsp.Tick
	picks         []uint16
	next, trials  int64
	lowest, end   rcpsp.Tick
	stocks        [vectorStocks]stockPrice
	time          timePrice
	_             rcpsp.Padding
}

type vectorJob struct {
	// The arcs are padded to a multiple of arcsAtOnce with some that never bind.
	arcsFrom, arcsTo int32
	modesFrom, modes int32
}

// vectorMode fills one cache line.
type vectorMode struct {
	demands  [vectorRows]uint32 // each repeated in every byte
	uses     [vectorStocks]int64
	load     int64
	duration rcpsp.Tick
	held     rcpsp.Tick // ticks of the profile that it occupies: 1 if it needs nothing
	index    uint16
	shifts   [5]uint8 // see rcpsp.RunShifts
	_        [9]uint8
}

func (l *Lowered) fitsVector() bool {
	if !rcpsp.HasVectorKernel || len(l.people) > 0 || len(l.lanes) > vectorRows || len(l.stocks) > vectorStocks {
		return false
	}
	tooLong := func(w way) bool { return w.lanes != 0 && w.duration > vectorTicks }
	return !slices.ContainsFunc(l.lanes, func(in lane) bool { return in.level > 255 }) &&
		!slices.ContainsFunc(slices.Concat(l.ways...), tooLong)
}

func newVectorDecoder(l *Lowered, direction rcpsp.Direction) *vectorDecoder {
	// An odd number of cache lines keeps the rows from sharing cache sets.
	d := &vectorDecoder{stride: ((l.horizon+4*vectorTicks)/64 | 1) * 64, wide: len(l.lanes) > 2}
	for j, ways := range l.ways {
		job := vectorJob{arcsFrom: int32(len(d.arcs)), modesFrom: int32(len(d.modes)), modes: int32(len(ways))}
		d.arcs = append(d.arcs, l.preds[direction][j]...)
		for len(d.arcs) == int(job.arcsFrom) || len(d.arcs)%arcsAtOnce != 0 {
			d.arcs = append(d.arcs, rcpsp.Arc{Job: int32(j), Lag: -rcpsp.Never})
		}
		job.arcsTo = int32(len(d.arcs))
		d.jobs = append(d.jobs, job)
		for i := range ways {
			d.modes = append(d.modes, l.vectorMode(&ways[i], i))
		}
	}
	d.empty = make([]uint8, max(2, len(l.lanes)+len(l.lanes)%2)*d.stride)
	for row, in := range l.lanes {
		for t := range d.stride {
			d.empty[row*d.stride+t] = uint8(in.level)
		}
	}
	d.free = rcpsp.Padded[uint8](len(d.empty))
	copy(d.free, d.empty)
	return d
}

func (l *Lowered) vectorMode(w *way, index int) vectorMode {
	m := vectorMode{load: w.mode.load, duration: w.duration, held: 1, index: uint16(index)}
	copy(m.uses[:], w.mode.uses)
	for row, in := range l.lanes {
		m.demands[row] = uint32(in.amountIn(w.lanes)) * 0x01010101
	}
	if w.lanes != 0 {
		m.held = w.duration
	}
	m.shifts = rcpsp.RunShifts(m.held)
	return m
}

func (d *vectorDecoder) begin(x *rcpsp.Solution, c *Chooser) {
	n := len(d.jobs)
	d.start, d.finish, d.picks = x.Start[:n], x.Finish[:n], x.Picks.Modes[:n]
	d.trials, d.time = 0, c.time
	copy(d.stocks[:], c.prices)
}

// place is Scheme.place.
func (d *vectorDecoder) place(_ *rcpsp.Solution, block []int32, lowest rcpsp.Tick) rcpsp.Tick {
	d.list, d.next, d.lowest, d.end = block, 0, lowest, 0
	vectorPass(d)
	return d.end
}

func (d *vectorDecoder) finishPass(c *Chooser, end rcpsp.Tick) {
	copy(c.prices, d.stocks[:])
	c.Trials += d.trials
	for row := 0; row < len(d.free); row += d.stride {
		copy(d.free[row:row+int(end)], d.empty[row:])
	}
}
