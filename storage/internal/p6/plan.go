package p6

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// mapper turns some of a file's projects into one plan.
type mapper struct {
	*File
	chosen []*Project
	p      *project.Project
	notes  *report.Report

	// rows lists the activities that are taken, in the plan's order, and rowOf finds them by their keys.
	rows  []*row
	rowOf map[key]*row
	// phaseOf holds the row of each project, if there are several.
	phaseOf map[*Project]int
	// origin is the earliest that the plan lets remaining work be.
	origin project.Time

	// office is the calendar that is the plan's own.
	office   *workweek
	weeks    map[key]*workweek
	distinct []*workweek
	named    names
	// resourceWeeks holds the calendars that count, by the names of their resources in the plan.
	resourceWeeks map[string]*workweek
}

// row is an activity of the file, and the plan's activity for it.
type row struct {
	*activity
	to    *project.Activity
	index int
	owner *Project
	week  *workweek
	// incoming holds its links from activities that are taken too.
	incoming []relationship
	// roundedUp names the resources for which its need is a little more than in the file.
	roundedUp []string
}

// Plan maps the chosen projects, as indexes into Projects. Several become phases.
func (f *File) Plan(chosen []int, notes *report.Report) (*project.Project, error) {
	m := &mapper{
		File: f, p: project.New(), notes: notes,
		rowOf: map[key]*row{}, phaseOf: map[*Project]int{}, weeks: map[key]*workweek{}, named: names{},
		resourceWeeks: map[string]*workweek{},
	}
	for _, i := range chosen {
		m.chosen = append(m.chosen, f.Projects[i])
	}
	if err := m.addOutline(); err != nil {
		return nil, err
	}
	m.setRules()
	m.setCalendar()
	if err := m.setStart(); err != nil {
		return nil, err
	}
	for _, r := range m.rows {
		if err := m.setProgress(r); err != nil {
			return nil, fmt.Errorf("line %d: %s: %w", r.line, r.to.Label(), err)
		}
	}
	m.addResources()
	for _, r := range m.rows {
		m.setConstraints(r)
		m.stateDates(r)
	}
	m.addLinks()
	m.holdProjects()
	m.addFields()
	costs := m.activityCosts()
	m.addBaselines(costs)
	m.addCosts(costs)
	return m.p, nil
}

// setRules takes the options of the largest project, since a plan has one set.
func (m *mapper) setRules() {
	largest := slices.MaxFunc(m.chosen, func(a, b *Project) int { return a.Activities() - b.Activities() })
	m.p.LagsOnPredecessor = largest.options.lagCalendar != lagOnSuccessor
	m.p.P6Rules = true
	// Where only some let progress override, their begun work is given no links: see addLink.
	m.p.ProgressOverridesLinks = !slices.ContainsFunc(m.chosen, func(p *Project) bool {
		return p.options.outOfSequence != progressOverride
	})
	var shortNames []string
	for _, p := range m.chosen {
		shortNames = append(shortNames, p.ShortName)
	}
	if m.p.Name = largest.Name; len(m.chosen) > 1 {
		m.p.Name = strings.Join(shortNames, ", ")
	}
}

func earlier(a, b project.Limit) project.Limit {
	if !a.Set || b.Set && b.At < a.At {
		return b
	}
	return a
}

func later(a, b project.Limit) project.Limit {
	if !a.Set || b.Set && b.At > a.At {
		return b
	}
	return a
}

// setStart begins the plan with the first of its projects, or of their activities.
func (m *mapper) setStart() error {
	var start, planned project.Limit
	for _, p := range m.chosen {
		start = earlier(start, cmp.Or(p.Start, p.DataDate))
		m.p.StatusDate = earlier(m.p.StatusDate, p.DataDate)
	}
	for _, r := range m.rows {
		start = earlier(start, r.shown()[project.Start])
		planned = earlier(planned, r.plannedDates[project.Start])
	}
	if start = cmp.Or(start, planned); !start.Set {
		return errors.New("the project has no planned start, no data date and no dated activity")
	}
	m.p.Calendar.Dated, m.p.Calendar.Start = true, start.At
	m.origin = later(start, m.p.StatusDate).At
	return nil
}

// holdProjects keeps each project's work to its own data date and planned start, where those are after the plan's.
func (m *mapper) holdProjects() {
	holds := func(date project.Limit) bool { return date.Set && date.At > m.origin }
	for _, r := range m.rows {
		switch progress := &r.to.Progress; {
		case r.spans():
		case progress.UnderWay() && holds(r.owner.DataDate):
			progress.Resume = later(progress.Resume, r.owner.DataDate)
		case !progress.Begun() && len(r.incoming) == 0 && holds(r.owner.Start):
			r.to.NotBefore = later(r.to.NotBefore, r.owner.Start)
		}
	}
	for _, p := range m.chosen {
		phase, several := m.phaseOf[p]
		if !several {
			if p.mustFinishBy.Set {
				m.notes.Add("the project must finish by %s; to have that count, give its last activity that deadline",
					m.p.Calendar.FormatTime(p.mustFinishBy.At, project.Finish))
			}
			continue
		}
		a := &m.p.Activities[phase]
		a.Deadline = p.mustFinishBy
		if holds(p.DataDate) {
			a.NotBefore = p.DataDate
			m.notes.About(a, "its data date is after the plan's status date, so it became a “not before” date")
		}
	}
}
