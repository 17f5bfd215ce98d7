package rcpsp

import "slices"

// TrialJob is a job whose duration differs from pass to pass, so that its links cannot be folded into lags
// between starts.
type TrialJob struct {
	Release Tick
	Links   []TrialLink
	Demands []Demand
}

// TrialLink keeps an edge of its job at least Lag after an edge of an earlier one. Edge 0 is the start, and 1 the finish.
type TrialLink struct {
	From             int32
	FromEdge, ToEdge uint8
	Lag              Tick
}

// TrialDecoder is the serial scheme for one list and many sets of durations. It serves one goroutine.
//
// Random durations seldom let two jobs end together, so its profile is a linked list in which each finish has a row
// that never moves. A job begins to look for room at the row of the edge that it follows, without a search.
type TrialDecoder struct {
	lanes []lane
	empty []trialRow
	jobs  []trialJob
	links []trialLink
	// edges holds each job's start and then its finish: a tick in the high half, and a row not after it in the low.
	edges []int64
	rows  []trialRow
	// begins holds where each row begins, apart from what a scan reads.
	begins []Tick
	used   int32
	// reach is the latest finish up to each job, and ready the start that its links and release allowed.
	reach, ready []Tick
	_            Padding
}

type trialRow struct {
	free int64
	// end is the edge at which the next row begins.
	end int64
}

type trialJob struct {
	release        int64 // as an edge
	amount, guards int64
	links          []trialLink
	// plain says that all its links are finish to start, with no lag.
	plain bool
}

type trialLink struct {
	edge     int32
	lag      Tick
	toFinish Tick // 1 or 0
}

func edgeAt(t Tick, row int32) int64 { return int64(t)<<32 | int64(row) }
func tickOf(edge int64) Tick         { return Tick(edge >> 32) }

// NewTrialDecoder returns nil unless the resources fit one word, and their last capacities suffice for every job.
func NewTrialDecoder(p *Problem) *TrialDecoder {
	segments := newSegmentDecoder(p)
	if !segments.fitsOneWord() {
		return nil
	}
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			if steps := p.Capacity[d.Resource]; steps[len(steps)-1].Level < d.Amount {
				return nil
			}
		}
	}
	count := len(p.Jobs)
	d := &TrialDecoder{edges: Padded[int64](2 * count), reach: Padded[Tick](count), ready: Padded[Tick](count)}
	d.lanes, _ = packLanes(p)
	const sentinels = 2
	for i := range len(segments.empty)/2 - sentinels {
		row := trialRow{free: segments.empty[2*i+1], end: edgeAt(Tick(segments.empty[2*i+2]), int32(i+1))}
		d.empty = append(d.empty, row)
	}
	d.rows, d.begins = Padded[trialRow](len(d.empty)+2*count), Padded[Tick](len(d.empty)+2*count)
	for i := 1; i < len(d.empty); i++ {
		d.begins[i] = tickOf(d.empty[i-1].end)
	}
	return d
}

// List sets the problem's jobs in the order of placing. From then on, a job's number is its place in that order.
func (d *TrialDecoder) List(jobs []TrialJob) {
	d.jobs, d.links = d.jobs[:0], d.links[:0]
	for _, in := range jobs {
		job, first := trialJob{release: edgeAt(in.Release, 0), plain: true}, len(d.links)
		for _, l := range in.Links {
			d.links = append(d.links, trialLink{2*l.From + int32(l.FromEdge), l.Lag, Tick(l.ToEdge)})
			job.plain = job.plain && l.Lag == 0 && l.ToEdge == 0
		}
		job.links = slices.Clip(d.links[first:])
		for _, need := range packNeeds(in.Demands, d.lanes) {
			job.amount, job.guards = need.amount, need.guards
		}
		d.jobs = append(d.jobs, job)
	}
}

// Start returns a job's start in the last pass.
func (d *TrialDecoder) Start(j int32) Tick { return tickOf(d.edges[2*j]) }

// Finish returns a job's finish in the last pass.
func (d *TrialDecoder) Finish(j int32) Tick { return tickOf(d.edges[2*j+1]) }

// Decode makes a pass, and returns its makespan. That must stay within MaxHorizon.
func (d *TrialDecoder) Decode(durations []Tick) (makespan Tick) {
	rows, edges := d.rows, d.edges
	d.used = int32(copy(rows, d.empty))
	for j := range d.jobs {
		job, duration := &d.jobs[j], durations[j]
		ready := job.release
		if job.plain {
			for i := range job.links {
				ready = max(ready, edges[job.links[i].edge])
			}
		} else {
			ready = d.follow(job, duration)
		}
		d.ready[j] = tickOf(ready)
		for tickOf(rows[int32(ready)].end) <= tickOf(ready) {
			ready = edgeAt(tickOf(ready), int32(rows[int32(ready)].end))
		}
		start, finish := ready, ready+edgeAt(duration, 0)
		if job.guards != 0 {
			start = findRoom(rows, job, ready, duration)
			if d.begins[int32(start)] < tickOf(start) {
				start = d.split(int32(start), tickOf(start))
			}
			finish = d.hold(job.amount, int32(start), tickOf(start)+duration)
		}
		edges[2*j], edges[2*j+1] = start, finish
		makespan = max(makespan, tickOf(finish))
		d.reach[j] = makespan
	}
	return makespan
}

// follow returns the earliest start of a job with any kind of link.
func (d *TrialDecoder) follow(job *trialJob, duration Tick) int64 {
	ready := job.release
	for _, l := range job.links {
		edge, shift := d.edges[l.edge], l.lag-l.toFinish*duration
		if shift < 0 { // its row may lie too late
			edge = edgeAt(tickOf(edge), 0)
		}
		ready = max(ready, edge+edgeAt(shift, 0))
	}
	return ready
}

// findRoom returns the first edge, from one within its row on, at which a job fits.
func findRoom(rows []trialRow, job *trialJob, start int64, duration Tick) int64 {
	const anyRow = 1<<32 - 1
	amount, guards, length := job.amount, job.guards, edgeAt(duration, 0)
	for at := uint32(start); ; {
		row := rows[at]
		// A mask stands for a branch that no processor could predict.
		short := -(guards &^ (row.free - amount)) >> 63
		start = max(start, row.end&short)
		if (row.end|anyRow)-length >= start {
			return start
		}
		at = uint32(row.end)
	}
}

// split parts a row at a tick within it, and returns the edge between the parts.
func (d *TrialDecoder) split(at int32, t Tick) int64 {
	added := d.used
	d.used++
	d.rows[added], d.begins[added] = d.rows[at], t
	d.rows[at].end = edgeAt(t, added)
	return d.rows[at].end
}

// hold takes an amount from the beginning of a row until a tick, and returns the edge there.
func (d *TrialDecoder) hold(amount int64, at int32, finish Tick) int64 {
	rows := d.rows
	for end := edgeAt(finish, 0); rows[at].end < end; at = int32(rows[at].end) {
		rows[at].free -= amount
	}
	if tickOf(rows[at].end) > finish {
		d.split(at, finish)
	}
	rows[at].free -= amount
	return rows[at].end
}

// MarkDrivers adds to the marked jobs all that held one of them up in the last pass, by a link or by a resource.
func (d *TrialDecoder) MarkDrivers(marked []bool) {
	for j := int32(len(d.jobs)) - 1; j >= 0; j-- {
		if !marked[j] {
			continue
		}
		job, start := &d.jobs[j], d.Start(j)
		for _, l := range job.links {
			if tickOf(d.edges[l.edge])+l.lag == tickOf(d.edges[2*j+l.toFinish]) {
				marked[l.edge/2] = true
			}
		}
		if job.guards == 0 {
			continue
		}
		for i := j - 1; i >= 0 && d.reach[i] >= start; i-- {
			if d.Finish(i) == start && !marked[i] {
				marked[i] = d.handsOver(&d.jobs[i], j)
			}
		}
	}
}

// handsOver reports whether a job that ended as another began had something that the other could not do without.
func (d *TrialDecoder) handsOver(earlier *trialJob, j int32) bool {
	shared := earlier.guards & d.jobs[j].guards
	if d.Start(j) > d.ready[j] {
		return shared != 0
	}
	return shared&^(d.rows[int32(d.edges[2*j])].free-earlier.amount) != 0
}
