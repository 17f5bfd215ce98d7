package resources

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

const (
	nameWidth   = 330
	amountWidth = 90
	usageWidth  = 170
	dateWidth   = 132
)

// addResourceRows adds a row for resource k, and one for each of its dated changes.
func (p *Panel) addResourceRows(k, changes int) {
	r := p.newRow(k)
	p.names[k] = r.field(nameWidth, "Rename resource",
		func(plan *project.Project) string { return plan.Resources[k].Name },
		func(d *document.Draft, text string) error { return d.RenameResource(k, text) })
	r.amount(func(plan *project.Project) *project.Amount { return &plan.Resources[k].Capacity })
	r.usage()
	r.button("Dated change", theme.ContentAddIcon(), "Add dated change",
		func(d *document.Draft) { d.AddCapacityChange(k) })
	r.button("", theme.DeleteIcon(), "Delete resource",
		func(d *document.Draft) { d.DeleteResource(k) })

	for i := range min(changes, mostRows) {
		p.addChangeRow(k, i)
	}
	if more := changes - mostRows; more > 0 {
		p.rows.Add(controls.Paragraph(fmt.Sprintf("%d later changes are not shown.", more)))
	}
}

func (p *Panel) addChangeRow(k, i int) {
	r := p.newRow(k)
	r.caption(nameWidth, "but")
	p.lastChanges[k] = r.amount(func(plan *project.Project) *project.Amount {
		return &plan.Resources[k].Changes[i].Capacity
	})
	r.caption(44, "from")
	r.date(i, project.Start)
	r.caption(26, "to")
	r.date(i, project.Finish)
	r.button("", theme.DeleteIcon(), "Delete dated change", func(d *document.Draft) {
		d.Resources[k].Changes = slices.Delete(d.Resources[k].Changes, i, i+1)
	})
}

// row gathers the fields of one line, with their problems under it.
type row struct {
	panel        *Panel
	resource     int
	view, fields *fyne.Container
}

func (p *Panel) newRow(resource int) *row {
	r := &row{panel: p, resource: resource, fields: container.NewHBox()}
	r.view = controls.TightColumn(r.fields)
	p.rows.Objects = append(p.rows.Objects, r.view)
	return r
}

// field adds a field whose edits have a label for Undo.
func (r *row) field(
	width float32, label string, get func(*project.Project) string, set func(*document.Draft, string) error,
) *widgets.Field {
	p := r.panel
	builtFor := p.built
	field := widgets.NewField("", func(text string) error {
		if p.built != builtFor {
			return nil // the field lost its focus after its row was replaced
		}
		return p.bench.Try(label, func(d *document.Draft) error { return set(d, text) })
	})
	field.View = r.view
	r.fields.Add(controls.WithWidth(width, field))
	r.view.Add(field.Problem)
	p.updates = append(p.updates, func(plan *project.Project) { field.Update(get(plan)) })
	return field
}

func (r *row) amount(of func(*project.Project) *project.Amount) *widgets.Field {
	get := func(plan *project.Project) string { return of(plan).String() }
	set := func(d *document.Draft, text string) (err error) {
		*of(d.Project), err = project.ParseAmount(text)
		return err
	}
	return r.field(amountWidth, workbench.ChangeCapacity, get, set)
}

// date adds one end of the resource's i-th change.
func (r *row) date(i int, edge project.Edge) {
	get := func(plan *project.Project) string {
		change := plan.Resources[r.resource].Changes[i]
		span := project.Interval{Start: change.From, Finish: change.To}
		return plan.Calendar.FormatTime(span.At(edge), edge)
	}
	set := func(d *document.Draft, text string) error { return d.SetCapacityDate(r.resource, i, edge, text) }
	r.field(dateWidth, workbench.ChangeCapacity, get, set)
}

func (r *row) usage() {
	p := r.panel
	label := controls.Clipped("")
	label.Importance = widget.LowImportance
	r.fields.Add(controls.WithWidth(usageWidth, label))
	p.updates = append(p.updates, func(*project.Project) {
		controls.SetText(label, p.bench.Scene().Lane(r.resource).Usage)
	})
}

func (r *row) caption(width float32, text string) {
	label := widget.NewLabelWithStyle(text, fyne.TextAlignTrailing, fyne.TextStyle{})
	r.fields.Add(controls.WithWidth(width, label))
}

// button adds one that changes the resource. Since the rows are then rebuilt, the keyboard goes to the
// nearest field that is left.
func (r *row) button(text string, icon fyne.Resource, label string, change func(*document.Draft)) {
	p, k := r.panel, r.resource
	r.fields.Add(controls.FlatButton(text, icon, func() {
		if p.bench.Apply(label, change) {
			p.focusOn(cmp.Or(p.lastChanges[k], p.names[k], p.names[k-1]))
		}
	}))
}
