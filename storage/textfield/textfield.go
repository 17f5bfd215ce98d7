// Package textfield marks the heading of a text field, which might otherwise be taken for another column.
// Files and the clipboard share the mark.
package textfield

import "strings"

const mark = " (text)"

// Heading returns the heading that is always read as the text field of that name.
func Heading(name string) string { return name + mark }

// Name returns the name of the field under a heading, and whether the heading has the mark.
func Name(heading string) (name string, marked bool) { return strings.CutSuffix(heading, mark) }
