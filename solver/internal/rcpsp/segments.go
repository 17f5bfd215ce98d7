package rcpsp

import (
	"math"
	"math/bits"
	"slices"
)

// segmentDecoder is the portable serial scheme. Its profile is a sorted array of segments of constant
// free capacity, so a pass costs the same however long the horizon is.
//
// A segment is a row of words: its first tick, then the free capacities, packed in lanes as wide as
// each resource needs. A lane's top bit is a guard that subtracting too much clears, so one
// subtraction tests every resource in the word.
type segmentDecoder struct {
	pass
	jobs   []segmentJob
	stride int
	empty  []int64 // the profile before any job, ending in two sentinel rows
	// rows has the first loaded words of empty, which reach until a tick, and then the sentinels. The rest is added
	// as a pass gets there, or each split would have to move it.
	rows       []int64
	loaded     int
	until      int64
	lastChange Tick
	_          Padding
}

type segmentJob struct {
	duration, release Tick
	preds             []Arc
	needs             []packedNeed
}

type packedNeed struct {
	word           int
	amount, guards int64
}

type lane struct{ word, shift, width int }

// packLanes gives each resource a lane, and returns the length of a row.
func packLanes(p *Problem) (lanes []lane, stride int) {
	largest := largestAmounts(p)
	word, used := 1, 0
	for _, amount := range largest {
		width := bits.Len64(uint64(amount))
		if used+width+1 > 63 {
			word, used = word+1, 0
		}
		lanes = append(lanes, lane{word, used, width})
		used += width + 1
	}
	return lanes, word + 1
}

// largestAmounts returns each resource's largest capacity or demand.
func largestAmounts(p *Problem) []int64 {
	largest := p.HighestLevels()
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			largest[d.Resource] = max(largest[d.Resource], d.Amount)
		}
	}
	return largest
}

func newSegmentDecoder(p *Problem) *segmentDecoder {
	lanes, stride := packLanes(p)
	d := &segmentDecoder{stride: stride, lastChange: p.lastChange(), jobs: make([]segmentJob, len(p.Jobs))}
	for j := range p.Jobs {
		job := &p.Jobs[j]
		d.jobs[j] = segmentJob{job.Duration, job.Release, job.Preds, packNeeds(job.Demands, lanes)}
	}
	cuts := []Tick{0}
	for _, steps := range p.Capacity {
		for _, step := range steps {
			cuts = append(cuts, step.From)
		}
	}
	slices.Sort(cuts)
	addRow := func(from int64, level func(k int) int64) {
		row := make([]int64, stride)
		row[0] = from
		for k, l := range lanes {
			row[l.word] |= (1<<l.width | level(k)) << l.shift
		}
		d.empty = append(d.empty, row...)
	}
	for _, t := range slices.Compact(cuts) {
		addRow(int64(t), func(k int) int64 { return p.Capacity[k][StepAt(p.Capacity[k], t)].Level })
	}
	// Every job fits between the sentinels, so the scan needs no test for the end.
	for _, from := range []int64{int64(Never), 4 * int64(Never)} {
		addRow(from, func(k int) int64 { return 1<<lanes[k].width - 1 })
	}
	d.rows = Padded[int64](len(d.empty) + 2*stride*len(p.Jobs))
	return d
}

func packNeeds(demands []Demand, lanes []lane) []packedNeed {
	var needs []packedNeed
	for _, demand := range demands {
		l := lanes[demand.Resource]
		i := slices.IndexFunc(needs, func(n packedNeed) bool { return n.word == l.word })
		if i < 0 {
			i, needs = len(needs), append(needs, packedNeed{word: l.word})
		}
		needs[i].amount |= demand.Amount << l.shift
		needs[i].guards |= 1 << (l.shift + l.width)
	}
	return needs
}

func (d *segmentDecoder) begin(list []int32, start []Tick, floor Tick) {
	d.reset(list, start, floor)
	d.rows, d.loaded = d.rows[:2*d.stride], 0
	d.load(int64(floor))
}

// load adds the empty profile's rows up to a tick, and some more.
func (d *segmentDecoder) load(t int64) {
	const rowsAhead = 128
	sentinels := len(d.empty) - 2*d.stride
	end := d.loaded
	for end < sentinels && d.empty[end] <= t {
		end += d.stride
	}
	end = min(sentinels, end+rowsAhead*d.stride)
	d.rows = append(append(d.rows[:len(d.rows)-2*d.stride], d.empty[d.loaded:end]...), d.empty[sentinels:]...)
	d.rows[len(d.rows)-2*d.stride] = d.empty[end]
	if d.loaded, d.until = end, d.empty[end]; end == sentinels {
		d.until = math.MaxInt64
	}
}

func (d *segmentDecoder) place(count int, lowest Tick) {
	start, end := d.start, d.end
	for _, j := range d.list[d.next:][:count] {
		job := &d.jobs[j]
		t := follow(job.preds, start, max(lowest, job.release))
		if len(job.needs) > 0 {
			t = d.reserve(job, t)
		}
		start[j] = t
		end = max(end, t+job.duration)
	}
	d.next, d.end = d.next+count, end
}

func (d *segmentDecoder) finish() Tick { return d.end }

// reserve takes the job's first fit from earliest on. A job that needs more than is left after the
// last change of capacity is put there unreserved, which breaches its Latest.
func (d *segmentDecoder) reserve(job *segmentJob, earliest Tick) Tick {
	first, after, t := d.scan(job, d.locate(int64(earliest)), int64(earliest))
	for t+int64(job.duration) > d.until {
		d.load(t + int64(job.duration))
		first, after, t = d.scan(job, d.locate(t), t)
	}
	if t >= int64(Never) {
		return max(earliest, d.lastChange)
	}
	if finish := t + int64(job.duration); d.rows[after] > finish {
		d.split(after, finish)
	}
	if d.rows[first] < t {
		first, after = first+d.stride, after+d.stride
		d.split(first, t)
	}
	rows := d.rows
	for _, need := range job.needs {
		for at := first + need.word; at < after; at += d.stride {
			rows[at] -= need.amount
		}
	}
	return Tick(t)
}

// locate returns the offset of the row that holds t. It has no branch that depends on the data.
func (d *segmentDecoder) locate(t int64) int {
	rows, at := d.rows, 0
	for count := len(rows) / d.stride; count > 1; count -= count >> 1 {
		half := count >> 1 * d.stride
		at += half &^ int((t-rows[at+half])>>63)
	}
	return at
}

// scan returns the first start from t on at which the job fits, and the rows that it then overlaps.
func (d *segmentDecoder) scan(job *segmentJob, at int, t int64) (first, after int, start int64) {
	rows, stride, duration := d.rows, d.stride, int64(job.duration)
	need, more := job.needs[0], job.needs[1:]
	for first = at; ; {
		short := need.guards &^ (rows[at+need.word] - need.amount)
		for _, n := range more {
			short |= n.guards &^ (rows[at+n.word] - n.amount)
		}
		at += stride
		next := rows[at]
		blocked := -short >> 63
		t += (next - t) & blocked
		first += (at - first) & int(blocked)
		if next >= t+duration {
			return first, at, t
		}
	}
}

// split inserts at the offset a copy of the row before it, beginning at t.
func (d *segmentDecoder) split(at int, t int64) {
	rows := d.rows[:len(d.rows)+d.stride]
	copy(rows[at:], rows[at-d.stride:])
	rows[at], d.rows = t, rows
}
