package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// need is a resource as a cell names it, with its amount if the cell has one.
type need struct {
	name, amount string
	// loose is the text that it was read from, if that may also be a name with a number in it.
	loose string
}

var (
	// amountForms have the amount and the name in groups of those names.
	amountForms = []*regexp.Regexp{
		regexp.MustCompile(`^(?P<name>[^\[\]]+?)\s*\[(?P<amount>[^\[\]]*)\]$`),
		regexp.MustCompile(`^(?P<name>.*\pL.*?)\s*\(\s*[x×]?\s*(?P<amount>\d{1,2}(?:[.,]\d+)?|\d+\s*%)\s*\)$`),
		regexp.MustCompile(`^(?P<name>.*\pL.*?)(?:\s+x|\s*[×*:=])\s*(?P<amount>\d{1,3}(?:[.,]\d+)?\s*%?)$`),
		regexp.MustCompile(`^(?P<name>.*\pL.*?)\s+(?P<amount>\d+\s*%)$`),
		regexp.MustCompile(`^(?P<amount>\d{1,2}(?:[.,]\d+)?)(?:\s*[x×*]\s|\s*[×*]|\s)\s*(?P<name>\pL{2}.*)$`),
	}
	address = regexp.MustCompile(`^(.+?)\s*[<(]([^\s<>()]+@[^\s<>()]+)[>)]$`)
	// joiner may part two resources, or be in the name of one, as in "R&D".
	joiner = regexp.MustCompile(`\s*[/&+|・]\s*|\s+(?:and|und|et|y|e|en|и)\s+`)
	// quantity is what a material or a cost has where a resource has its amount: `12 m3`, `$500.00`, `2/day`.
	quantity = regexp.MustCompile(`^[\pL\p{Sc}\s.]*\d[\d.,\s]*(?:[\pL\p{Sc}/].*)?$`)

	listMarks = strings.NewReplacer("、", ",", "，", ",", "；", ";")
)

// knowsResource reports whether the name is that of a resource, or of a skill.
func (b *builder) knowsResource(name string) bool {
	_, known := b.findResource(name)
	_, isSkill := b.findSkill(name)
	return known || isSkill
}

// splitNeeds cuts a cell at its certain separators.
func (b *builder) splitNeeds(cell string) (needs []need) {
	if b.knowsResource(cell) {
		return []need{{name: cell}}
	}
	if bare := unwrap(cell); bare != cell && cell[0] != '(' { // a list or a map, as a program prints it
		cell = quotes.Replace(bare)
	}
	if !b.notes.Levelled {
		cell = listMarks.Replace(cell)
	}
	isOne := func(item string) bool { return b.knowsNeed(b.parseNeed(item).name) }
	for _, item := range project.SplitList(cell, isOne) {
		needs = append(needs, b.parseNeed(item))
	}
	return needs
}

func (b *builder) parseNeed(item string) need {
	if b.knowsResource(item) || !strings.ContainsAny(item, "[<(0123456789") {
		return need{name: item}
	}
	n := need{name: item}
	for rank, form := range amountForms {
		if parts := form.FindStringSubmatch(item); parts != nil {
			n.name, n.amount = parts[form.SubexpIndex("name")], width.Fold.String(parts[form.SubexpIndex("amount")])
			if rank > 0 {
				n.loose = item
			}
			break
		}
	}
	if parts := address.FindStringSubmatch(n.name); parts != nil && !b.knowsResource(n.name) {
		n.name = parts[1]
		b.resources.addresses[strings.ToLower(parts[2])] = n.name
	}
	return n
}

// surveyNeeds notes the names that stand alone somewhere, which tells "Ann & Bob" from "R&D".
func (b *builder) surveyNeeds() {
	seen := map[string]bool{}
	for _, column := range b.layout.columnsOf(Resources) {
		for _, row := range b.rows {
			if cell := row.Cell(column); cell != "" && !seen[cell] {
				seen[cell] = true
				for _, n := range b.splitNeeds(cell) {
					b.resources.alone[strings.ToLower(n.name)] = true
				}
			}
		}
	}
	if b.columns[Resources] < 0 {
		b.keepAsText(Units)
	}
}

// needsIn reads a cell of resources.
func (b *builder) needsIn(cell string) (needs []need) {
	for _, n := range b.splitNeeds(cell) {
		parts := joiner.Split(n.name, -1)
		if b.alternativesIn(n.name) != nil {
			parts = joinerOfAlternatives.Split(n.name, -1)
		}
		standsAlone := func(part string) bool {
			name := b.parseNeed(part).name
			return b.resources.alone[strings.ToLower(name)] || b.knowsResource(name)
		}
		if len(parts) == 1 || b.knowsNeed(n.name) || isNothing(n.name) || isUnknown(n.name) ||
			slices.Contains(parts, "") || !slices.ContainsFunc(parts, standsAlone) {
			needs = append(needs, n)
			continue
		}
		for _, part := range parts {
			needs = append(needs, b.parseNeed(part))
		}
		last := &needs[len(needs)-1]
		last.amount = cmp.Or(last.amount, n.amount)
	}
	return needs
}

func (b *builder) readDemands(i int, _ Row, a *project.Activity) error {
	return b.readDemandsIn(b.rowsOf(i), a)
}

func (b *builder) readDemandsIn(rows []Row, a *project.Activity) error {
	for _, row := range rows {
		for column, field := range b.layout.Columns {
			var err error
			switch cell := row.Cell(column); {
			case cell == "":
			case field == OneResource && !isNothing(cell):
				err = b.readMark(a, column, cell)
			case field == Assignments && !empty(cell):
				err = b.readLoads(a, cell)
			case field == Resources && empty(b.cell(row, Assignments)):
				err = b.readNeeds(a, row, column)
			}
			if err != nil {
				return b.in(column, a, err)
			}
		}
	}
	return nil
}

// readMark reads a cell in a resource's own column: an amount, or a tick.
func (b *builder) readMark(a *project.Activity, column int, cell string) error {
	n := need{name: b.headings.Cell(column), amount: cell}
	if yes, isFlag := b.language.YesOrNo(cell); isFlag && !isDigits(cell) {
		if n.amount = "0"; yes {
			n.amount = "1"
		}
	}
	return b.addNeed(a, n, report.AddDemand)
}

func (b *builder) readNeeds(a *project.Activity, row Row, column int) error {
	cell := row.Cell(column)
	if k, isID := b.resources.byID[cell]; isID && !b.knowsResource(cell) {
		cell = b.p.Resources[k].Name
	} else if _, err := project.ParseAmount(cell); err == nil && b.holdsAmounts(column) {
		return b.addNeed(a, need{name: b.heading(column), amount: cell}, report.AddDemand)
	}
	// Another row or column that names the same resource does not ask for more of it.
	earlier := slices.Clone(a.Demands)
	add := func(a *project.Activity, resource string, amount project.Amount) {
		if !slices.ContainsFunc(earlier, func(d project.Demand) bool { return d.Resource == resource }) {
			report.AddDemand(a, resource, amount)
		}
	}
	needs := b.needsIn(cell)
	for n, need := range needs {
		if column == b.columns[Resources] && need.amount == "" {
			need.amount = b.unitsIn(b.headings.Cell(b.columns[Units]), nthOf(b.cell(row, Units), n, len(needs)))
		}
		if err := b.addNeed(a, need, add); err != nil {
			return err
		}
	}
	return nil
}

// holdsAmounts reports whether a column of resources only says how many, as under "Workers".
func (b *builder) holdsAmounts(column int) bool {
	holds, judged := b.resources.counted[column]
	if !judged {
		holds = len(b.resourceTable.rows) == 0 && !slices.ContainsFunc(b.rows, func(row Row) bool {
			const mostInACrew = 1000 * project.One // a larger number is somebody's ID
			amount, err := project.ParseAmount(row.Cell(column))
			return (err != nil || amount > mostInACrew) && !isNothing(row.Cell(column))
		})
		b.resources.counted[column] = holds
	}
	return holds
}

var hoursADay = regexp.MustCompile(`^(\d+(?:[.,]\d+)?)\s*h?/d$`)

// unitsIn rewrites a cell of units as an amount: a percentage if its heading says so, or P6's hours a day.
func (b *builder) unitsIn(heading, cell string) string {
	if parts := hoursADay.FindStringSubmatch(cell); parts != nil {
		hours, _ := parseNumber(parts[1])
		return fmt.Sprintf("%.2f", hours*60/float64(b.p.Calendar.DayLength))
	}
	if share, err := parseNumber(cell); err == nil && share > 1 && strings.Contains(heading, "%") {
		return cell + "%"
	}
	return cell
}

// addNeed gives the activity a need, or says why it cannot.
func (b *builder) addNeed(a *project.Activity, n need, add func(*project.Activity, string, project.Amount)) error {
	if name, known := b.resources.addresses[strings.ToLower(n.name)]; known {
		n.name = name
	}
	if b.namesStock(n.name) {
		n.amount = withoutLabel(n.amount)
	}
	least, most := crewRange(n.amount)
	if most > 0 {
		n.amount = least.String()
	}
	amount, err := project.ParseAmount(cmp.Or(n.amount, "1"))
	switch known := b.knowsResource(n.name); {
	case !known && isUnknown(n.name):
		b.notes.Lead(a, "its resource is “%s”, and was left out", n.name)
		return nil
	case !known && isNothing(n.name):
		return nil
	case !known && b.resources.materials[strings.ToLower(n.name)], !known && !isRead(err) && isQuantity(n.amount):
		b.notes.Lead(a, "“%s” was dropped: it is a material or a cost, which does not limit the schedule",
			text.Excerpt(n.name))
		return nil
	case !isRead(err) && b.namesStock(n.name): // 1 is no likelier than any other amount
		return fmt.Errorf("its need of “%s”: %w", n.name, err)
	case !isRead(err):
		b.notes.Lead(a, "its need of “%s” was taken as 1: %v", text.Excerpt(n.name), err)
		amount = project.One
	case err != nil:
		_ = b.in(-1, a, err) // a note of rounding
	case amount == 0:
		return nil
	}
	if n.loose != "" {
		b.notes.About(a, "“%s” was read as %s of “%s”", n.loose, amount, n.name)
	}
	name, err := b.needName(a, n.name)
	if err != nil {
		return err
	}
	add(a, name, amount)
	if most > least {
		b.widen(a, name, least, most)
	}
	return nil
}

func isQuantity(amount string) bool {
	isLabelled := strings.ContainsFunc(amount, func(r rune) bool { return !strings.ContainsRune("0123456789., %", r) })
	return isLabelled && quantity.MatchString(amount)
}

// isMaterial judges the type of a row in the table of resources.
func isMaterial(kind string) bool { return vocabulary.Is("material", kind) }

// readLoads reads GanttProject's `1:100.00;2:50.00`.
func (b *builder) readLoads(a *project.Activity, cell string) error {
	for item := range strings.SplitSeq(cell, ";") {
		id, load, _ := strings.Cut(strings.TrimSpace(item), ":")
		if _, err := project.ParseAmount(load + "%"); !isRead(err) {
			b.notes.Lead(a, "a need was lost: “%s” is not an assignment like 1:100.00", text.Excerpt(item))
			continue
		}
		name := "Resource " + id
		if k, known := b.resources.byID[id]; known {
			name = b.p.Resources[k].Name
		}
		if err := b.addNeed(a, need{name: name, amount: load + "%"}, report.AddDemand); err != nil {
			return err
		}
	}
	return nil
}
