// Package importdialog lets the planner correct how a table is read.
package importdialog

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/preview"
	"maoa/app/internal/workbench"
	"maoa/storage"
	"maoa/widgets"
)

var (
	dateOrders     = []storage.DateOrder{"", storage.DayFirst, storage.MonthFirst, storage.YearFirst}
	dateOrderNames = []string{"as the dates show", "day/month/year", "month/day/year", "year/month/day"}
)

type dialog struct {
	dialogs *controls.Dialogs
	session *preview.Session
	sheet   *controls.Sheet

	shown               *preview.Reading
	worksheet, encoding *controls.Select // nil where there is no choice
	header, dateOrder   *controls.Select
	columns             *columnStrip
	doubts, result      *widget.Label
}

// Show previews a table, and calls confirmed with the corrected reading if the planner chooses to import it.
func Show(
	bench *workbench.Workbench, dialogs *controls.Dialogs,
	name string, reading *preview.Reading, confirmed func(*preview.Reading),
) {
	d := &dialog{dialogs: dialogs, doubts: controls.Paragraph(""), result: controls.Paragraph("")}
	d.session = preview.NewSession(reading, bench.Go, d.refresh)
	d.columns = newColumnStrip(d.askMeaning, d.setMeaning)
	d.result.TextStyle.Bold = true
	body := container.NewVBox(
		d.settings(reading),
		widgets.NewNote("The button above each column says what it is read as. Press it to change that."),
		d.columns.view,
		controls.TightColumn(d.doubts, d.result),
	)
	proceed := controls.Choice{Label: "Import", Check: d.check, Then: func() { confirmed(d.session.Reading) }}
	d.sheet = dialogs.Ask("Import "+name, widthFor(reading.Table()), body, controls.Choice{Label: "Cancel"}, proceed)
	d.refresh()
	d.columns.revealFirstDoubt()
}

// widthFor leaves room for the settings, and for more columns as far as a small screen has any.
func widthFor(table *storage.Table) float32 {
	const narrowest, widest, usualColumn = 960, 1220, 130
	needed := usualColumn * (len(table.Columns) + len(table.Doubts())) // a column in doubt is wider
	return float32(max(narrowest, min(widest, needed)))
}

func (d *dialog) settings(first *preview.Reading) fyne.CanvasObject {
	row := container.NewHBox()
	type changeTo func(r *preview.Reading, option int) (*preview.Reading, error)
	add := func(label string, width float32, change changeTo) *controls.Select {
		choice := d.dialogs.NewSelect(nil, "", func(i int) {
			d.session.Apply(func(r *preview.Reading) (*preview.Reading, error) { return change(r, i) })
		})
		row.Add(widget.NewLabel(label))
		row.Add(controls.WithWidth(width, choice))
		return choice
	}
	if sheets := first.Source().Sheets(); len(sheets) > 1 {
		d.worksheet = add("Sheet", 200, func(r *preview.Reading, i int) (*preview.Reading, error) {
			return r.WithSheet(sheets[i])
		})
		d.worksheet.Options = sheets
	}
	if encodings := first.Encodings(); encodings != nil {
		d.encoding = add("Encoding", 170, func(r *preview.Reading, i int) (*preview.Reading, error) {
			return r.WithEncoding(encodings[i])
		})
		d.encoding.Options = encodings
	}
	d.header = add("Headings", 330, func(r *preview.Reading, i int) (*preview.Reading, error) {
		return r.WithHeader(min(i, len(r.Table().Rows)) - 1), nil
	})
	d.dateOrder = add("Dates", 170, func(r *preview.Reading, i int) (*preview.Reading, error) {
		return r.WithDateOrder(dateOrders[i]), nil
	})
	return row
}

func (d *dialog) refresh() {
	reading := d.session.Reading
	if !d.session.Changing() { // or a list would jump back from what has just been chosen
		d.showSettings(reading)
	}
	if reading != d.shown {
		d.shown = reading
		d.columns.show(reading.Columns())
		d.doubts.Text = sentences(reading.Doubts())
		d.doubts.Hidden = d.doubts.Text == ""
	}
	d.showOutcome()
	problem := ""
	if err := d.session.Refused; err != nil {
		problem = widgets.Sentence(err)
	}
	d.sheet.ShowProblem(problem)
}

func (d *dialog) showSettings(r *preview.Reading) {
	if d.worksheet != nil {
		controls.SetChoice(&d.worksheet.Select, r.Source().Sheet())
	}
	if d.encoding != nil {
		controls.SetChoice(&d.encoding.Select, r.Source().Encoding)
	}
	d.header.ShowOptions(r.HeaderChoices(), r.Table().Header+1)
	d.dateOrder.ShowOptions(dateOrderNames, slices.Index(dateOrders, r.Table().DateOrder))
}

func (d *dialog) showOutcome() {
	d.result.Importance = widget.MediumImportance
	switch outcome := d.session.Outcome; {
	case outcome == nil:
		d.result.Text = "Reading…"
	case outcome.Err != nil:
		d.result.Text, d.result.Importance = widgets.Sentence(outcome.Err), widget.DangerImportance
	default:
		d.result.Text = "This gives " + outcome.Contents + "."
	}
}

func (d *dialog) check() error {
	switch outcome := d.session.Outcome; {
	case d.session.Changing():
		return errors.New("the table is still being read: try again in a moment")
	case outcome != nil && outcome.Err != nil:
		return errors.New("correct the columns or the settings above, or the file itself")
	}
	return nil
}

func sentences(texts []string) string {
	var whole []string
	for _, text := range texts {
		whole = append(whole, widgets.Sentence(errors.New(text)))
	}
	return strings.Join(whole, " ")
}
