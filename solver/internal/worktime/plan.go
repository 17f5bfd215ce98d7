package worktime

import (
	"math"
	"slices"
	"sort"

	"maoa/solver/project"
)

// Plan says when each activity and resource of a valid plan can work. It serves one goroutine.
type Plan struct {
	*Store
	// Project is the project's calendar, and Clock has every minute.
	Project, Clock *Calendar

	project    *project.Project
	resources  map[string]int
	named      map[string]*Calendar
	capacities [][]Step
	suffices   map[need]*Calendar
}

// Step is a capacity that holds from a time until the next step.
type Step struct {
	From  Time
	Level project.Amount
}

// Plenty is the capacity of an unlimited resource. A million needs of the largest size fit it.
const Plenty project.Amount = math.MaxInt64 / 4

type need struct {
	resource int
	amount   project.Amount
}

// For indexes a plan. Calendars are made when they are first asked for.
func For(p *project.Project) *Plan {
	w := &Plan{Store: recentStore(), project: p, resources: p.ResourceIndex(), capacities: make([][]Step, len(p.Resources))}
	w.Project, w.Clock = w.From(&p.Calendar), w.Always()
	return w
}

// Fork returns an index of the same plan, with the same calendars, for another goroutine.
func (w *Plan) Fork() *Plan {
	return &Plan{
		Store: w.Store, Project: w.Project, Clock: w.Clock, project: w.project, resources: w.resources,
		capacities: make([][]Step, len(w.capacities)),
	}
}

// Named returns a named calendar, or the project's for no name.
func (w *Plan) Named(name string) *Calendar {
	if name == "" {
		return w.Project
	}
	if c, known := w.named[name]; known {
		return c
	}
	return remember(&w.named, name, w.From(w.project.CalendarNamed(name)))
}

// Resource returns the index of the resource that a demand names.
func (w *Plan) Resource(d project.Demand) int { return w.resources[d.Resource] }

// Capacity returns a resource's steps. The first is at -Never, and the last never ends.
func (w *Plan) Capacity(k int) []Step {
	if w.capacities[k] == nil {
		w.capacities[k] = capacityOf(&w.project.Resources[k])
	}
	return w.capacities[k]
}

func capacityOf(r *project.Resource) []Step {
	steps := []Step{{-Never, r.Capacity}}
	if r.Unlimited {
		steps[0].Level = Plenty
	}
	for _, c := range r.Changes {
		level := c.Capacity
		if r.Unlimited && level > 0 {
			level = Plenty
		}
		first, last := StepAt(steps, c.From-1), StepAt(steps, c.To)
		steps = slices.Replace(steps, first+1, last+1, Step{c.From, level}, Step{c.To, steps[last].Level})
	}
	return slices.CompactFunc(steps, func(a, b Step) bool { return a.Level == b.Level })
}

// StepAt returns the index of the step that holds at t.
func StepAt(steps []Step, t Time) int {
	return sort.Search(len(steps), func(i int) bool { return steps[i].From > t }) - 1
}

// Suffices returns the times at which a resource's capacity is at least the amount.
func (w *Plan) Suffices(k int, amount project.Amount) *Calendar {
	steps := w.Capacity(k)
	if len(steps) == 1 && steps[0].Level >= amount {
		return w.Clock
	}
	if c, known := w.suffices[need{k, amount}]; known {
		return c
	}
	var intervals []project.Interval
	for i, step := range steps {
		end := Never
		if i+1 < len(steps) {
			end = steps[i+1].From
		}
		if step.Level >= amount {
			intervals = append(intervals, project.Interval{Start: step.From, Finish: end})
		}
	}
	return remember(&w.suffices, need{k, amount}, w.During(intervals))
}

// Week returns when the calendars let an activity work, whatever leave there is.
func (w *Plan) Week(a *project.Activity) *Calendar {
	switch {
	case a.Elapsed:
		return w.Clock
	case len(w.project.Calendars) == 0:
		return w.Project
	case len(a.Demands) == 0, a.Calendar != "" && a.IgnoresResourceCalendars:
		return w.Named(a.Calendar)
	}
	c := w.Named(w.project.Resources[w.Resource(a.Demands[0])].Calendar)
	for _, d := range a.Demands[1:] {
		c = w.Both(c, w.Named(w.project.Resources[w.Resource(d)].Calendar))
	}
	if a.Calendar != "" {
		c = w.Both(c, w.Named(a.Calendar))
	}
	return c
}

// Activity returns when an activity works: in its Week, less what it pauses for.
func (w *Plan) Activity(a *project.Activity) *Calendar {
	c := w.Week(a)
	if !a.Pauses || a.Elapsed {
		return c
	}
	for _, d := range a.Demands {
		if enough := w.Suffices(w.Resource(d), d.Amount); enough != w.Clock {
			c = w.Both(c, enough)
		}
	}
	return c
}

// Frame and Allows are the parts of Activity, for one whose resources are yet to be chosen: it works within its
// frame, when each resource allows. staffed says whether it will hold any.
func (w *Plan) Frame(a *project.Activity, staffed bool) *Calendar {
	if a.Elapsed || staffed && a.Calendar == "" {
		return w.Clock
	}
	return w.Named(a.Calendar)
}

// Allows returns when a resource lets an activity work that holds an amount of it: see Frame.
func (w *Plan) Allows(a *project.Activity, resource int, amount project.Amount) *Calendar {
	c := w.Clock
	if a.Elapsed {
		return c
	}
	if a.Calendar == "" || !a.IgnoresResourceCalendars {
		c = w.Named(w.project.Resources[resource].Calendar)
	}
	if a.Pauses {
		c = w.Both(c, w.Suffices(resource, amount))
	}
	return c
}

// Duration returns what remains of an activity, on its own calendar.
func (w *Plan) Duration(a *project.Activity) Work { return w.Measure(a, a.Remaining()) }

// Measure returns one of an activity's lengths on its own calendar.
func (w *Plan) Measure(a *project.Activity, length Work) Work {
	if c := &w.project.Calendar; a.Elapsed && !c.Dated {
		return c.ShareOfWork(length)
	}
	return length
}

// Stop returns when the part that is done of work under way ended: when its share of the duration had
// been worked, or by the status date. Nothing says that the work went on any longer.
func (w *Plan) Stop(a *project.Activity) Time {
	start, works := a.Progress.Start.At, w.Activity(a)
	worked := works.Work(start) + w.Measure(a, a.Done())
	if status := w.project.StatusDate; status.Set {
		worked = min(worked, works.Work(status.At))
	}
	if stop := works.Finish(worked); stop < Never {
		return max(start, stop)
	}
	return start
}

// Resume returns the first moment from which work under way may go on.
func (w *Plan) Resume(a *project.Activity) Time {
	resume, status := a.Progress.Start.At, w.project.StatusDate
	if a.Progress.Resume.Set {
		resume = max(resume, a.Progress.Resume.At)
	}
	switch {
	case status.Set:
		return max(resume, status.At)
	case a.Progress.Resume.Set:
		return resume
	}
	return w.Stop(a)
}

// Lag returns a link's lag, and the calendar that it runs on. from and to are rows.
func (w *Plan) Lag(link project.Link, from, to int) (Work, *Calendar) {
	p := w.project
	switch {
	case link.Elapsed && !p.Calendar.Dated:
		return p.Calendar.ShareOfWork(link.Lag), w.Clock
	case link.Elapsed || link.Lag == 0:
		return link.Lag, w.Clock
	}
	owner := to
	if p.LagsOnPredecessor {
		owner = from
	}
	if p.IsPhase(owner) {
		return link.Lag, w.Project
	}
	return link.Lag, w.Named(p.Activities[owner].Calendar)
}
