package rcpsp

// oneWordDecoder is the segment decoder for the usual case: all the resources fit one word, and the capacities
// change seldom enough to be loaded at once. It branches where the general one computes, since a population's
// lists are so alike that the processor learns the branches.
type oneWordDecoder struct {
	pass
	jobs        []oneWordJob
	empty, rows []oneWordRow
	lastChange  Tick
	_           Padding
}

type oneWordRow struct{ from, free int64 }

type oneWordJob struct {
	duration, release Tick
	preds             []Arc
	amount, guards    int64
	// lastRow is where the last pass began to look for room, and so a guess for the next.
	lastRow int
}

// mostStepsAtOnce is the most rows of an empty profile that a split may have to move.
const mostStepsAtOnce = 128

func (d *segmentDecoder) fitsOneWord() bool {
	return d.stride == 2 && len(d.empty) <= mostStepsAtOnce*d.stride
}

func newOneWordDecoder(from *segmentDecoder) *oneWordDecoder {
	d := &oneWordDecoder{lastChange: from.lastChange, jobs: Padded[oneWordJob](len(from.jobs))}
	for j, job := range from.jobs {
		d.jobs[j] = oneWordJob{duration: job.duration, release: job.release, preds: job.preds}
		for _, need := range job.needs {
			d.jobs[j].amount, d.jobs[j].guards = need.amount, need.guards
		}
	}
	for at := 0; at < len(from.empty); at += from.stride {
		d.empty = append(d.empty, oneWordRow{from.empty[at], from.empty[at+1]})
	}
	d.rows = Padded[oneWordRow](len(d.empty) + 2*len(d.jobs))
	return d
}

func (d *oneWordDecoder) begin(list []int32, start []Tick, floor Tick) {
	d.reset(list, start, floor)
	d.rows = append(d.rows[:0], d.empty...)
}

func (d *oneWordDecoder) finish() Tick { return d.end }

func (d *oneWordDecoder) place(count int, lowest Tick) {
	start, end := d.start, d.end
	for _, j := range d.list[d.next:][:count] {
		job := &d.jobs[j]
		t := follow(job.preds, start, max(lowest, job.release))
		if job.guards != 0 {
			t = d.reserve(job, t)
		}
		start[j] = t
		end = max(end, t+job.duration)
	}
	d.next, d.end = d.next+count, end
}

// reserve is as the segment decoder's.
func (d *oneWordDecoder) reserve(job *oneWordJob, earliest Tick) Tick {
	rows, duration, amount, guards := d.rows, int64(job.duration), job.amount, job.guards
	first := locateNear(rows, min(job.lastRow, len(rows)-2), int64(earliest))
	job.lastRow = first
	after, finish := first+1, int64(earliest)+duration
	for ; ; after++ {
		next := rows[after].from
		if guards&^(rows[after-1].free-amount) != 0 {
			first, finish = after, next+duration
		} else if next >= finish {
			break
		}
	}
	t := finish - duration
	if t >= int64(Never) {
		return max(earliest, d.lastChange)
	}
	if rows[after].from > finish {
		rows = splitRow(rows, after, finish)
	}
	if rows[first].from < t {
		first, after = first+1, after+1
		rows = splitRow(rows, first, t)
	}
	for at := first; at < after; at++ {
		rows[at].free -= amount
	}
	// Work that takes over from its like leaves no step, and a row less to scan.
	if first > 0 && rows[first].free == rows[first-1].free {
		rows = append(rows[:first], rows[first+1:]...)
	}
	d.rows = d.rows[:len(rows)]
	return Tick(t)
}

// locateNear returns the row that holds t, in time that grows with the logarithm of its distance from a guess.
func locateNear(rows []oneWordRow, guess int, t int64) int {
	low, high := guess, guess+1
	for step := 1; rows[low].from > t; step *= 2 {
		low, high = max(0, low-step), low
	}
	for step := 1; rows[high].from <= t; step *= 2 {
		low, high = high, min(len(rows)-1, high+step)
	}
	for high-low > 1 {
		if middle := (low + high) >> 1; rows[middle].from <= t {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// splitRow inserts a copy of the row before a position, beginning at t.
func splitRow(rows []oneWordRow, at int, t int64) []oneWordRow {
	rows = rows[:len(rows)+1]
	copy(rows[at:], rows[at-1:])
	rows[at].from = t
	return rows
}
