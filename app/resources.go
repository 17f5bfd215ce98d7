package app

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
)

// capacityLabel names the one edit for which raising a capacity is no remedy to offer.
const capacityLabel = "Change capacity"

const nameWidth = 330

// resourcesPanel edits names, capacities and their dated changes.
type resourcesPanel struct {
	window *window
	view   fyne.CanvasObject
	add    *button
	filter *widget.Entry
	rows   *fyne.Container
	// built describes the rows: each resource's index and count of changes. They are rebuilt only when
	// that changes, so that typing keeps its place.
	built   []int
	updates []func(p *project.Project)
	// These hold, by resource, its name and the capacity of its last change.
	names, lastChanges map[int]*widgets.Field
}

func newResourcesPanel(w *window) *resourcesPanel {
	r := &resourcesPanel{window: w, rows: container.NewVBox(), filter: widget.NewEntry()}
	r.add = newButton("Add resource", theme.ContentAddIcon(), func() {
		r.filter.SetText("")
		if w.do("Add resource", func(d *document.Draft) error { d.AddResource(); return nil }) {
			r.focusOn(r.names[len(w.doc.Project.Resources)-1])
		}
	})
	r.filter.PlaceHolder, r.filter.OnChanged = "Filter by name", func(string) { r.refresh() }
	top := container.NewBorder(nil, nil, container.NewHBox(r.add, withWidth(180, r.filter)), nil,
		clipped("Capacity is how many there are at once, such as 3 or 0.5. For leave, add a dated change to 0."))
	r.view = inset(10, container.NewBorder(top, nil, nil, nil, container.NewVScroll(r.rows)))
	return r
}

func (r *resourcesPanel) forget() { r.built = nil }

func (r *resourcesPanel) focus() { r.focusOn(r.names[0]) }

func (r *resourcesPanel) focusOn(field *widgets.Field) {
	if field != nil {
		r.window.Canvas().Focus(field)
	} else {
		r.window.Canvas().Focus(r.add)
	}
}

// Each row costs Fyne some widgets, so a long list is shown in part and narrowed by the filter.
const mostResourceRows = 80

func (r *resourcesPanel) refresh() {
	p, wanted := r.window.doc.Project, strings.ToLower(r.filter.Text)
	shape, rows, hidden := []int{len(p.Resources)}, 0, 0
	for k, resource := range p.Resources {
		if strings.Contains(strings.ToLower(resource.Name), wanted) {
			if rows < mostResourceRows || k == len(p.Resources)-1 {
				shape, rows = append(shape, k, len(resource.Changes)), rows+1+len(resource.Changes)
			} else {
				hidden++
			}
		}
	}
	if !slices.Equal(shape, r.built) {
		r.built, r.updates, r.names, r.lastChanges = shape, nil, map[int]*widgets.Field{}, map[int]*widgets.Field{}
		r.rows.Objects = []fyne.CanvasObject{container.NewHBox(withWidth(nameWidth, heading("Name")), withWidth(90, heading("Capacity")))}
		for pair := range slices.Chunk(shape[1:], 2) {
			r.addRows(pair[0], pair[1])
		}
		if hidden > 0 {
			r.rows.Add(paragraph(fmt.Sprintf("%d more are not shown: use the filter.", hidden)))
		} else if len(p.Resources) == 0 {
			r.rows.Objects[0] = paragraph("There are no resources yet. Add one here, or type its name under Needs in the grid.")
		}
		r.rows.Refresh()
	}
	for _, update := range r.updates {
		update(p)
	}
}

// resourceRow gathers the fields of one line, with their problems under it.
type resourceRow struct {
	panel  *resourcesPanel
	view   *fyne.Container
	fields *fyne.Container
}

func (r *resourcesPanel) newRow() *resourceRow {
	line := &resourceRow{panel: r, fields: container.NewHBox()}
	line.view = tightColumn(line.fields)
	r.rows.Objects = append(r.rows.Objects, line.view)
	return line
}

func (line *resourceRow) field(width float32, label string, get func(*project.Project) string, set func(*document.Draft, string) error) *widgets.Field {
	r, generation := line.panel, &line.panel.built[0]
	field := widgets.NewField("", func(text string) error {
		if len(r.built) == 0 || generation != &r.built[0] {
			return nil // the field lost its focus after its row was replaced
		}
		return r.window.try(label, func(d *document.Draft) error { return set(d, text) })
	})
	field.View = line.view
	line.fields.Add(withWidth(width, field))
	line.view.Add(field.Problem)
	r.updates = append(r.updates, func(p *project.Project) { field.Update(get(p)) })
	return field
}

func (line *resourceRow) amount(of func(*project.Project) *project.Amount) *widgets.Field {
	return line.field(90, capacityLabel, func(p *project.Project) string { return of(p).String() }, func(d *document.Draft, text string) (err error) {
		*of(d.Project), err = project.ParseAmount(text)
		return err
	})
}

// button adds one that changes resource k. Since the rows are then rebuilt, the keyboard goes to the
// nearest field that is left.
func (line *resourceRow) button(k int, text string, icon fyne.Resource, label string, change func(*document.Draft)) {
	r := line.panel
	line.fields.Add(flatButton(text, icon, func() {
		if r.window.do(label, func(d *document.Draft) error { change(d); return nil }) {
			r.focusOn(cmp.Or(r.lastChanges[k], r.names[k], r.names[k-1]))
		}
	}))
}

func (r *resourcesPanel) addRows(k, changes int) {
	line, usage := r.newRow(), clipped("")
	r.names[k] = line.field(nameWidth, "Rename resource", func(p *project.Project) string { return p.Resources[k].Name },
		func(d *document.Draft, text string) error { return d.RenameResource(k, text) })
	line.amount(func(p *project.Project) *project.Amount { return &p.Resources[k].Capacity })
	usage.Importance = widget.LowImportance
	line.fields.Add(withWidth(170, usage))
	r.updates = append(r.updates, func(*project.Project) { setText(usage, r.window.scene().Lane(k).Usage) })
	line.button(k, "Dated change", theme.ContentAddIcon(), "Add dated change", func(d *document.Draft) { d.AddCapacityChange(k) })
	line.button(k, "", theme.DeleteIcon(), "Delete resource", func(d *document.Draft) { d.DeleteResource(k) })
	for i := range min(changes, mostResourceRows) {
		r.addChangeRow(k, i)
	}
	if more := changes - mostResourceRows; more > 0 {
		r.rows.Add(paragraph(fmt.Sprintf("%d later changes are not shown.", more)))
	}
}

func (r *resourcesPanel) addChangeRow(k, i int) {
	line := r.newRow()
	caption := func(width float32, text string) {
		line.fields.Add(withWidth(width, widget.NewLabelWithStyle(text, fyne.TextAlignTrailing, fyne.TextStyle{})))
	}
	date := func(edge project.Edge) {
		line.field(132, capacityLabel, func(p *project.Project) string {
			change := p.Resources[k].Changes[i]
			return p.Calendar.FormatTime(project.Interval{Start: change.From, Finish: change.To}.At(edge), edge)
		}, func(d *document.Draft, text string) error { return d.SetCapacityDate(k, i, edge, text) })
	}
	caption(nameWidth, "but")
	r.lastChanges[k] = line.amount(func(p *project.Project) *project.Amount { return &p.Resources[k].Changes[i].Capacity })
	caption(44, "from")
	date(project.Start)
	caption(26, "to")
	date(project.Finish)
	line.button(k, "", theme.DeleteIcon(), "Delete dated change", func(d *document.Draft) {
		d.Resources[k].Changes = slices.Delete(d.Resources[k].Changes, i, i+1)
	})
}
