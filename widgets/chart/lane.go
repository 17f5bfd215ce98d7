package chart

import (
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Lane is one resource's histogram.
type Lane struct {
	Stretches []Stretch
	// Highest is the largest load or capacity.
	Highest project.Amount
	// Usage says how busy the resource is, and Caption adds its capacity.
	Usage, Caption string
	Overloaded     bool
	// Share is the part of its capacity that the resource uses, or 0 if that is unlimited.
	Share float64
}

// Stretch is a time in which neither the load, the capacity nor the absence changes.
type Stretch struct {
	project.Interval
	// An unlimited resource's Capacity is its Load, since it always has what is asked of it.
	Load, Capacity project.Amount
	Absence        hours.Absence
	// Routine says that time off takes no working day whole, as the afternoons of someone who works mornings.
	Routine bool
	// Overloaded counts only remaining work: what has happened may exceed the capacity, and is no fault.
	Overloaded bool
}

// Lane returns a resource's histogram.
func (s *Scene) Lane(resource int) *Lane { return s.lanes[resource]() }

func (s *Scene) newLane(resource int) *Lane {
	r, l := &s.Project.Resources[resource], &Lane{}
	usage := s.Hours().Usage(s.Timetable, resource, project.Interval{Start: s.extent.Start, Finish: s.horizon(r)})
	l.Stretches = make([]Stretch, len(usage))
	for i := range usage {
		l.Stretches[i] = stretchOf(r, usage[i])
	}
	s.markRoutine(l.Stretches)
	if !r.Unlimited {
		l.Highest = r.Capacity
	}
	var peak, peakOverload project.Amount
	for _, stretch := range l.Stretches {
		peak = max(peak, stretch.Load)
		l.Highest = max(l.Highest, stretch.Load, stretch.Capacity)
		if stretch.Overloaded {
			l.Overloaded, peakOverload = true, max(peakOverload, stretch.Load)
		}
	}
	if !r.Unlimited {
		l.Share = s.shareUsed(r, usage)
	}
	switch {
	case l.Overloaded && s.Tracked(): // the highest peak may be past
		l.Usage = "overloaded, peak " + peakOverload.String()
	case l.Overloaded:
		l.Usage = "overloaded, peak " + peak.String()
	case r.Unlimited:
		l.Usage = "peak " + peak.String()
	default:
		l.Usage = fmt.Sprintf("%.0f%% used", 100*l.Share)
	}
	l.Caption = s.caption(r, l)
	return l
}

// horizon is where a histogram ends: past the plan's finish, so that absence can be seen before it matters.
func (s *Scene) horizon(r *project.Resource) project.Time {
	end := s.extent.Finish
	if r.Calendar != "" && s.Project.Calendar.Dated {
		const leastAhead = 12 * 7 * project.Day
		end += max(leastAhead, s.extent.Finish-s.extent.Start)
	}
	for _, change := range r.Changes {
		end = max(end, change.To)
	}
	return s.Line.Time(s.Line.Work(end)+1, project.Finish)
}

func stretchOf(r *project.Resource, u hours.Usage) Stretch {
	stretch := Stretch{Interval: u.Interval, Load: u.Load, Capacity: u.Capacity, Absence: u.Absence}
	stretch.Overloaded = u.Overloaded && !r.Unlimited
	switch {
	case r.Unlimited:
		stretch.Capacity = u.Load
	case r.Capacity == 0 && u.Absence == hours.Leave: // it is hired for some dates, not on leave for the rest
		stretch.Absence = hours.Present
	}
	return stretch
}

func (s *Scene) markRoutine(stretches []Stretch) {
	for i := range stretches {
		if stretches[i].Absence != hours.Off {
			continue
		}
		// Time off takes in the nights around it, in which nobody works.
		var off project.Interval
		off.Start = stretches[i].Start.Midnight()
		off.Finish = stretches[i].Finish.Midnight() + project.Day
		if i > 0 {
			off.Start = stretches[i-1].Finish
		}
		if i+1 < len(stretches) {
			off.Finish = stretches[i+1].Start
		}
		stretches[i].Routine = !s.holdsWorkingDay(off)
	}
}

// shareUsed returns the part of its capacity that a resource uses while it is there, up to the plan's finish.
func (s *Scene) shareUsed(r *project.Resource, usage []hours.Usage) float64 {
	var used, offered float64
	for _, u := range usage {
		if u.Absence != hours.Present || u.Start >= s.extent.Finish {
			continue
		}
		if u.Finish > s.extent.Finish {
			own := s.Project.CalendarNamed(r.Calendar).Timeline()
			u.Work = own.Work(s.extent.Finish) - own.Work(u.Start)
		}
		used += float64(u.Work) * float64(u.Load)
		offered += float64(u.Work) * float64(u.Capacity)
	}
	return used / max(1, offered)
}

func (s *Scene) caption(r *project.Resource, l *Lane) string {
	caption := "capacity " + r.Capacity.String()
	varies := func(stretch Stretch) bool { return stretch.Absence != hours.Leave && stretch.Capacity != r.Capacity }
	if r.Unlimited {
		caption = "unlimited"
	} else if slices.ContainsFunc(l.Stretches, varies) {
		caption += " (varies)"
	}
	caption += ", " + l.Usage
	outOfHours := func(stretch Stretch) bool { return stretch.Absence == hours.Off && stretch.Load > 0 }
	if slices.ContainsFunc(l.Stretches, outOfHours) {
		caption += ", also out of hours"
	}
	if r.Calendar != "" && s.Project.Calendar.Dated {
		calendar := r.Calendar
		if calendar == r.Name {
			calendar = "own week"
		}
		caption += " · " + calendar
	}
	return caption
}
