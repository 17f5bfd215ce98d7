package maoa

import "maoa/solver/internal/rcpsp"

// exchange makes the workers' environments act as one. After each round a worker posts the agents
// that it has added, and admits the others' as it would its own children.
type exchange struct {
	worker *worker
	sides  [2]*population
	// Rounds alternate between two outboxes, so one can be read while the other is written.
	outboxes [2][]agent
}

func (e *exchange) publish(round int) {
	outbox := e.outboxes[round%2][:0]
	for _, side := range e.sides {
		if side == nil || len(e.worker.workers) == 1 {
			break
		}
		for _, a := range side.agents {
			if !a.fresh {
				continue
			}
			if len(outbox) == cap(outbox) {
				outbox = append(outbox, agent{})[:len(outbox)]
			}
			outbox = outbox[:len(outbox)+1]
			letter := &outbox[len(outbox)-1]
			if letter.List == nil {
				letter.Solution = rcpsp.NewSolution(e.worker.problem)
			}
			letter.Set(&a.Solution)
			letter.group, a.fresh = a.group, false
		}
	}
	e.outboxes[round%2] = outbox
}

func (e *exchange) collect(round int) {
	for _, other := range e.worker.workers {
		if other == e.worker {
			continue
		}
		letters := other.exchange.outboxes[round%2]
		for i := range letters {
			letter := &letters[i]
			if side := e.sides[letter.Direction]; side != nil && !side.entryCost(letter.group).Less(letter.Cost) {
				side.admit(&letter.Solution, letter.group, false)
			}
		}
	}
}
