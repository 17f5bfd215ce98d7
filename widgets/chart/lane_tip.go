package chart

import (
	"fmt"
	"sort"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// DescribeLoad returns what hovering over a histogram tells, a fact to a line.
func (s *Scene) DescribeLoad(resource int, t project.Time) []string {
	r, c := &s.Project.Resources[resource], &s.Project.Calendar
	lines := []string{r.Name}
	if t >= s.extent.Start || c.Dated && t >= s.extent.Start.Midnight() {
		lines = append(lines, s.describeUse(resource, t)...)
		lines = append(lines, s.describeHolders(resource, t)...)
	}
	if r.Unlimited {
		lines = append(lines, "Unlimited: it is shown, but not levelled")
	}
	if r.Calendar != "" && c.Dated {
		line := fmt.Sprintf("On the calendar “%s”", r.Calendar)
		if shifts := s.Project.CalendarNamed(r.Calendar).Timeline().Shifts(t); len(shifts) > 0 {
			line += ": " + project.FormatShifts(shifts)
		}
		lines = append(lines, line)
	}
	return lines
}

func (s *Scene) describeUse(resource int, t project.Time) []string {
	r := &s.Project.Resources[resource]
	when := s.Project.Calendar.DescribeTime(s.Line, t, project.Start)
	stretch, works := s.stretchNear(resource, t)
	if !works || stretch.Absence == hours.Off && stretch.Load == 0 {
		return []string{"Not working, " + when}
	}
	use := fmt.Sprintf("%s of %s in use, %s", stretch.Load, stretch.Capacity, when)
	if r.Unlimited {
		use = fmt.Sprintf("%s in use, %s", stretch.Load, when)
	}
	switch stretch.Absence {
	case hours.Off:
		return []string{use, "Outside its working hours"}
	case hours.Present:
		if stretch.Load > stretch.Capacity && !stretch.Overloaded {
			return []string{use, "Not an overload: this work has been done"}
		}
		return []string{use}
	}
	leave := "On leave " + s.describeRange(s.leaveAround(resource, stretch))
	if stretch.Load > 0 {
		return []string{use, leave}
	}
	return []string{leave}
}

// stretchNear returns the stretch at t or, in the evening, the day's last. A lane's own run on through
// nights and weekends, so this asks about the one day. It reports false if nobody works on it.
func (s *Scene) stretchNear(resource int, t project.Time) (Stretch, bool) {
	day := project.Interval{Start: t, Finish: t + 1}
	if s.Project.Calendar.Dated {
		day = project.Interval{Start: t.Midnight(), Finish: t.Midnight() + project.Day}
	}
	usage := s.Hours().Usage(s.Timetable, resource, day)
	if len(usage) == 0 {
		return Stretch{}, false
	}
	i := sort.Search(len(usage)-1, func(i int) bool { return usage[i].Finish > t })
	return stretchOf(&s.Project.Resources[resource], usage[i]), true
}

// leaveAround returns the whole of the leave that a part belongs to.
func (s *Scene) leaveAround(resource int, part Stretch) project.Interval {
	all, leave := s.Lane(resource).Stretches, part.Interval
	at := sort.Search(len(all), func(i int) bool { return all[i].Finish > part.Start })
	for i := at; i < len(all) && all[i].Absence == hours.Leave; i++ {
		leave.Finish = max(leave.Finish, all[i].Finish)
	}
	for i := min(at, len(all)-1); i >= 0 && all[i].Absence == hours.Leave; i-- {
		leave.Start = min(leave.Start, all[i].Start)
	}
	return leave
}
