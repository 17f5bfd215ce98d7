package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
)

// ownModes counts the modes of an activity's first row: one, or one for each size of its crew.
func ownModes(a *project.Activity) int { return len(a.Modes()) - len(a.OtherModes) }

// formatWay names a mode as parseWay reads it: a crew by its size, and a way by its name or else by its row.
func formatWay(a *project.Activity, number int) string {
	if number == 0 {
		return ""
	}
	mode, own := a.ModeOf(project.Choice{Mode: number}), ownModes(a)
	if ranged := rangeOf(a.Demands); ranged >= 0 && number <= own {
		return formatCrew(mode.Demands[ranged])
	}
	place := strconv.Itoa(number - own + 1)
	for _, name := range []string{mode.Name, place} {
		if name != "" && parseWay(a, name) == number {
			return name
		}
	}
	return "#" + place
}

func formatCrew(d project.Demand) string { return d.Resource + "[" + d.Amount.String() + "]" }

// parseWay returns the number of the mode that a cell names, or 0. A bare number is the place of a way's row or,
// for an activity that has only a crew range, the crew's size.
func parseWay(a *project.Activity, cell string) int {
	modes, own, ranged := a.Modes(), ownModes(a), rangeOf(a.Demands)
	for i, mode := range modes {
		isNamed := strings.EqualFold(cell, mode.Name)
		if ranged >= 0 && i < own {
			crew := mode.Demands[ranged]
			isNamed = strings.EqualFold(cell, formatCrew(crew)) || own == len(modes) && plainID(cell) == crew.Amount.String()
		}
		if isNamed {
			return i + 1
		}
	}
	place, err := strconv.Atoi(plainID(strings.TrimPrefix(cell, "#")))
	if err != nil || place < 1 || place > len(a.OtherModes)+1 || place == 1 && ranged >= 0 {
		return 0
	}
	return own + place - 1
}

const roleMark = " as "

// formatPeople writes `Ann as Welder;Ben[0.5] as Fitter`. Alternatives are no role, so they are named only if the
// people would not be read back without them.
func (c casting) formatPeople(a *project.Activity, choice project.Choice) string {
	people := slices.Clone(choice.Assigned)
	for i := range people {
		if strings.Contains(people[i].As, "|") {
			people[i].As = ""
		}
		if people[i].Amount == project.One {
			people[i].Amount = 0
		}
	}
	if read, _ := c.castIn(a, choice.Mode, people); !slices.Equal(read, choice.Assigned) {
		people = choice.Assigned
	}
	items := make([]string, len(people))
	for i, one := range people {
		held := project.Demand{Resource: one.Resource, Amount: cmp.Or(one.Amount, project.One)}
		items[i] = project.FormatDemands([]project.Demand{held})
		if one.As != "" {
			items[i] += roleMark + one.As
		}
	}
	return strings.Join(items, ";")
}

// parsePeople reads what formatPeople writes. A need or an amount that is left out is zero.
func (b *builder) parsePeople(cell string) (people []project.Assignment, ok bool) {
	isOne := func(item string) bool { _, known := b.parsePerson(item); return known }
	for _, item := range project.SplitList(cell, isOne) {
		one, known := b.parsePerson(item)
		if !known {
			return nil, false
		}
		people = append(people, one)
	}
	return people, true
}

func (b *builder) parsePerson(item string) (one project.Assignment, known bool) {
	for end := len(item); end > 0; end = strings.LastIndex(item[:end], roleMark) {
		n := b.parseNeed(strings.TrimSpace(item[:end]))
		k, isResource := b.findResource(n.name)
		amount, err := project.ParseAmount(cmp.Or(n.amount, "0"))
		role := strings.TrimSpace(strings.TrimPrefix(item[end:], roleMark))
		if isResource && err == nil && (role == "" || b.knowsResource(role) || b.alternativesIn(role) != nil) {
			return project.Assignment{Resource: b.p.Resources[k].Name, As: role, Amount: amount}, true
		}
	}
	return one, false
}

// casting gives people the needs of one mode.
type casting struct {
	staff *project.Staff
	index map[string]int
}

// castIn is cast for the mode of that number or, for 0, the first that the people fit.
func (c casting) castIn(a *project.Activity, number int, people []project.Assignment) ([]project.Assignment, bool) {
	for i, mode := range a.Modes() {
		if number != 0 && number != i+1 {
			continue
		}
		if assigned, fits := c.cast(people, &mode); fits {
			return assigned, true
		}
	}
	return nil, false
}

// cast fills in what parsePeople leaves out, and reports whether the people fit the mode.
func (c casting) cast(people []project.Assignment, mode *project.Mode) ([]project.Assignment, bool) {
	isNamedOutright := func(one project.Assignment) bool {
		names := func(d project.Demand) bool { return d.Resource == one.Resource && !c.staff.Open(d.Resource) }
		return one.As == "" && slices.ContainsFunc(mode.Demands, names)
	}
	people = slices.DeleteFunc(slices.Clone(people), isNamedOutright)
	options, order := make([][]project.Demand, len(people)), make([]int, len(people))
	for i, one := range people {
		options[i], order[i] = c.needsFor(one, mode), i
	}
	// Those who can do least go first, so that the versatile are left for what remains.
	slices.SortStableFunc(order, func(i, j int) int { return len(options[i]) - len(options[j]) })
	given := map[string]project.Amount{}
	for _, i := range order {
		one := &people[i]
		hasRoom := func(d project.Demand) bool { return given[d.Resource]+max(one.Amount, 1) <= d.Amount }
		found := slices.IndexFunc(options[i], hasRoom)
		if found < 0 {
			return nil, false
		}
		need := options[i][found]
		one.As, one.Amount = need.Resource, cmp.Or(one.Amount, min(project.One, need.Amount-given[need.Resource]))
		given[one.As] += one.Amount
	}
	return merged(people), true
}

// indexOfSame finds the assignment of the same resource to the same need, or returns -1.
func indexOfSame(assigned []project.Assignment, one project.Assignment) int {
	return slices.IndexFunc(assigned, func(other project.Assignment) bool {
		return other.Resource == one.Resource && other.As == one.As
	})
}

// merged adds up what a cell gives one resource twice.
func merged(people []project.Assignment) (assigned []project.Assignment) {
	for _, one := range people {
		if i := indexOfSame(assigned, one); i >= 0 {
			assigned[i].Amount += one.Amount
		} else {
			assigned = append(assigned, one)
		}
	}
	return assigned
}

func (c casting) needsFor(one project.Assignment, mode *project.Mode) (needs []project.Demand) {
	for _, d := range mode.Demands {
		isMeant := one.As == "" || strings.EqualFold(strings.ReplaceAll(one.As, " | ", "|"), d.Resource)
		if isMeant && c.staff.Open(d.Resource) && slices.Contains(c.staff.Candidates(d.Resource), c.index[one.Resource]) {
			needs = append(needs, d)
		}
	}
	return needs
}
