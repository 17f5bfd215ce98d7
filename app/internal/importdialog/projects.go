package importdialog

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/preview"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets"
)

var projectColumns = controls.Shares{0.05, 0.23, 0.35, 0.11, 0.13, 0.13}

type projectsDialog struct {
	bench   *workbench.Workbench
	dialogs *controls.Dialogs
	sheet   *controls.Sheet
	choice  *preview.Projects

	ticks          []*controls.Check
	shortNames     []*widget.Label
	names          []*widget.Label
	result, sample *widget.Label
	// One sample is read at a time. outdated says that the choice has changed since it began.
	sampling, outdated bool
}

// ShowProjects asks which of a P6 file's projects to open and, if it was guessed, in which encoding.
func ShowProjects(
	bench *workbench.Workbench, dialogs *controls.Dialogs,
	name string, first *preview.Projects, confirmed func(*preview.Projects),
) {
	const width, mostHeight = 860, 330
	d := &projectsDialog{bench: bench, dialogs: dialogs, choice: first.Clone()}
	d.result, d.sample = controls.Heading(""), controls.Muted("")
	rows := controls.TightColumn()
	for i := range d.choice.All {
		rows.Add(d.row(i))
	}
	list := container.NewVScroll(rows)
	list.SetMinSize(fyne.NewSize(0, min(mostHeight, rows.MinSize().Height)))
	body := controls.TightColumn(
		widgets.NewNote("Tick the projects to open. Several become phases of one plan, and share their resources."),
		projectColumns.Headings("", "Project ID", "Name", "Activities", "Start", "Data date"),
		widget.NewSeparator(), list, widget.NewSeparator(),
		controls.Inset(2, container.NewBorder(nil, nil, nil, d.allOrNone(), d.result)),
	)
	if d.choice.Encodings != nil {
		body.Add(d.encodings())
	}
	open := controls.Choice{Label: "Open", Check: d.check, Then: func() { confirmed(d.choice) }}
	d.sheet = dialogs.Ask("Open "+name, width, body, controls.Choice{Label: "Cancel"}, open)
	d.sheet.List = list
	d.refresh()
}

func (d *projectsDialog) row(i int) fyne.CanvasObject {
	p := d.choice.All[i]
	tick := d.dialogs.NewCheck("", func(ticked bool) {
		d.choice.Chosen[i] = ticked
		d.refresh()
	})
	d.ticks = append(d.ticks, tick)
	d.shortNames = append(d.shortNames, controls.Clipped(p.ShortName))
	d.names = append(d.names, controls.Clipped(p.Name))
	return container.New(projectColumns, tick, d.shortNames[i], d.names[i],
		controls.Clipped(strconv.Itoa(p.Activities)), dayLabel(p.Start), dayLabel(p.DataDate))
}

func dayLabel(day project.Limit) *widget.Label {
	if !day.Set {
		return controls.Muted("none")
	}
	return controls.Clipped(day.At.Clock().Format("2 Jan 2006"))
}

func (d *projectsDialog) allOrNone() fyne.CanvasObject {
	button := func(label string, chosen bool) fyne.CanvasObject {
		return controls.WithWidth(72, controls.NewButton(label, nil, func() {
			for i := range d.choice.Chosen {
				d.choice.Chosen[i] = chosen
			}
			d.refresh()
		}))
	}
	buttons := container.NewHBox(button("All", true), button("None", false))
	buttons.Hidden = len(d.choice.All) == 1
	return buttons
}

func (d *projectsDialog) encodings() fyne.CanvasObject {
	list := d.dialogs.NewSelect(d.choice.Encodings, d.choice.Encoding, func(i int) {
		d.choice.Encoding, d.choice.Named = d.choice.Encodings[i], true
		d.refresh()
	})
	return controls.Beside(container.NewHBox(widget.NewLabel("Encoding"), controls.WithWidth(170, list)), d.sample)
}

func (d *projectsDialog) refresh() {
	for i, tick := range d.ticks {
		tick.ShowTicked(d.choice.Chosen[i])
	}
	projects, activities := d.choice.Count()
	controls.SetText(d.result, fmt.Sprintf("%s, with %s.",
		document.Count(projects, "project", "projects"), document.Count(activities, "activity", "activities")))
	d.sheet.Edited()
	if d.choice.Encodings != nil {
		d.resample()
	}
}

func (d *projectsDialog) resample() {
	d.outdated = d.sampling
	if d.sampling {
		return
	}
	d.sampling = true
	choice := d.choice.Clone()
	d.bench.Go(func() func() {
		all, names, err := choice.Sample()
		return func() {
			d.sampling = false
			if d.outdated {
				d.resample()
			} else {
				d.showSample(all, names, err)
			}
		}
	})
}

func (d *projectsDialog) showSample(all []storage.SourceProject, names []string, err error) {
	switch {
	case err != nil:
		d.sample.SetText(widgets.Sentence(err))
		return
	case len(names) == 0:
		d.sample.SetText("No name of the chosen activities and resources depends on it.")
	default:
		d.sample.SetText("Do these look right? " + strings.Join(names, "; "))
	}
	d.choice.All = all
	for i, p := range all {
		controls.SetText(d.shortNames[i], p.ShortName)
		controls.SetText(d.names[i], p.Name)
	}
}

func (d *projectsDialog) check() error {
	if projects, _ := d.choice.Count(); projects == 0 {
		return errors.New("tick at least one project")
	}
	return nil
}
