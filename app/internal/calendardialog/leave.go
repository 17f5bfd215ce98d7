package calendardialog

import (
	"fmt"

	"fyne.io/fyne/v2/container"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// AskLeave picks the days of leave of the k-th resource, in a plan that has a start date.
func AskLeave(bench *workbench.Workbench, host *panel.Host, k int) {
	const width, listWidth = 840, 250
	plan := bench.Document().Project
	resource, leave := &plan.Resources[k], calendars.NewLeave(plan, k)

	month := host.Dialogs.NewMonth(controls.UsualDay(&plan.Calendar), leave.Day)
	list := newDayList(month, "None yet.")
	showList := func() {
		var lines []dayLine
		for _, absence := range leave.Absences() {
			lines = append(lines, dayLine{absence.Interval, absence.Cost})
		}
		list.show(lines)
	}
	showList()

	hint := "Click or drag across days to make them leave, and again to take it away. " +
		"Or use the arrow keys, Shift and Space."
	if resource.Capacity > project.One {
		hint += fmt.Sprintf(" Leave takes all %s away: for fewer, use Other capacity.", resource.Capacity)
	}
	side := controls.WithWidth(listWidth, container.NewBorder(controls.Heading("Leave"), nil, nil, nil, list.view))
	body := container.NewBorder(controls.Hint(hint), nil, nil, side, controls.Gutters(month.View))

	apply := func() error {
		return try(bench, plan, "Change leave", func(d *document.Draft) error {
			d.Resources[k].Changes = leave.Changes()
			return nil
		})
	}
	choices := []controls.Choice{cancel, {Label: "Apply", Check: apply}}
	sheet := host.Dialogs.Ask("Leave for "+resource.Name, width, body, choices...)
	toggle := func() {
		leave.Toggle(month.Selection())
		month.Collapse()
		showList()
		sheet.Edited()
	}
	month.OnClicked, month.OnSpace = toggle, toggle
	host.Canvas.Focus(month)
}
