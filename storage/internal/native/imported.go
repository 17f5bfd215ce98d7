package native

import (
	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// importedDates are always dates, even if the plan has since lost its own.
type importedDates struct {
	ID     project.ID `json:"id"`
	Start  string     `json:"start,omitempty"`
	Finish string     `json:"finish,omitempty"`
}

func (w *writer) imported(p *project.Project, in *report.Imported) {
	if in == nil {
		return
	}
	format := func(l project.Limit, edge project.Edge) string {
		if !l.Set {
			return ""
		}
		return project.FormatDate(l.At, edge)
	}
	var rows []importedDates
	for row := range p.Activities {
		id := p.Activities[row].ID
		if dates, found := in.Dates[id]; found {
			rows = append(rows, importedDates{id, format(dates.Start, project.Start), format(dates.Finish, project.Finish)})
		}
	}
	w.field("imported_from", in.File)
	w.list("imported_dates", len(rows), ",", func(i int) any { return rows[i] })
}

func (r *reader) imported(doc *document) *report.Imported {
	if len(doc.ImportedDates) == 0 {
		return nil
	}
	parse := func(text string, edge project.Edge) project.Limit {
		if text == "" {
			return project.Limit{}
		}
		return project.LimitAt(r.date(text, edge))
	}
	out := &report.Imported{File: doc.ImportedFrom, Dates: map[project.ID]report.Stated{}}
	for _, in := range doc.ImportedDates {
		r.at("imported_dates of activity " + string(in.ID))
		out.Dates[in.ID] = report.Stated{Start: parse(in.Start, project.Start), Finish: parse(in.Finish, project.Finish)}
	}
	return out
}
