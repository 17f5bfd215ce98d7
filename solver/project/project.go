// Package project is the planner's model: activities, links, resources, the calendar and a schedule.
package project

import (
	"fmt"
	"slices"
)

// Project is a plan. It holds what the planner decided, never what a solver computed.
type Project struct {
	Name     string
	Calendar Calendar
	// Activities are in outline order: a phase is followed by its activities, one level deeper.
	Activities []Activity
	Resources  []Resource
	// Calendars are those that resources and activities can name. They count only with a start date.
	Calendars []NamedCalendar
	// LagsOnPredecessor runs a lag on its predecessor's own calendar rather than its successor's.
	LagsOnPredecessor bool
	// StatusDate is how far the plan has been brought up to date. No remaining work lies before it.
	StatusDate Limit
	// ProgressOverridesLinks lets begun work go on without waiting for unfinished predecessors.
	ProgressOverridesLinks bool
	// P6Rules follows Primavera P6 where it differs. Work that is as late as possible moves no other, a finish
	// that a link holds into a pause comes before the pause, milestones keep to their calendars, and a link
	// takes an actual date that is after the status date for the status date.
	P6Rules bool
	// Fields names the text fields, in which activities keep what no schedule depends on: a trade, an area, a code.
	Fields []string

	// DailyCost is what the project costs for each of its working days until it ends, whatever is being done.
	DailyCost Money
	// BaselineRunningCost is what DailyCost came to when the baseline was kept.
	BaselineRunningCost Money
	// Currency labels sums of money, such as € or CHF. It may be empty.
	Currency string
	// Uncertainty is the range of durations for the activities that have none of their own.
	Uncertainty Uncertainty
}

// ID names an activity for as long as it exists, wherever its row moves.
type ID string

// Activity is a piece of work, a milestone (no duration), or a phase (deeper rows follow it).
// A phase's Duration, Demands and Pin are unused, as are the fields that say when it works, and its Progress.
type Activity struct {
	ID           ID
	Name         string
	Notes        string
	Level        int
	Duration     Work
	Unit         Unit // the unit that Duration is shown in
	Predecessors []Link
	Demands      []Demand
	NotBefore    Limit
	Pin          Limit
	Deadline     Limit
	Baseline     Baseline

	// Calendar names its own calendar, within which it works when its resources do. With none, it
	// works when all its resources do, and with no resources on the project's calendar.
	Calendar string
	// IgnoresResourceCalendars lets its own calendar alone say when it works.
	IgnoresResourceCalendars bool
	// Elapsed makes Duration minutes on the clock, which neither a calendar nor leave interrupts.
	Elapsed bool
	// Pauses lets it pause while a capacity is below its need. Otherwise it never crosses leave.
	Pauses bool

	Progress Progress
	// FirmPin makes Pin hold whatever links, dates or capacities it breaks, as other tools' fixed dates do.
	FirmPin bool
	// AsLateAsPossible puts it as late as its float allows.
	AsLateAsPossible bool
	// LevelOfEffort makes it last as long as the work that it is linked to, as supervision does. It drives
	// nothing and is not levelled. An edge without a link follows the other activities of its phase.
	LevelOfEffort bool
	// StartMilestone places a milestone at the next working moment of its calendar, such as the morning after its
	// predecessor ends. It means nothing to an activity with a duration.
	StartMilestone bool

	// Work is what a crew range among Demands shares out, in minutes of one person's work: see CrewWork.
	Work Work
	// OtherModes are ways to do it besides Duration and Demands, which ModeName may name: see Modes.
	OtherModes []Mode
	ModeName   string
	// Fixed is what the planner has taken from the optimiser: the mode, some or all of the people, or both.
	Fixed Choice

	// Cost is its fixed cost, besides its resources', when it is done in its own way. A phase may have one too.
	Cost Money
	// Optimistic and Pessimistic are the least and the most that Duration may turn out, or 0: see Project.Estimate.
	Optimistic, Pessimistic Work

	// Fields holds its text in each of the plan's Fields. It may end early: see Field and SetField.
	Fields []string
}

// Baseline is where an activity stood in a schedule that the planner chose to keep.
type Baseline struct {
	Interval
	Set bool
	// Cost is what the row itself cost then. A phase's leaves out its activities'.
	Cost Money
}

// Limit is an optional point in time.
type Limit struct {
	At  Time
	Set bool
}

// LimitAt returns a limit that is set.
func LimitAt(t Time) Limit { return Limit{At: t, Set: true} }

// New returns an empty plan with the standard calendar and no start date.
func New() *Project { return &Project{Calendar: StandardCalendar()} }

// Clone returns a copy that shares nothing with p.
func (p *Project) Clone() *Project {
	c := *p
	c.Calendar = p.Calendar.Clone()
	c.Fields = slices.Clone(p.Fields)
	c.Activities = slices.Clone(p.Activities)
	for i := range c.Activities {
		c.Activities[i] = c.Activities[i].Clone()
	}
	c.Resources = slices.Clone(p.Resources)
	for i := range c.Resources {
		c.Resources[i].Changes = slices.Clone(c.Resources[i].Changes)
		c.Resources[i].Skills = slices.Clone(c.Resources[i].Skills)
	}
	c.Calendars = slices.Clone(p.Calendars)
	for i := range c.Calendars {
		c.Calendars[i] = c.Calendars[i].Clone()
	}
	return &c
}

// Rows maps each activity's ID to its index in Activities.
func (p *Project) Rows() map[ID]int {
	rows := make(map[ID]int, len(p.Activities))
	for row := range p.Activities {
		rows[p.Activities[row].ID] = row
	}
	return rows
}

// Row returns the index of one activity, or -1.
func (p *Project) Row(id ID) int {
	for row := range p.Activities {
		if p.Activities[row].ID == id {
			return row
		}
	}
	return -1
}

// SetCalendar replaces the calendar. Dates stay the same dates, unless the plan gains or loses its
// start date: then each keeps its working time from the start.
func (p *Project) SetCalendar(c Calendar) {
	old := p.Calendar
	p.Calendar = c
	if old.Dated == c.Dated {
		return
	}
	from, to := old.Timeline(), c.Timeline()
	convert := func(t *Time, edge Edge) { *t = to.Time(max(0, from.Work(*t)), edge) }
	convertLimit := func(l *Limit, edge Edge) {
		if l.Set {
			convert(&l.At, edge)
		}
	}
	convertLimit(&p.StatusDate, Start)
	for i := range p.Activities {
		a := &p.Activities[i]
		convertLimit(&a.Progress.Start, Start)
		convertLimit(&a.Progress.Finish, Finish)
		convertLimit(&a.Progress.Resume, Start)
		if a.Progress.Finished() {
			a.Progress.Start.At = min(a.Progress.Start.At, a.Progress.Finish.At)
		}
		convertLimit(&a.NotBefore, Start)
		convertLimit(&a.Pin, Start)
		convertLimit(&a.Deadline, Finish)
		if b := &a.Baseline; b.Set {
			convert(&b.Start, Start)
			convert(&b.Finish, Finish)
			b.Start = min(b.Start, b.Finish)
		}
	}
	for i := range p.Resources {
		r := &p.Resources[i]
		for k := range r.Changes {
			convert(&r.Changes[k].From, Start)
			convert(&r.Changes[k].To, Finish)
		}
		// A change that covered no working time has no counterpart.
		r.Changes = slices.DeleteFunc(r.Changes, func(c CapacityChange) bool { return c.To <= c.From })
	}
}

// Clone returns a copy that shares nothing with a.
func (a *Activity) Clone() Activity {
	c := *a
	c.Predecessors = slices.Clone(a.Predecessors)
	c.Demands = slices.Clone(a.Demands)
	c.OtherModes = cloneModes(a.OtherModes)
	c.Fixed.Assigned = slices.Clone(a.Fixed.Assigned)
	c.Fields = slices.Clone(a.Fields)
	return c
}

// Label names the activity in a message.
func (a *Activity) Label() string {
	if a.Name == "" {
		return "activity " + string(a.ID)
	}
	return fmt.Sprintf("“%s” (%s)", a.Name, a.ID)
}
