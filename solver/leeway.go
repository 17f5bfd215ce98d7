package solver

import (
	"math"
	"slices"

	"maoa/solver/internal/general"
	"maoa/solver/project"
)

func (s *plain) Leeways(t project.Timetable) ([]project.Leeway, error) {
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	free := s.unlevelled()
	return s.leeways(m, t, free.Timetable(free.Postpone(free.Earliest()))), nil
}

func (s *plain) EarliestLeeways(t project.Timetable) ([]project.Leeway, error) {
	if _, err := s.plan(); err != nil {
		return nil, err
	}
	m, faults := s.unlevelled().Model()
	if faults != nil {
		return nil, faults
	}
	return s.leeways(m, t, t), nil
}

func (s *plain) leeways(m *general.Model, t, earliest project.Timetable) []project.Leeway {
	const unbounded = project.Work(math.MaxInt64)
	floats := m.Floats(m.Solution(t))
	leeways := make([]project.Leeway, len(t))
	for row := range leeways {
		// Where one of several activities must wait for a link, the earliest dates may have chosen another.
		leeways[row].Delay = max(0, m.Work(t[row].Start)-m.Work(earliest[row].Start))
		leeways[row].Float = floats[row]
		// What is finished has no float of its own, and takes none from its phase.
		if s.project.IsPhase(row) || s.project.Activities[row].Progress.Finished() {
			leeways[row].Float = unbounded
		}
	}
	for row, parent := range slices.Backward(s.project.Parents()) {
		if parent >= 0 {
			leeways[parent].Float = min(leeways[parent].Float, leeways[row].Float)
		}
		if leeways[row].Float == unbounded {
			leeways[row].Float = 0
		}
	}
	return leeways
}
