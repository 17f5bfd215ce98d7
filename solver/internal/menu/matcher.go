package menu

import (
	"slices"

	"maoa/solver/project"
)

// Nobody stands in a team for a piece that is not filled.
const Nobody = -1

// Matcher gives each piece of a mode's needs to a resource, by augmenting paths. It is exact where the pieces
// are of one size. With several sizes it moves one piece to make room for another, never two.
// It serves one goroutine.
type Matcher struct {
	mode *Mode
	// These go by piece.
	needOf, team []int
	// room is what each resource has been offered, less what it gives.
	room     []project.Amount
	visited  []bool // by piece
	unfilled int
}

// NewMatcher returns one for the menu's resources.
func NewMatcher(m *Menu) *Matcher { return &Matcher{room: make([]project.Amount, len(m.Most))} }

// Begin starts on a mode, with nothing offered.
func (m *Matcher) Begin(mode *Mode) {
	m.mode, m.needOf, m.team, m.unfilled = mode, m.needOf[:0], m.team[:0], mode.Pieces
	for i, need := range mode.Needs {
		for _, k := range need.Candidates {
			m.room[k] = 0
		}
		for range need.Count {
			m.needOf, m.team = append(m.needOf, i), append(m.team, Nobody)
		}
	}
	m.visited = slices.Grow(m.visited[:0], mode.Pieces)[:mode.Pieces]
}

// Offer makes more of a resource available.
func (m *Matcher) Offer(resource int, amount project.Amount) { m.room[resource] += amount }

// Fill fills as many pieces as what is offered allows, and reports whether that is all. A resource that gives
// a piece goes on giving one, so those that are offered first are preferred.
func (m *Matcher) Fill() bool {
	failed := -1
	for piece := 0; piece < len(m.team) && m.unfilled > 0; piece++ {
		if m.team[piece] != Nobody || m.needOf[piece] == failed {
			continue
		}
		clear(m.visited)
		if m.augment(piece) {
			m.unfilled--
		} else {
			failed = m.needOf[piece]
		}
	}
	return m.unfilled == 0
}

// Members returns the resource of each piece. It is valid until the next Begin.
func (m *Matcher) Members() []int { return m.team }

// augment finds the piece a resource other than its present one.
func (m *Matcher) augment(piece int) bool {
	m.visited[piece] = true
	need, present := &m.mode.Needs[m.needOf[piece]], m.team[piece]
	for _, k := range need.Candidates {
		if m.room[k] >= need.Amount && k != present {
			m.give(piece, k)
			return true
		}
	}
	for other, k := range m.team {
		if m.visited[other] || k == Nobody || k == present || m.needOf[other] == m.needOf[piece] {
			continue
		}
		_, able := slices.BinarySearch(need.Candidates, k)
		if able && m.room[k]+m.amountOf(other) >= need.Amount && m.augment(other) && m.room[k] >= need.Amount {
			m.give(piece, k)
			return true
		}
	}
	return false
}

func (m *Matcher) amountOf(piece int) project.Amount { return m.mode.Needs[m.needOf[piece]].Amount }

func (m *Matcher) give(piece, resource int) {
	if present := m.team[piece]; present != Nobody {
		m.room[present] += m.amountOf(piece)
	}
	m.team[piece] = resource
	m.room[resource] -= m.amountOf(piece)
}

// Team fills a mode from what each resource has, less what the mode holds of it anyway. The result is Members.
func (m *Matcher) Team(mode *Mode, has func(resource int) project.Amount) (team []int, found bool) {
	m.Begin(mode)
	for _, need := range mode.Needs {
		for _, k := range need.Candidates {
			m.room[k] = has(k)
		}
	}
	for _, hold := range mode.Holds {
		m.room[hold.Resource] -= hold.Amount
	}
	found = m.Fill()
	return m.team, found
}

// crowded returns, after Fill has failed, needs that together ask for more than their candidates have.
func (m *Matcher) crowded(mode *Mode) []Need {
	clear(m.visited)
	m.augment(slices.Index(m.team, Nobody))
	var needs []Need
	last := -1
	for piece, i := range m.needOf {
		if m.visited[piece] && i != last {
			needs, last = append(needs, mode.Needs[i]), i
		}
	}
	return needs
}
