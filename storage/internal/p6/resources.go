package p6

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/pricing"
	"maoa/storage/internal/report"
)

// use is an assignment, with its activity.
type use struct {
	*row
	assignment
}

func (r *resource) label() string { return cmp.Or(report.OneLine(r.name), report.OneLine(r.id)) }

// addResources adds those that are assigned, in order of name, and the needs for them.
func (m *mapper) addResources() {
	uses := m.gatherUses()
	keys := map[*resource]key{}
	for k, r := range m.resources {
		keys[r] = k
	}
	alike := map[string]int{}
	for r := range uses {
		alike[r.label()]++
	}
	order := func(a, b *resource) int {
		return cmp.Or(cmp.Compare(a.label(), b.label()), cmp.Compare(a.id, b.id), cmp.Compare(keys[a], keys[b]))
	}
	taken := map[string]bool{}
	var held []*resource
	for _, r := range slices.SortedFunc(maps.Keys(uses), order) {
		if r.material {
			m.listMaterial(r, uses[r])
			continue
		}
		name := r.label()
		if alike[name] > 1 {
			name += " (" + report.OneLine(r.id) + ")"
		}
		added := m.notes.AddResource(m.p, taken, name, project.One)
		for _, u := range uses[r] {
			m.addNeed(added.Name, u)
		}
		m.setResourceCalendar(added, r, uses[r])
		m.setRate(added, r, uses[r])
		held = append(held, r)
	}
	for _, r := range m.rows {
		m.chooseCalendar(r)
	}
	for i, r := range held {
		m.setLimits(&m.p.Resources[i], r, keys[r], uses[r])
	}
}

// gatherUses lists each resource's assignments in the plan's order. A role stands in where no resource fills it.
func (m *mapper) gatherUses() map[*resource][]use {
	uses := map[*resource][]use{}
	for _, a := range m.assignments {
		to, r := m.rowOf[a.activity], cmp.Or(m.resources[a.resource], m.roles[a.role])
		if to != nil && r != nil {
			uses[r] = append(uses[r], use{to, a})
		} else if to != nil {
			m.notes.Lead(to.to, "an assignment was left out, since its resource is not in the file")
		}
	}
	for _, list := range uses {
		slices.SortStableFunc(list, func(a, b use) int { return a.index - b.index })
	}
	return uses
}

// addNeed spreads what remains of an assignment's hours evenly over what remains of its activity.
func (m *mapper) addNeed(name string, u use) {
	hours, duration := u.remaining, u.to.Remaining()
	if u.to.Progress.Finished() {
		hours, duration = u.planned, u.to.Duration
	}
	if hours <= 0 || duration == 0 {
		if !u.to.Progress.Begun() {
			m.notes.About(u.to, "its assignment of “%s” takes no time, and was left out", name)
		}
		return
	}
	units := hours * float64(project.Hour) / float64(duration)
	report.AddDemand(u.to, name, max(1, amountOf(units)))
	if float64(amountOf(units)) > units*float64(project.One) {
		u.roundedUp = append(u.roundedUp, name)
	}
	const tolerance = 0.05
	if !u.to.Progress.Begun() && !u.spans() && u.perHour > units*(1+tolerance) {
		m.notes.About(u.to, "“%s” works on only part of it in P6; here the hours are spread evenly", name)
	}
}

func amountOf(units float64) project.Amount {
	const most = 100_000_000
	return project.Amount(math.Round(min(most, max(0, units)) * float64(project.One)))
}

// setRate takes the price that holds at the data date.
func (m *mapper) setRate(added *project.Resource, r *resource, uses []use) {
	prices := m.stillToCome(r.prices)
	if len(prices) == 0 {
		return
	}
	if ignoresPrice(uses, prices[0].value) {
		m.notes.Add("the costs of “%s” were typed in P6, below its price, so they became fixed costs and it has no rate",
			added.Name)
		return
	}
	stated := pricing.Sum(prices[0].value)
	added.Rate = pricing.Rate(added.Name, stated, m.notes)
	if added.Rate == stated && len(prices) > 1 {
		m.notes.Add("the price of “%s” changes over time; that at the data date, %s an hour, was taken",
			added.Name, added.Rate)
	}
}

// stillToCome returns, in order, the value that holds when the remaining work begins and each later change.
// Of several for one date, as for the shifts of a day, the largest is taken.
func (m *mapper) stillToCome(values []dated) []dated {
	values = slices.SortedFunc(slices.Values(values), func(a, b dated) int {
		return cmp.Or(cmp.Compare(a.from.At, b.from.At), cmp.Compare(b.value, a.value))
	})
	values = slices.CompactFunc(values, func(a, b dated) bool { return a.from == b.from })
	for len(values) > 1 && values[1].from.At <= m.origin {
		values = values[1:]
	}
	return slices.CompactFunc(values, func(a, b dated) bool { return a.value == b.value })
}

const materialsField = "Materials"

// listMaterial keeps a material as text, since it is used up rather than held.
func (m *mapper) listMaterial(r *resource, uses []use) {
	if m.p.FieldIndex(materialsField) < 0 {
		m.p.AddField(materialsField)
		m.notes.Add("materials are not levelled; each activity's are in the text field “%s”", materialsField)
	}
	field := m.p.FieldIndex(materialsField)
	for _, u := range uses {
		quantity := strconv.FormatFloat(math.Round(100*u.planned)/100, 'f', -1, 64)
		entry := r.label() + ": " + strings.TrimSpace(quantity+" "+report.OneLine(r.unit))
		if others := u.to.Field(field); others != "" {
			entry = others + "; " + entry
		}
		m.notes.KeepText(m.p, u.index, field, entry)
	}
}
