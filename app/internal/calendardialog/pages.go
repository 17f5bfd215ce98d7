package calendardialog

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
)

// These line the dialog's first two rows up with each other, and with the week.
const labelWidth, firstFieldWidth = 72, 214

const projectCalendar = "Project calendar"

// pageBar chooses the calendar to edit, and adds, renames and deletes calendars.
type pageBar struct {
	dialog *dialog
	view   *fyne.Container

	list  *controls.Select
	name  *controls.Entry
	named *fyne.Container
	users *widget.Label
}

func newPageBar(d *dialog) *pageBar {
	b := &pageBar{dialog: d, users: controls.Muted("")}
	b.list = d.dialogs.NewSelect(nil, "", func(i int) { d.show(d.form.Pages[i]) })
	b.name = d.dialogs.NewEntry("", "such as Part time")
	b.name.OnChanged = func(text string) {
		d.page.Name = text
		d.edited()
	}
	b.named = container.NewHBox(
		widget.NewLabel("Name"),
		controls.WithWidth(170, b.name),
		controls.FlatButton("Delete", theme.DeleteIcon(), b.delete),
	)
	b.view = controls.Beside(container.NewHBox(
		controls.WithWidth(labelWidth, widget.NewLabel("Calendar")),
		controls.WithWidth(firstFieldWidth, b.list),
		controls.FlatButton("New calendar", theme.ContentAddIcon(), b.add),
		b.named,
	), b.users)
	return b
}

func (b *pageBar) add() {
	d := b.dialog
	d.show(d.form.Add("New calendar"))
	d.focus(b.name)
}

func (b *pageBar) delete() {
	d := b.dialog
	d.host.Canvas.Focus(b.list)
	d.form.Delete(d.page)
	d.show(d.form.Pages[0])
}

func (b *pageBar) show() {
	form, page := b.dialog.form, b.dialog.page
	names := []string{projectCalendar}
	for _, named := range form.Pages[1:] {
		names = append(names, named.Name)
	}
	b.list.ShowOptions(names, slices.Index(form.Pages, page))
	b.name.ShowText(page.Name)

	var users string
	if !page.Named() {
		users = "For every resource and activity that has no calendar of its own."
	} else if names := form.Users(page); names != "" {
		users = "Used by " + names + "."
	} else if b.dialog.extra == nil {
		users = "Choose it under Resources, or in an activity's details."
	}
	controls.SetText(b.users, users)
	controls.SetVisible(b.named, page.Named())
	b.view.Refresh()
}
