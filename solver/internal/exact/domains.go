package exact

// variable is a job's start or, from the number of jobs on, the order of a pair: 1 or 0.
type variable int32

// side is a variable or its negative, so that every bound is a lower bound.
type side int32

func lower(x variable) side       { return side(2 * x) }
func upper(x variable) side       { return side(2*x + 1) }
func (v side) variable() variable { return variable(v >> 1) }
func (v side) other() side        { return v ^ 1 }
func (v side) isUpper() bool      { return v&1 == 1 }

// atom says that a side is at least a value.
type atom struct {
	side side
	at   Tick
}

func atLeast(x variable, t Tick) atom { return atom{lower(x), t} }
func atMost(x variable, t Tick) atom  { return atom{upper(x), -t} }
func (a atom) not() atom              { return atom{a.side.other(), 1 - a.at} }

// event is a rise of one side's bound.
type event struct {
	side    side
	old, at Tick
	// previous is the side's event before this one, or -1.
	previous int32
	level    int32
	why      reason
}

// reason is what a propagator needs to explain an event later. Most events never are explained.
type reason struct {
	cause cause
	a, b  int32
}

type cause uint8

const (
	byDecision      cause = iota
	byLink                // a is the other side, and b the lag
	byOrder               // a is the pair's arc that holds
	byImpossibility       // a is the pair's arc that cannot hold, and b its source's bound
	byClause              // a is the clause
	byOverload            // a is the resource, and b the tick
)

// domains are the bounds, and the trail of how they came about.
type domains struct {
	// These go by side. given are the bounds before any decision.
	bounds, given []Tick
	latest        []int32

	trail []event
	// followed counts the events whose consequences have been drawn.
	followed int
	levels   []levelMark
}

// levelMark is how long each trail was when a decision was made.
type levelMark struct{ events, extensions, popped int }

func (d *domains) addVariable(least, most Tick) variable {
	d.bounds, d.given = append(d.bounds, least, -most), append(d.given, least, -most)
	d.latest = append(d.latest, -1, -1)
	return variable(len(d.bounds)/2 - 1)
}

func (d *domains) level() int { return len(d.levels) }

func (d *domains) holds(a atom) bool { return d.bounds[a.side] >= a.at }
func (d *domains) fails(a atom) bool { return d.bounds[a.side.other()]+a.at > 0 }

// set makes an atom hold. If that leaves its variable no value, it still records the event, and reports false.
func (d *domains) set(a atom, why reason) bool {
	old := d.bounds[a.side]
	if old >= a.at {
		return true
	}
	d.trail = append(d.trail, event{a.side, old, a.at, d.latest[a.side], int32(len(d.levels)), why})
	d.bounds[a.side], d.latest[a.side] = a.at, int32(len(d.trail)-1)
	if len(d.levels) == 0 {
		d.given[a.side] = a.at
	}
	return !d.fails(a)
}

// eventOf returns the event that first made an atom hold, or -1 if it is given.
func (d *domains) eventOf(a atom) int32 {
	if a.at <= d.given[a.side] {
		return -1
	}
	i := d.latest[a.side]
	for d.trail[i].old >= a.at {
		i = d.trail[i].previous
	}
	return i
}

func (d *domains) undo(events int) {
	for i := len(d.trail) - 1; i >= events; i-- {
		e := &d.trail[i]
		d.bounds[e.side], d.latest[e.side] = e.old, e.previous
	}
	d.trail, d.followed = d.trail[:events], events
}
