// Package resources is the panel that edits resources' names, capacities, skills, calendars and leave.
package resources

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// Each row costs Fyne some widgets, so a long list is shown in part and narrowed by the filter.
const mostRows = 80

// Panel lists the resources.
type Panel struct {
	bench        *workbench.Workbench
	host         *panel.Host
	view         fyne.CanvasObject
	add          *controls.Button
	filter       *widget.Entry
	rows         *fyne.Container
	skillsButton *controls.Button
	// unfolded keeps the columns of skills and stocks in sight, once they were asked for or used.
	unfolded bool
	// used is how much of each stock the schedule takes.
	used []project.Amount

	// built describes the rows, or is nil. They are rebuilt only when that changes, so that typing keeps its place.
	built   *outline
	updates []func(*project.Project)
	// These hold the first field of each row.
	names   map[int]*widgets.Field
	changes map[changeRef]*widgets.Field
	skills  map[int]*widgets.Field
	// resume is the resource whose row last opened a dialog, and gets the keyboard back.
	resume int
}

// outline is which rows a plan needs, whatever they say.
type outline struct {
	resources int
	dated     bool
	// priced says that some resource has a rate. Other plans are spared the column.
	priced bool
	// skilled says that there are columns for skills and stocks.
	skilled bool
	listed  []listing
	// leftOut counts the resources that match the filter, but find no room.
	leftOut int
}

type listing struct {
	resource, changes int
	usedUp            bool
}

func (o *outline) equal(other *outline) bool {
	return o.resources == other.resources && o.dated == other.dated && o.priced == other.priced &&
		o.skilled == other.skilled && slices.Equal(o.listed, other.listed)
}

// New returns the panel.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{bench: bench, host: host, rows: container.NewVBox(), filter: widget.NewEntry()}
	p.add = controls.NewButton("Add resource", theme.ContentAddIcon(), p.addResource)
	p.filter.PlaceHolder = "Filter by name"
	p.filter.OnChanged = func(string) { p.refresh() }

	limits := controls.NewButton("Set capacities…", nil, func() {
		if host.CommitTyping() {
			bench.AskCapacities()
		}
	})
	p.skillsButton = controls.FlatButton("", nil, p.onSkills)
	tools := container.NewHBox(p.add, limits, controls.WithWidth(180, p.filter))
	hint := controls.Clipped("Capacity is how many there are at once, such as 3 or 0.5. Unlimited is never levelled.")
	top := container.NewBorder(nil, nil, tools, nil, hint)
	p.view = controls.Inset(10, container.NewBorder(top, nil, nil, nil, container.NewScroll(p.rows)))

	bench.Subscribe(workbench.Opened, func() { p.built, p.resume, p.unfolded = nil, 0, false })
	host.Follow(p.Name(), workbench.SceneChanged, p.refresh)
	return p
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Resources }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.view }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.focusOn(cmp.Or(p.names[p.resume], p.names[0])) }

func (p *Panel) focusOn(field *widgets.Field) {
	if field != nil {
		p.host.Canvas.Focus(field)
	} else {
		p.host.Canvas.Focus(p.add)
	}
}

func (p *Panel) addResource() {
	p.filter.SetText("")
	if p.bench.Apply("Add resource", (*document.Draft).AddResource) {
		last := len(p.bench.Document().Project.Resources) - 1
		p.focusOn(p.names[last])
	}
}

func (p *Panel) refresh() {
	plan := p.bench.Document().Project
	wanted := outlineOf(plan, p.filter.Text)
	if p.unfolded = p.unfolded || usesSkillsOrStocks(plan); p.unfolded {
		wanted.skilled, p.used = true, p.bench.Document().Timetable.Consumption(plan)
	}
	if p.built == nil || !p.built.equal(wanted) {
		p.build(wanted)
	}
	p.showSkillsButton(plan)
	for _, update := range p.updates {
		update(plan)
	}
}

func outlineOf(plan *project.Project, filter string) *outline {
	o := &outline{resources: len(plan.Resources), dated: plan.Calendar.Dated}
	o.priced = slices.ContainsFunc(plan.Resources, func(r project.Resource) bool { return r.Rate != 0 })
	filter = strings.ToLower(filter)
	rows := 0
	for k, resource := range plan.Resources {
		if !strings.Contains(strings.ToLower(resource.Name+"\n"+document.SkillsText(&resource)), filter) {
			continue
		}
		// The last always finds room, since it may just have been added.
		if rows >= mostRows && k < len(plan.Resources)-1 {
			o.leftOut++
			continue
		}
		o.listed = append(o.listed, listing{k, len(resource.Changes), resource.UsedUp})
		rows += 1 + len(resource.Changes)
	}
	return o
}

func (p *Panel) build(o *outline) {
	p.built = o
	p.updates = nil
	p.names = map[int]*widgets.Field{}
	p.skills = map[int]*widgets.Field{}
	p.changes = map[changeRef]*widgets.Field{}

	top := p.headings()
	if o.resources == 0 {
		top = controls.Paragraph("There are no resources yet. Add one here, or type its name under Needs in the grid.")
	}
	p.rows.Objects = []fyne.CanvasObject{top}
	for _, l := range o.listed {
		p.addResourceRows(l)
	}
	if o.leftOut > 0 {
		p.rows.Add(controls.Paragraph(fmt.Sprintf("%d more are not shown: use the filter.", o.leftOut)))
	}
	p.rows.Refresh()
}
