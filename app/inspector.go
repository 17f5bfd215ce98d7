package app

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// linkTypeNames is indexed by project.LinkType.
var linkTypeNames = []string{project.FS: "Finish to start", project.SS: "Start to start", project.FF: "Finish to finish", project.SF: "Start to finish"}

// inspector shows the selected activity or link.
type inspector struct {
	window *window
	view   fyne.CanvasObject
	reason *project.Reason

	nothing        *widget.Label
	activity, link *fyne.Container

	shown       project.ID
	fields      map[document.Field]*widgets.Field
	why, timing *widget.Label
	// whole repeats, wrapped, the texts that are too long for their fields.
	whole map[document.Field]*widget.Label

	shownLink chart.LinkRef
	ends      *widget.Label
	linkType  *widget.Select
	lag       *widgets.Field
}

// The grid's shorter headings are used here too.
var fieldLabels = map[document.Field]string{document.After: "After", document.Needs: "Needs", document.Pin: "Pinned to"}

var fieldHints = map[document.Field]string{document.Duration: "3d", document.After: "like 3;5SS+2d", document.Needs: "like Crew[2];Crane", document.Notes: "Notes"}

func labelledRow(name string, control fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, withWidth(76, widget.NewLabel(name)), nil, control)
}

func labelled(name string, field *widgets.Field) *fyne.Container {
	field.View = tightColumn(labelledRow(name, field), field.Problem)
	return field.View
}

func newInspector(w *window) *inspector {
	in := &inspector{window: w, fields: map[document.Field]*widgets.Field{}, nothing: paragraph(""), why: paragraph(""), timing: widgets.NewNote(""), ends: paragraph("")}
	in.nothing.Importance = widget.LowImportance
	in.activity = container.NewVBox()
	in.whole = map[document.Field]*widget.Label{document.Name: widgets.NewNote(""), document.After: widgets.NewNote(""), document.Needs: widgets.NewNote("")}
	for _, f := range document.Fields() {
		field := widgets.NewField(fieldHints[f], func(text string) error { return in.set(f, text) })
		field.OnDone, in.fields[f] = w.focusView, field
		switch label, renamed := fieldLabels[f]; {
		case f == document.Notes:
			field.MultiLine, field.Wrapping = true, fyne.TextWrapWord
			field.SetMinRowsVisible(2)
			in.activity.Add(field.View)
		case renamed:
			in.activity.Add(labelled(label, field))
		default:
			in.activity.Add(labelled(string(f), field))
		}
		if whole := in.whole[f]; whole != nil {
			whole.Importance = widget.LowImportance
			field.View.Add(whole)
		}
	}
	in.activity.Add(tightColumn(heading("Why here?"), in.why, in.timing))

	in.linkType = widget.NewSelect(linkTypeNames, func(string) { in.setLinkType(project.LinkType(in.linkType.SelectedIndex())) })
	in.lag = widgets.NewField("like 2d or -4h", in.setLag)
	in.lag.OnDone = w.focusView
	in.link = container.NewVBox(heading("Link"), in.ends, labelledRow("Type", in.linkType),
		labelled("Lag", in.lag), newButton("Delete link", theme.DeleteIcon(), w.deleteSelection))
	in.view = container.NewVScroll(inset(4, container.NewVBox(in.nothing, in.activity, in.link)))
	return in
}

func (in *inspector) set(f document.Field, text string) error {
	id := in.shown
	return in.window.try("Change "+strings.ToLower(string(f)), func(d *document.Draft) error {
		if row := d.Row(id); row >= 0 {
			return d.Set(row, f, text)
		}
		return nil
	})
}

func (in *inspector) changeLink(change func(c *project.Calendar, link *project.Link) error) func(*document.Draft) error {
	ref := in.window.selection.Link
	return func(d *document.Draft) error {
		if ref == nil {
			return nil
		}
		return change(&d.Calendar, &d.Activities[ref.Row].Predecessors[ref.Index])
	}
}

func (in *inspector) setLinkType(t project.LinkType) {
	in.window.do("Change link", in.changeLink(func(_ *project.Calendar, link *project.Link) error { link.Type = t; return nil }))
	in.refresh()
}

func (in *inspector) setLag(text string) error {
	return in.window.try("Change lag", in.changeLink(func(c *project.Calendar, link *project.Link) (err error) {
		link.Lag, err = c.ParseLag(text, project.Days)
		return err
	}))
}

func (in *inspector) focus() {
	if in.link.Visible() {
		in.window.Canvas().Focus(in.lag)
	} else if in.activity.Visible() {
		in.window.Canvas().Focus(in.fields[document.Name])
	}
}

func (in *inspector) refresh() {
	w := in.window
	if w.doc == nil || w.side.SelectedIndex() != activityTab {
		return
	}
	row, found := w.scene().Row(w.selection.Current)
	link := w.selection.Link
	setVisible(in.nothing, !found && link == nil || len(w.selection.IDs) > 1)
	setVisible(in.activity, found)
	setVisible(in.link, link != nil)
	if count := len(w.selection.IDs); count > 1 {
		setText(in.nothing, fmt.Sprintf("%d activities are selected.", count))
	} else {
		setText(in.nothing, "Select an activity to see its details and why it starts when it does, or a link to change it.")
	}
	if link != nil {
		in.showLink(*link)
	} else if found {
		in.showActivity(row)
	}
}

func (in *inspector) showActivity(row int) {
	scene := in.window.scene()
	p, id := scene.Project, scene.Project.Activities[row].ID
	hint := "like 10d from the start"
	if p.Calendar.Dated {
		hint = "like " + project.FormatDate(p.Calendar.Start.Midnight(), project.Start)
	}
	for f, field := range in.fields {
		text := f.Text(p, row)
		if in.showWhole(f, text); id != in.shown {
			field.Reset(text)
		} else {
			field.Update(text)
		}
		if setEnabled(field, f.AppliesTo(p, row)); f != document.Name && fieldHints[f] == "" && field.PlaceHolder != hint {
			field.SetPlaceHolder(hint)
		}
	}
	in.shown = id
	var why string
	if in.reason != nil {
		why = in.reason.Text
	}
	setVisible(in.why, why != "")
	setText(in.why, why)
	setText(in.timing, strings.Join(scene.Timing(row), "\n"))
}

func (in *inspector) showWhole(f document.Field, text string) {
	const fieldRoom = 150
	whole := in.whole[f]
	if whole == nil {
		return
	}
	setVisible(whole, fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width > fieldRoom)
	if f != document.Name { // so that a list can wrap
		text = strings.ReplaceAll(text, ";", "; ")
	}
	setText(whole, text)
}

func (in *inspector) showLink(ref chart.LinkRef) {
	scene := in.window.scene()
	p, link := scene.Project, scene.Link(ref)
	setText(in.ends, fmt.Sprintf("From %s to %s.", p.Activities[scene.Source(link)].Label(), p.Activities[ref.Row].Label()))
	setChoice(in.linkType, linkTypeNames[link.Type])
	if lag := p.Calendar.FormatWork(link.Lag); ref != in.shownLink {
		in.lag.Reset(lag)
	} else {
		in.lag.Update(lag)
	}
	in.shownLink = ref
}
