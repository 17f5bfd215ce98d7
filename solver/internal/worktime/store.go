package worktime

import (
	"encoding/binary"
	"math"
	"slices"
	"sync"
	"weak"

	"maoa/solver/internal/floor"
	"maoa/solver/project"
)

// Store makes calendars, and each only once. The zero value is ready, and safe for concurrent use.
type Store struct {
	mutex         sync.Mutex
	runs          int // in all its calendars
	weeks         map[string]*week
	calendars     map[string]*Calendar
	combinedWeeks map[pair[week]]*week
	combined      map[pair[Calendar]]*Calendar
	key           []byte
}

var recent struct {
	sync.Mutex
	store weak.Pointer[Store]
}

// recentStore returns the store of the plans that are still in use, unless that has grown large. An
// edit leaves nearly all of a plan's calendars as they were, and there can be thousands.
func recentStore() *Store {
	const mostRuns = 1 << 21
	recent.Lock()
	defer recent.Unlock()
	s := recent.store.Value()
	if s == nil || s.size() > mostRuns {
		s = new(Store)
		recent.store = weak.Make(s)
	}
	return s
}

func (s *Store) size() int {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.runs
}

// operation is a truth table: its bit 2a+b says whether a minute is worked.
type operation uint8

const (
	both   operation = 0b1000
	either operation = 0b1110
	only   operation = 0b0100 // the first
)

func (o operation) of(a, b bool) bool {
	if a {
		o >>= 2
	}
	if b {
		o >>= 1
	}
	return o&1 != 0
}

type pair[T any] struct {
	a, b *T
	operation
}

func remember[K comparable, V any](known *map[K]V, key K, value V) V {
	if *known == nil {
		*known = map[K]V{}
	}
	(*known)[key] = value
	return value
}

func (s *Store) week(edges []int32) *week {
	s.key = s.key[:0]
	for _, edge := range edges {
		s.key = binary.LittleEndian.AppendUint16(s.key, uint16(edge))
	}
	if w, known := s.weeks[string(s.key)]; known {
		return w
	}
	return remember(&s.weeks, string(s.key), newWeek(len(s.weeks), edges))
}

// extend adds weeks to a list of runs, up to just before until.
func extend(runs []run, w *week, until int64) []run {
	last := len(runs) - 1
	switch {
	case last >= 0 && runs[last].until >= until:
	case last >= 0 && runs[last].week == w:
		runs[last].until = until
	default:
		runs = append(runs, run{week: w, until: until})
	}
	return runs
}

const forever = math.MaxInt64

// calendar completes runs of which only the weeks and their ends are set.
func (s *Store) calendar(runs []run) *Calendar {
	s.key = s.key[:0]
	for _, r := range runs {
		s.key = binary.AppendVarint(s.key, r.until)
		s.key = binary.AppendVarint(s.key, int64(r.week.id))
	}
	if c, known := s.calendars[string(s.key)]; known {
		return c
	}
	runs = slices.Clone(runs) // without the spare room
	s.runs += len(runs)
	c := &Calendar{runs: runs, firstWeek: runs[0].until}
	for i := range runs {
		r := &runs[i]
		r.total, r.untilWork = r.week.total(), math.MaxInt64
		if i > 0 {
			r.base = runs[i-1].untilWork - Work(runs[i-1].until)*r.total
		}
		if r.until == forever {
			break
		}
		r.untilWork = r.base + Work(r.until)*r.total
		for int64(len(c.index)) < min(r.until-c.firstWeek, mostIndexedWeeks) {
			c.index = append(c.index, uint16(i))
		}
	}
	return remember(&s.calendars, string(s.key), c)
}

// Always returns the calendar of the clock.
func (s *Store) Always() *Calendar {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.calendar([]run{{week: s.week([]int32{0, int32(weekMinutes)}), until: forever}})
}

// From converts a plan's calendar. Without dates, the time axis is working time already.
func (s *Store) From(c *project.Calendar) *Calendar {
	if !c.Dated {
		return s.Always()
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	var odd []int64
	for _, e := range c.Exceptions {
		// A night shift makes the day after an exception odd too.
		for week := floor.Div(e.From, weekMinutes); week <= floor.Div(e.To, weekMinutes); week++ {
			odd = append(odd, int64(week))
		}
	}
	slices.Sort(odd)
	regular := project.Calendar{Dated: true, Week: c.Week}
	usual, line := s.weekOf(regular.Timeline(), 0), c.Timeline()
	var runs []run
	for _, week := range slices.Compact(odd) {
		runs = extend(runs, usual, week)
		runs = extend(runs, s.weekOf(line, week), week+1)
	}
	return s.calendar(extend(runs, usual, forever))
}

func (s *Store) weekOf(line *project.Timeline, week int64) *week {
	var edges []int32
	for day := Time(0); day < weekMinutes; day += project.Day {
		for _, shift := range line.Shifts(Time(week)*weekMinutes + day) {
			edges = appendShift(edges, int32(day+shift.From), int32(day+shift.To))
		}
	}
	return s.week(edges)
}

// During returns the calendar that works throughout the intervals, and at no other time.
// They are in order and do not overlap. The first may start at -Never, and the last finish at Never.
func (s *Store) During(intervals []project.Interval) *Calendar {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	idle, busy := s.week(nil), s.week([]int32{0, int32(weekMinutes)})
	var runs []run
	var edges []int32 // of the week that is being built
	current := int64(math.MinInt64)
	// moveTo closes the current week, and fills those before the next with one kind.
	moveTo := func(next int64, between *week) {
		if next == current {
			return
		}
		if current != math.MinInt64 {
			runs = extend(runs, s.week(edges), current+1)
		}
		runs = extend(runs, between, next)
		edges, current = edges[:0], next
	}
	for _, interval := range intervals {
		from := interval.Start
		if from > -Never {
			moveTo(int64(floor.Div(from, weekMinutes)), idle)
		}
		last := int64(forever)
		if interval.Finish < Never {
			last = int64(floor.Div(interval.Finish-1, weekMinutes))
		}
		if last != current {
			if from > -Never {
				edges = appendShift(edges, int32(from-Time(current)*weekMinutes), int32(weekMinutes))
			}
			if moveTo(last, busy); last == forever {
				return s.calendar(runs)
			}
			from = Time(last) * weekMinutes
		}
		begins := Time(last) * weekMinutes
		edges = appendShift(edges, int32(from-begins), int32(interval.Finish-begins))
	}
	moveTo(forever, idle)
	return s.calendar(runs)
}

// Both returns the minutes that two calendars share.
func (s *Store) Both(a, b *Calendar) *Calendar { return s.combine(a, b, both) }

// Either returns the minutes that either calendar has.
func (s *Store) Either(a, b *Calendar) *Calendar { return s.combine(a, b, either) }

// Without returns the minutes of a that b does not have.
func (s *Store) Without(a, b *Calendar) *Calendar { return s.combine(a, b, only) }

// Within reports whether every minute of a is one of b.
func (s *Store) Within(a, b *Calendar) bool { return s.Both(a, b) == a }

func (s *Store) combine(a, b *Calendar, o operation) *Calendar {
	if a == b && o != only {
		return a
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	key := pair[Calendar]{a, b, o}
	if c, known := s.combined[key]; known {
		return c
	}
	runs := make([]run, 0, len(a.runs)+len(b.runs))
	for x, y := a.runs, b.runs; len(x) > 0; {
		until := min(x[0].until, y[0].until)
		runs = extend(runs, s.combineWeeks(x[0].week, y[0].week, o), until)
		if x[0].until == until {
			x = x[1:]
		}
		if y[0].until == until {
			y = y[1:]
		}
	}
	return remember(&s.combined, key, s.calendar(runs))
}

func (s *Store) combineWeeks(a, b *week, o operation) *week {
	key := pair[week]{a, b, o}
	if w, known := s.combinedWeeks[key]; known {
		return w
	}
	cuts := append(a.edges(), b.edges()...)
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	var edges []int32
	for i := 1; i < len(cuts); i++ {
		if from := cuts[i-1]; o.of(a.works(from), b.works(from)) {
			edges = appendShift(edges, from, cuts[i])
		}
	}
	return remember(&s.combinedWeeks, key, s.week(edges))
}

// mirrored is the operation of Mirror, which has one operand.
const mirrored operation = 0xff

// Mirror returns the calendar with time negated. c may be nil.
func (s *Store) Mirror(c *Calendar) *Calendar {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	key := pair[Calendar]{a: c, operation: mirrored}
	if m, known := s.combined[key]; known || c == nil {
		return m
	}
	runs := make([]run, 0, len(c.runs))
	for i, r := range slices.Backward(c.runs) {
		until := int64(forever)
		if i > 0 {
			until = -c.runs[i-1].until
		}
		runs = extend(runs, s.mirrorWeek(r.week), until)
	}
	return remember(&s.combined, key, s.calendar(runs))
}

func (s *Store) mirrorWeek(w *week) *week {
	key := pair[week]{a: w, operation: mirrored}
	if m, known := s.combinedWeeks[key]; known {
		return m
	}
	edges := w.edges()
	slices.Reverse(edges)
	for i := range edges {
		edges[i] = int32(weekMinutes) - edges[i]
	}
	return remember(&s.combinedWeeks, key, s.week(edges))
}
