package worktime

import (
	"math/bits"
	"slices"

	"maoa/solver/internal/floor"
	"maoa/solver/project"
)

// With more words to a week, or more in all, stretches are faster or smaller than bits.
const (
	mostWordsPerWeek = 8
	mostWords        = 1 << 22
)

// Grid cuts the hours that some calendars work into slots of one tick, so that a set of times is a
// set of bits. Each week begins a word. Slots count from week 0, and so do words.
type Grid struct {
	tick Time
	// A week has 1<<wordShift words.
	wordShift int
	slotAt    []int32 // for each tick of the week, the first slot from there on
	minuteOf  []int32 // for each slot of the week, when it begins
	// Every Bits has words from firstWord on. Before and after those, its first and last weeks repeat.
	firstWord, words int64
	weeks            map[*week][]uint64
}

// Bits is a set of a grid's slots.
type Bits []uint64

// CommonTick returns the largest factor of tick on which all the calendars' hours begin and end.
func CommonTick(tick Work, calendars []*Calendar) Work {
	tick = GCD(tick, Work(weekMinutes))
	for w := range weeksOf(calendars) {
		for _, s := range w.shifts {
			tick = GCD(GCD(tick, Work(s.from)), Work(s.to))
		}
	}
	return tick
}

// GCD returns the greatest common divisor, which is never negative.
func GCD[T ~int64](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func weeksOf(calendars []*Calendar) map[*week][]uint64 {
	weeks := map[*week][]uint64{}
	for _, c := range calendars {
		for i := range c.runs {
			weeks[c.runs[i].week] = nil
		}
	}
	return weeks
}

// NewGrid returns a grid for calendars, or nil if so many sets would be too large. tick is from
// CommonTick. All that will be made into Bits must repeat weekly outside the calendars' exceptions and irregular.
func NewGrid(tick Work, calendars []*Calendar, irregular project.Interval, sets int) *Grid {
	g := &Grid{tick: Time(tick), weeks: weeksOf(calendars)}
	if !g.cutWeek() {
		return nil
	}
	first, last := int64(floor.Div(irregular.Start, weekMinutes)), int64(floor.Div(irregular.Finish, weekMinutes))
	for _, c := range calendars {
		if n := len(c.runs); n > 1 {
			first, last = min(first, c.runs[0].until), max(last, c.runs[n-2].until)
		}
	}
	g.firstWord, g.words = (first-1)<<g.wordShift, (last-first+3)<<g.wordShift
	if g.words*int64(sets) > mostWords {
		return nil
	}
	for w := range g.weeks {
		words := make([]uint64, 1<<g.wordShift)
		for _, s := range w.shifts[:len(w.shifts)-1] {
			fill(words, int64(g.slotAt[Time(s.from)/g.tick]), int64(g.slotAt[Time(s.to)/g.tick]))
		}
		g.weeks[w] = words
	}
	return g
}

// cutWeek makes a slot of each tick that any week works in. It reports false if those are too many.
func (g *Grid) cutWeek() bool {
	// opened counts the shifts that begin at each tick, less those that end there.
	opened := make([]int32, weekMinutes/g.tick+1)
	for w := range g.weeks {
		for _, s := range w.shifts {
			opened[Time(s.from)/g.tick]++
			opened[Time(s.to)/g.tick]--
		}
	}
	var open int32
	for at, change := range opened {
		g.slotAt = append(g.slotAt, int32(len(g.minuteOf)))
		if open += change; open > 0 {
			g.minuteOf = append(g.minuteOf, int32(Time(at)*g.tick))
		}
	}
	g.wordShift = bits.Len(uint(max(0, len(g.minuteOf)-1) / 64))
	return 1<<g.wordShift <= mostWordsPerWeek
}

func fill(words []uint64, from, to int64) {
	for from < to {
		count := min(to-from, 64-from&63)
		words[from>>6] |= (1<<count - 1) << (from & 63)
		from += count
	}
}

// Slot returns the first slot that begins at t or later. It may be one that no set has.
func (g *Grid) Slot(t Time) int64 {
	week := floor.Div(t, weekMinutes)
	ticks := uint32(t-week*weekMinutes+g.tick-1) / uint32(g.tick)
	return int64(week)<<(g.wordShift+6) + int64(g.slotAt[ticks])
}

// Times returns when one slot begins and another ends. Some set must have each.
func (g *Grid) Times(first, last int64) (start, finish Time) {
	shift := g.wordShift + 6
	begins := func(slot int64) Time { return Time(slot>>shift)*weekMinutes + Time(g.minuteOf[slot&(1<<shift-1)]) }
	return begins(first), begins(last) + g.tick
}

// Of returns the slots in which one of the grid's calendars works.
func (g *Grid) Of(c *Calendar) Bits {
	set, runs := make(Bits, 0, g.words), c.runs
	for week := g.firstWord >> g.wordShift; int64(len(set)) < g.words; {
		words := g.weeks[runs[0].week]
		for ; week < runs[0].until && int64(len(set)) < g.words; week++ {
			set = append(set, words...)
		}
		runs = runs[1:]
	}
	return set
}

// Where returns the slots at which a level has a property.
func (g *Grid) Where(steps []Step, has func(project.Amount) bool) Bits {
	set, end := make(Bits, g.words), g.words<<6
	for _, step := range slices.Backward(steps) {
		if step.From == Never {
			continue
		}
		from := int64(0)
		if step.From > -Never {
			from = g.Slot(step.From) - g.firstWord<<6
		}
		if has(step.Level) {
			fill(set, from, end)
		}
		end = from
	}
	return set
}

// Index returns where any Bits of the grid holds a word.
func (g *Grid) Index(word int64) int64 {
	at, inWeek := word-g.firstWord, int64(1)<<g.wordShift-1
	switch {
	case at < 0:
		return at & inWeek
	case at >= g.words:
		return (g.words-1)&^inWeek | at&inWeek
	}
	return at
}

// From returns some of a set's words in a row, from one on.
func (g *Grid) From(set Bits, word int64) Bits {
	at := g.Index(word)
	if word < g.firstWord {
		return set[at : 1<<g.wordShift]
	}
	return set[at:]
}
