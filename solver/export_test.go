package solver

import "maoa/solver/internal/general"

// Tests that open files stand outside the package, since storage imports it.

var Counted = counted

const Day = day

func (s *Scheduler) Model() (*general.Model, error) { return s.engine().(*plain).model() }
