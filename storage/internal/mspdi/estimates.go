package mspdi

import (
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
)

// MS Project's PERT analysis kept the ends of a range in Duration1 and Duration3. Any Duration field will do, if its
// alias says which end it is.
var (
	optimisticField  = attribute{FieldID: "188743783", FieldName: "Duration1", Alias: "Optimistic duration"}
	pessimisticField = attribute{FieldID: "188743785", FieldName: "Duration3", Alias: "Pessimistic duration"}
)

// DurationFields returns the definitions of a task's Duration1 to Duration10, without aliases.
func DurationFields() []Attribute {
	const count, early = 10, 3
	fields := make([]Attribute, count)
	for index := range fields {
		id := 188743783 + index
		if index >= early {
			id = 188743955 + index - early
		}
		fields[index] = attribute{FieldID: strconv.Itoa(id), FieldName: "Duration" + strconv.Itoa(index+1)}
	}
	return fields
}

// estimateField returns the ID of the first Duration field whose alias has a meaning, or "".
func (r *reader) estimateField(meaning string) string {
	for _, field := range DurationFields() {
		for _, defined := range r.doc.Definitions {
			if strings.TrimSpace(defined.FieldID) != field.FieldID {
				continue
			}
			if senses := vocabulary.Senses(defined.Alias); len(senses) > 0 && senses[0].Meaning == meaning {
				return field.FieldID
			}
		}
	}
	return ""
}

func (r *reader) readEstimates() {
	r.p.Uncertainty = project.Uncertainty{Shorter: r.settings.Shorter, Longer: r.settings.Longer}
	least, most := r.estimateField("optimistic"), r.estimateField("pessimistic")
	r.eachTask(func(row int, a *project.Activity, t *task) {
		if !r.p.IsPhase(row) {
			a.Optimistic, a.Pessimistic = r.estimate(a, t, least), r.estimate(a, t, most)
		}
	})
}

func (r *reader) estimate(a *project.Activity, t *task, fieldID string) project.Work {
	i := slices.IndexFunc(t.Attributes, func(v attribute) bool { return strings.TrimSpace(v.FieldID) == fieldID })
	if fieldID == "" || i < 0 || !given(t.Attributes[i].Value) {
		return 0
	}
	value := strings.TrimSpace(t.Attributes[i].Value)
	if !isoDuration.MatchString(value) {
		r.notes.About(a, "its estimate “%s” was left out (%s): it is not of the form PT8H0M0S", value, r.Place())
		return 0
	}
	return wholeMinutes(r.minutes("an estimate", value))
}

// estimatesOf returns a task's fields for the ends of its range.
func (w *writer) estimatesOf(a *project.Activity, format string) (values []attribute) {
	add := func(field attribute, estimate project.Work) {
		if estimate == 0 {
			return
		}
		if !slices.Contains(w.doc.Definitions, field) {
			w.doc.Definitions = append(w.doc.Definitions, field)
		}
		values = append(values, attribute{FieldID: field.FieldID, Value: span(estimate), DurationFormat: format})
	}
	add(optimisticField, a.Optimistic)
	add(pessimisticField, a.Pessimistic)
	return values
}
