package table

import (
	"regexp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// The headings of the table of resources that exports write.
const (
	skillsHeading = "Skills"
	usedUpHeading = "Used up"
)

// choiceMeaning looks a heading up among those about choices. They are a kind of their own in the vocabulary,
// so that they weigh on nothing in a table that has no choices.
func choiceMeaning(heading string) string {
	meaning, _ := vocabulary.English.Meaning("choice", heading)
	return meaning
}

// isSkillsHeading also knows one of a series, such as "Skill 2".
func isSkillsHeading(heading string) bool {
	return choiceMeaning(ordinal.ReplaceAllString(heading, "")) == "skills"
}

func isUsedUpHeading(heading string) bool { return choiceMeaning(heading) == "used-up" }

// listsSkills tells a table of people and their skills from one of activities and the skills that they need.
func listsSkills(header Row) bool {
	return slices.ContainsFunc(header.Cells, isSkillsHeading) &&
		columnMeaning(header, Duration, Work, Start, Finish, Predecessors) < 0
}

var (
	skillMarks    = strings.NewReplacer("、", ",", "，", ",", "；", ";", "|", ";", "[", "(", "]", ")")
	listedAsCodes = regexp.MustCompile(`^\[\s*['"].*\]$`)
)

// skillsIn returns the skills in a row of the table of resources. In our exports only a semicolon parts them.
func skillsIn(row Row, columns []int, isExport bool) (skills []string) {
	for _, column := range columns {
		cell := row.Cell(column)
		if listedAsCodes.MatchString(cell) {
			cell = quotes.Replace(unwrap(cell))
		}
		for _, skill := range project.SplitList(skillMarks.Replace(cell), func(string) bool { return isExport }) {
			if skill = report.OneLine(skill); skill != "" && !isNothing(skill) && !isUnknown(skill) {
				skills = append(skills, skill)
			}
		}
	}
	return skills
}

func skillColumns(header Row) (columns []int) {
	for column, heading := range header.Cells {
		if isSkillsHeading(heading) {
			columns = append(columns, column)
		}
	}
	return columns
}

// surveySkills settles how each skill is spelt: as the resource of that name is, or else as it first comes.
func (b *builder) surveySkills() {
	table, names := b.resourceTable, map[string]string{}
	for _, row := range slices.Backward(table.rows) {
		name := row.Cell(table.columns.name)
		names[strings.ToLower(name)] = name
	}
	for _, row := range table.rows {
		for _, skill := range skillsIn(row, table.columns.skills, b.notes.Levelled) {
			key := strings.ToLower(skill)
			if _, known := b.resources.skills[key]; known {
				continue
			}
			if name, isResource := names[key]; isResource {
				skill = name
			}
			b.resources.skills[key] = skill
		}
	}
}

func (b *builder) findSkill(name string) (skill string, known bool) {
	skill, known = b.resources.skills[strings.ToLower(name)]
	return skill, known
}

func (b *builder) addSkills(r *project.Resource, row Row) {
	for _, typed := range skillsIn(row, b.resourceTable.columns.skills, b.notes.Levelled) {
		if skill, _ := b.findSkill(typed); !slices.Contains(r.Skills, skill) {
			r.Skills = append(r.Skills, skill)
		}
	}
}

// isStock reports whether a row of the table of resources marks its resource as used up.
func (b *builder) isStock(row Row) bool {
	columns := b.resourceTable.columns
	cell := row.Cell(columns.usedUp)
	marked, isFlag := b.language.YesOrNo(plainID(cell))
	if !isFlag && !isNothing(cell) {
		b.notes.Add("%s: “%s” is neither yes nor no, so “%s” is not taken to be used up",
			row.Place, text.Excerpt(cell), row.Cell(columns.name))
	}
	return marked || vocabulary.Is("stock", row.Cell(columns.kind))
}

// freeUnsizedStocks sets no limit where none is given, since no single need tells how much there is in all.
func (b *builder) freeUnsizedStocks() {
	for k := range b.p.Resources {
		if r := &b.p.Resources[k]; r.UsedUp && b.resources.unsized[r.Name] {
			r.Capacity, r.Unlimited, b.resources.unsized[r.Name] = project.One, true, false
			b.notes.Add("no capacity is given for the stock “%s”, so it is counted but not limited", r.Name)
		}
	}
}

func (b *builder) namesStock(name string) bool {
	k, known := b.findResource(name)
	return known && b.p.Resources[k].UsedUp
}

var labelledNumber = regexp.MustCompile(`^[\pL\p{Sc}\s]*(\d[\d.,]*)\s*(?:[\pL\p{Sc}][^/]*)?$`)

// withoutLabel takes the unit or the currency from a quantity of a stock, as in `12 m3` and `$500`.
func withoutLabel(amount string) string { return labelledNumber.ReplaceAllString(amount, "$1") }
