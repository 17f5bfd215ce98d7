package mspdi

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// What MS Project allows a task's custom text fields. Lengths are in characters.
const (
	textFields = 30
	// freeTextFields leaves out the last three, which hold our own settings.
	freeTextFields = 27
	longestAlias   = 50
	longestText    = 255
)

// textField returns the definition of a task's Text1 to Text30, counted from 0.
func textField(index int) attribute {
	// Text1 to Text5 alternate with Start and Finish fields, and those after Text10 came in a later version.
	id := 188743731 + 3*index
	switch {
	case index >= 10:
		id = 188743997 + index - 10
	case index >= 5:
		id = 188743746 + index - 5
	}
	return attribute{FieldID: strconv.Itoa(id), FieldName: "Text" + strconv.Itoa(index+1)}
}

// readTextFields keeps the custom text fields that have a name or a value, other than our own.
func (r *reader) readTextFields() {
	for index := range textFields {
		field := textField(index)
		isField := func(a attribute) bool { return strings.TrimSpace(a.FieldID) == field.FieldID }
		if i := slices.IndexFunc(r.doc.Definitions, isField); i >= 0 {
			field.Alias = r.doc.Definitions[i].Alias
		}
		if field == idField || field == levelledField || field == taskSettingsField {
			continue
		}
		kept := -1
		if field.Alias != "" {
			kept = r.p.AddField(field.Alias)
		}
		for row, t := range r.tasks {
			i := slices.IndexFunc(t.Value.Attributes, isField)
			if i < 0 || t.Value.Attributes[i].Value == "" {
				continue
			}
			if kept < 0 {
				kept = r.p.AddField(field.FieldName)
			}
			r.notes.KeepText(r.p, row, kept, t.Value.Attributes[i].Value)
		}
	}
}

func writtenFields(p *project.Project) []string { return p.Fields[:min(len(p.Fields), freeTextFields)] }

func (w *writer) defineTextFields() {
	for index, name := range writtenFields(w.p) {
		field := textField(index)
		field.Alias = text.Cut(name, longestAlias)
		w.doc.Definitions = append(w.doc.Definitions, field)
	}
}

func (w *writer) textsOf(a *project.Activity) (values []attribute) {
	for index := range writtenFields(w.p) {
		if value := a.Field(index); value != "" {
			values = append(values, textField(index).with(text.Cut(value, longestText)))
		}
	}
	return values
}

// Omissions says what Write leaves out of the plan's choices and text fields.
func Omissions(p *project.Project) (notes []string) {
	notes = omittedChoices(p)
	written := writtenFields(p)
	if left := p.Fields[len(written):]; len(left) > 0 {
		notes = append(notes, fmt.Sprintf("MS Project has room for %d text fields, so these were left out: “%s”",
			freeTextFields, strings.Join(left, "”, “")))
	}
	for index, name := range written {
		if utf8.RuneCountInString(name) > longestAlias {
			notes = append(notes, fmt.Sprintf("the name of the text field “%s” was cut to MS Project's %d characters",
				name, longestAlias))
		}
		var cut []string
		for row := range p.Activities {
			if a := &p.Activities[row]; utf8.RuneCountInString(a.Field(index)) > longestText {
				cut = append(cut, a.Label())
			}
		}
		if len(cut) > 1 {
			cut[0] += fmt.Sprintf(" and %d more", len(cut)-1)
		}
		if len(cut) > 0 {
			notes = append(notes, fmt.Sprintf("“%s” was cut to MS Project's %d characters for %s", name, longestText, cut[0]))
		}
	}
	return notes
}
