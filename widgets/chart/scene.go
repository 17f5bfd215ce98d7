// Package chart holds what the charts show: a scene, its texts and its colours. It has no GUI library,
// so the window, the exports and the command line share it.
package chart

import (
	"sync"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Scene is a scheduled plan, indexed so that drawing a frame costs what is visible. It never changes.
type Scene struct {
	// Plan is as the planner wrote it, and Project as the timetable does it. They differ only if it has choices.
	Plan     *project.Project
	Project  *project.Project
	Schedule project.Schedule
	// Timetable is Schedule on the clock, and Dates holds its intervals.
	Timetable project.Timetable
	Leeway    []project.Leeway // nil if the plan has faults
	Line      *project.Timeline
	Dates     []project.Interval
	// Successors and Lateness are by row.
	Successors [][]LinkRef
	Lateness   []project.Work
	// Faults holds a message for each activity that is involved in one.
	Faults map[project.ID]string
	// Histograms lists the resources that have one: all that are not used up.
	Histograms []int

	chooses  bool
	rows     map[project.ID]int
	extent   project.Interval
	progress rollUp
	fixed    []bool // by row: it has dates that hold whatever its links say. nil if no row has
	// These are worked out when they are first wanted.
	hours     func() *hours.Plan
	parents   func() []int
	resources func() map[string]int
	lanes     []func() *Lane
	queued    func() []project.Work
	ranked    func() []int
	lagLines  sync.Map // from the name of a calendar to its *project.Timeline
	patterns  sync.Map // from a row to its *Pattern

	priced                      func() bool
	ledger                      func() *ledger
	plannedCurve, baselineCurve func() *costCurve
}

// LinkRef is the Index-th predecessor of a row.
type LinkRef struct{ Row, Index int }

// NewScene indexes a schedule. leeway and faults may be nil.
func NewScene(p *project.Project, s project.Schedule, leeway []project.Leeway, faults project.Faults) *Scene {
	return SceneOf(p, s.Timetable(p), leeway, faults)
}

// SceneOf indexes a timetable. leeway and faults may be nil.
func SceneOf(plan *project.Project, t project.Timetable, leeway []project.Leeway, faults project.Faults) *Scene {
	p := plan.Resolved(t)
	scene := &Scene{
		Plan:       plan,
		Project:    p,
		Schedule:   t.Schedule(p),
		Timetable:  t,
		Leeway:     leeway,
		Line:       p.Calendar.Timeline(),
		Dates:      make([]project.Interval, len(t)),
		Successors: make([][]LinkRef, len(t)),
		Lateness:   t.Lateness(p),
		Faults:     map[project.ID]string{},
		rows:       p.Rows(),
		extent:     t.Extent(p),
		progress:   newRollUp(p),
		fixed:      fixedRows(p),
		resources:  sync.OnceValue(p.ResourceIndex),
		parents:    sync.OnceValue(p.Parents),
		hours:      sync.OnceValue(func() *hours.Plan { return hours.Of(p) }),
	}
	scene.queued, scene.ranked = sync.OnceValue(scene.queuedWork), sync.OnceValue(scene.rank)
	scene.priced = sync.OnceValue(plan.HasCosts)
	scene.ledger = sync.OnceValue(scene.newLedger)
	scene.plannedCurve = sync.OnceValue(scene.newPlannedCurve)
	scene.baselineCurve = sync.OnceValue(scene.newBaselineCurve)
	for row := range t {
		scene.Dates[row] = t[row].Interval
		scene.chooses = scene.chooses || !t[row].Choice.IsZero()
	}
	for row := range p.Activities {
		for i, link := range p.Activities[row].Predecessors {
			from := scene.Source(link)
			scene.Successors[from] = append(scene.Successors[from], LinkRef{row, i})
		}
	}
	for _, fault := range faults {
		for _, id := range fault.Activities {
			scene.Faults[id] = fault.Message
		}
	}
	for k := range p.Resources {
		scene.lanes = append(scene.lanes, sync.OnceValue(func() *Lane { return scene.newLane(k) }))
		if !p.Resources[k].UsedUp {
			scene.Histograms = append(scene.Histograms, k)
		}
	}
	return scene
}

// Hours says when the plan's activities and resources can work.
func (s *Scene) Hours() *hours.Plan { return s.hours() }

// Row returns an activity's row.
func (s *Scene) Row(id project.ID) (row int, found bool) {
	row, found = s.rows[id]
	return row, found
}

// Link returns the link that a reference names.
func (s *Scene) Link(ref LinkRef) project.Link {
	return s.Project.Activities[ref.Row].Predecessors[ref.Index]
}

// Source returns the row that a link comes from.
func (s *Scene) Source(link project.Link) int { return s.rows[link.From] }

// Extent returns the time from the plan's start to its finish, or four working weeks for an empty plan.
func (s *Scene) Extent() project.Interval {
	if s.extent.Finish > s.extent.Start {
		return s.extent
	}
	return project.Interval{Start: s.extent.Start, Finish: s.Line.Time(4*s.Project.Calendar.WeekLength, project.Finish)}
}

// Late counts the rows that miss their deadlines.
func (s *Scene) Late() (count int) {
	for _, late := range s.Lateness {
		if late > 0 {
			count++
		}
	}
	return count
}

// Critical reports whether a row has work left and no float.
func (s *Scene) Critical(row int) bool {
	return s.Leeway != nil && s.Leeway[row].Float == 0 && !s.Finished(row) && !s.Project.IsLevelOfEffort(row)
}

// Milestone reports whether a row is an activity that takes no time.
func (s *Scene) Milestone(row int) bool {
	return s.Project.Activities[row].Duration == 0 && !s.Spans(row)
}

// Spans reports whether a row takes its dates from others, as a phase or a level of effort does.
func (s *Scene) Spans(row int) bool {
	return s.Project.IsPhase(row) || s.Project.Activities[row].LevelOfEffort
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
