package chart

import "maoa/solver/project"

// estimate returns a row's optimistic or pessimistic duration, or 0 if it has none that counts.
func (s *Scene) estimate(row int, column Column) project.Work {
	switch a := &s.Project.Activities[row]; {
	case s.Spans(row):
		return 0
	case column == Optimistic:
		return a.Optimistic
	default:
		return a.Pessimistic
	}
}

func estimateKind(column Column, title string) columnKind {
	length := func(s *Scene, row int) project.Activity {
		a := &s.Project.Activities[row]
		return project.Activity{Duration: s.estimate(row, column), Unit: a.Unit, Elapsed: a.Elapsed}
	}
	kind := columnKind{column: column, title: title, style: figures(82, 110), usual: never}
	kind.value = func(s *Scene, row int) int64 {
		l := length(s, row)
		if l.Elapsed {
			l.Duration = s.Project.Calendar.ShareOfWork(l.Duration)
		}
		return valueIf(l.Duration > 0, l.Duration)
	}
	kind.text = func(s *Scene, row int) string {
		if l := length(s, row); l.Duration > 0 {
			return l.FormatDuration(&s.Project.Calendar)
		}
		return ""
	}
	return kind
}

// Warning says what is wrong with a cell, if anything: that a row's duration has been changed to beyond its
// optimistic or pessimistic one.
func (s *Scene) Warning(row int, column Column) string {
	if column != Optimistic && column != Pessimistic {
		return ""
	}
	switch estimate, duration := s.estimate(row, column), s.Project.Activities[row].Duration; {
	case column == Optimistic && estimate > duration:
		return "The optimistic duration is longer than the duration, so it does not count"
	case column == Pessimistic && estimate > 0 && estimate < duration:
		return "The pessimistic duration is shorter than the duration, so it does not count"
	}
	return ""
}

func (s *Scene) describeRangeOfDurations(row int) (lines []string) {
	if s.estimate(row, Optimistic) == 0 && s.estimate(row, Pessimistic) == 0 {
		return nil
	}
	for _, column := range []Column{Optimistic, Pessimistic} {
		if warning := s.Warning(row, column); warning != "" {
			lines = append(lines, warning)
		}
	}
	if e := s.Project.Estimate(row); e.Least < e.Most && !s.Begun(row) {
		lines = append(lines, "May take from "+s.describeWork(row, e.Least)+" to "+s.describeWork(row, e.Most))
	}
	return lines
}
