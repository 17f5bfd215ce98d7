package table

import (
	"regexp"
	"strings"

	"maoa/storage/internal/vocabulary"
)

var (
	// pageAddress follows the name of each page that a cell of Notion's refers to.
	pageAddress = regexp.MustCompile(`\s*\((?:https?://\S+?|[^\s()]+%20[^\s()]+\.md)\)`)
	// relation is one of Redmine's related issues, such as `Follows (2 days) #11`.
	relation = regexp.MustCompile(`^\s*(\pL[\pL ]*?)\s*(?:\((-?\d+)[^)]*\))?\s*#(\d+)\s*$`)
)

// plainLinks takes a tracker's wording from a cell of links. Redmine lists each link on both of its issues,
// so only those from predecessors are kept.
func plainLinks(cell string) string {
	if strings.Contains(cell, "(") {
		cell = pageAddress.ReplaceAllString(cell, "")
	}
	if !strings.Contains(cell, " #") {
		return cell
	}
	var links []string
	for item := range strings.SplitSeq(cell, ",") {
		parts := relation.FindStringSubmatch(item)
		if parts == nil {
			return cell
		}
		switch kind, known := vocabulary.English.Meaning("relation", parts[1]); {
		case !known:
			return cell
		case kind == "after" && parts[2] != "":
			links = append(links, strings.Replace(parts[3]+"FS+"+parts[2]+"d", "+-", "-", 1))
		case kind == "after":
			links = append(links, parts[3])
		}
	}
	return strings.Join(links, ";")
}
