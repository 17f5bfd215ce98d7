package document

import (
	"fmt"
	"math"
	"slices"

	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/picture"
)

// RiskExtensions lists what RiskReport.Export writes.
func RiskExtensions() []string { return append(picture.Extensions(), ".csv", ".xlsx") }

// Export writes a picture or tables, by the path's extension. It supplies the layout's subtitle.
func (r *RiskReport) Export(path string, layout picture.Export) error {
	if !slices.Contains(picture.Extensions(), Extension(path)) {
		sheets := []storage.Results{r.activitySheet(), r.finishSheet()}
		if len(r.Dates) > 0 {
			sheets = append(sheets, r.dateSheet())
		}
		return storage.SaveResults(path, sheets...)
	}
	layout.Subtitle = r.Summary()
	if u := r.Project.Uncertainty; u != (project.Uncertainty{}) {
		layout.Subtitle += fmt.Sprintf(" Durations without a range of their own: −%d%% to +%d%%.", u.Shorter, u.Longer)
	}
	data, err := picture.RenderRisk(r.Chart(), Extension(path), layout)
	if err != nil {
		return err
	}
	return storage.WriteFile(path, data)
}

func fourPlaces(v float64) float64 { return math.Round(v*1e4) / 1e4 }

func (r *RiskReport) activitySheet() storage.Results {
	rows := [][]any{{"ID", "Name", "Criticality", "Correlation with the finish"}}
	for _, row := range r.Ranked() {
		a, risk := &r.Project.Activities[row], r.Rows[row]
		rows = append(rows, []any{string(a.ID), a.Name, fourPlaces(risk.Criticality), fourPlaces(risk.Correlation)})
	}
	return storage.Results{Name: "Activities", Rows: rows}
}

func (r *RiskReport) finishSheet() storage.Results {
	const step = 5
	p := r.Project
	rows := [][]any{{"Finish", "Length (" + DaysName(p) + ")", "Chance", "Date"}}
	add := func(name string, t project.Time) {
		rows = append(rows, []any{name, fourPlaces(Days(p, r.Work(t))), fourPlaces(r.Chance(t)), t})
	}
	add("Planned", r.Planned)
	for percent := step; percent < 100; percent += step {
		add(fmt.Sprint("P", percent), r.Percentile(percent))
	}
	for i := range rows {
		if !p.Calendar.Dated {
			rows[i] = rows[i][:len(rows[i])-1]
		}
	}
	rows = append(rows,
		[]any{"Mean", fourPlaces(r.Mean() / float64(p.Calendar.DayLength))},
		[]any{r.Summary()})
	return storage.Results{Name: "Finish", Rows: rows}
}

func (r *RiskReport) dateSheet() storage.Results {
	rows := [][]any{{"ID", "Name", "Limit", "Date", "Chance"}}
	for _, date := range r.Dates {
		a, kind := &r.Project.Activities[date.Row], "Deadline"
		if date.IsPin {
			kind = "Pin"
		}
		when := r.Project.Calendar.FormatTime(r.limitOf(date))
		rows = append(rows, []any{string(a.ID), a.Name, kind, when, fourPlaces(date.Chance)})
	}
	return storage.Results{Name: "Deadlines", Rows: rows}
}
