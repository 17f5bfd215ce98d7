package table

// Sample returns the first rows under the headings, up to any table that follows the activities.
func Sample(rows []Row, l Layout, most int) []Row {
	body := rows[l.Header+1:]
	body = body[:min(len(body), most)]
	for i, row := range body {
		if i > 0 && sectionOf(row) != noSection {
			return body[:i]
		}
	}
	return body
}
