package resources

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendardialog"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// Each dated change costs Fyne some widgets, so a long list is shown a part at a time.
const changesAtOnce = 20

// details is what one resource has besides its line: its calendar, leave and dated capacities.
type details struct {
	bench *workbench.Workbench
	host  *panel.Host
	view  *fyne.Container

	title, summary *widget.Label
	calendar       *calendardialog.Chooser
	undated        *widget.Label
	leave          *controls.Button
	working, rows  *fyne.Container
	paging         *controls.Button

	// built describes the rows. They are rebuilt only when that changes, so that typing keeps its place.
	built   *outline
	updates []func(*project.Resource)
	// firstFields holds the field that takes the keyboard in each change's row.
	firstFields map[int]*widgets.Field
	// onResized is called when the rows have changed.
	onResized func()
}

// outline is which rows a resource needs, whatever they say. first is the first change that is shown.
type outline struct {
	resource, changes, first int
	dated                    bool
}

func newDetails(bench *workbench.Workbench, host *panel.Host) *details {
	d := &details{bench: bench, host: host, rows: controls.TightColumn(), built: &outline{resource: noResource}}
	d.title, d.summary = controls.Heading(""), controls.Muted("")
	d.calendar = calendardialog.NewChooser(bench, host, calendarTitle(""))
	d.undated = controls.Muted("needs a start date")
	d.leave = controls.FlatButton("", nil, d.addLeave)
	d.paging = controls.FlatButton("", theme.NavigateNextIcon(), d.turnPage)
	other := controls.FlatButton("Other capacity", theme.ContentAddIcon(), func() {
		d.addChange("Add other capacity", (*document.Draft).AddCapacityChange)
	})
	calendar := controls.WithWidth(200, container.NewStack(d.calendar.Select, d.undated))
	d.working = container.NewHBox(widget.NewLabel("Calendar"), calendar, d.leave, other, d.paging)
	d.view = container.NewVBox(container.New(controls.Shares{0.4, 0.6}, d.title, d.summary), d.working, d.rows)
	d.summary.Alignment = fyne.TextAlignTrailing
	return d
}

// forget disarms the fields, so that nothing half typed reaches another resource.
func (d *details) forget() { d.built = &outline{resource: noResource} }

func (d *details) show(e entry) {
	wanted := outline{resource: e.index, changes: len(e.Changes), dated: e.list.plan.Calendar.Dated}
	if d.built.resource == e.index && d.built.first < wanted.changes {
		wanted.first = d.built.first
	}
	if wanted != *d.built {
		d.build(wanted)
	}
	controls.SetText(d.title, e.Name)
	d.showSummary(e)
	controls.SetVisible(d.working, !e.UsedUp)
	use := func(draft *document.Draft, name string) { draft.Resources[e.index].Calendar = name }
	d.calendar.ShowFor(calendardialog.Owner{Name: e.Name, Calendar: e.Calendar, Use: use})
	for _, update := range d.updates {
		update(e.Resource)
	}
}

func (d *details) showSummary(e entry) {
	text, short := "", false
	if e.UsedUp {
		text, short = e.describeStock()
	} else if twin, found := e.twin(); found {
		text = fmt.Sprintf("If this is “%s” entered twice, press Merge.", twin)
	} else if e.list.scene.HoldsUp(e.index) {
		text = "Critical work waits for it: more of it may bring the finish forward."
	} else if lane := e.list.scene.Lane(e.index); lane.Overloaded {
		text, short = "It is "+lane.Usage+".", true
	}
	d.summary.Importance = widget.LowImportance
	if short {
		d.summary.Importance = widget.DangerImportance
	}
	controls.SetText(d.summary, text)
}

func (d *details) build(o outline) {
	d.built, d.updates, d.firstFields = &o, nil, map[int]*widgets.Field{}
	controls.SetVisible(d.calendar.Select, o.dated)
	controls.SetVisible(d.undated, !o.dated)
	text, icon := "Leave", theme.ContentAddIcon()
	if o.dated {
		text, icon = "Leave…", theme.CalendarIcon()
	}
	if d.leave.Text != text {
		d.leave.Icon = icon
		d.leave.SetText(text)
	}

	end := min(o.changes, o.first+changesAtOnce)
	if controls.SetVisible(d.paging, o.changes > changesAtOnce); d.paging.Visible() {
		d.paging.SetText(fmt.Sprintf("Dates %d to %d of %d", o.first+1, end, o.changes))
	}
	d.rows.Objects = nil
	for i := o.first; i < end; i++ {
		d.addChangeRow(i)
	}
	d.rows.Refresh()
}

// turnTo shows the part of the list that holds a change.
func (d *details) turnTo(change int) {
	o := *d.built
	if o.first = change - change%changesAtOnce; o == *d.built {
		return
	}
	d.build(o)
	for _, update := range d.updates {
		update(&d.bench.Document().Project.Resources[o.resource])
	}
	d.onResized()
}

func (d *details) turnPage() {
	if !d.host.CommitTyping() {
		return
	}
	if next := d.built.first + changesAtOnce; next < d.built.changes {
		d.turnTo(next)
	} else {
		d.turnTo(0)
	}
}

func (d *details) addLeave() {
	if !d.built.dated {
		d.addChange("Add leave", (*document.Draft).AddWeekOfLeave)
	} else if d.host.CommitTyping() {
		calendardialog.AskLeave(d.bench, d.host, d.built.resource)
	}
}

// addChange gives the resource a dated change, which then takes the keyboard.
func (d *details) addChange(label string, add func(draft *document.Draft, k int) (index int)) {
	var index int
	k := d.built.resource
	if d.host.CommitTyping() && d.bench.Apply(label, func(draft *document.Draft) { index = add(draft, k) }) {
		d.turnTo(index)
		d.host.Canvas.Focus(d.firstFields[index])
	}
}
