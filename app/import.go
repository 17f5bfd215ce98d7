package app

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/storage"
	"maoa/widgets"
)

// tablePreview lets the planner correct how a table is read.
type tablePreview struct {
	window  *window
	source  *storage.Source
	columns *fyne.Container
	result  *widget.Label
	sheet   *sheet
	checks  int // counts trial imports, so that only the latest is shown
}

var dateOrders = []storage.DateOrder{"", storage.DayFirst, storage.MonthFirst, storage.YearFirst}

func (w *window) previewTable(origin document.Origin, source *storage.Source) {
	const rowsOffered = 30
	p, table := &tablePreview{window: w, source: source, columns: container.NewHBox(), result: paragraph("")}, source.Table
	places := []string{"none"}
	for _, row := range table.Rows[:min(len(table.Rows), max(rowsOffered, table.Header+1))] {
		places = append(places, row.Place)
	}
	header := w.newSelect(places, places[table.Header+1], func(i int) {
		table.SetHeader(i - 1)
		p.showColumns()
	})
	orders := []string{"as the dates show", "day/month/year", "month/day/year", "year/month/day"}
	order := w.newSelect(orders, orders[0], func(i int) {
		table.DateOrder = dateOrders[i]
		p.check()
	})
	scroll := container.NewHScroll(inset(2, p.columns))
	body := container.NewVBox(
		container.NewHBox(widget.NewLabel("Headings"), withWidth(230, header), widget.NewLabel("   Dates"), withWidth(170, order)),
		widgets.NewNote("Check what each column holds. “One resource” is a column of amounts, headed by the resource's name."),
		scroll, p.result)
	p.sheet = w.ask("Import "+origin.Name, 1000, body, choice{label: "Cancel"}, choice{
		label: "Import",
		check: func() error {
			if p.result.Importance == widget.DangerImportance {
				return errors.New("correct the columns or the dates above, or the file itself")
			}
			return nil
		},
		then: func() { w.inBackground(origin.Name, func() (func(), error) { return w.prepare(origin, source) }) },
	})
	p.showColumns()
}

func (p *tablePreview) showColumns() {
	const sampleRows, mostColumns, room = 7, 100, 950
	table := p.source.Table
	var names []string
	for _, field := range storage.Fields() {
		names = append(names, string(field))
	}
	p.columns.Objects = nil
	for column, field := range table.Columns[:min(len(table.Columns), mostColumns)] {
		// A grid keeps the rows level, though some scripts are taller than others.
		cells := container.NewGridWithColumns(1, p.window.newSelect(names, string(field), func(i int) {
			table.Columns[column] = storage.Fields()[i]
			p.check()
		}))
		for i := max(0, table.Header); i < min(len(table.Rows), table.Header+1+sampleRows); i++ {
			label := clipped(strings.Join(strings.Fields(table.Rows[i].Cell(column)), " "))
			label.TextStyle.Bold = i == table.Header
			cells.Add(label)
		}
		p.columns.Add(withWidth(max(150, min(300, room/float32(len(table.Columns))-4)), cells))
	}
	p.check()
}

// check tries the import in the background, on a copy of the layout, and shows what it would give.
func (p *tablePreview) check() {
	source, table := *p.source, *p.source.Table
	source.Table, table.Columns = &table, slices.Clone(table.Columns)
	p.checks++
	checks := p.checks
	p.show("Reading…", widget.MediumImportance)
	go func() {
		file, err := source.Plan()
		p.window.send(func() {
			switch {
			case checks != p.checks:
			case errors.Is(err, storage.ErrAmbiguousDate):
				p.show(widgets.Sentence(err)+" Choose the order under Dates.", widget.DangerImportance)
			case err != nil:
				p.show(widgets.Sentence(err), widget.DangerImportance)
			default:
				p.show("This gives "+document.Contents(file.Project)+".", widget.MediumImportance)
			}
		})
	}()
}

func (p *tablePreview) show(text string, importance widget.Importance) {
	p.result.Text, p.result.Importance = text, importance
	p.sheet.showProblem("")
}
