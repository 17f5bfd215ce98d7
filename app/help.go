package app

import (
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/cli"
	"maoa/app/internal/controls"
)

var helpTopics = []struct{ name, text string }{
	{"Duration", "3d, 4h, 30m or 1.5w. 0 makes a milestone. " +
		"7ed is seven elapsed days, which run on through nights, weekends and leave."},
	{"After", "IDs or names: 3;5. Add a link type and a lag: 5SS+2d, 7FF, 4-1d, or 4+2ed for curing. " +
		"Type part of a name, and press Down to pick it from the list."},
	{"Needs", "Crew[2];Crane, or Designer[50%]. A new name adds the resource. " +
		"If it looks like a slip, you are asked: Enter uses the existing one, Shift+Enter adds the new."},
	{"Several rows", "Click a cell, and Shift+click another row. Ctrl+Shift+D fills down from the first or, " +
		"while you type, enters that in all of them. The Activity tab sets any field for all."},
	{"Dates", "Type one like 2027-03-01, or press Down to pick it. " +
		"On a month, the arrows move, Shift or a drag selects several days, and Space marks them."},
	{"Grid", "Type to replace a cell, F2 to change it. Tab and Enter move on, Esc cancels. " +
		"Click an ID to select the row, and drag it to reorder. F6 goes to the activity's details."},
	{"Bars", "Drag the end to change the duration. Drag sideways to pin; click the pin to free it. " +
		"Drag onto another bar to link. Click a link to change it."},
	{"Chart", "Drag to pan; Ctrl and the wheel zoom. Amber bars are critical: they have no float. " +
		"The pale tail after a bar is its float. Purple marks what the selected activity waits for."},
	{"Views", "Show picks the rows: critical, late, the next weeks, one resource. Click a heading to sort, and drag it " +
		"to move its column. The View menu groups the rows, and chooses columns, labels and colours."},
	{"Team", "A row for each resource. Drag a bar to another row to reassign it. W shows next week, and T this week."},
	{"Progress", "Each week, press Update progress, type what went otherwise (50%, 2d remaining, or a date), " +
		"and Optimise. Plan > What Moved lists the changes."},
	{"Costs", "Type rates like 45/h or 360/d under Resources > Rates, and fixed costs under Columns > Cost. " +
		"Columns > Risk takes optimistic and pessimistic durations."},
	{"Imports", "Open reads Excel, CSV, Primavera P6 (.xer, XML), MS Project (.mpp, XML) and GanttProject. " +
		"Plan > Capacities says which limits are real. The way back is Export: MS Project XML, or Date changes."},
	{"Solver", "Effort is how long to search, by time or by count of schedules. " +
		"Auto sets the rest: how many groups of schedules compete, their size, " +
		"and how often a leader refuses a worse one (the paper's N, S and ρ). " +
		"Classic is the algorithm as the paper prints it. " +
		"Each search goes on from the last: Start over to compare two."},
}

func showHelp(dialogs *controls.Dialogs) {
	topics := controls.Form()
	for _, topic := range helpTopics {
		name := widget.NewLabel(topic.name)
		name.TextStyle.Bold = true
		topics.Add(name)
		topics.Add(controls.Paragraph(topic.text))
	}
	const width, height = 860, 520
	list := container.NewVScroll(topics)
	sheet := dialogs.Ask("How to type and drag", width, controls.WithHeight(height, list), controls.Choice{Label: "Close"})
	sheet.List = list
}

func showAbout(dialogs *controls.Dialogs) {
	text := controls.Paragraph("Finds the shortest schedule that a project's people and machines allow, " +
		"with the multi-agent optimisation algorithm of Zheng and Wang (2015).")
	dialogs.Ask(appName+" "+cli.Version, 460, text, controls.Choice{Label: "Close"})
}
