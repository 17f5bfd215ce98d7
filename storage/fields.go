package storage

import "maoa/storage/internal/table"

// MarkText returns the heading under which a column is always read as the text field of that name.
func MarkText(name string) string { return table.MarkText(name) }

// MarkedText undoes MarkText, and reports whether the heading had the mark.
func MarkedText(heading string) (name string, marked bool) { return table.MarkedText(heading) }
