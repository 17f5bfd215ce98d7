package resources

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// These put the row's fields and its button under those of its resource.
const (
	dateWidth   = calendarWidth
	toWidth     = leaveWidth + otherWidth - dateWidth
	remarkWidth = 200
)

// changeRef is one of a resource's dated changes.
type changeRef struct{ resource, index int }

// addChangeRow adds a line that reads "On leave from … to …", or "Capacity 2 from … to …".
func (p *Panel) addChangeRow(k, i int) {
	r, ref := p.newRow(k), changeRef{k, i}
	kind, leave := trailing("Capacity"), trailing("On leave")
	amount := r.amount(func(plan *project.Project) *project.Amount { return &plan.Resources[k].Changes[i].Capacity })
	from, to := r.date(i, project.Start), r.date(i, project.Finish)
	remark := controls.Muted("")

	r.add(p.built.widths().name, kind)
	r.add(amountWidth, container.NewStack(amount, leave))
	r.add(unlimitedWidth, centred("from"))
	r.add(dateWidth, from)
	r.add(toWidth, centred("to"))
	r.add(dateWidth, to)
	r.deleter("Delete dated change", func(d *document.Draft) {
		d.Resources[k].Changes = slices.Delete(d.Resources[k].Changes, i, i+1)
	})
	r.add(remarkWidth, remark)

	r.onUpdate(func(resource *project.Resource) {
		isLeave := resource.Changes[i].Capacity == 0
		p.changes[ref] = amount
		if isLeave {
			p.changes[ref] = from
		}
		if isLeave && p.host.Canvas.Focused() == amount {
			p.host.Canvas.Focus(from)
		}
		controls.SetVisible(kind, !isLeave)
		controls.SetVisible(amount, !isLeave)
		controls.SetVisible(leave, isLeave)
		controls.SetText(remark, remarkOn(p.bench.Document().Project, ref))
	})
}

func centred(text string) *widget.Label {
	return widget.NewLabelWithStyle(text, fyne.TextAlignCenter, fyne.TextStyle{})
}

func trailing(text string) *widget.Label {
	return widget.NewLabelWithStyle(text, fyne.TextAlignTrailing, fyne.TextStyle{})
}

func remarkOn(plan *project.Project, ref changeRef) string {
	resource := &plan.Resources[ref.resource]
	switch change := resource.Changes[ref.index]; {
	case change.Capacity == 0 && plan.Calendar.Dated:
		return calendars.NewLeave(plan, ref.resource).Absence(change).Cost
	case change.Capacity == 0:
		return plan.Calendar.Describe(project.Work(change.To - change.From))
	case resource.Unlimited:
		return "no effect while unlimited"
	}
	return "instead of " + resource.Capacity.String()
}

// date returns a field for one end of the resource's i-th change.
func (r *row) date(i int, edge project.Edge) *widgets.Field {
	p, k := r.panel, r.resource
	get := func(plan *project.Project) string {
		change := plan.Resources[k].Changes[i]
		span := project.Interval{Start: change.From, Finish: change.To}
		return plan.Calendar.FormatTime(span.At(edge), edge)
	}
	set := func(d *document.Draft, text string) error { return d.SetCapacityDate(k, i, edge, text) }
	field := r.field(workbench.ChangeCapacity, get, set)
	if p.built.dated {
		p.host.Dialogs.AddDatePicker(field, func() *project.Calendar {
			plan := p.bench.Document().Project
			return plan.CalendarNamed(plan.Resources[k].Calendar)
		})
	}
	return field
}
