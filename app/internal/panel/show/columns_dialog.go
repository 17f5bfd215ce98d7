package show

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"maoa/app/internal/controls"
	"maoa/app/internal/workbench"
	"maoa/widgets/chart"
)

// columnRow is a column's box in the dialog, with the buttons that move it.
type columnRow struct {
	column chart.Column
	box    *controls.Check
	view   fyne.CanvasObject
}

// askColumns lists the columns that are shown, in their order, and then the others.
func (c *Controls) askColumns() {
	scene, shown := c.bench.Scene(), c.bench.Listing().Columns
	if shown == nil {
		shown = scene.UsualColumns()
	}
	hidden := slices.DeleteFunc(scene.Columns(), func(c chart.Column) bool { return slices.Contains(shown, c) })
	var rows []*columnRow
	list := controls.TightColumn()
	move := func(row *columnRow, by int) {
		from := slices.Index(rows, row)
		if to := from + by; to >= 0 && to < len(rows) {
			rows[from], rows[to] = rows[to], rows[from]
			list.Objects[from], list.Objects[to] = list.Objects[to], list.Objects[from]
			list.Refresh()
		}
	}
	for _, column := range slices.Concat(shown, hidden) {
		if column == chart.ID || column == chart.Name {
			continue
		}
		row := &columnRow{column: column, box: c.host.Dialogs.NewCheck(shorten(scene.Title(column), 30), func(bool) {})}
		row.box.ShowTicked(slices.Contains(shown, column))
		buttons := container.NewHBox(
			controls.FlatButton("", theme.MoveUpIcon(), func() { move(row, -1) }),
			controls.FlatButton("", theme.MoveDownIcon(), func() { move(row, 1) }),
		)
		row.view = container.NewBorder(nil, nil, nil, controls.Gutters(buttons), row.box)
		rows = append(rows, row)
		list.Objects = append(list.Objects, row.view)
	}
	apply := func() {
		var chosen []chart.Column
		for _, row := range rows {
			if row.box.Checked {
				chosen = append(chosen, row.column)
			}
		}
		c.bench.ChangeView(func(v *workbench.View) { *v = v.WithColumns(scene, chosen) })
	}
	body := container.NewVBox(
		controls.Paragraph("These follow the ID and the name. In the grid, drag a heading to move it."),
		controls.WithHeight(380, container.NewVScroll(list)),
	)
	c.host.Dialogs.Ask("Columns", 380, body, controls.Choice{Label: "Cancel"}, controls.Choice{Label: "Apply", Then: apply})
	c.host.Canvas.Focus(rows[0].box)
}
