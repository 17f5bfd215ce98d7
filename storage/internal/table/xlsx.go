package table

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xlsx"
)

// Workbook is a plan from one sheet of a file, with the tables of the other sheets that belong to it.
type Workbook struct {
	// Sheets names those that a plan could be read from, and Sheet the one that it was.
	Sheets []string
	Sheet  string
	Rows   []Row
	Layout Layout
	// Details is nil unless the workbook is one of ours.
	Details *Details
}

// ReadXLSX reads the plan from the named sheet or, without a name, from the one that makes the best plan.
func ReadXLSX(data []byte, name string, notes *report.Report) (*Workbook, error) {
	w := &Workbook{}
	sheets, err := w.readSheets(data)
	if err != nil {
		return nil, err
	}
	if len(sheets) == 0 {
		return nil, errors.New("the table is empty")
	}
	for _, s := range sheets {
		w.Sheets = append(w.Sheets, s.Name)
	}
	plan := slices.MaxFunc(sheets, compareAsPlans)
	if w.Details != nil && name == "" && slices.Contains(w.Sheets, scheduleSheet) {
		name = scheduleSheet
	}
	if name != "" {
		i := slices.IndexFunc(sheets, func(s *sheet) bool { return strings.EqualFold(s.Name, name) })
		if i < 0 {
			return nil, fmt.Errorf("the workbook has no sheet “%s” with a table; it has “%s”",
				text.Excerpt(name), strings.Join(w.Sheets, "”, “"))
		}
		plan = sheets[i]
	}
	if plan.err != nil {
		return nil, fmt.Errorf("sheet “%s”: %w", plan.Name, plan.err)
	}
	if w.Details != nil {
		w.Details.settle(plan.rows, plan.layout)
	}
	w.Sheet, w.Rows, w.Layout = plan.Name, plan.rows, plan.layout
	plan.tell(notes)
	return w, w.addSections(plan, sheets, notes)
}

// readSheets leaves out those that are empty.
func (w *Workbook) readSheets(data []byte) (sheets []*sheet, err error) {
	book, err := xlsx.Open(data)
	if err != nil {
		return nil, err
	}
	room := maxWorkbookCells
	for _, tab := range book.Sheets {
		if tab.Name == loadSheet && len(book.Sheets) > 1 {
			continue
		}
		grid, err := book.Read(tab)
		if err != nil {
			return nil, err
		}
		if tab.Name == detailSheet {
			w.Details = readDetails(book, grid)
		} else if s := newSheet(book, tab, grid, &room); len(s.rows) > 0 {
			sheets = append(sheets, s)
		}
	}
	return sheets, nil
}

// compareAsPlans orders sheets from the worst plan to the best.
func compareAsPlans(a, b *sheet) int { return slices.Compare(a.merits(), b.merits()) }

// merits are what counts in choosing the plan, most important first.
func (s *sheet) merits() []int {
	count := func(conditions ...bool) (n int) {
		for _, holds := range conditions {
			if holds {
				n++
			}
		}
		return n
	}
	l, headings := s.layout, s.layout.headings(s.rows)
	isWhole := len(l.missing(headings)) == 0 && len(s.rows) > l.Header+1
	// A known heading counts for more than what values alone suggest.
	headed := func(fields ...Field) bool {
		return slices.ContainsFunc(fields, func(f Field) bool { return means(headings.Cell(l.column(f)), f) })
	}
	isTimed := headed(Duration, Work, Optimistic) || headed(Start) && l.has(Finish)
	evidence := 3*count(headed(Predecessors, Successors)) + 2*count(headed(Name), headed(Duration)) +
		count(headed(ID), headed(Start), headed(Finish), headed(Resources, OneResource), headed(Level, Outline, Parent))
	size := bits.Len(uint(len(s.rows)))
	kind, _ := s.section()
	return []int{count(!s.Hidden), count(isWhole && kind == noSection), count(isWhole), count(isTimed), evidence + size}
}

// section returns the kind of table that the sheet begins with, if it may follow a plan, and that table.
func (s *sheet) section() (section, []Row) {
	for i, row := range s.rows[:min(len(s.rows), max(0, s.layout.Header)+1)] {
		switch kind := sectionOf(row); {
		case kind == noSection:
		case kind != resourceSection, i >= s.layout.Header-1 && columnMeaning(row, Duration) < 0:
			return kind, s.rows[i:]
		}
	}
	return noSection, nil
}

// addSections appends the first sheet of each kind, and any that goes on under the same headings.
func (w *Workbook) addSections(plan *sheet, sheets []*sheet, notes *report.Report) error {
	headings := map[section][]string{}
	for _, s := range sheets {
		kind, rows := s.section()
		switch first, seen := headings[kind]; {
		case s == plan:
		case kind == noSection, seen && !slices.Equal(first, rows[0].Cells), !plan.isMeantBy(kind, rows):
			notes.Add("the %s “%s” was not imported; the plan is from “%s”", s.noun(), s.Name, plan.Name)
		case s.err != nil:
			return fmt.Errorf("sheet “%s”: %w", s.Name, s.err)
		default:
			headings[kind] = rows[0].Cells
			w.Rows = append(w.Rows, rows...)
			s.tell(notes)
			if what := sectionNouns[kind]; what != "" || s.Hidden {
				notes.Add("the plan is from “%s”, with %s from the %s “%s”",
					plan.Name, cmp.Or(what, "a table"), s.noun(), s.Name)
			}
		}
	}
	return nil
}

// sectionNouns names the sections that are worth a note, since only their headings suggest what they are.
var sectionNouns = map[section]string{linkSection: "links", assignmentSection: "assignments"}

func (s *sheet) noun() string {
	if s.Hidden {
		return "hidden sheet"
	}
	return "sheet"
}

// isMeantBy tells a table of links or assignments from a list of actions or contacts: it names the plan's activities.
func (s *sheet) isMeantBy(kind section, rows []Row) bool {
	var column int
	switch kind {
	case linkSection:
		_, column = linkEnds(rows[0])
	case assignmentSection:
		column, _ = assignmentEnds(rows[0])
	default:
		return true
	}
	named := map[string]bool{}
	for _, row := range rows[1:] {
		named[strings.ToLower(row.Cell(column))] = true
	}
	delete(named, "")
	keys := []int{s.layout.column(ID), s.layout.column(Name), s.layout.column(Outline)}
	return !s.layout.has(ID) && named["2"] || slices.ContainsFunc(s.rows[s.layout.Header+1:], func(row Row) bool {
		return slices.ContainsFunc(keys, func(key int) bool { return named[strings.ToLower(row.Cell(key))] })
	})
}
