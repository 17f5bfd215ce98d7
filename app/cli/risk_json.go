package cli

import (
	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
)

type riskJSON struct {
	File     string  `json:"file"`
	Unit     string  `json:"unit"`
	Runs     int     `json:"runs"`
	Makespan float64 `json:"makespan"`
	// Chance is that of meeting the planned finish.
	Chance     float64            `json:"chance"`
	Mean       float64            `json:"mean"`
	P50        float64            `json:"p50"`
	P80        float64            `json:"p80"`
	P90        float64            `json:"p90"`
	FinishDate string             `json:"finish_date,omitempty"`
	P50Date    string             `json:"p50_date,omitempty"`
	P80Date    string             `json:"p80_date,omitempty"`
	P90Date    string             `json:"p90_date,omitempty"`
	Stranded   int                `json:"stranded"`
	Stopped    bool               `json:"stopped"`
	Safer      *saferJSON         `json:"safer,omitempty"`
	Activities []activityRiskJSON `json:"activities"`
}

type activityRiskJSON struct {
	ID             project.ID `json:"id"`
	Name           string     `json:"name"`
	Criticality    float64    `json:"criticality"`
	Correlation    float64    `json:"correlation"`
	DeadlineChance *float64   `json:"deadline_chance,omitempty"`
	PinChance      *float64   `json:"pin_chance,omitempty"`
}

type saferJSON struct {
	Applied   bool    `json:"applied"`
	P80Before float64 `json:"p80_before"`
	Gain      float64 `json:"gain"`
	Margin    float64 `json:"margin"`
}

func newRiskJSON(path string, r *document.RiskReport, safer *solver.Safer) riskJSON {
	m := measureOf(r.Project)
	both := func(t project.Time) (float64, string) { return m.of(r.Work(t)), m.date(t) }
	out := riskJSON{File: path, Unit: m.unit, Runs: len(r.Finishes), Stranded: r.Stranded, Stopped: r.Stopped}
	out.Chance, out.Mean = r.Chance(r.Planned), r.Mean()/float64(m.length)
	out.Makespan, out.FinishDate = both(r.Planned)
	out.P50, out.P50Date = both(r.Percentile(50))
	out.P80, out.P80Date = both(r.Percentile(80))
	out.P90, out.P90Date = both(r.Percentile(90))
	out.Activities = make([]activityRiskJSON, len(r.Rows))
	for row, risk := range r.Rows {
		a := &r.Project.Activities[row]
		out.Activities[row] = activityRiskJSON{
			ID: a.ID, Name: a.Name,
			Criticality: risk.Criticality, Correlation: risk.Correlation,
		}
	}
	for _, date := range r.Dates {
		if date.IsPin {
			out.Activities[date.Row].PinChance = &date.Chance
		} else {
			out.Activities[date.Row].DeadlineChance = &date.Chance
		}
	}
	if safer != nil {
		out.Safer = &saferJSON{Applied: safer.Timetable != nil, Gain: m.of(safer.Gain), Margin: m.of(safer.Margin)}
		out.Safer.P80Before, _ = both(safer.Before.Percentile(80))
	}
	return out
}
