package calendars

import (
	"cmp"
	"slices"

	"maoa/app/internal/document"
	"maoa/solver/project"
)

// Leave is one resource's leave, picked by the day, in a plan that has a start date.
type Leave struct {
	resource project.Resource
	calendar *project.Calendar
	usual    func(project.Time) Day
}

// NewLeave returns a copy of the leave of a plan's k-th resource.
func NewLeave(p *project.Project, k int) *Leave {
	l := &Leave{resource: p.Resources[k], calendar: p.CalendarNamed(p.Resources[k].Calendar)}
	l.resource.Changes = slices.Clone(l.resource.Changes)
	l.usual = Days(l.calendar)
	return l
}

// Changes returns the resource's capacity changes, with the leave as it now is.
func (l *Leave) Changes() []project.CapacityChange { return slices.Clone(l.resource.Changes) }

// Toggle makes some days leave or, if they all are, takes the leave away.
func (l *Leave) Toggle(days project.Interval) {
	span := project.Interval{Start: l.beginning(days.Start), Finish: l.beginning(days.Finish)}
	if l.allOnLeave(days) {
		document.RemoveLeave(&l.resource, span)
	} else {
		document.AddLeave(&l.resource, span)
	}
}

// beginning is a day's midnight, or the end of the night shift that belongs to the day before.
func (l *Leave) beginning(day project.Time) project.Time {
	before := shiftsOn(l.calendar, day-project.Day)
	if len(before) == 0 {
		return day
	}
	return max(day, day-project.Day+before[len(before)-1].To)
}

// allOnLeave goes by the working days, if there are any.
func (l *Leave) allOnLeave(days project.Interval) bool {
	anyLeave := false
	for day := days.Start; day < days.Finish; day += project.Day {
		some, all := l.share(day)
		if !all && len(shiftsOn(l.calendar, day)) > 0 {
			return false
		}
		anyLeave = anyLeave || some
	}
	return anyLeave
}

// share reports whether some, and whether all, of a day's work is leave. A day off counts whole.
func (l *Leave) share(day project.Time) (some, all bool) {
	shifts := shiftsOn(l.calendar, day)
	if len(shifts) == 0 {
		shifts = []project.Shift{{From: l.beginning(day) - day, To: project.Day}}
	}
	all = true
	for _, s := range shifts {
		for _, at := range l.turns(day+s.From, day+s.To) {
			away := l.awayAt(at)
			some, all = some || away, all && away
		}
	}
	return some, all
}

// turns lists a time's beginning, and the moments in it at which the capacity may change.
func (l *Leave) turns(from, to project.Time) []project.Time {
	moments := []project.Time{from}
	for _, c := range l.resource.Changes {
		for _, at := range []project.Time{c.From, c.To} {
			if from < at && at < to {
				moments = append(moments, at)
			}
		}
	}
	return moments
}

func (l *Leave) changeAt(t project.Time) (project.CapacityChange, bool) {
	for _, c := range slices.Backward(l.resource.Changes) {
		if c.From <= t && t < c.To {
			return c, true
		}
	}
	return project.CapacityChange{}, false
}

func (l *Leave) awayAt(t project.Time) bool {
	c, changed := l.changeAt(t)
	return changed && c.Capacity == 0
}

// Day describes the day that begins at a midnight.
func (l *Leave) Day(day project.Time) Day {
	usual, shifts := l.usual(day), shiftsOn(l.calendar, day)
	switch some, all := l.share(day); {
	case len(shifts) == 0 && some:
		return Day{usual.Kind, cmp.Or(usual.Caption, "(leave)")}
	case len(shifts) == 0:
		return usual
	case all:
		return Day{OnLeave, "Leave"}
	case some:
		return Day{PartlyOnLeave, "Part leave"}
	}
	if c, changed := l.changeAt(day + shifts[0].From); changed && c.Capacity != l.resource.Capacity {
		usual.Caption = "Capacity " + c.Capacity.String()
	}
	return usual
}

// Absence is one stretch of leave.
type Absence struct {
	// Interval is the whole days that it belongs to.
	project.Interval
	// Cost is the work that it takes, such as "3 working days".
	Cost string
}

// Absences lists the leave by date.
func (l *Leave) Absences() []Absence {
	var list []Absence
	for _, c := range l.resource.Changes {
		if c.Capacity == 0 {
			list = append(list, l.Absence(c))
		}
	}
	slices.SortFunc(list, func(a, b Absence) int { return cmp.Compare(a.Start, b.Start) })
	return list
}

// Absence describes one of the resource's changes that is leave.
func (l *Leave) Absence(c project.CapacityChange) Absence {
	days := project.Interval{Start: l.dayOwning(c.From), Finish: l.dayOwning(c.To-1) + project.Day}
	whole, part := 0, 0
	for day := days.Start; day < days.Finish; day += project.Day {
		shifts := shiftsOn(l.calendar, day)
		if len(shifts) == 0 {
			continue
		}
		from, to := day+shifts[0].From, day+shifts[len(shifts)-1].To
		if c.From <= from && to <= c.To {
			whole++
		} else if c.From < to && from < c.To {
			part++
		}
	}
	cost := document.Count(whole, "working day", "working days")
	switch {
	case whole == 0 && part == 0:
		cost = "no working day"
	case whole == 0:
		cost = "part of " + document.Count(part, "day", "days")
	case part > 0:
		cost = "over " + cost
	}
	return Absence{days, cost}
}

func (l *Leave) dayOwning(t project.Time) project.Time {
	if t < l.beginning(t.Midnight()) {
		return t.Midnight() - project.Day
	}
	return t.Midnight()
}
