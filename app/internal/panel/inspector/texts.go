package inspector

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// usualEntries bounds the widgets that each selection updates, since a tracker's export has hundreds of columns.
const usualEntries = 30

// textsForm edits an activity's text fields, and adds, renames and removes the plan's.
type textsForm struct {
	bench *workbench.Workbench
	host  *panel.Host
	fold  *planFold
	shown project.ID

	// names are the fields that list was made for, and entries has one for each that is listed.
	names    []string
	entries  []*widgets.Field
	list     *fyne.Container
	listsAll bool
}

func newTextsForm(bench *workbench.Workbench, host *panel.Host) *textsForm {
	t := &textsForm{bench: bench, host: host, list: container.NewVBox()}
	add := controls.FlatButton("Add a field…", theme.ContentAddIcon(), t.askToAdd)
	t.fold = newPlanFold(bench, "Text fields", container.NewVBox(t.list, container.NewHBox(add)))
	bench.Subscribe(workbench.Opened, func() { t.listsAll = false })
	return t
}

func (t *textsForm) show(row int) {
	plan := t.bench.Document().Project
	if !slices.Equal(t.names, plan.Fields) {
		t.layOut(plan.Fields)
	}
	a := &plan.Activities[row]
	for index, entry := range t.entries {
		if severalLines := strings.Contains(a.Field(index), "\n"); severalLines != entry.MultiLine {
			entry.MultiLine = severalLines
			entry.Refresh()
		}
		showValue(entry, a.Field(index), a.ID == t.shown)
	}
	t.shown = a.ID
	t.fold.openIf(func(p *project.Project) bool { return len(p.Fields) > 0 })
}

func (t *textsForm) layOut(names []string) {
	t.names, t.entries, t.list.Objects = names, nil, nil
	listed := names
	if !t.listsAll {
		listed = names[:min(len(names), usualEntries)]
	}
	for _, name := range listed {
		entry := widgets.NewField("", func(text string) error { return t.set(name, text) })
		entry.OnDone = t.host.FocusView
		change := controls.FlatButton("", theme.MoreVerticalIcon(), func() { t.askToChange(name) })
		// The name stands above its text, since the names that tables bring are long.
		label := widgets.NewNote(name)
		entry.View = controls.TightColumn(label, container.NewBorder(nil, nil, nil, change, entry), entry.Problem)
		t.entries = append(t.entries, entry)
		t.list.Objects = append(t.list.Objects, entry.View)
	}
	if rest := len(names) - len(listed); rest > 0 {
		t.list.Add(controls.FlatButton(fmt.Sprintf("Show %d more", rest), theme.MenuExpandIcon(), t.listAll))
	}
	t.fold.View.Refresh()
}

func (t *textsForm) listAll() {
	plan := t.bench.Document().Project
	if row := plan.Row(t.shown); row >= 0 && len(t.entries) < len(plan.Fields) {
		t.listsAll = true
		t.layOut(plan.Fields)
		t.show(row)
	}
}

func (t *textsForm) set(name, text string) error {
	id, field := t.shown, document.TextField(name)
	return t.bench.Try(field.ChangeLabel(), func(d *document.Draft) error {
		if row := d.Row(id); row >= 0 {
			return d.Set(row, field, text)
		}
		return nil
	})
}

func (t *textsForm) askToAdd() {
	name := t.host.Dialogs.NewEntry("", "like Trade, Area or Cost code")
	add := func(d *document.Draft) error { return d.AddTextField(name.Text) }
	t.ask("Add a text field", name, controls.Choice{
		Label: "Add",
		Check: func() error { return t.bench.Try("Add text field", add) },
		Then: func() {
			t.listAll()
			t.host.Canvas.Focus(t.entries[len(t.entries)-1])
			t.host.RevealFocus()
		},
	})
}

func (t *textsForm) askToChange(old string) {
	name := t.host.Dialogs.NewEntry(old, "")
	remove := func(d *document.Draft) error { return d.RemoveTextField(old) }
	rename := func(d *document.Draft) error { return d.RenameTextField(old, name.Text) }
	t.ask("Change the text field", name,
		controls.Choice{Label: "Remove", Then: func() { t.bench.Do("Remove text field", remove) }},
		controls.Choice{Label: "Rename", Check: func() error { return t.bench.Try("Rename text field", rename) }},
	)
}

func (t *textsForm) ask(title string, name *controls.Entry, choices ...controls.Choice) {
	body := container.NewVBox(
		labelledRow("Name", name),
		widgets.NewNote("A field belongs to the whole plan, and is a column of the grid. It moves no dates."),
	)
	sheet := t.host.Dialogs.Ask(title, 440, body, append([]controls.Choice{{Label: "Cancel"}}, choices...)...)
	name.OnChanged = func(string) { sheet.Edited() }
	t.host.Canvas.Focus(name)
}
