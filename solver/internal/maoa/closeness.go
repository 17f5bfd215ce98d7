package maoa

import "maoa/solver/internal/rcpsp"

// signature is a schedule in brief: the starts of up to 128 of its jobs, each scaled to a byte's levels.
type signature [128]uint8

const highestLevel = 255

// Fixed-point numbers keep seeded results the same on every machine.
type (
	q8  int64 // in 1/2^8
	q16 int64 // in 1/2^16
	q32 int64 // in 1/2^32
)

func (a q8) times(b q32) q16 { return q16(int64(a) * int64(b) >> 24) }
func (a q8) floor() int64    { return int64(a >> 8) }
func (a q16) floor() int64   { return int64(a >> 16) }
func (a q32) floor() int64   { return int64(a >> 32) }

// closeness says which schedules are alike: those whose signatures differ, in sum, by at most a radius.
type closeness struct {
	sampled       []int32 // the jobs in a signature
	levelsPerTick q32
	firstRadius   int64 // in levels
}

func (w *worker) newCloseness(agents int) closeness {
	p := w.problem
	c := closeness{levelsPerTick: highestLevel << 32 / q32(max(highestLevel, w.firstMakespan))}
	count := min(len(p.Jobs), len(signature{}))
	for i := range count {
		c.sampled = append(c.sampled, int32(i*len(p.Jobs)/count))
	}
	// At first, close is when each job is on average within 1.25 durations, or twice that with many agents:
	// the more there are, the further apart they can afford to stay.
	const manyAgents = 60
	levelsPerDuration := w.meanDuration().times(c.levelsPerTick)
	oneDurationEach := levelsPerDuration * q16(count)
	moreForAgents := oneDurationEach * q16(min(agents, manyAgents)) / manyAgents
	c.firstRadius = (oneDurationEach + moreForAgents).floor() * 5 / 4
	if p.Picks != nil { // agents with like starts may still differ in their choices
		c.firstRadius = c.firstRadius * 2 / 5
	} else {
		c.firstRadius = (q8(c.firstRadius) * w.roominess()).floor()
	}
	return c
}

// roominess is 1 for a plan that resources make 1.7 times as long as its links do. The longer they make it, the
// further its jobs can move, and the further apart two schedules are before they are unlike.
func (w *worker) roominess() q8 {
	const usualStretch, most q8 = 17 << 8 / 10, 14 << 8 / 10
	p, criticalPath := w.problem, rcpsp.Tick(1)
	for j, tail := range p.Tails() {
		criticalPath = max(criticalPath, p.Jobs[j].Release+tail)
	}
	stretch := q8(w.scheme.Nominal(w.firstMakespan)) << 8 / q8(criticalPath)
	return min(most, stretch<<8/usualStretch)
}

// meanDuration returns the mean length, in a solution's ticks, of the jobs that need a resource.
func (w *worker) meanDuration() q8 {
	p := w.problem
	var total, count q8
	for j := range p.Jobs {
		if len(p.Jobs[j].Demands) > 0 {
			total += q8(p.Jobs[j].Duration)
			count++
		}
	}
	mean := total << 8 / max(1, count)
	if p.Elastic {
		stretch := q8(w.firstMakespan) << 8 / q8(max(1, w.scheme.Nominal(w.firstMakespan)))
		mean = min(mean*stretch>>8, q8(w.firstMakespan)<<8)
	}
	return mean
}

// sign writes the signature of the starts.
func (c *closeness) sign(to *signature, start []rcpsp.Tick) {
	levels, levelsPerTick := to[:len(c.sampled)], c.levelsPerTick
	for i, j := range c.sampled {
		level := q32(start[j]) * levelsPerTick
		levels[i] = uint8(min(highestLevel, level.floor()))
	}
}

// radius narrows with the square of what is left of the budget.
func (c *closeness) radius(spent int64) int {
	left := whole - spent
	return int(c.firstRadius * left * left / (whole * whole))
}

// firstWithinPortable returns the first signature whose summed differences from x are at most
// radius, or -1.
func firstWithinPortable(signatures []signature, x *signature, radius int) int {
	for i := range signatures {
		other, distance := &signatures[i], 0
		for k := 0; k < len(x) && distance <= radius; k++ {
			d := int(other[k]) - int(x[k])
			distance += max(d, -d)
		}
		if distance <= radius {
			return i
		}
	}
	return -1
}
