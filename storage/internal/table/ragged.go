package table

import (
	"regexp"
	"slices"
	"strings"

	"maoa/storage/internal/datetext"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// texture is a set of the kinds of text that a cell may have.
type texture uint8

const (
	numberTexture texture = 1 << iota
	dateTexture
	codeTexture // such as A10, 3FS+2d or 5 days
	wordTexture
)

var (
	plainNumber = regexp.MustCompile(`^[-+]?[\d.]+%?$`)
	shortCode   = regexp.MustCompile(`^(\S*\d\S*( \S+)?|\p{Lu})$`)
)

func textureOf(cell string) texture {
	switch _, isDate := datetext.Parse(cell, ""); {
	case empty(cell):
		return 0
	case isDate:
		return dateTexture
	case plainNumber.MatchString(cell):
		return numberTexture
	case shortCode.MatchString(cell):
		return codeTexture
	}
	return wordTexture
}

// mender puts right the rows that have more cells than there are headings, where there is one clear way.
type mender struct {
	headings  Row
	delimiter string
	textures  []texture // of each column, in the rows that are not too long
	keys      map[string]bool
	names     int // the first column of names; a later one has descriptions, which links do not use
}

// mendRaggedRows joins the pieces of a cell that held the delimiter without quotes, or drops a remark
// after the last column.
func mendRaggedRows(rows []Row, delimiter rune, notes *report.Report) {
	if len(rows) == 0 {
		return
	}
	header, known := findHeader(rows)
	if header < 0 || known == 0 {
		return
	}
	headings, body := rows[header], rows[header+1:]
	isLong := func(row Row) bool { return row.width > headings.width }
	if !slices.ContainsFunc(body, isLong) {
		return
	}
	if end := slices.IndexFunc(body, func(row Row) bool { return sectionOf(row) != noSection }); end >= 0 {
		body = body[:end]
	}
	m := mender{headings, string(delimiter), make([]texture, len(headings.Cells)), map[string]bool{}, -1}
	m.names = columnMeaning(headings, Name)
	for column := range m.textures {
		m.textures[column] = m.expectedTexture(column)
	}
	for _, row := range body {
		m.learn(row, isLong(row))
	}
	for i, row := range body {
		if isLong(row) {
			body[i] = m.mend(row, notes)
		}
	}
}

func (m *mender) is(column int, fields ...Field) bool {
	return slices.ContainsFunc(fields, func(field Field) bool { return means(m.headings.Cell(column), field) })
}

func (m *mender) expectedTexture(column int) texture {
	switch {
	case m.is(column, Duration, Work, Predecessors, Successors):
		return numberTexture | codeTexture
	case m.is(column, dateFields...):
		return dateTexture
	case m.is(column, Name, Resources, Notes):
		return wordTexture
	}
	return 0
}

func (m *mender) learn(row Row, isLong bool) {
	for column, cell := range row.Cells[:min(len(row.Cells), len(m.textures))] {
		if column == 0 || m.is(column, ID) || column == m.names {
			m.keys[cell] = cell != ""
		}
		if !isLong {
			m.textures[column] |= textureOf(cell)
		}
	}
}

// The costs of a reading of a row. One that costs as much as a misfit is not clear.
const (
	joinCost   = 1
	remarkCost = 2
	misfitCost = 4
)

func (m *mender) mend(row Row, notes *report.Report) Row {
	const mostExtra = 50
	width, extra := len(m.headings.Cells), row.width-m.headings.width
	if extra > mostExtra {
		return row
	}
	cells := append(slices.Clone(row.Cells), make([]string, row.width-len(row.Cells))...)
	best, least, tied := -1, m.costAsItIs(cells), false
	for column := range width {
		// Some writers end every row with a delimiter, so fewer pieces may have to be joined.
		cost := m.joinedCost(row, cells, column, m.pieces(cells, column, extra))
		if cost < least {
			best, least, tied = column, cost, false
		} else if cost == least && best >= 0 {
			tied = true
		}
	}
	switch {
	case tied || least >= misfitCost:
		if len(row.Cells) > width && m.isLongOnlyInTexts(cells) {
			row.Cells = m.joined(row, cells, width-1, len(row.Cells)-width+1)
			notes.Add("%s has more cells than there are headings, so its last texts may be under the wrong ones",
				row.Place)
		}
	case best >= 0:
		row.Cells = m.joined(row, cells, best, m.pieces(cells, best, extra))
		row.indents = row.indents[:min(len(row.indents), best+1)]
		notes.Add("%s has more cells than there are headings, so “%s” was read as one, under “%s”",
			row.Place, text.Excerpt(row.Cell(best)), m.headings.Cell(best))
	case len(row.Cells) > width:
		notes.Add("%s: “%s” is under no heading, and was left out",
			row.Place, text.Excerpt(strings.TrimSpace(strings.Join(row.Cells[width:], " "))))
		row.Cells = trimBlankEnd(row.Cells[:width])
	}
	return row
}

// isLongOnlyInTexts reports whether the columns that the schedule depends on all fit, and only texts follow them.
func (m *mender) isLongOnlyInTexts(cells []string) bool {
	last := -1
	for column := range m.textures {
		if m.is(column, dateFields...) || m.is(column, Duration, Work, Predecessors, Successors, Resources,
			Complete, Remaining, IdleTime, Level, Outline, Parent, Lag, LinkType, Units, Milestone, Calendar) {
			last = column
		}
	}
	// The rest of a list of names would pass for a text.
	if last < 0 || last+1 == len(m.textures) || m.textures[last]&wordTexture != 0 {
		return false
	}
	return m.misfits(cells[:last+1], -1) == 0 && textureOf(cells[last+1]) == wordTexture
}

// pieces returns how many cells from a column on may be one.
func (m *mender) pieces(cells []string, column, extra int) int {
	if gap := slices.Index(cells[column:column+extra+1], ""); gap >= 0 {
		return gap
	}
	return extra + 1
}

func (m *mender) joined(row Row, cells []string, column, pieces int) []string {
	whole := cells[column]
	for i := column + 1; i < column+pieces; i++ {
		whole += m.delimiter + strings.Repeat(" ", min(1, row.indent(i))) + cells[i]
	}
	return trimBlankEnd(slices.Concat(cells[:column], []string{whole}, cells[column+pieces:]))
}

func trimBlankEnd(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (m *mender) costAsItIs(cells []string) int {
	cost := m.misfits(cells, -1)
	for _, cell := range cells[len(m.textures):] {
		if m.isLink(cell) || textureOf(cell)&^wordTexture != 0 {
			return misfitCost + cost
		}
	}
	if len(trimBlankEnd(cells)) > len(m.textures) {
		cost += remarkCost
	}
	return cost
}

func (m *mender) joinedCost(row Row, cells []string, column, pieces int) int {
	if pieces < 2 {
		return 2 * misfitCost
	}
	whole := m.joined(row, cells, column, pieces)
	if len(whole) > len(m.textures) {
		return 2 * misfitCost
	}
	cost, parts := m.misfits(whole, column), cells[column:column+pieces]
	switch {
	case m.is(column, Predecessors, Successors):
		if slices.ContainsFunc(parts, func(part string) bool { return !m.isLink(part) }) {
			cost += misfitCost
		}
	case m.textures[column]&dateTexture != 0 && textureOf(whole[column]) == dateTexture:
	case m.textures[column]&wordTexture == 0 || slices.ContainsFunc(parts[1:], plainNumber.MatchString),
		slices.ContainsFunc(parts[1:], isLengthCell):
		cost += misfitCost
	case row.indent(column+1) == 0 || row.indent(column) > 0: // in prose, a space follows a comma
		cost += joinCost
	}
	return cost
}

// misfits charges for the cells that are unlike the rest of their column.
func (m *mender) misfits(cells []string, except int) (cost int) {
	for column, cell := range cells[:min(len(cells), len(m.textures))] {
		switch s := textureOf(cell); {
		case column == except || s == 0:
		case m.is(column, Predecessors, Successors) && m.isLink(cell):
		case m.textures[column] == 0:
		case s == codeTexture && m.textures[column]&wordTexture != 0 && !m.isLink(cell):
		case m.textures[column]&s == 0 && !m.is(column, Name):
			cost += misfitCost
		}
	}
	return cost
}

var typeAndLag = regexp.MustCompile(`\s*(FS|SS|FF|SF)?([-+][^-+]*)?$`)

func (m *mender) isLink(cell string) bool {
	return m.keys[cell] || m.keys[typeAndLag.ReplaceAllString(cell, "")]
}
