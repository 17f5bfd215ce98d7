package table

import (
	"slices"

	"maoa/storage/internal/vocabulary"
)

const mostTitleRows = 50

// headingRow is the evidence that a row is the headings.
type headingRow struct {
	// known counts the cells that are headings, less the values among them: "Start: 1 March" is part of a title.
	known int
	// isWhole says that it heads enough columns to make a plan.
	isWhole bool
}

func judgeHeadings(row Row) headingRow {
	const mostCells = 100
	seen := strengths{}
	var known, hinted, values, pending int
	for _, cell := range row.Cells[:min(len(row.Cells), mostCells)] {
		if cell == "" {
			continue
		}
		if shapesOf(cell)&(numberShape|dateShape|lengthShape) != 0 {
			pending++
			continue
		}
		meanings := strengthsOf(cell)
		switch firmest := meanings.firmest(); {
		case !firmest.Reaches(vocabulary.Partial):
			continue
		case firmest.Reaches(vocabulary.Reworded):
			known++
		default:
			hinted++
		}
		for field, strength := range meanings {
			seen[field] = max(seen[field], strength)
		}
		values, pending = values+pending, 0
	}
	if pending < fewestGridColumns {
		values += pending
	}
	has := func(fields ...Field) bool {
		return slices.ContainsFunc(fields, func(f Field) bool { return seen[f].Reaches(vocabulary.Reworded) })
	}
	if len(seen) < 2 { // the same word across a row is a merged title
		known, hinted = min(known, 1), 0
	}
	return headingRow{
		known:   max(0, known+min(known+1, hinted)/2-values),
		isWhole: values == 0 && has(Name, ID) && (has(Duration, timeTaken, likely, Work) || has(Start) && has(Finish, due)),
	}
}

// findHeader returns the early row with the most known headings, and their count.
func findHeader(rows []Row) (header, known int) {
	header = min(0, len(rows)-1)
	for i, row := range rows[:min(len(rows), mostTitleRows)] {
		// The headings of the tables that follow a plan are well known too.
		judged := judgeHeadings(row)
		if known > 0 && isCalendarHeader(row) || known > 2 && !judged.isWhole && sectionOf(row) != noSection {
			break
		}
		if judged.known > max(known, 1) || judged.isWhole && judged.known > 1 {
			header, known = i, judged.known
		}
		if judged.isWhole && judged.known > 2 {
			break
		}
	}
	return header, known
}

// locateHeadings returns the last row of the headings, or -1 if there are none.
func locateHeadings(rows []Row) int {
	header, known := findHeader(rows)
	if known == 0 || header > 1 && sectionOf(rows[header]) == resourceSection && !judgeHeadings(rows[header]).isWhole {
		return locateByValues(rows)
	}
	if header+1 < len(rows) && (isStacked(rows[header], rows[header+1]) || isCaptions(rows[header], rows[header+1])) {
		return header + 1
	}
	return header
}

func countFilled(row Row) (count int) {
	for _, cell := range row.Cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// locateByValues takes the first wide row for the headings, unless it has values like those of the rows below.
func locateByValues(rows []Row) int {
	early := rows[:min(len(rows), mostTitleRows)]
	widest := 0
	for _, row := range early {
		widest = max(widest, countFilled(row))
	}
	first := slices.IndexFunc(early, func(row Row) bool { return 2*countFilled(row) > widest })
	if first < 0 || first+1 == len(early) {
		return first
	}
	for column, cell := range early[first].Cells {
		shapes := shapesOf(cell) & (numberShape | dateShape | lengthShape)
		alike := 0
		for _, row := range early[first+1:] {
			if shapesOf(row.Cell(column))&shapes != 0 {
				alike++
			}
		}
		if 2*alike >= len(early[first+1:]) {
			return -1
		}
	}
	return first
}

func hasValues(row Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return shapesOf(cell)&(numberShape|dateShape) != 0 })
}

// IsHeader reports whether most of the cells, and at least two, are listed headings, and none is a value.
func IsHeader(cells []string) bool {
	known, fields := 0, map[Field]bool{}
	for _, cell := range cells {
		if meanings := meaningsOf(cell); meanings != nil {
			known++
			fields[meanings[0]] = true
		}
	}
	isAboutActivities := fields[ID] || fields[Name] || fields[Duration] || fields[Predecessors]
	isAboutOthers := known == len(cells) && vocabulary.LanguageOf(cells) == vocabulary.English &&
		!fields[Section] && !fields[Work] && !fields[Milestone]
	return len(fields) > 1 && 2*known > len(cells) && !hasValues(Row{Cells: cells}) && (isAboutActivities || isAboutOthers)
}
