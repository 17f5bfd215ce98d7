package p6

import "maoa/solver/project"

// setConstraints maps an activity's two constraints, and the date that stands for links from other projects.
func (m *mapper) setConstraints(r *row) {
	if r.spans() || r.to.Progress.Finished() {
		return
	}
	for _, c := range r.constraints {
		if c.kind == asLateAsPossible {
			r.to.AsLateAsPossible = true
		} else if c.date.Set {
			m.constrain(r, c.kind, c.date.At)
		}
	}
	external := r.externalStart
	if external.Set && external.At > m.origin && !r.owner.options.ignoresOtherProjects {
		m.hold(r, project.Start, external.At)
		m.notes.About(r.to, "its external early start, from other projects, became a “not before” date")
	}
}

func (m *mapper) constrain(r *row, kind constraintType, date project.Time) {
	a := r.to
	begun := a.Progress.Begun()
	finishFromStart := project.LimitAt(r.week.after(date, a.Remaining()))
	switch kind {
	case startOn, startOnOrAfter, startOnOrBefore:
		if kind != startOnOrBefore && !begun {
			m.hold(r, project.Start, date)
		}
		if kind != startOnOrAfter && !begun {
			a.Deadline = earlier(a.Deadline, finishFromStart)
		}
	case finishOn, finishOnOrAfter, finishOnOrBefore:
		if kind != finishOnOrBefore {
			m.hold(r, project.Finish, date)
		}
		if kind != finishOnOrAfter {
			a.Deadline = earlier(a.Deadline, project.LimitAt(date))
		}
	case mandatoryStart:
		if !begun {
			m.pin(r, date)
		}
	case mandatoryFinish:
		if begun {
			m.constrain(r, finishOn, date)
		} else {
			m.pin(r, r.week.before(date, a.Remaining()))
		}
	default:
	}
}

// hold keeps an edge of an activity's remaining work from coming before a date.
func (m *mapper) hold(r *row, edge project.Edge, date project.Time) {
	if edge == project.Finish {
		date = r.week.before(date, r.to.Remaining())
	}
	if progress := &r.to.Progress; !progress.Begun() {
		r.to.NotBefore = later(r.to.NotBefore, project.LimitAt(date))
	} else if progress.UnderWay() && date > m.origin {
		progress.Resume = later(progress.Resume, project.LimitAt(date))
	}
}

// pin fixes a start whatever its links say, though not before the data date.
func (m *mapper) pin(r *row, start project.Time) {
	r.to.Pin = later(project.LimitAt(max(start, m.origin)), r.owner.DataDate)
	r.to.FirmPin = true
}
