package resources

import (
	"cmp"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendardialog"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

const (
	nameWidth      = 176
	amountWidth    = 72
	unlimitedWidth = 80
	calendarWidth  = 164
	leaveWidth     = 84
	otherWidth     = 128
	usageWidth     = 144
)

// widths are those of the columns that give way to skills and stocks.
type widths struct{ name, skills, calendar, usage float32 }

func (o *outline) widths() widths {
	switch {
	case o.skilled && o.priced:
		return widths{name: 104, skills: 100, calendar: 128, usage: 84}
	case o.skilled:
		return widths{name: 112, skills: 144, calendar: 144, usage: 92}
	}
	return widths{name: nameWidth, calendar: calendarWidth, usage: usageWidth}
}

func (p *Panel) headings() fyne.CanvasObject {
	o, row := p.built, container.NewHBox()
	add := func(width float32, title string) { row.Add(controls.WithWidth(width, controls.Heading(title))) }
	add(o.widths().name, "Name")
	add(amountWidth, "Capacity")
	add(unlimitedWidth, "Unlimited")
	if o.skilled {
		add(amountWidth, "Used up")
		add(o.widths().skills, "Skills")
	}
	add(o.widths().calendar, "Calendar")
	if o.priced {
		add(amountWidth, "Rate/h")
	}
	row.Add(p.skillsButton)
	return row
}

// addResourceRows adds a row for a resource, and one for each of its dated changes.
func (p *Panel) addResourceRows(l listing) {
	k, changes := l.resource, l.changes
	r := p.newRow(k)
	p.names[k] = r.field("Rename resource",
		func(plan *project.Project) string { return plan.Resources[k].Name },
		func(d *document.Draft, text string) error { return d.RenameResource(k, text) })
	r.add(p.built.widths().name, p.names[k])
	capacity := r.amount(func(plan *project.Project) *project.Amount { return &plan.Resources[k].Capacity })
	r.add(amountWidth, capacity)
	r.add(unlimitedWidth, container.NewCenter(r.unlimited(capacity)))
	if p.built.skilled {
		r.add(amountWidth, container.NewCenter(r.usedUp()))
	}
	working := r.workingFields()
	if l.usedUp { // it has none of them, but its row lines up with the others
		r.add(working.MinSize().Width, r.consumption())
	} else {
		r.fields.Add(working)
	}
	r.deleter("Delete resource", func(d *document.Draft) { d.DeleteResource(k) })
	if !l.usedUp {
		r.add(p.built.widths().usage, r.usage())
	}

	for i := range min(changes, mostRows) {
		p.addChangeRow(k, i)
	}
	if more := changes - mostRows; more > 0 {
		p.rows.Add(controls.Paragraph(fmt.Sprintf("%d later changes are not shown.", more)))
	}
}

// workingFields returns what a stock lacks: skills, a calendar, a rate and leave.
func (r *row) workingFields() *fyne.Container {
	p, k, o := r.panel, r.resource, r.panel.built
	fields := container.NewHBox()
	add := func(width float32, object fyne.CanvasObject) { fields.Add(controls.WithWidth(width, object)) }
	if o.skilled {
		p.skills[k] = r.skills()
		add(o.widths().skills, p.skills[k])
	}
	if o.dated {
		add(o.widths().calendar, r.calendar())
	} else {
		add(o.widths().calendar, controls.Muted("needs a start date"))
	}
	if o.priced {
		add(amountWidth, r.rate())
	}
	if o.dated {
		add(leaveWidth, controls.FlatButton("Leave…", theme.CalendarIcon(), func() { p.askLeave(k) }))
	} else {
		add(leaveWidth, r.changeAdder("Leave", "Add leave", (*document.Draft).AddWeekOfLeave))
	}
	other, width := "Other capacity", float32(otherWidth)
	if o.skilled {
		other, width = "Capacity", 92
	}
	add(width, r.changeAdder(other, "Add other capacity", (*document.Draft).AddCapacityChange))
	return fields
}

func (p *Panel) askLeave(k int) {
	if p.host.CommitTyping() {
		p.resume = k
		calendardialog.AskLeave(p.bench, p.host, k)
	}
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

func (r *row) add(width float32, object fyne.CanvasObject) {
	r.fields.Add(controls.WithWidth(width, object))
}

// onUpdate has a function called with the row's resource, whenever the plan has changed.
func (r *row) onUpdate(update func(*project.Resource)) {
	r.panel.updates = append(r.panel.updates, func(plan *project.Project) { update(&plan.Resources[r.resource]) })
}

// field returns a field whose edits have a label for Undo.
func (r *row) field(
	label string, get func(*project.Project) string, set func(*document.Draft, string) error,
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
	return r.field(workbench.ChangeCapacity, get, set)
}

func (r *row) rate() *widgets.Field {
	get := func(plan *project.Project) string { return plan.Resources[r.resource].Rate.String() }
	set := func(d *document.Draft, text string) (err error) {
		d.Resources[r.resource].Rate, err = d.Calendar.ParseRate(text)
		return err
	}
	return r.field("Change rate", get, set)
}

func (r *row) unlimited(capacity *widgets.Field) *widget.Check {
	p, k := r.panel, r.resource
	check := widget.NewCheck("", func(unlimited bool) {
		p.bench.Apply("Change unlimited", func(d *document.Draft) { d.Resources[k].Unlimited = unlimited })
		p.refresh() // if that was refused, the box must go back
	})
	r.onUpdate(func(resource *project.Resource) {
		controls.SetChecked(check, resource.Unlimited)
		controls.SetEnabled(capacity, !resource.Unlimited)
	})
	return check
}

func (r *row) calendar() fyne.CanvasObject {
	p, k := r.panel, r.resource
	chooser := calendardialog.NewChooser(p.bench, p.host, "Project calendar")
	chooser.OnAsking = func() { p.resume = k }
	use := func(d *document.Draft, name string) { d.Resources[k].Calendar = name }
	r.onUpdate(func(resource *project.Resource) {
		chooser.ShowFor(calendardialog.Owner{Name: resource.Name, Calendar: resource.Calendar, Use: use})
	})
	return chooser.Select
}

func (r *row) usage() *widget.Label {
	label := controls.Muted("")
	r.onUpdate(func(*project.Resource) { controls.SetText(label, r.panel.bench.Scene().Lane(r.resource).Usage) })
	return label
}

// changeAdder returns a button that gives the resource a dated change, which then takes the keyboard.
func (r *row) changeAdder(text, label string, add func(d *document.Draft, k int) (index int)) fyne.CanvasObject {
	p, k := r.panel, r.resource
	return controls.FlatButton(text, theme.ContentAddIcon(), func() {
		var index int
		if p.bench.Apply(label, func(d *document.Draft) { index = add(d, k) }) {
			p.focusOn(cmp.Or(p.changes[changeRef{k, index}], p.names[k]))
		}
	})
}

// deleter adds a button that deletes the row. The keyboard goes to the nearest name that is left.
func (r *row) deleter(label string, change func(*document.Draft)) {
	p, k := r.panel, r.resource
	r.fields.Add(controls.FlatButton("", theme.DeleteIcon(), func() {
		if p.bench.Apply(label, change) {
			p.focusOn(cmp.Or(p.names[k], p.names[k-1]))
		}
	}))
}
