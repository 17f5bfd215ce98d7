package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/textfield"
)

// TextField returns the Field for one of a plan's text fields, which may be named like any other.
func TextField(name string) Field { return Field(textfield.Heading(name)) }

// TextFields lists the plan's.
func TextFields(p *project.Project) []Field {
	fields := make([]Field, len(p.Fields))
	for i, name := range p.Fields {
		fields[i] = TextField(name)
	}
	return fields
}

func (f Field) textName() (name string, isText bool) { return textfield.Name(string(f)) }

// ChangeLabel names an edit of the field, for Undo.
func (f Field) ChangeLabel() string {
	if name, isText := f.textName(); isText {
		return "Change " + name
	}
	return "Change " + strings.ToLower(string(f))
}

func (d *Draft) textFieldNamed(name string) (int, error) {
	index := d.FieldIndex(name)
	if index < 0 {
		return 0, fmt.Errorf("the plan has no text field “%s”", name)
	}
	return index, nil
}

func (d *Draft) setText(a *project.Activity, name, text string) error {
	index, err := d.textFieldNamed(name)
	if err == nil {
		a.SetField(index, strings.TrimSpace(text))
	}
	return err
}

// freeFieldName tidies a name as typed. Only the field at index own may have it already.
func (d *Draft) freeFieldName(typed string, own int) (string, error) {
	name := strings.Join(strings.Fields(typed), " ")
	if name == "" {
		return "", errors.New("a field needs a name")
	}
	if other := d.FieldIndex(name); other >= 0 && other != own {
		return "", fmt.Errorf("there is already a field “%s”", d.Fields[other])
	}
	return name, nil
}

// AddTextField gives the plan another text field.
func (d *Draft) AddTextField(typed string) error {
	name, err := d.freeFieldName(typed, -1)
	if err == nil {
		d.Fields = append(d.Fields, name)
	}
	return err
}

// RenameTextField renames a text field, which keeps its texts.
func (d *Draft) RenameTextField(old, typed string) error {
	index, err := d.textFieldNamed(old)
	if err != nil {
		return err
	}
	name, err := d.freeFieldName(typed, index)
	if err == nil {
		d.Fields[index] = name
	}
	return err
}

// RemoveTextField takes a text field from every activity, and says how much that lost.
func (d *Draft) RemoveTextField(name string) error {
	index, err := d.textFieldNamed(name)
	if err != nil {
		return err
	}
	filled := 0
	for row := range d.Activities {
		if d.Activities[row].Field(index) != "" {
			filled++
		}
	}
	if filled > 0 {
		d.note("Removed “%s” and its text in %s. Undo brings them back.", name, Count(filled, "activity", "activities"))
	}
	d.RemoveField(index)
	return nil
}

// provideTextFields adds those of a pasted block's text fields that the plan lacks, and returns them all.
func (d *Draft) provideTextFields(fields []Field) (texts []Field) {
	for column, f := range fields {
		name, isText := f.textName()
		if !isText || slices.Index(fields, f) != column {
			continue
		}
		if d.FieldIndex(name) < 0 {
			name = d.Fields[d.AddField(name)]
			fields[column] = TextField(name)
			d.note("Added the text field “%s”.", name)
		}
		texts = append(texts, fields[column])
	}
	return texts
}
