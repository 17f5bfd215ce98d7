package project

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Limits on text fields. Lengths are in characters.
const (
	MaxFields    = 1_000
	maxFieldName = 200
	// MaxFieldText is what a cell of a workbook holds.
	MaxFieldText = 32_767
)

// Field returns the activity's text in one of the plan's Fields.
func (a *Activity) Field(index int) string {
	if index < 0 || index >= len(a.Fields) {
		return ""
	}
	return a.Fields[index]
}

// SetField sets the activity's text in one of the plan's Fields.
func (a *Activity) SetField(index int, text string) {
	if text == a.Field(index) {
		return
	}
	if missing := index + 1 - len(a.Fields); missing > 0 {
		a.Fields = append(a.Fields, make([]string, missing)...)
	}
	a.Fields[index] = text
	a.Fields = withoutBlankEnd(a.Fields)
}

func withoutBlankEnd(texts []string) []string {
	for end := len(texts); end > 0; end-- {
		if texts[end-1] != "" {
			return texts[:end]
		}
	}
	return nil
}

// FieldsOf returns an activity's texts by the names of their fields, or nil if it has none.
func (p *Project) FieldsOf(a *Activity) (texts map[string]string) {
	for index, text := range a.Fields {
		if text == "" {
			continue
		}
		if texts == nil {
			texts = map[string]string{}
		}
		texts[p.Fields[index]] = text
	}
	return texts
}

// FieldIndex returns the index of the text field with that name, in any case, or -1.
func (p *Project) FieldIndex(name string) int {
	return slices.IndexFunc(p.Fields, func(field string) bool { return strings.EqualFold(field, name) })
}

// AddField appends a text field, under the nearest name that is allowed and free, and returns its index.
func (p *Project) AddField(name string) int {
	const roomForNumber = 10
	isGap := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }
	base := strings.Join(strings.FieldsFunc(name, isGap), " ")
	if base == "" {
		base = "Field"
	}
	name = base
	if letters := []rune(base); len(letters) > maxFieldName-roomForNumber {
		base = strings.TrimSpace(string(letters[:maxFieldName-roomForNumber]))
	}
	if utf8.RuneCountInString(name) > maxFieldName {
		name = base
	}
	for n := 2; p.FieldIndex(name) >= 0; n++ {
		name = base + " " + strconv.Itoa(n)
	}
	p.Fields = append(p.Fields, name)
	return len(p.Fields) - 1
}

// RemoveField takes a text field from the plan, and its text from every activity.
func (p *Project) RemoveField(index int) {
	p.Fields = withoutBlankEnd(slices.Delete(p.Fields, index, index+1))
	for row := range p.Activities {
		if a := &p.Activities[row]; index < len(a.Fields) {
			a.Fields = withoutBlankEnd(slices.Delete(a.Fields, index, index+1))
		}
	}
}

func (p *Project) validateFieldNames() error {
	if n := len(p.Fields); n > MaxFields {
		return fmt.Errorf("the plan has %d text fields; the limit is %d", n, MaxFields)
	}
	for index, name := range p.Fields {
		switch {
		case name == "" || !plainName(name):
			return errors.New("a text field needs a name on one line, with no space at either end")
		case utf8.RuneCountInString(name) > maxFieldName:
			return fmt.Errorf("the name of text field %d is past the limit of %d characters", index+1, maxFieldName)
		case p.FieldIndex(name) != index:
			return fmt.Errorf("two text fields are named “%s”", name)
		}
	}
	return nil
}

func (a *Activity) validateTexts(fields []string) error {
	if len(a.Fields) > len(fields) {
		return fmt.Errorf("it has %d text fields, but the plan names %d", len(a.Fields), len(fields))
	}
	for index, text := range a.Fields {
		if len(text) > MaxFieldText && utf8.RuneCountInString(text) > MaxFieldText {
			return fmt.Errorf("its text in “%s” is past the limit of %d characters", fields[index], MaxFieldText)
		}
	}
	return nil
}
