package gantt

import (
	"strings"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

var columnFields = map[chart.Column]document.Field{
	chart.Name:     document.Name,
	chart.Duration: document.Duration,
	chart.After:    document.After,
	chart.Needs:    document.Needs,
	chart.Start:    document.Pin,
}

// Delete deletes the selection. In the grid, the row that moves up is then selected.
func (p *Panel) Delete() {
	if p.bench.DeleteSelection() && p.host.InFront(panel.Gantt) {
		p.SelectCursorRow()
	}
}

func (p *Panel) setCell(row int, column chart.Column, text string) error {
	field := columnFields[column]
	label := "Change " + strings.ToLower(string(field))
	adding := row == len(p.bench.Document().Project.Activities)
	if adding {
		label = "Add activity"
	}
	return p.bench.Try(label, func(d *document.Draft) error {
		if adding {
			d.Insert(row, "")
		}
		return d.Set(row, field, text)
	})
}

func (p *Panel) clearColumn(column chart.Column) {
	selected := document.Selection(p.bench.Selection().IDs)
	p.bench.Do("Clear", func(d *document.Draft) error {
		for _, row := range selected.Rows(d.Project) {
			if err := d.Set(row, columnFields[column], ""); err != nil {
				return err
			}
		}
		return nil
	})
}

func (p *Panel) setDuration(row int, duration project.Work) {
	p.bench.Apply("Change duration", func(d *document.Draft) { d.SetDuration(row, duration) })
}

func (p *Panel) setPin(row int, pin project.Limit) {
	label := "Unpin"
	if pin.Set {
		label = "Pin"
	}
	p.bench.Apply(label, func(d *document.Draft) { d.Activities[row].Pin = pin })
}

func (p *Panel) move(before int) {
	p.bench.ApplyToSelection("Move", func(d *document.Draft, s document.Selection) { d.Move(s, before) })
}
