package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// formula is one whose value is not stored.
type formula struct {
	text        string
	row, column int
	// down and across are its distance from the cell that the text was written for.
	down, across int
}

const (
	longestFormula = 8192
	// effort bounds the work on one workbook's formulas. A unit is about one cell stored or looked at.
	effort      = 6_000_000
	formulaCost = 100
	// The library fills a sheet up to the furthest cell that it is given.
	furthestRow = 200_000
)

// functions are those that plans use, and whose cost does not grow with a number given to them.
var functions = strings.Fields(`ABS AND AVERAGE CEILING CHOOSE COLUMN CONCAT CONCATENATE COUNT COUNTA COUNTIF COUNTIFS
	DATE DATEDIF DATEVALUE DAY DAYS FALSE FIND FLOOR HLOOKUP IF IFERROR IFNA IFS INDEX INT ISBLANK ISERROR
	ISNA ISNUMBER ISTEXT LEFT LEN LOWER MATCH MAX MAXIFS MEDIAN MID MIN MINIFS MOD MONTH N NA NETWORKDAYS
	NETWORKDAYS.INTL NOT OR POWER PRODUCT RIGHT ROUND ROUNDDOWN ROUNDUP ROW SQRT SUM SUMIF SUMIFS SUMPRODUCT TEXT TEXTJOIN
	TIME TODAY TRIM TRUE TRUNC UPPER VALUE VLOOKUP WEEKDAY WEEKNUM WORKDAY WORKDAY.INTL XLOOKUP YEAR`)

// formulaToken is text in quotes, a function, or a word with any sheet before it and any second corner after it.
var formulaToken = regexp.MustCompile(
	`"[^"]*"|([\pL\d_.]+)\(|(?:('(?:[^']|'')+'|[\pL\d_.]+)!)?([\pL\d_.$]+)(?::([A-Za-z\d$]+))?|[:\[!]`)

// blankTest is A1="", which excelize finds false of a blank cell.
var blankTest = regexp.MustCompile(`(^|[(,]\s*)((?:'[^']+'!)?[\pL\d_.$!]+)\s*(=|<>)\s*""([^"]|$)`)

var reference = regexp.MustCompile(`^(\$?)([A-Za-z]{0,3})(\$?)(\d*)$`)

// calculator has excelize work out one formula at a time, in a scratch workbook that holds only the values
// that formulas refer to. Given the whole file, excelize would set no bounds on its time or memory.
type calculator struct {
	book    *Book
	scratch *excelize.File
	sheets  map[string]*scratchSheet // by name in lower case
}

type scratchSheet struct {
	name    string
	grid    *Grid
	pending map[*Cell]formula
	copied  map[*Cell]bool
	widths  map[int]int // of the rows that the library has filled
}

// calculate leaves Uncalculated what it cannot work out.
func (b *Book) calculate(sheet Sheet, grid *Grid) {
	c := calculator{book: b, scratch: excelize.NewFile(), sheets: map[string]*scratchSheet{}}
	defer c.scratch.Close() //nolint:errcheck // It has no temporary files.
	_ = c.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &b.from1904})
	s := c.add(sheet, grid)
	// A table is to the left of its chart, whose formulas would use up the effort.
	slices.SortStableFunc(grid.formulas, func(a, b formula) int { return a.column - b.column })
	for _, f := range grid.formulas {
		c.resolve(s, grid.find(f.row, f.column))
	}
}

func (c *calculator) add(sheet Sheet, grid *Grid) *scratchSheet {
	s := &scratchSheet{
		name: "Scratch" + strconv.Itoa(len(c.sheets)), grid: grid,
		pending: map[*Cell]formula{}, copied: map[*Cell]bool{}, widths: map[int]int{},
	}
	for _, f := range grid.formulas {
		if cell := grid.find(f.row, f.column); cell != nil {
			s.pending[cell] = f
		}
	}
	_, _ = c.scratch.NewSheet(s.name) // the name is valid
	c.sheets[strings.ToLower(sheet.Name)] = s
	return s
}

// sheet returns nil for a name that the workbook lacks.
func (c *calculator) sheet(name string) *scratchSheet {
	if s, known := c.sheets[strings.ToLower(name)]; known {
		return s
	}
	i := slices.IndexFunc(c.book.Sheets, func(s Sheet) bool { return strings.EqualFold(s.Name, name) })
	if i < 0 || !c.spend(len(c.book.Sheets)) {
		return nil
	}
	sheet := c.book.Sheets[i]
	if part := c.book.parts[sheet.part]; part == nil || !c.spend(int(part.UncompressedSize64/100)) {
		return nil
	}
	grid, err := c.book.readStored(sheet)
	if err != nil {
		return nil
	}
	return c.add(sheet, grid)
}

func (c *calculator) spend(cost int) bool {
	if c.book.spent+cost > effort {
		return false
	}
	c.book.spent += cost
	return true
}

// reach pays for the cells that the library will make on its way to one.
func (c *calculator) reach(s *scratchSheet, row, column int) bool {
	const lengthOfSheet = 0 // no row has this number
	more := max(0, column+1-s.widths[row]) + max(0, row-s.widths[lengthOfSheet])
	if row > furthestRow || !c.spend(4*more) {
		return false
	}
	s.widths[row] = max(s.widths[row], column+1)
	s.widths[lengthOfSheet] = max(s.widths[lengthOfSheet], row)
	return true
}

// resolve works a cell out, after those that it refers to. In a loop of references none is worked out.
func (c *calculator) resolve(s *scratchSheet, cell *Cell) {
	f, isPending := s.pending[cell]
	delete(s.pending, cell)
	if !isPending || f.text == "" || len(f.text) > longestFormula {
		return
	}
	if !c.spend(formulaCost+len(f.text)) || !c.reach(s, f.row, f.column) {
		return
	}
	if text, ok := c.prepare(s, f); ok {
		if value, kind, ok := c.evaluate(s, CellName(f.row, f.column), text); ok {
			cell.value, cell.kind = value, kind
		}
	}
}

func (c *calculator) evaluate(s *scratchSheet, name, text string) (value string, kind Kind, ok bool) {
	defer func() {
		if recover() != nil { // the library does not check every argument
			ok = false
		}
	}()
	if c.scratch.SetCellFormula(s.name, name, text) != nil {
		return "", Text, false
	}
	value, err := c.scratch.CalcCellValue(s.name, name, excelize.Options{RawCellValue: true})
	// The library's errors are not always Excel's, so none is passed on as a result.
	if err != nil || len(value) > longestFormula || strings.HasPrefix(value, "#") {
		return "", Text, false
	}
	if _, err := strconv.ParseFloat(value, 64); err == nil && !strings.Contains(text, "&") {
		kind = Number
	} else if value == "TRUE" || value == "FALSE" {
		kind = Boolean
	}
	return value, kind, true
}

// prepare rewrites a formula for the scratch workbook, and copies there what it refers to.
func (c *calculator) prepare(s *scratchSheet, f formula) (text string, ok bool) {
	ok = true
	text = strings.TrimPrefix(f.text, "=")
	for range 2 { // a match takes the comma that the next begins with
		text = blankTest.ReplaceAllString(text, "${1}LEN($2)${3}0$4")
	}
	text = formulaToken.ReplaceAllStringFunc(text, func(token string) string {
		if !ok || token[0] == '"' {
			return token
		}
		if defined, isName := c.book.names[strings.ToLower(token)]; isName {
			token = defined
		}
		parts := formulaToken.FindStringSubmatch(token)
		_, numberErr := strconv.ParseFloat(token, 64)
		switch {
		case parts == nil || parts[0] != token:
			ok = false
		case parts[1] != "":
			token = strings.TrimPrefix(strings.ToUpper(token), "_XLFN.")
			ok = slices.Contains(functions, strings.TrimSuffix(token, "("))
		case numberErr == nil || strings.EqualFold(token, "true") || strings.EqualFold(token, "false"):
		default:
			token, ok = c.copyArea(s, f, parts[2], parts[3], parts[4])
		}
		return token
	})
	return text, ok
}

// corner moves a reference with its shared formula. It has row 0 or column -1 where it is a whole column or row.
func (f formula) corner(name string) (row, column int, ok bool) {
	parts := reference.FindStringSubmatch(name)
	if parts == nil || name == "" {
		return 0, 0, false
	}
	row, column, ok = parseCellName(parts[2] + parts[4])
	if column >= 0 && parts[1] == "" {
		column += f.across
		ok = ok && column >= 0 && column < excelize.MaxColumns
	}
	if isFixed := parts[3] != "" || parts[2] == "" && parts[1] != ""; row > 0 && !isFixed {
		row += f.down
		ok = ok && row > 0
	}
	return row, column, ok
}

// copyArea returns the name of the area in the scratch workbook.
func (c *calculator) copyArea(s *scratchSheet, f formula, sheet, first, last string) (name string, ok bool) {
	if sheet != "" {
		s = c.sheet(strings.ReplaceAll(strings.Trim(sheet, "'"), "''", "'"))
	}
	top, left, ok := f.corner(first)
	bottom, right, lastOK := top, left, top > 0
	if last != "" {
		bottom, right, lastOK = f.corner(last)
	}
	if s == nil || len(s.grid.Rows) == 0 || !ok || !lastOK || left < 0 || right < left || bottom < top {
		return "", false
	}
	if top == 0 {
		top, bottom = 1, s.grid.Rows[len(s.grid.Rows)-1].Number
	}
	if bottom > furthestRow || !c.spend((bottom-top+1)*(right-left+1)) {
		return "", false
	}
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			if !c.copyCell(s, row, column) {
				return "", false
			}
		}
	}
	name = s.name + "!" + CellName(top, left)
	if last != "" {
		name += ":" + CellName(bottom, right)
	}
	return name, true
}

func (c *calculator) copyCell(s *scratchSheet, row, column int) bool {
	cell := s.grid.find(row, column)
	if cell == nil || s.copied[cell] {
		return true
	}
	c.resolve(s, cell)
	if cell.kind == Uncalculated || cell.kind == Error || !c.reach(s, row, column) {
		return false
	}
	var value any = cell.value
	switch cell.kind {
	case Number:
		value, _ = strconv.ParseFloat(cell.value, 64)
	case Boolean:
		value = cell.value == "TRUE"
	}
	s.copied[cell] = c.scratch.SetCellValue(s.name, CellName(row, column), value) == nil
	return s.copied[cell]
}
