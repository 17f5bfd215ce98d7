package importdialog

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/preview"
	"maoa/storage"
	"maoa/widgets"
)

const meaningsHint = "Text keeps a column as a text field, which moves no dates. " +
	"Resources is a list of names, and Units their amounts; One resource is a column of amounts, headed by the " +
	"resource's name. With Optimistic and Pessimistic, Duration is the most likely. " +
	"Cost is added to what the resources cost; Total cost includes that."

// askMeaning offers all that a column can hold, in groups side by side.
func (d *dialog) askMeaning(index int, column preview.Column) {
	var sheet *controls.Sheet
	var present fyne.Focusable
	choose := func(field storage.Field) {
		sheet.Cancel()
		d.setMeaning(index, field)
	}
	groups := container.NewHBox()
	for _, group := range preview.Groups() {
		list := controls.TightColumn(&widget.Label{Text: group.Title, Importance: widget.LowImportance}, widget.NewSeparator())
		for _, field := range group.Fields {
			button := controls.FlatButton(string(field), nil, func() { choose(field) })
			button.Alignment = widget.ButtonAlignLeading
			if field == column.Field {
				button.Importance, present = widget.HighImportance, button
			}
			list.Add(button)
		}
		groups.Add(list)
	}
	body := container.NewVBox(controls.Clipped(sample(column))) // this dialog hides the cells
	if len(column.Doubts) > 0 {
		body.Add(controls.Paragraph(sentences(column.Doubts)))
	}
	body.Add(container.NewHScroll(groups))
	body.Add(widgets.NewNote(meaningsHint))
	title := "What does " + column.Label() + " hold?"
	sheet = d.dialogs.Ask(title, groups.MinSize().Width+24, body, controls.Choice{Label: "Cancel"})
	sheet.Canvas.Focus(present)
}

func (d *dialog) setMeaning(index int, field storage.Field) {
	d.session.Apply(func(r *preview.Reading) (*preview.Reading, error) {
		if index >= len(r.Table().Columns) { // an earlier change has taken the column away
			return r, nil
		}
		return r.WithColumn(index, field), nil
	})
}

func sample(column preview.Column) string {
	filled := slices.DeleteFunc(slices.Clone(column.Cells), func(cell string) bool { return cell == "" })
	if len(filled) == 0 {
		return "Its first cells are empty."
	}
	return "It begins with “" + strings.Join(filled, "”, “") + "”."
}
