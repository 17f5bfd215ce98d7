package resources

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
)

var mergeKinds = []string{"The same, entered more than once", "Different, to be pooled"}

// mergeDialog asks how resources become one, and says what will come of it.
type mergeDialog struct {
	panel *Panel
	plan  *project.Project
	merge document.Merge

	sheet                      *controls.Sheet
	keep, kind, calendar, rate *controls.Select
	calendarLabel, rateLabel   *widget.Label
	// calendars and rates are those that the members have, each once.
	calendars []string
	rates     []project.Money
	outcome   *widget.Label
}

// askToMerge merges some resources. Given only one, it also asks for the other.
func (p *Panel) askToMerge(members []int) {
	m, dialogs := &mergeDialog{panel: p, plan: p.bench.Document().Project}, p.host.Dialogs
	m.keep = dialogs.NewSelect(nil, "", func(i int) { m.show(m.merge.Keeping(m.plan, m.merge.Members[i])) })
	m.kind = m.newChoice(func(i int) { m.merge.Pooled = i == 1 })
	m.calendar = m.newChoice(func(i int) { m.merge.Calendar = m.calendars[i] })
	m.rate = m.newChoice(func(i int) { m.merge.Rate = m.rates[i] })
	m.calendarLabel, m.rateLabel = widget.NewLabel("Calendar"), widget.NewLabel("Rate")
	m.outcome = controls.Paragraph("")

	title, first := fmt.Sprintf("Merge %d resources", len(members)), m.keep
	var rows []fyne.CanvasObject
	if len(members) == 1 {
		title = "Merge " + m.plan.Resources[members[0]].Name
		first, members = m.newPartnerChoice(members[0])
		rows = append(rows, widget.NewLabel("With"), first)
	}
	rows = append(rows, widget.NewLabel("Keep"), m.keep, widget.NewLabel("They are"), m.kind,
		m.calendarLabel, m.calendar, m.rateLabel, m.rate)
	m.sheet = dialogs.Ask(title, 520, container.NewVBox(controls.Form(rows...), m.outcome),
		controls.Choice{Label: "Cancel"},
		controls.Choice{Label: "Merge", Check: m.apply},
	)
	m.propose(members)
	p.host.Canvas.Focus(first)
}

func (m *mergeDialog) newChoice(choose func(index int)) *controls.Select {
	return m.panel.host.Dialogs.NewSelect(nil, "", func(i int) {
		choose(i)
		m.show(m.merge)
	})
}

// newPartnerChoice lists the other resources by name, and returns the pair that is chosen at first.
func (m *mergeDialog) newPartnerChoice(k int) (*controls.Select, []int) {
	var others []int
	for other := range m.plan.Resources {
		if other != k {
			others = append(others, other)
		}
	}
	order{by: nameColumn}.sort(m.panel.table.list, others)
	partner := m.panel.twins.of(k)
	if partner == noResource {
		partner = others[0]
	}
	choice := m.panel.host.Dialogs.NewSelect(m.names(others), m.plan.Resources[partner].Name, func(i int) {
		m.propose([]int{k, others[i]})
	})
	return choice, []int{k, partner}
}

func (m *mergeDialog) names(resources []int) (names []string) {
	for _, k := range resources {
		names = append(names, m.plan.Resources[k].Name)
	}
	return names
}

func (m *mergeDialog) propose(members []int) {
	m.calendars, m.rates = nil, nil
	merge := document.NewMerge(m.plan, members)
	for _, k := range members {
		r := &m.plan.Resources[k]
		merge.Pooled = merge.Pooled || !m.panel.twins.alike(k, merge.Keep)
		if !slices.Contains(m.calendars, r.Calendar) {
			m.calendars = append(m.calendars, r.Calendar)
		}
		if !slices.Contains(m.rates, r.Rate) {
			m.rates = append(m.rates, r.Rate)
		}
	}
	m.show(merge)
}

func (m *mergeDialog) show(merge document.Merge) {
	m.merge = merge
	m.keep.ShowOptions(m.names(merge.Members), slices.Index(merge.Members, merge.Keep))
	m.kind.ShowOptions(mergeKinds, int(oneIf(merge.Pooled)))
	offer(m.calendarLabel, m.calendar, m.calendars, merge.Calendar, calendarTitle)
	offer(m.rateLabel, m.rate, m.rates, merge.Rate, project.Money.String)

	result, err := merge.Result(m.plan)
	if err != nil {
		m.outcome.SetText("")
		m.sheet.ShowProblem(widgets.Sentence(err))
		return
	}
	m.outcome.SetText(strings.Join(m.describe(&result), "\n"))
	m.sheet.ShowProblem("")
}

// offer shows a choice only if the members differ in it.
func offer[T comparable](label *widget.Label, choice *controls.Select, values []T, chosen T, title func(T) string) {
	var options []string
	for _, value := range values {
		options = append(options, title(value))
	}
	choice.ShowOptions(options, slices.Index(values, chosen))
	controls.SetVisible(label, len(values) > 1)
	controls.SetVisible(choice, len(values) > 1)
}

// describe says what the merge does, a fact to a line.
func (m *mergeDialog) describe(result *project.Resource) []string {
	capacity, both := "the largest of theirs", "the larger amount, once"
	leave := "All their leave is kept. Where dated capacities overlap, the lower holds."
	if m.merge.Pooled {
		capacity, both = "the sum of theirs", "the sum"
		leave = "Their dated capacities are added up: while one is on leave, the rest remain."
	}
	lines := []string{fmt.Sprintf("“%s” takes over all their work, begun or not.", result.Name)}
	if result.Unlimited {
		lines = append(lines, "It is unlimited, since at least one of them is.")
	} else {
		lines = append(lines, fmt.Sprintf("Its capacity is %s, %s.", result.Capacity, capacity))
	}
	if slices.ContainsFunc(m.merge.Members, func(k int) bool { return len(m.plan.Resources[k].Changes) > 0 }) {
		lines = append(lines, leave)
	}
	if len(result.Skills) > 0 {
		lines = append(lines, "It has all their skills: "+document.SkillsText(result)+".")
	}
	if len(m.calendars) > 1 {
		lines = append(lines, "Their calendars differ: all their work follows the one chosen above.")
	}
	if len(m.rates) > 1 {
		lines = append(lines, "Their rates differ: only the one chosen above is kept.")
	}
	if shared := m.merge.Shared(m.plan); shared > 0 {
		activities := document.Count(shared, "activity", "activities")
		lines = append(lines, fmt.Sprintf("%s with more than one of them will need %s.", activities, both))
	}
	return lines
}

func (m *mergeDialog) apply() error {
	bench, name := m.panel.bench, m.plan.Resources[m.merge.Keep].Name
	merge := m.merge
	if err := bench.Try("Merge resources", func(d *document.Draft) error { return d.MergeResources(merge) }); err != nil {
		return err
	}
	m.panel.search.SetText("")
	m.panel.table.choose(bench.Document().Project.ResourceIndex()[name])
	return nil
}
