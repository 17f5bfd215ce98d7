package app

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/storage"
	"maoa/widgets"
)

// tablePreview lets the planner correct how a table is read.
type tablePreview struct {
	bench   *workbench.Workbench
	dialogs *controls.Dialogs
	source  *storage.Source

	sheet   *controls.Sheet
	columns *fyne.Container
	result  *widget.Label
	trials  int // counts trial imports, so that only the latest is shown
}

// previewTable shows a table that has been read, and calls confirmed if the planner chooses to import it.
func previewTable(bench *workbench.Workbench, dialogs *controls.Dialogs, in *workbench.Incoming, confirmed func()) {
	p := &tablePreview{
		bench:   bench,
		dialogs: dialogs,
		source:  in.Table,
		columns: container.NewHBox(),
		result:  controls.Paragraph(""),
	}
	body := container.NewVBox(
		container.NewHBox(
			widget.NewLabel("Headings"), controls.WithWidth(230, p.headerChoice()),
			widget.NewLabel("   Dates"), controls.WithWidth(170, p.dateOrderChoice()),
		),
		widgets.NewNote("Check what each column holds. "+
			"“One resource” is a column of amounts, headed by the resource's name."),
		container.NewHScroll(controls.Inset(2, p.columns)),
		p.result,
	)
	proceed := controls.Choice{Label: "Import", Check: p.check, Then: confirmed}
	p.sheet = dialogs.Ask("Import "+in.Name, 1000, body, cancel, proceed)
	p.showColumns()
}

func (p *tablePreview) headerChoice() fyne.CanvasObject {
	const rowsOffered = 30
	table := p.source.Table
	offered := min(len(table.Rows), max(rowsOffered, table.Header+1))
	places := []string{"none"}
	for _, row := range table.Rows[:offered] {
		places = append(places, row.Place)
	}
	return p.dialogs.NewSelect(places, places[table.Header+1], func(i int) {
		table.SetHeader(i - 1)
		p.showColumns()
	})
}

func (p *tablePreview) dateOrderChoice() fyne.CanvasObject {
	orders := []storage.DateOrder{"", storage.DayFirst, storage.MonthFirst, storage.YearFirst}
	names := []string{"as the dates show", "day/month/year", "month/day/year", "year/month/day"}
	return p.dialogs.NewSelect(names, names[0], func(i int) {
		p.source.Table.DateOrder = orders[i]
		p.try()
	})
}

func (p *tablePreview) showColumns() {
	const mostColumns, room = 100, 950
	count := len(p.source.Table.Columns)
	width := max(150, min(300, room/float32(count)-4))
	p.columns.Objects = nil
	for column := range min(count, mostColumns) {
		p.columns.Add(controls.WithWidth(width, p.column(column)))
	}
	p.try()
}

// column shows what a column is read as, above its first cells.
func (p *tablePreview) column(column int) fyne.CanvasObject {
	const sampleRows = 7
	table := p.source.Table
	var names []string
	for _, field := range storage.Fields() {
		names = append(names, string(field))
	}
	meaning := p.dialogs.NewSelect(names, string(table.Columns[column]), func(i int) {
		table.Columns[column] = storage.Fields()[i]
		p.try()
	})
	// A grid keeps the rows level, though some scripts are taller than others.
	cells := container.NewGridWithColumns(1, meaning)
	end := min(len(table.Rows), table.Header+1+sampleRows)
	for i := max(0, table.Header); i < end; i++ {
		oneLine := strings.Join(strings.Fields(table.Rows[i].Cell(column)), " ")
		label := controls.Clipped(oneLine)
		label.TextStyle.Bold = i == table.Header
		cells.Add(label)
	}
	return cells
}

// try imports in the background, from a copy of the layout, and shows what that would give.
func (p *tablePreview) try() {
	table := *p.source.Table
	table.Columns = slices.Clone(table.Columns)
	source := *p.source
	source.Table = &table

	p.trials++
	trial := p.trials
	p.show("Reading…", widget.MediumImportance)
	p.bench.Go(func() func() {
		file, err := source.Plan()
		return func() {
			if trial == p.trials {
				p.showTrial(file, err)
			}
		}
	})
}

func (p *tablePreview) showTrial(file *storage.File, err error) {
	switch {
	case errors.Is(err, storage.ErrAmbiguousDate):
		p.show(widgets.Sentence(err)+" Choose the order under Dates.", widget.DangerImportance)
	case err != nil:
		p.show(widgets.Sentence(err), widget.DangerImportance)
	default:
		p.show("This gives "+document.Contents(file.Project)+".", widget.MediumImportance)
	}
}

func (p *tablePreview) show(text string, importance widget.Importance) {
	p.result.Text = text
	p.result.Importance = importance
	p.sheet.ShowProblem("")
}

func (p *tablePreview) check() error {
	if p.result.Importance == widget.DangerImportance {
		return errors.New("correct the columns or the dates above, or the file itself")
	}
	return nil
}
