package chart

import (
	"fmt"

	"maoa/solver/project"
)

// Lane is one resource's histogram.
type Lane struct {
	Stretches []Stretch
	// Highest is the largest load or capacity.
	Highest project.Amount
	// Usage says how busy the resource is, and Caption adds its capacity.
	Usage, Caption string
	Overloaded     bool

	load, capacity []project.Step
}

// Stretch is a time in which neither the load nor the capacity changes.
type Stretch struct {
	project.Interval
	Load, Capacity project.Amount
}

func (s *Scene) newLane(r *project.Resource, load []project.Step) *Lane {
	l, end := &Lane{load: load, capacity: r.CapacitySteps(s.Line), Highest: r.Capacity}, s.Schedule.Makespan()
	var used, offered float64
	var peak project.Amount
	// The capacity line goes on past the finish, so that leave can be seen before it matters.
	for stretch := range project.Stretches(load, l.capacity, project.Span{Finish: max(end, l.capacity[len(l.capacity)-1].From) + 1}) {
		l.Stretches = append(l.Stretches, Stretch{
			project.Interval{Start: s.Line.Time(stretch.Start, project.Start), Finish: s.Line.Time(stretch.Finish, project.Finish)},
			stretch.Load, stretch.Capacity,
		})
		length := float64(max(0, min(end, stretch.Finish)-stretch.Start))
		used, offered = used+length*float64(stretch.Load), offered+length*float64(stretch.Capacity)
		peak, l.Highest = max(peak, stretch.Load), max(l.Highest, stretch.Load, stretch.Capacity)
		l.Overloaded = l.Overloaded || stretch.Load > stretch.Capacity
	}
	if l.Usage = fmt.Sprintf("%.0f%% used", 100*used/max(1, offered)); l.Overloaded {
		l.Usage = "overloaded, peak " + peak.String()
	}
	if l.Caption = "capacity " + r.Capacity.String(); len(l.capacity) > 1 {
		l.Caption += " (varies)"
	}
	l.Caption += ", " + l.Usage
	return l
}

// Lane returns a resource's histogram.
func (s *Scene) Lane(resource int) *Lane { return s.lanes[resource]() }

// DescribeLoad returns what hovering over a histogram tells, a fact to a line.
func (s *Scene) DescribeLoad(resource int, t project.Time) []string {
	l, w := s.Lane(resource), s.Line.Work(t)
	lines := []string{s.Project.Resources[resource].Name}
	for stretch := range project.Stretches(l.load, l.capacity, project.Span{Start: max(0, w), Finish: w + 1}) {
		when := s.Project.Calendar.DescribeTime(s.Line, t, project.Start)
		lines = append(lines, fmt.Sprintf("%s of %s in use, %s", stretch.Load, stretch.Capacity, when))
	}
	return lines
}
