package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

const maxUnzipped = 512 << 20

// ReadXLSX returns the rows of the sheet that looks most like a plan, followed by those of any sheets
// of resources, calendars and settings.
func ReadXLSX(data []byte, notes *report.Report) (rows []Row, err error) {
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	// The library indexes by numbers from the file, and does not check them all.
	defer func() {
		if fault := recover(); fault != nil {
			rows, err = nil, fmt.Errorf("the workbook is damaged: %v", fault)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	var following []Row
	seen := map[section]bool{noSection: true}
	var unused []string
	best, chosen := -1, ""
	for _, sheet := range book.GetSheetList() {
		if sheet == loadSheet {
			continue
		}
		found, err := readSheet(book, sheet)
		if err != nil {
			return nil, fmt.Errorf("sheet “%s”: %w", sheet, err)
		}
		header, known := findHeader(found)
		if header < 0 {
			continue
		}
		switch kind, first := sectionOfSheet(found, header); {
		case !seen[kind]:
			seen[kind], following = true, append(following, found[first:]...)
		case known > best:
			rows, best, chosen, unused = found, known, sheet, append(unused, chosen)
		default:
			unused = append(unused, sheet)
		}
	}
	for _, sheet := range unused {
		if sheet != "" {
			notes.Add("the sheet “%s” was not imported; the plan is from “%s”", sheet, chosen)
		}
	}
	return append(rows, following...), nil
}

// sectionOfSheet returns the kind of table that a sheet begins with, unless it is a plan, and that table's first row.
func sectionOfSheet(rows []Row, header int) (section, int) {
	for i, row := range rows[:header+1] {
		switch kind := sectionOf(row); {
		case kind == noSection:
		case kind != resourceSection, i == header && Detect(rows).column(Duration) < 0:
			return kind, i
		}
	}
	return noSection, 0
}

func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errors.New("the workbook is damaged or cut short: it is not a whole ZIP archive")
	}
	var size uint64
	workbook := false
	for _, f := range archive.File {
		workbook = workbook || strings.HasSuffix(f.Name, "workbook.xml")
		if size += min(f.UncompressedSize64, maxUnzipped+1); size > maxUnzipped {
			return fmt.Errorf("the workbook unzips to more than the limit of %d MB", maxUnzipped>>20)
		}
	}
	if !workbook {
		return errors.New("this ZIP archive is not an Excel .xlsx workbook: save the plan as .xlsx or CSV")
	}
	return nil
}

// numberKind is what a cell's format makes of its number.
type numberKind uint8

const (
	plainNumber numberKind = iota
	dateNumber
	clockNumber
	percentNumber
)

type sheetReader struct {
	book     *excelize.File
	sheet    string
	kinds    map[int]numberKind // by style
	from1904 bool
}

func readSheet(book *excelize.File, sheet string) (rows []Row, err error) {
	stream, err := book.Rows(sheet)
	if err != nil {
		return nil, nil // a chart sheet has no rows
	}
	defer func() { err = errors.Join(err, stream.Close()) }()
	var numbers []int
	for number := 1; stream.Next(); number++ {
		cells, err := stream.Columns(excelize.Options{RawCellValue: true})
		if err == nil && len(cells) > 0 {
			rows, err = appendRow(rows, fmt.Sprintf("row %d of “%s”", number, sheet), cells)
		}
		if err != nil {
			return nil, err
		}
		if len(rows) > len(numbers) {
			numbers = append(numbers, number)
		}
	}
	// Styles need the whole sheet in memory, so they wait until it has passed the limits.
	r := sheetReader{book: book, sheet: sheet, kinds: map[int]numberKind{}}
	if props, err := book.GetWorkbookProps(); err == nil && props.Date1904 != nil {
		r.from1904 = *props.Date1904
	}
	for i, row := range rows {
		for column, raw := range row.Cells {
			row.Cells[column] = r.text(raw, column+1, numbers[i])
		}
	}
	return rows, stream.Error()
}

// text spells a number as its format shows it to be meant: a date, a length of time, a percentage, or itself.
func (r *sheetReader) text(raw string, column, row int) string {
	n, err := strconv.ParseFloat(raw, 64)
	if err != nil || !(n >= 0 && n < 1e7) {
		return raw
	}
	name, _ := excelize.CoordinatesToCellName(column, row)
	if kind, _ := r.book.GetCellType(r.sheet, name); kind != excelize.CellTypeNumber && kind != excelize.CellTypeUnset {
		return raw
	}
	sign := ""
	switch r.kind(name) {
	case dateNumber:
		if t, err := excelize.ExcelDateToTime(n, r.from1904); err == nil {
			return project.FormatDate(project.TimeOf(t.Round(time.Minute)), project.Start)
		}
	case clockNumber:
		return strconv.Itoa(int(math.Round(n*float64(project.Day)))) + "m"
	case percentNumber:
		n, sign = 100*n, "%"
	}
	// Excel shows 15 digits, and stores 0.3 as 0.29999999999999999.
	n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64)
	return strconv.FormatFloat(n, 'f', -1, 64) + sign
}

var formatLiterals = regexp.MustCompile(`"[^"]*"|\\.|\[[^hHmM][^\]]*\]|(?i:general)`)

func (r *sheetReader) kind(cell string) numberKind {
	id, _ := r.book.GetCellStyle(r.sheet, cell)
	if kind, known := r.kinds[id]; known {
		return kind
	}
	kind := plainNumber
	if style, err := r.book.GetStyle(id); err == nil {
		code, n := "", style.NumFmt
		if style.CustomNumFmt != nil {
			code = strings.ToLower(formatLiterals.ReplaceAllString(*style.CustomNumFmt, ""))
		}
		switch {
		case n >= 14 && n <= 17 || n == 22 || n >= 27 && n <= 31 || n == 36 || strings.ContainsAny(code, "dy"):
			kind = dateNumber
		case n >= 18 && n <= 21 || n >= 45 && n <= 47 || strings.Contains(code, "h"):
			kind = clockNumber
		case n == 9 || n == 10 || strings.Contains(code, "%"):
			kind = percentNumber
		}
	}
	r.kinds[id] = kind
	return kind
}
