package resources

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

const (
	kindWidth   = 72
	amountWidth = 72
	wordWidth   = 44
	dateWidth   = 164
	remarkWidth = 200
)

// changeRow is the line of one of a resource's dated changes, with its problems under it.
type changeRow struct {
	*details
	resource, index int
	lines           *fyne.Container
}

// addChangeRow adds a line that reads "On leave from … to …", or "Capacity 2 from … to …".
func (d *details) addChangeRow(i int) {
	k, fields := d.built.resource, container.NewHBox()
	r := &changeRow{details: d, resource: k, index: i, lines: controls.TightColumn(fields)}
	d.rows.Objects = append(d.rows.Objects, r.lines)
	kind, leave := widget.NewLabel("Capacity"), trailing("On leave")
	amount, from, to := r.amount(), r.date(project.Start), r.date(project.Finish)
	remark := controls.Muted("")

	fields.Objects = []fyne.CanvasObject{
		controls.WithWidth(kindWidth, kind),
		controls.WithWidth(amountWidth, container.NewStack(amount, leave)),
		controls.WithWidth(wordWidth, centred("from")),
		controls.WithWidth(dateWidth, from),
		controls.WithWidth(wordWidth, centred("to")),
		controls.WithWidth(dateWidth, to),
		controls.FlatButton("", theme.DeleteIcon(), r.remove),
		controls.WithWidth(remarkWidth, remark),
	}

	d.updates = append(d.updates, func(resource *project.Resource) {
		away := isLeave(resource.Changes[i])
		d.firstFields[i] = amount
		if away {
			d.firstFields[i] = from
		}
		if away && d.host.Canvas.Focused() == amount {
			d.host.Canvas.Focus(from)
		}
		controls.SetVisible(kind, !away)
		controls.SetVisible(amount, !away)
		controls.SetVisible(leave, away)
		controls.SetText(remark, remarkOn(d.bench.Document().Project, k, i))
	})
}

func (r *changeRow) remove() {
	removed := r.bench.Apply("Delete dated change", func(d *document.Draft) {
		d.Resources[r.resource].Changes = slices.Delete(d.Resources[r.resource].Changes, r.index, r.index+1)
	})
	if removed {
		r.host.FocusView()
	}
}

func centred(text string) *widget.Label {
	return widget.NewLabelWithStyle(text, fyne.TextAlignCenter, fyne.TextStyle{})
}

func trailing(text string) *widget.Label {
	return widget.NewLabelWithStyle(text, fyne.TextAlignTrailing, fyne.TextStyle{})
}

func remarkOn(plan *project.Project, k, i int) string {
	resource := &plan.Resources[k]
	switch change := resource.Changes[i]; {
	case change.Capacity == 0 && plan.Calendar.Dated:
		return calendars.NewLeave(plan, k).Absence(change).Cost
	case change.Capacity == 0:
		return plan.Calendar.Describe(project.Work(change.To - change.From))
	case resource.Unlimited:
		return "no effect while unlimited"
	}
	return "instead of " + resource.Capacity.String()
}

func (r *changeRow) field(get func(project.CapacityChange) string, set func(*document.Draft, string) error) *widgets.Field {
	builtFor := r.built
	field := widgets.NewField("", func(text string) error {
		if r.built != builtFor {
			return nil // the field lost its focus after its row was replaced
		}
		return r.bench.Try(workbench.ChangeCapacity, func(d *document.Draft) error { return set(d, text) })
	})
	field.View = r.lines
	r.lines.Add(field.Problem)
	r.updates = append(r.updates, func(resource *project.Resource) { field.Update(get(resource.Changes[r.index])) })
	return field
}

func (r *changeRow) amount() *widgets.Field {
	get := func(change project.CapacityChange) string { return change.Capacity.String() }
	set := func(d *document.Draft, text string) (err error) {
		d.Resources[r.resource].Changes[r.index].Capacity, err = project.ParseAmount(text)
		return err
	}
	return r.field(get, set)
}

// date returns a field for one end of the change.
func (r *changeRow) date(edge project.Edge) *widgets.Field {
	get := func(change project.CapacityChange) string {
		span := project.Interval{Start: change.From, Finish: change.To}
		return r.bench.Document().Project.Calendar.FormatTime(span.At(edge), edge)
	}
	set := func(d *document.Draft, text string) error { return d.SetCapacityDate(r.resource, r.index, edge, text) }
	field := r.field(get, set)
	if r.built.dated {
		r.host.Dialogs.AddDatePicker(field, func() *project.Calendar {
			plan := r.bench.Document().Project
			return plan.CalendarNamed(plan.Resources[r.resource].Calendar)
		})
	}
	return field
}
