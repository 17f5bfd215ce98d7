package table

import (
	"strings"

	"maoa/storage/internal/vocabulary"
)

// findNodes maps the two ends of activities that are drawn as arrows.
func (s *survey) findNodes() {
	if s.hasHeaded(Predecessors) {
		return
	}
	end := func(node, time Field) *column {
		return s.best(func(c *column) vocabulary.Strength {
			if !c.mostly(codeShape) || isDates(c) {
				return 0
			}
			return max(c.meanings[node], c.meanings[time]-50)
		})
	}
	from, to := end(FromNode, Start), end(ToNode, Finish)
	if from == nil || to == nil || from == to {
		return
	}
	if from.meanings[FromNode].Reaches(vocabulary.Reworded) || s.isNetwork(from, to) {
		from.field, to.field = FromNode, ToNode
	}
}

// isNetwork tells nodes from times: all arrows but the first leave where others arrive, and their durations are
// not the differences.
func (s *survey) isNetwork(from, to *column) bool {
	duration := s.best(func(c *column) vocabulary.Strength {
		return max(c.meanings[Duration], c.meanings[timeTaken], c.meanings[likely])
	})
	if duration == nil || duration == from || duration == to || s.compare(from, to, duration).agreement > 0.9 {
		return false
	}
	sources := map[string]bool{}
	for _, v := range from.values {
		if _, arrives := s.index(to)[strings.ToLower(plainID(v.text))]; !arrives {
			sources[v.text] = true
		}
	}
	return len(sources) == 1 && from.distinct > 1
}
