package document

import (
	"slices"

	"maoa/storage"
)

// DoubtsFirst puts each doubt about a table before all other warnings, on a line of its own and in the words
// that word gives it.
func DoubtsFirst(warnings storage.Causes, table *storage.Table, word func(storage.Doubt) string) storage.Causes {
	if table == nil {
		return warnings
	}
	var sorted storage.Causes
	told := map[string]bool{}
	for _, doubt := range table.Doubts() {
		sorted.Add(doubt.String(), nil, word(doubt))
		told[doubt.String()] = true
	}
	for _, cause := range warnings {
		cause.Items = slices.DeleteFunc(slices.Clone(cause.Items), func(item string) bool { return told[item] })
		if len(cause.Items) > 0 {
			sorted = append(sorted, cause)
		}
	}
	return sorted
}
