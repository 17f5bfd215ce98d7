// Package chart lays out and draws a schedule. It has no GUI library, so the window and the PNG, SVG
// and PDF exports share it.
package chart

import (
	"fmt"
	"sync"

	"maoa/solver/project"
)

// Scene is a scheduled plan, indexed so that drawing a frame costs what is visible. It never changes.
type Scene struct {
	Project  *project.Project
	Schedule project.Schedule
	Leeway   []project.Leeway // nil if the plan has faults
	Line     *project.Timeline
	Dates    []project.Interval

	rows       map[project.ID]int
	successors [][]LinkRef
	lateness   []project.Work
	faults     map[project.ID]string
	lanes      []func() *lane
}

// LinkRef is the Index-th predecessor of a row.
type LinkRef struct{ Row, Index int }

// lane is one resource's histogram.
type lane struct {
	load, capacity []project.Step
	stretches      []timedStretch
	highest        project.Amount
	caption, usage string
	overloaded     bool
}

type timedStretch struct {
	project.Interval
	load, capacity project.Amount
}

// NewScene indexes a schedule. leeway and faults may be nil.
func NewScene(p *project.Project, s project.Schedule, leeway []project.Leeway, faults project.Faults) *Scene {
	scene := &Scene{
		Project: p, Schedule: s, Leeway: leeway, Line: p.Calendar.Timeline(), Dates: s.Dates(p),
		rows: p.Rows(), successors: make([][]LinkRef, len(s)), lateness: s.Lateness(p), faults: map[project.ID]string{},
	}
	for row := range p.Activities {
		for i, link := range p.Activities[row].Predecessors {
			from := scene.rows[link.From]
			scene.successors[from] = append(scene.successors[from], LinkRef{row, i})
		}
	}
	for _, fault := range faults {
		for _, id := range fault.Activities {
			scene.faults[id] = fault.Message
		}
	}
	loads := sync.OnceValue(func() [][]project.Step { return s.Loads(p) })
	for k := range p.Resources {
		scene.lanes = append(scene.lanes, sync.OnceValue(func() *lane { return scene.newLane(&p.Resources[k], loads()[k]) }))
	}
	return scene
}

func (s *Scene) newLane(r *project.Resource, load []project.Step) *lane {
	l, end := &lane{load: load, capacity: r.CapacitySteps(s.Line), highest: r.Capacity}, s.Schedule.Makespan()
	var used, offered float64
	var peak project.Amount
	// The capacity line goes on past the finish, so that leave can be seen before it matters.
	for stretch := range project.Stretches(load, l.capacity, project.Span{Finish: max(end, l.capacity[len(l.capacity)-1].From) + 1}) {
		l.stretches = append(l.stretches, timedStretch{
			project.Interval{Start: s.Line.Time(stretch.Start, project.Start), Finish: s.Line.Time(stretch.Finish, project.Finish)},
			stretch.Load, stretch.Capacity,
		})
		length := float64(max(0, min(end, stretch.Finish)-stretch.Start))
		used, offered = used+length*float64(stretch.Load), offered+length*float64(stretch.Capacity)
		peak, l.highest = max(peak, stretch.Load), max(l.highest, stretch.Load, stretch.Capacity)
		l.overloaded = l.overloaded || stretch.Load > stretch.Capacity
	}
	if l.usage = fmt.Sprintf("%.0f%% used", 100*used/max(1, offered)); l.overloaded {
		l.usage = "overloaded, peak " + peak.String()
	}
	if l.caption = "capacity " + r.Capacity.String(); len(l.capacity) > 1 {
		l.caption += " (varies)"
	}
	l.caption += ", " + l.usage
	return l
}

// Usage says how busy a resource is.
func (s *Scene) Usage(resource int) string { return s.lanes[resource]().usage }

// Row returns an activity's row.
func (s *Scene) Row(id project.ID) (row int, found bool) {
	row, found = s.rows[id]
	return row, found
}

// Link returns the link that a reference names.
func (s *Scene) Link(ref LinkRef) project.Link {
	return s.Project.Activities[ref.Row].Predecessors[ref.Index]
}

// Extent returns the time from the plan's start to its finish, and at least a working week's for an empty plan.
func (s *Scene) Extent() project.Interval {
	end := s.Schedule.Makespan()
	if end == 0 {
		end = 4 * s.Project.Calendar.WeekLength
	}
	return project.Interval{Start: s.Line.Time(0, project.Start), Finish: s.Line.Time(end, project.Finish)}
}

// Late counts the rows that miss their deadlines.
func (s *Scene) Late() (count int) {
	for _, late := range s.lateness {
		if late > 0 {
			count++
		}
	}
	return count
}

func (s *Scene) critical(row int) bool { return s.Leeway != nil && s.Leeway[row].Float == 0 }

func (s *Scene) milestone(row int) bool {
	return s.Schedule[row].Start == s.Schedule[row].Finish && !s.Project.IsPhase(row)
}

// HasBaseline reports whether any row has one.
func (s *Scene) HasBaseline() bool {
	for row := range s.Project.Activities {
		if s.Project.Activities[row].Baseline.Set {
			return true
		}
	}
	return false
}
