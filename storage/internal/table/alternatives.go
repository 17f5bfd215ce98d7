package table

import (
	"regexp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// joinerOfAlternatives is joiner without the bar.
var joinerOfAlternatives = regexp.MustCompile(`\s*[/&+・]\s*|\s+(?:and|und|et|y|e|en|и)\s+`)

// alternativesIn returns the names in `Ann|Ben`, or nil if that is one resource's name or no choice. A list in
// which each has an amount of its own, as in `Ann[50%]|Ben[50%]`, is none.
func (b *builder) alternativesIn(name string) (names []string) {
	if !strings.Contains(name, "|") || b.knowsResource(name) {
		return nil
	}
	for part := range strings.SplitSeq(name, "|") {
		n := b.parseNeed(strings.TrimSpace(part))
		isLeftOut := isNothing(n.name) || isUnknown(n.name) || b.resources.materials[strings.ToLower(n.name)]
		if n.name == "" || n.amount != "" || isLeftOut && !b.knowsResource(n.name) {
			return nil
		}
		names = append(names, n.name)
	}
	return names
}

// knowsNeed is knowsResource for alternatives too.
func (b *builder) knowsNeed(name string) bool {
	names := b.alternativesIn(name)
	isNew := func(name string) bool { return !b.knowsResource(name) }
	return b.knowsResource(name) || names != nil && !slices.ContainsFunc(names, isNew)
}

// needName returns what the plan calls a resource, a skill or alternatives. It declares any resource that is new.
func (b *builder) needName(a *project.Activity, typed string) (string, error) {
	parts := b.alternativesIn(typed)
	if parts == nil {
		return b.singleNeedName(typed)
	}
	var names []string
	for _, part := range parts {
		name, err := b.singleNeedName(part)
		if err != nil {
			return "", err
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) > 1 && !b.speaksOfChoices() {
		b.notes.Lead(a, "“%s” was read as a choice among them; if all are needed, write %s",
			text.Excerpt(typed), text.Excerpt(strings.Join(names, ";")))
	}
	return strings.Join(names, "|"), nil
}

func (b *builder) singleNeedName(typed string) (string, error) {
	if name, known := b.resources.addresses[strings.ToLower(typed)]; known {
		typed = name
	}
	_, isResource := b.findResource(typed)
	if skill, isSkill := b.findSkill(typed); isSkill && !isResource {
		return skill, nil
	}
	k, err := b.resource(typed)
	if err != nil {
		return "", err
	}
	return b.p.Resources[k].Name, nil
}

// speaksOfChoices reports whether a bar can only mean "or". Some programs part a list of people with it.
func (b *builder) speaksOfChoices() bool {
	return b.notes.Levelled || len(b.resources.skills) > 0 || slices.ContainsFunc(choiceFields, b.layout.has)
}

// crewRange reads an amount such as `1-4`. most is 0 for anything else.
func crewRange(amount string) (least, most project.Amount) {
	if !strings.ContainsAny(amount, "-–") && !strings.Contains(amount, "..") {
		return 0, 0
	}
	demands, err := project.ParseDemands("crew["+amount+"]", func(string) bool { return true })
	if err != nil || len(demands) != 1 {
		return 0, 0
	}
	return demands[0].Amount, max(demands[0].Amount, demands[0].Most)
}

func rangeOf(demands []project.Demand) int {
	return slices.IndexFunc(demands, func(d project.Demand) bool { return d.Most > 0 })
}

func isRange(d project.Demand) bool { return d.Amount < d.Most && d.Amount%project.One == 0 }

// widen makes a need that has just been added a crew range, if the activity can have one.
func (b *builder) widen(a *project.Activity, name string, least, most project.Amount) {
	i := slices.IndexFunc(a.Demands, func(d project.Demand) bool { return d.Resource == name })
	switch other := rangeOf(a.Demands); {
	case i < 0 || other == i || a.Demands[i].Amount != least:
	case other >= 0:
		b.narrowed(a, a.Demands[i], "only one need can be a range")
	case b.namesStock(name):
		b.narrowed(a, a.Demands[i], "a stock cannot be a crew")
	case most-least >= project.MaxModes*project.One:
		b.narrowed(a, a.Demands[i], "the range has too many sizes")
	default:
		a.Demands[i].Most = most
	}
}

// narrow leaves a crew at its smallest size.
func (b *builder) narrow(a *project.Activity, demands []project.Demand, reason string) {
	if i := rangeOf(demands); i >= 0 {
		demands[i].Most = 0
		b.narrowed(a, demands[i], reason)
	}
}

func (b *builder) narrowed(a *project.Activity, d project.Demand, reason string) {
	b.notes.Lead(a, "its range of “%s” was taken as %s, since "+reason, d.Resource, d.Amount)
}

// readCrewWork gives each crew range the work that it shares out.
func (b *builder) readCrewWork() {
	taken, hasRanges := map[int]bool{}, false
	for i, row := range b.rows {
		a := &b.p.Activities[i]
		if n := rangeOf(a.Demands); n >= 0 && !isRange(a.Demands[n]) {
			b.narrow(a, a.Demands, "the activity lists it again")
		}
		if rangeOf(a.Demands) < 0 || b.p.IsPhase(i) {
			continue
		}
		hasRanges = true
		work, isGiven := b.lengthOf(b.cell(row, Work), b.workUnit)
		if !isGiven || work == 0 {
			continue
		}
		typed := a.Duration
		a.SetWork(work)
		taken[i] = true
		takesTyped := func(m project.Mode) bool { return m.Duration == typed }
		if b.isLength(b.cell(row, Duration)) && !slices.ContainsFunc(a.Modes(), takesTyped) {
			b.notes.About(a, "its duration was not used, since its work and the size of its crew set that")
		}
	}
	isTaken := func(row int) bool { return taken[row] }
	b.workOnly, b.datesOnly = slices.DeleteFunc(b.workOnly, isTaken), slices.DeleteFunc(b.datesOnly, isTaken)
	if b.columns[Work] < 0 || !hasRanges && b.columns[Way] < 0 {
		return
	}
	// The column is a text field too only if the plan has no use for some of it.
	b.keepAsText(Work)
	if len(taken)+len(b.workOnly) == b.countFilled(Work) {
		b.layout.Columns[b.columns[Work]] = Work
	}
}
