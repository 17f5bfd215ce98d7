package chart

import "maoa/solver/project"

// These are the values by which columns of figures are sorted, and the texts of some.

func valueIf[T ~int64](known bool, value T) int64 {
	if !known {
		return blank
	}
	return int64(value)
}

func startOf(s *Scene, row int) int64   { return int64(s.Dates[row].Start) }
func finishOf(s *Scene, row int) int64  { return int64(s.Dates[row].Finish) }
func percentOf(s *Scene, row int) int64 { return int64(s.PercentComplete(row)) }

func durationOf(s *Scene, row int) int64 {
	switch a := &s.Project.Activities[row]; {
	case s.Spans(row):
		return int64(s.phaseLength(row).minutes)
	case a.Elapsed:
		return int64(s.Project.Calendar.ShareOfWork(a.Duration))
	default:
		return int64(a.Duration)
	}
}

func floatOf(s *Scene, row int) int64 {
	if s.Leeway == nil {
		return blank
	}
	return valueIf(!s.Finished(row) && !s.Project.IsLevelOfEffort(row), s.Leeway[row].Float)
}

func delayOf(s *Scene, row int) int64 {
	if s.Leeway == nil {
		return blank
	}
	return valueIf(!s.Finished(row), s.Leeway[row].Delay)
}

func deadlineOf(s *Scene, row int) int64 {
	deadline := s.Project.Activities[row].Deadline
	return valueIf(deadline.Set, deadline.At)
}

func baselineStartOf(s *Scene, row int) int64 {
	baseline := s.Project.Activities[row].Baseline
	return valueIf(baseline.Set, baseline.Start)
}

func baselineFinishOf(s *Scene, row int) int64 {
	baseline := s.Project.Activities[row].Baseline
	return valueIf(baseline.Set, baseline.Finish)
}

func deadlineText(s *Scene, row int) string {
	return s.timeText(row, deadlineOf(s, row), project.Finish)
}

func baselineStartText(s *Scene, row int) string {
	return s.timeText(row, baselineStartOf(s, row), project.Start)
}

func baselineFinishText(s *Scene, row int) string {
	return s.timeText(row, baselineFinishOf(s, row), project.Finish)
}

func (s *Scene) timeText(row int, value int64, edge project.Edge) string {
	if value == blank {
		return ""
	}
	return s.shortTime(row, project.Time(value), edge)
}

func changeOf(s *Scene, row int) int64 {
	if !s.Project.Activities[row].Baseline.Set {
		return blank
	}
	slip := s.slip(row)
	if slip.elapsed {
		return int64(s.Project.Calendar.ShareOfWork(slip.minutes))
	}
	return int64(slip.minutes)
}

func actualStartOf(s *Scene, row int) int64 {
	if !s.Begun(row) {
		return blank
	}
	return int64(s.progress.starts[row].At)
}

func actualFinishOf(s *Scene, row int) int64 { return valueIf(s.Finished(row), s.Dates[row].Finish) }

func remainingOf(s *Scene, row int) int64 {
	return valueIf(!s.Finished(row) && !s.Spans(row) && !s.Milestone(row), s.Project.Activities[row].Remaining())
}
