package gan

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

// readProperties keeps each custom column as a text field. A task without a value has the column's default.
func (r *reader) readProperties(properties []property) {
	for _, column := range properties {
		if column.Type != "custom" {
			continue
		}
		name := cmp.Or(column.Name, column.ID)
		if len(r.p.Fields) == project.MaxFields {
			r.notes.Add("the column “%s” was not imported: the limit is %d text fields", name, project.MaxFields)
			continue
		}
		field := r.p.AddField(name)
		isColumn := func(v propertyValue) bool { return v.Property == column.ID }
		for row, t := range r.tasks {
			value := column.Default
			if i := slices.IndexFunc(t.Value.Properties, isColumn); i >= 0 {
				value = t.Value.Properties[i].Value
			}
			r.notes.KeepText(r.p, row, field, value)
		}
	}
}
