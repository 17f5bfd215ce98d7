package native

import (
	"encoding/json"
	"errors"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// documentV1 is the schema of version 1. It is frozen, and so shares no type with the present one.
type documentV1 struct {
	Format   string `json:"format"`
	Version  int    `json:"version"`
	Name     string `json:"name"`
	Calendar struct {
		Start          string       `json:"start"`
		Periods        bool         `json:"periods"`
		MinutesPerDay  project.Work `json:"minutes_per_day"`
		MinutesPerWeek project.Work `json:"minutes_per_week"`
		Week           *struct {
			Monday    string `json:"monday"`
			Tuesday   string `json:"tuesday"`
			Wednesday string `json:"wednesday"`
			Thursday  string `json:"thursday"`
			Friday    string `json:"friday"`
			Saturday  string `json:"saturday"`
			Sunday    string `json:"sunday"`
		} `json:"week"`
		Exceptions []struct {
			Name  string `json:"name"`
			From  string `json:"from"`
			To    string `json:"to"`
			Hours string `json:"hours"`
		} `json:"exceptions"`
	} `json:"calendar"`
	Solver struct {
		Variant   project.Variant `json:"variant"`
		Groups    int             `json:"groups"`
		GroupSize int             `json:"group_size"`
		Rho       *float64        `json:"rho"`
		Schedules int64           `json:"schedules"`
		Time      string          `json:"time"`
		Seed      uint64          `json:"seed"`
	} `json:"solver"`
	Resources []struct {
		Name     string      `json:"name"`
		Capacity json.Number `json:"capacity"`
		Changes  []struct {
			From     string      `json:"from"`
			To       string      `json:"to"`
			Capacity json.Number `json:"capacity"`
		} `json:"changes"`
	} `json:"resources"`
	Activities []activityV1 `json:"activities"`
	Schedule   []startV1    `json:"schedule"`
}

type activityV1 struct {
	ID       project.ID `json:"id"`
	Name     string     `json:"name"`
	Level    int        `json:"level"`
	Duration string     `json:"duration"`
	After    []struct {
		ID   project.ID `json:"id"`
		Type string     `json:"type"`
		Lag  string     `json:"lag"`
	} `json:"after"`
	Needs []struct {
		Resource string      `json:"resource"`
		Amount   json.Number `json:"amount"`
	} `json:"needs"`
	NotBefore string `json:"not_before"`
	Pin       string `json:"pin"`
	Deadline  string `json:"deadline"`
	Baseline  *struct {
		Start  string `json:"start"`
		Finish string `json:"finish"`
	} `json:"baseline"`
	Notes string `json:"notes"`
}

// startV1 is in working time from the plan's start.
type startV1 struct {
	ID    project.ID `json:"id"`
	Start string     `json:"start"`
}

func readVersion1(content string, notes *report.Report) (Contents, error) {
	var old documentV1
	standard := project.StandardCalendar()
	old.Calendar.MinutesPerDay, old.Calendar.MinutesPerWeek = standard.DayLength, standard.WeekLength
	old.Solver.Variant, old.Solver.Seed = project.Tuned, 1
	if err := decode(content, &old); err != nil {
		return Contents{}, err
	}
	var r reader
	c := r.contents(old.migrate())
	if r.err == nil {
		r.refuseElapsed(c.Project)
	}
	if r.err == nil && len(old.Schedule) > 0 {
		c.Schedule = r.scheduleV1(c.Project, old.Schedule, notes)
		c.Timetable = c.Schedule.Timetable(c.Project)
	}
	return c, r.err
}

// migrate returns all but the schedule in the present schema.
func (old *documentV1) migrate() *document {
	doc := &document{Name: old.Name}
	c, s := &old.Calendar, &old.Solver
	doc.Calendar = calendar{
		Start: c.Start, Periods: c.Periods, Week: (*week)(c.Week),
		MinutesPerDay: c.MinutesPerDay, MinutesPerWeek: c.MinutesPerWeek,
	}
	for _, e := range c.Exceptions {
		doc.Calendar.Exceptions = append(doc.Calendar.Exceptions, exception(e))
	}
	doc.Solver = solver{
		Variant: s.Variant, Groups: s.Groups, GroupSize: s.GroupSize, Rho: s.Rho,
		Schedules: s.Schedules, Time: s.Time, Seed: s.Seed,
	}
	for _, in := range old.Resources {
		out := resource{Name: in.Name, Capacity: in.Capacity}
		for _, c := range in.Changes {
			out.Changes = append(out.Changes, change(c))
		}
		doc.Resources = append(doc.Resources, out)
	}
	for i := range old.Activities {
		doc.Activities = append(doc.Activities, old.Activities[i].migrate())
	}
	return doc
}

func (old *activityV1) migrate() activity {
	a := activity{
		ID: old.ID, Name: old.Name, Level: old.Level, Duration: old.Duration, Notes: old.Notes,
		NotBefore: old.NotBefore, Pin: old.Pin, Deadline: old.Deadline, Baseline: (*interval)(old.Baseline),
		NeverCrossesLeave: true, // version 1 could not pause
	}
	for _, l := range old.After {
		a.After = append(a.After, link(l))
	}
	for _, n := range old.Needs {
		a.Needs = append(a.Needs, need{Resource: n.Resource, Amount: n.Amount})
	}
	return a
}

func (r *reader) refuseElapsed(p *project.Project) {
	for row := range p.Activities {
		a := &p.Activities[row]
		if a.Elapsed || slices.ContainsFunc(a.Predecessors, func(l project.Link) bool { return l.Elapsed }) {
			r.place = a.Label
			r.check(errors.New("an elapsed duration or lag needs version 2 of the format"))
			return
		}
	}
}

func (r *reader) scheduleV1(p *project.Project, in []startV1, notes *report.Report) project.Schedule {
	starts := make(map[project.ID]project.Work, len(in))
	for _, s := range in {
		r.place = func() string { return "the start of activity " + string(s.ID) }
		var err error
		starts[s.ID], err = r.calendar.ParseLag(s.Start, project.Days)
		r.check(err)
	}
	return project.NewSchedule(p, func(row int) project.Work {
		start, listed := starts[p.Activities[row].ID]
		if !listed {
			notes.About(&p.Activities[row], unlisted)
		}
		return start
	})
}
