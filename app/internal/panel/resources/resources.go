// Package resources is the panel that edits resources' names, capacities, skills, rates, calendars and leave.
package resources

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// A list up to this long is taken in at a glance, and needs no search.
const fewResources = 8

// Panel is a table of the resources, over the details of the selected one.
type Panel struct {
	bench *workbench.Workbench
	host  *panel.Host
	view  *fyne.Container

	add, merge, remove, skillsButton *controls.Button
	costsButton, limits              *controls.Button
	search                           *widget.Entry
	searchBox                        *fyne.Container

	twins   *twins
	table   *table
	details *details
	// remark stands in for the details, unless just one resource is selected.
	remark *widget.Label
	body   *fyne.Container
	hint   *widget.Label
}

// New returns the panel.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{bench: bench, host: host, table: newTable(bench, host), details: newDetails(bench, host)}
	p.table.onSelected, p.table.onDelete = p.showSelection, p.deleteSelected
	p.details.onResized = p.layOut
	p.remark = controls.Paragraph("")
	p.hint = widgets.NewNote("Capacity is how many there are at once. Unlimited is never levelled. " +
		"For someone who works part time, choose New calendar.")
	p.hint.Importance = widget.LowImportance

	under := container.NewVBox(p.table.editor.Problem, p.remark, p.details.view)
	p.table.editor.View = under
	p.body = container.New(stackedLayout{p.table, under}, p.table.view, container.NewScroll(under))
	tools := p.buildTools()
	p.view = controls.Inset(10, container.New(layout.NewBorderLayout(tools, p.hint, nil, nil), tools, p.body, p.hint))

	bench.Subscribe(workbench.Opened, func() {
		p.table.reset()
		p.details.forget()
		p.search.SetText("")
	})
	host.Follow(p.Name(), workbench.SceneChanged, p.refresh)
	return p
}

func (p *Panel) buildTools() fyne.CanvasObject {
	// whenTyped runs a command once what is being typed has been accepted.
	whenTyped := func(command func()) func() {
		return func() {
			if p.host.CommitTyping() && p.table.leaveEditor() {
				command()
			}
		}
	}
	p.add = controls.NewButton("Add resource", theme.ContentAddIcon(), whenTyped(p.addResource))
	p.limits = controls.NewButton("Set capacities…", nil, whenTyped(func() { p.bench.AskCapacities() }))
	p.merge = controls.FlatButton("Merge…", nil, whenTyped(func() { p.askToMerge(p.table.selection()) }))
	p.remove = controls.FlatButton("Delete", theme.DeleteIcon(), whenTyped(p.deleteSelected))
	p.skillsButton = controls.FlatButton("", nil, p.onSkills)
	p.costsButton = controls.FlatButton("", nil, whenTyped(p.onCosts))

	p.search = widget.NewEntry()
	p.search.PlaceHolder = "Search names and skills"
	p.search.OnChanged = p.table.find
	p.search.OnSubmitted = func(string) { p.Focus() }
	p.searchBox = controls.WithWidth(190, p.search)
	buttons := container.NewHBox(p.add, p.limits, p.skillsButton, p.costsButton, p.merge, p.remove)
	return container.NewBorder(nil, nil, nil, p.searchBox, container.NewHScroll(buttons))
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Resources }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.view }

// Focus implements panel.Panel.
func (p *Panel) Focus() {
	if p.table.current == noResource {
		p.host.Canvas.Focus(p.add)
	} else if p.table.leaveEditor() {
		p.host.Canvas.Focus(p.table)
	}
}

// SelectAll implements panel.Selector.
func (p *Panel) SelectAll() {
	if t := p.table; len(t.listed) > 0 && t.leaveEditor() {
		t.anchor = t.listed[0]
		t.extendTo(t.listed[len(t.listed)-1])
		p.Focus()
	}
}

func (p *Panel) addResource() {
	p.search.SetText("")
	if p.bench.Apply("Add resource", (*document.Draft).AddResource) {
		p.table.column = nameColumn
		p.table.choose(len(p.bench.Document().Project.Resources) - 1)
		p.table.edit()
	}
}

func (p *Panel) deleteSelected() {
	label, selected := "Delete resource", p.table.selection()
	if len(selected) > 1 {
		label = "Delete resources"
	}
	deleted := p.bench.Apply(label, func(d *document.Draft) {
		for _, k := range slices.Backward(selected) {
			d.DeleteResource(k)
		}
	})
	if deleted {
		p.Focus()
	}
}

func (p *Panel) refresh() {
	state := p.bench.Document().State
	count := len(state.Project.Resources)
	if p.table.list != nil && len(p.table.list.plan.Resources) != count {
		p.details.forget()
	}
	p.twins = p.twins.renewed(state.Project.Resources)
	p.table.show(newListing(state, p.bench.Scene(), p.twins))
	p.showSkillsButton(state.Project)
	p.showCostsButton(state.Project)
	controls.SetVisible(p.table.view, count > 0)
	controls.SetVisible(p.hint, count > 0 && count <= fewResources)
	// A few capacities of the planner's own are sooner typed in the table.
	controls.SetVisible(p.limits, count > fewResources || count > 0 && p.bench.Document().Source != "")
	controls.SetVisible(p.merge, count > 1)
	controls.SetVisible(p.remove, count > 0)
	controls.SetVisible(p.searchBox, count > fewResources || p.search.Text != "")
	p.showSelection()
}

func (p *Panel) showSelection() {
	t, remark := p.table, ""
	switch selected := len(t.selected); {
	case len(t.list.plan.Resources) == 0:
		remark = "There are no resources yet. Add one here, or type its name under Needs in the grid."
	case selected == 0:
		remark = fmt.Sprintf("No resource matches “%s”.", t.search)
	case selected > 1:
		remark = fmt.Sprintf("%d resources are selected, to merge or delete.", selected)
	default:
		p.details.show(t.list.entry(t.current))
	}
	controls.SetText(p.remark, remark)
	controls.SetVisible(p.remark, remark != "")
	controls.SetVisible(p.details.view, remark == "")
	controls.SetEnabled(p.merge, len(t.selected) > 0)
	controls.SetEnabled(p.remove, len(t.selected) > 0)
	p.layOut()
}

func (p *Panel) layOut() { p.body.Layout.Layout(p.body.Objects, p.body.Size()) }
