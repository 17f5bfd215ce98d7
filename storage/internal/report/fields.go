package report

import (
	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// KeepText gives an activity its text in one of the plan's fields, or as much of it as a field holds.
func (r *Report) KeepText(p *project.Project, row, field int, value string) {
	a := &p.Activities[row]
	if len(value) > project.MaxFieldText {
		if cut := text.Cut(value, project.MaxFieldText); cut != value {
			r.About(a, "its text in “%s” was cut to the limit of %d characters", p.Fields[field], project.MaxFieldText)
			value = cut
		}
	}
	a.SetField(field, value)
}
