package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/vocabulary"
)

// resourceBook tracks the resources that a table names, in any letter case.
type resourceBook struct {
	index   map[string]int // by name, and by name in lower case
	byID    map[string]int // as GanttProject's assignments refer to them
	taken   map[string]bool
	unsized map[string]bool

	// These go by lower case.
	materials map[string]bool
	skills    map[string]string // as the plan spells each
	addresses map[string]string // the name that goes with each e-mail address
	alone     map[string]bool   // the names that some cell has between certain separators

	counted map[int]bool // the columns that have been found to hold amounts, or not to
}

func newResourceBook() resourceBook {
	return resourceBook{
		index: map[string]int{}, byID: map[string]int{}, taken: map[string]bool{}, unsized: map[string]bool{},
		materials: map[string]bool{}, addresses: map[string]string{}, alone: map[string]bool{},
		counted: map[int]bool{}, skills: map[string]string{},
	}
}

func (book *resourceBook) markMaterial(name string) { book.materials[strings.ToLower(name)] = true }

// The columns that only GanttProject's table of resources has.
var personHeadings = []string{"email", "phone", "defaultrole", "standardrate"}

func resourceNameColumn(header Row) int {
	isName := func(cell string) bool { return means(cell, Resources) || vocabulary.Is("bare-name", cell) }
	return firstFound(columnFor(header, "resource"), slices.IndexFunc(header.Cells, isName))
}

func isResourceHeader(row Row) bool {
	return len(row.Cells) > 1 && resourceNameColumn(row) >= 0 &&
		(headed(row, personHeadings...) >= 0 || listsSkills(row) || listsRates(row) ||
			slices.ContainsFunc(row.Cells, func(cell string) bool { return means(cell, capacity) }))
}

// listsRates knows a table of resources that has no capacities.
func listsRates(header Row) bool {
	const mostColumns = 3 // a table of activities may name a resource and its rate too
	return len(header.Cells) <= mostColumns && means(header.Cell(0), Resources) &&
		slices.ContainsFunc(header.Cells, isRateHeading)
}

// resourceTable is the table of resources and their changes of capacity that may follow the activities.
type resourceTable struct {
	rows    []Row
	columns resourceColumns
	width   int

	rateHeading   string
	hasDailyRates bool
}

type resourceColumns struct {
	name, id, capacity, calendar, rate, usedUp, from, to, kind, address int

	skills []int
}

// newResourceTable takes the headings and the rows under them, and leaves out remarks and totals.
func newResourceTable(rows []Row, notes *report.Report) resourceTable {
	if len(rows) == 0 {
		return resourceTable{}
	}
	header := rows[0]
	find := func(is func(cell string) bool) int { return slices.IndexFunc(header.Cells, is) }
	table := resourceTable{width: len(header.Cells)}
	table.columns = resourceColumns{
		name:     resourceNameColumn(header),
		id:       firstFound(columnFor(header, "resource-id"), columnMeaning(header, ID)),
		capacity: find(func(c string) bool { return means(c, capacity) }),
		from:     headed(header, "from"),
		to:       headed(header, "to"),
		kind:     columnFor(header, "type"),
		address:  headed(header, "email", "emailaddress"),
		rate:     find(isRateHeading),
		skills:   skillColumns(header),
		usedUp:   find(isUsedUpHeading),
		calendar: find(func(c string) bool { return means(c, Calendar) }),
	}
	table.rateHeading = header.Cell(table.columns.rate)
	isGanttProjects := headed(header, "defaultrole") >= 0
	table.hasDailyRates = isGanttProjects || moneyMeaning(table.rateHeading) == dailyRate
	for _, row := range rows[1:] {
		name := row.Cell(table.columns.name)
		isRemark := len(row.Cells) == 1 && strings.ContainsAny(name, " #")
		if name == "" || isRemark || isTotalLabel(name) {
			notes.Add("%s is not a resource, and was skipped", row.Place)
			continue
		}
		table.rows = append(table.rows, row)
	}
	return table
}

func (t resourceTable) dates() []dateCell { return dateCells(t.rows, t.columns.from, t.columns.to) }

func (b *builder) findResource(name string) (k int, known bool) {
	if k, known = b.resources.index[name]; !known {
		k, known = b.resources.index[strings.ToLower(name)]
	}
	return k, known
}

// addResource declares a resource whose capacity is not yet known.
func (b *builder) addResource(name string) (int, error) {
	book, k := &b.resources, len(b.p.Resources)
	if k == project.MaxResources {
		return 0, fmt.Errorf("there are more resources than the limit of %d", project.MaxResources)
	}
	book.unsized[b.notes.AddResource(b.p, book.taken, name, 0).Name] = true
	if _, taken := book.index[strings.ToLower(name)]; !taken {
		book.index[strings.ToLower(name)] = k
	}
	book.index[name] = k
	return k, nil
}

func (b *builder) resource(name string) (int, error) {
	if k, known := b.findResource(name); known {
		return k, nil
	}
	return b.addResource(name)
}

func (b *builder) parseCapacity(name, cell string) (project.Amount, error) {
	if b.namesStock(name) {
		cell = withoutLabel(cell)
	}
	amount, err := project.ParseAmount(width.Fold.String(cell))
	if errors.Is(err, project.ErrRounded) {
		b.notes.Add("the capacity of “%s” was rounded to %s", name, amount)
		return amount, nil
	}
	return amount, err
}

func (b *builder) setCapacity(k int, cell string) (err error) {
	if r := &b.p.Resources[k]; !isNothing(cell) && !isUnknown(cell) {
		if !b.resources.unsized[r.Name] {
			return fmt.Errorf("“%s” is given a capacity twice", r.Name)
		}
		b.resources.unsized[r.Name] = false
		if r.Unlimited = isUnlimited(cell); r.Unlimited {
			r.Capacity = project.One
			return nil
		}
		r.Capacity, err = b.parseCapacity(r.Name, cell)
	}
	return err
}

func (b *builder) setCalendar(r *project.Resource, cell string) error {
	name, err := b.findCalendar(cell)
	if name != "" && r.Calendar != "" && name != r.Calendar {
		return fmt.Errorf("“%s” is given two calendars", r.Name)
	}
	r.Calendar = cmp.Or(name, r.Calendar)
	return err
}

func (b *builder) declareResources(capacities Row) error {
	b.resources = newResourceBook()
	b.rates = b.newMoneyColumn(b.resourceTable.rows, b.resourceTable.columns.rate, b.resourceTable.rateHeading)
	b.surveySkills()
	for column, field := range b.layout.Columns {
		_, isSkill := b.findSkill(b.headings.Cell(column))
		if field != OneResource || isSkill && isNothing(capacities.Cell(column)) {
			continue
		}
		k, err := b.resource(b.headings.Cell(column))
		if err == nil {
			err = b.setCapacity(k, capacities.Cell(column))
		}
		if err != nil {
			return fmt.Errorf("%s: %w", cmp.Or(capacities.Place, b.headings.Place), err)
		}
	}
	for _, row := range b.resourceTable.rows {
		if err := b.declareResource(row); err != nil {
			return fmt.Errorf("%s: %w", row.Place, err)
		}
	}
	b.surveyNeeds()
	return nil
}

// declareResource reads a resource's row or, if it has dates, a change of its capacity.
func (b *builder) declareResource(row Row) error {
	columns, width := b.resourceTable.columns, b.resourceTable.width
	name := row.Cell(columns.name)
	if err := checkWidth(row, width); err != nil {
		return err
	}
	isStock := b.isStock(row)
	if !isStock && isMaterial(row.Cell(columns.kind)) {
		b.resources.markMaterial(name)
		return nil
	}
	if address := row.Cell(columns.address); strings.Contains(address, "@") {
		b.resources.addresses[strings.ToLower(address)] = name
	}
	isChange := !empty(row.Cell(columns.from)) || !empty(row.Cell(columns.to))
	k, err := b.resourceOfRow(name, isChange)
	if err != nil {
		return err
	}
	b.resources.byID[row.Cell(columns.id)] = k
	if err := b.setCalendar(&b.p.Resources[k], row.Cell(columns.calendar)); err != nil {
		return err
	}
	if !isChange {
		b.p.Resources[k].UsedUp = b.p.Resources[k].UsedUp || isStock
		b.addSkills(&b.p.Resources[k], row)
		b.setRate(&b.p.Resources[k], row)
		return b.setCapacity(k, row.Cell(columns.capacity))
	}
	from, fromErr := b.parseTime(row.Cell(columns.from), project.Start, project.Days)
	to, toErr := b.parseTime(row.Cell(columns.to), project.Finish, project.Days)
	amount, amountErr := b.parseCapacity(name, row.Cell(columns.capacity))
	if err := errors.Join(fromErr, toErr, amountErr); err != nil {
		return err
	}
	if !from.Set || to.At <= from.At {
		return errors.New("a change of capacity needs a From, and a To after it")
	}
	change := project.CapacityChange{From: from.At, To: to.At, Capacity: amount}
	b.p.Resources[k].Changes = append(b.p.Resources[k].Changes, change)
	return nil
}

// resourceOfRow lets two rows declare names that differ only in case. A change is for a resource in any case.
func (b *builder) resourceOfRow(name string, isChange bool) (int, error) {
	if isChange {
		return b.resource(name)
	}
	k, known := b.resources.index[name]
	if !known {
		return b.addResource(name)
	}
	declared := b.p.Resources[k].Name
	if declared != name && strings.EqualFold(declared, name) && b.columns[OneResource] < 0 {
		return b.addResource(name)
	}
	return k, nil
}
