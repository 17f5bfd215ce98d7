// Package prose writes the parts of sentences that messages of every layer share.
package prose

import (
	"fmt"
	"strings"
)

// List joins items as in "Ann, Ben and Cy".
func List(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// ShortList is List in at most four parts, as in "Ann, Ben, Cy and 2 more".
func ShortList(items []string) string {
	const named = 3
	if len(items) <= named+1 {
		return List(items)
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:named], ", "), len(items)-named)
}
