package cli

import (
	"encoding/json"
	"slices"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// measure expresses working time in a plan's natural unit.
type measure struct {
	unit   string
	length project.Work
	dated  bool
}

// measureOf counts in days if all durations and lags are whole days.
func measureOf(p *project.Project) measure {
	c := &p.Calendar
	m := measure{unit: "day", length: c.DayLength}
	if c.Periods {
		m.unit = "period"
	} else if slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return hasPartDays(&a, c.DayLength) }) {
		m = measure{unit: "hour", length: c.Length(project.Hours)}
	}
	m.dated = c.Dated
	return m
}

// hasPartDays looks at every mode, so that the unit does not depend on what is chosen.
func hasPartDays(a *project.Activity, day project.Work) bool {
	return slices.ContainsFunc(a.Modes(), func(m project.Mode) bool { return m.Duration%day != 0 }) ||
		slices.ContainsFunc(a.Predecessors, func(l project.Link) bool { return l.Lag%day != 0 })
}

func (m measure) of(w project.Work) float64 { return float64(w) / float64(m.length) }

func (m measure) date(t project.Time) string {
	if !m.dated {
		return ""
	}
	return t.Clock().Format("2006-01-02T15:04:05")
}

type solveJSON struct {
	File         string         `json:"file"`
	Unit         string         `json:"unit"`
	Makespan     float64        `json:"makespan"`
	CriticalPath float64        `json:"critical_path"`
	LowerBound   float64        `json:"lower_bound"`
	Optimal      bool           `json:"optimal"`
	Lateness     float64        `json:"lateness"`
	Schedules    int64          `json:"schedules"`
	Seconds      float64        `json:"seconds"`
	StartDate    string         `json:"start_date,omitempty"`
	FinishDate   string         `json:"finish_date,omitempty"`
	Activities   []activityJSON `json:"activities"`
	StatusDate   string         `json:"status_date,omitempty"`
	// AgainstBaseline is how much later the finish is than the baseline's.
	AgainstBaseline *float64    `json:"against_baseline,omitempty"`
	Moved           []moveJSON  `json:"moved,omitzero"`
	Stocks          []stockJSON `json:"stocks,omitempty"`
	// Cost includes RunningCost, which is the daily cost up to the finish and belongs to no activity.
	Cost        json.Number `json:"cost,omitempty"`
	RunningCost json.Number `json:"running_cost,omitempty"`
	Currency    string      `json:"currency,omitempty"`

	Smoothed *smoothedJSON `json:"smoothed,omitempty"`
}

type activityJSON struct {
	ID         project.ID `json:"id"`
	Name       string     `json:"name"`
	Start      float64    `json:"start"`
	Finish     float64    `json:"finish"`
	StartDate  string     `json:"start_date,omitempty"`
	FinishDate string     `json:"finish_date,omitempty"`
	Float      float64    `json:"float"`
	Critical   bool       `json:"critical"`
	Delay      float64    `json:"delay"`
	Lateness   float64    `json:"lateness,omitempty"`
	Phase      bool       `json:"phase,omitempty"`
	Percent    int        `json:"percent_complete,omitempty"`

	Cost json.Number `json:"cost,omitempty"`

	Mode     int              `json:"mode,omitempty"`
	Assigned []assignmentJSON `json:"assigned,omitempty"`

	Fields map[string]string `json:"fields,omitempty"`
}

func newSolveJSON(path string, scene *chart.Scene, r solver.Result, moves *document.Moves) solveJSON {
	p, m, extent := scene.Project, measureOf(scene.Plan), r.Timetable.Extent(scene.Project)
	out := solveJSON{
		File:         path,
		Unit:         m.unit,
		Makespan:     m.of(r.Schedule.Makespan()),
		CriticalPath: m.of(r.CriticalPath),
		LowerBound:   m.of(r.LowerBound),
		Optimal:      r.Optimal,
		Lateness:     m.of(r.Timetable.TotalLateness(p)),
		Schedules:    r.Schedules,
		Seconds:      r.Elapsed.Seconds(),
		StartDate:    m.date(extent.Start),
		FinishDate:   m.date(extent.Finish),
		Activities:   make([]activityJSON, len(r.Schedule)),
		Stocks:       stocksJSON(scene.Plan, r.Timetable),
	}
	if p.StatusDate.Set {
		out.StatusDate = m.date(p.StatusDate.At)
	}
	if baseline := document.BaselineFinish(p); baseline.Set {
		out.AgainstBaseline = new(m.of(scene.Line.Work(extent.Finish) - scene.Line.Work(baseline.At)))
	}
	if moves != nil {
		out.Moved = m.moves(p, *moves)
	}
	for row, late := range scene.Lateness {
		a, span, dates := &p.Activities[row], r.Schedule[row], scene.Dates[row]
		activity := activityJSON{
			ID:         a.ID,
			Name:       a.Name,
			Start:      m.of(span.Start),
			Finish:     m.of(span.Finish),
			StartDate:  m.date(dates.Start),
			FinishDate: m.date(dates.Finish),
			Critical:   scene.Critical(row),
			Lateness:   m.of(late),
			Phase:      p.IsPhase(row),
			Percent:    scene.PercentComplete(row),
			Fields:     p.FieldsOf(a),
		}
		chosen := r.Timetable[row].Choice
		activity.Mode, activity.Assigned = chosen.Mode, assignmentsJSON(chosen)
		if scene.Leeway != nil {
			leeway := scene.Leeway[row]
			activity.Float, activity.Delay = m.of(leeway.Float), m.of(leeway.Delay)
		}
		out.Activities[row] = activity
	}
	out.addCosts(scene.Plan, r.Timetable)
	return out
}
