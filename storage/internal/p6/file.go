// Package p6 reads Primavera P6's XER and XML files. Both readers fill a File, which one mapping turns into a plan.
package p6

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// key is P6's internal number for a record, which is unique within its table.
type key = string

// File is what a P6 file says, in neither format's spelling.
type File struct {
	// Projects lists those that can be planned: not baselines, stubs of other projects, or empty ones.
	Projects []*Project

	all           []*Project
	calendars     map[key]*calendar
	resources     map[key]*resource
	roles         map[key]*resource
	nodes         []*node
	activities    []*activity
	relationships []relationship
	assignments   []assignment
	expenses      []expense
	currency      string
	// codes holds the values of activity codes, and labels names the user-defined text fields.
	codes  map[key]code
	labels map[key]string
	topics map[key]string

	activityOf map[key]*activity
}

// Project is one of a file's projects.
type Project struct {
	ShortName, Name string
	Start, DataDate project.Limit

	// root is the element of the work breakdown that stands for the project itself.
	key, root, calendar key
	// original is set for a baseline, and baseline names the one in use.
	original, baseline key
	// stub says that the project is in the file only because another links to it, or is measured against it.
	stub         bool
	mustFinishBy project.Limit
	options      options
	notes        []note
	activities   []*activity
}

// Activities counts the project's activities.
func (p *Project) Activities() int { return len(p.activities) }

// options are a project's scheduling options. The zero value is P6's default.
type options struct {
	lagCalendar   lagCalendar
	outOfSequence outOfSequence
	// lagFromActualStart counts a start-to-start lag from the actual start, not from that of the remaining work.
	lagFromActualStart   bool
	ignoresOtherProjects bool
	// levelled lists the resources that were picked for levelling, if not all are.
	levelled []key
}

type lagCalendar uint8

const (
	lagOnPredecessor lagCalendar = iota
	lagOnSuccessor
	lagOnClock
	lagOnProject
)

type outOfSequence uint8

const (
	retainedLogic outOfSequence = iota
	progressOverride
	actualDates
)

// node is an element of the work breakdown structure.
type node struct {
	key, project, parent key
	code, name           string
	sequence             float64
	notes                []note
}

type note struct {
	topic key
	html  string
}

type activityType uint8

const (
	taskDependent activityType = iota
	resourceDependent
	startMilestone
	finishMilestone
	levelOfEffort
	wbsSummary
)

type status uint8

const (
	notStarted status = iota
	inProgress
	completed
)

type constraintType uint8

const (
	unconstrained constraintType = iota
	startOn
	startOnOrBefore
	startOnOrAfter
	finishOn
	finishOnOrBefore
	finishOnOrAfter
	asLateAsPossible
	mandatoryStart
	mandatoryFinish
)

type constraint struct {
	kind constraintType
	date project.Limit
}

// dates are a start and a finish, indexed by project.Edge.
type dates [2]project.Limit

type activity struct {
	line                         int
	key, project, node, calendar key
	id, name                     string
	kind                         activityType
	status                       status
	planned, remaining           project.Work
	constraints                  [2]constraint

	// early and scheduled are both of the remaining work. Levelling may have made scheduled the later.
	actual, early, scheduled, plannedDates dates
	// externalStart stands for links from projects that were not exported.
	externalStart, resume project.Limit

	codes []key
	texts []userText
	notes []note
}

// spans reports whether the activity takes its dates from others.
func (a *activity) spans() bool { return a.kind == levelOfEffort || a.kind == wbsSummary }

// shown returns the dates that P6 shows, or none if the activity has neither begun nor been scheduled.
func (a *activity) shown() (shown dates) {
	for edge := range shown {
		shown[edge] = cmp.Or(a.actual[edge], a.scheduled[edge], a.early[edge])
	}
	return shown
}

type userText struct {
	label key
	text  string
}

type code struct{ field, value, description string }

type relationship struct {
	predecessor, successor key
	kind                   project.LinkType
	lag                    project.Work
	// earliest is what the link allowed when the project was last scheduled, if the file says.
	earliest project.Limit
}

// resource is a resource or a role.
type resource struct {
	id, name, unit string
	calendar       key
	material       bool
	// limits are in units at a time, and prices for a unit and an hour.
	limits, prices []dated
}

// dated is a value that holds from a date, or always.
type dated struct {
	from  project.Limit
	value float64
}

type assignment struct {
	activity, resource, role key
	// The quantities are hours, or units of a material.
	planned, remaining float64
	perHour            float64
	cost               cost
	// costIsTyped says that P6 does not work its cost out from its units.
	costIsTyped bool
}

func newFile() *File {
	return &File{
		calendars: map[key]*calendar{}, resources: map[key]*resource{}, roles: map[key]*resource{},
		codes: map[key]code{}, labels: map[key]string{}, topics: map[key]string{},
		activityOf: map[key]*activity{},
	}
}

func (f *File) addActivity(a *activity) error {
	if other := f.activityOf[a.key]; other != nil {
		return fmt.Errorf("line %d: the activity has the same internal number, %s, as that on line %d",
			a.line, text.Excerpt(a.key), other.line)
	}
	// P6 goes by the status. Other tools leave actual dates behind, or write no status.
	switch a.status {
	case notStarted:
		a.actual = dates{}
	case inProgress:
		a.actual[project.Finish] = project.Limit{}
	}
	f.activityOf[a.key] = a
	f.activities = append(f.activities, a)
	return nil
}

func (f *File) projectWith(k key) *Project {
	if i := slices.IndexFunc(f.all, func(p *Project) bool { return p.key == k }); i >= 0 {
		return f.all[i]
	}
	return nil
}

// listProjects gives each project its activities, and finds those that can be planned.
func (f *File) listProjects() error {
	for _, a := range f.activities {
		p := f.projectWith(a.project)
		if p == nil {
			return fmt.Errorf("line %d: the activity %s belongs to project number “%s”, which the file does not have",
				a.line, text.Excerpt(a.id), text.Excerpt(a.project))
		}
		p.activities = append(p.activities, a)
	}
	isEmpty := func(p *Project) bool { return len(p.activities) == 0 }
	isBaseline := func(p *Project) bool { return p.original != "" && f.projectWith(p.original) != nil }
	isStub := func(p *Project) bool { return p.stub }
	f.Projects = slices.DeleteFunc(slices.Clone(f.all), isEmpty)
	for _, isSecondary := range []func(*Project) bool{isBaseline, isStub} {
		if others := slices.DeleteFunc(slices.Clone(f.Projects), isSecondary); len(others) > 0 {
			f.Projects = others
		}
	}
	if len(f.Projects) == 0 {
		return errors.New("this Primavera P6 file has no activities, so there is nothing to schedule")
	}
	taken := names{}
	for _, p := range f.Projects {
		p.ShortName = taken.unique(cmp.Or(report.OneLine(p.ShortName), "Project"))
		p.Name = cmp.Or(report.OneLine(p.Name), p.ShortName)
	}
	return nil
}

// names counts how often each name has been asked for.
type names map[string]int

// unique returns the name, with a number if it is taken.
func (taken names) unique(name string) string {
	free := name
	for taken[free] > 0 {
		taken[name]++
		free = fmt.Sprintf("%s (%d)", name, taken[name])
	}
	taken[free]++
	return free
}
