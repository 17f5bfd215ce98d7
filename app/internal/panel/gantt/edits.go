package gantt

import (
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

	chart.Percent:      document.Percent,
	chart.ActualStart:  document.ActualStart,
	chart.ActualFinish: document.ActualFinish,
	chart.Remaining:    document.Remaining,

	chart.FixedCost:   document.Cost,
	chart.Optimistic:  document.Optimistic,
	chart.Pessimistic: document.Pessimistic,
}

func (p *Panel) fieldOf(column chart.Column) document.Field {
	if index, isText := column.TextField(); isText {
		return document.TextField(p.bench.Document().Project.Fields[index])
	}
	return columnFields[column]
}

// Delete deletes the selection. In the grid, the row that moves up is then selected.
func (p *Panel) Delete() {
	if p.bench.DeleteSelection() && p.host.InFront(panel.Gantt) {
		p.SelectCursorRow()
	}
}

func (p *Panel) setCell(row int, column chart.Column, text string) error {
	field := p.fieldOf(column)
	label := field.ChangeLabel()
	adding := row == len(p.bench.Document().Project.Activities)
	if adding {
		label = "Add activity"
	}
	return p.tryTyped(label, func(d *document.Draft) error {
		if adding {
			d.Insert(row, "")
		}
		if column == chart.Start && d.Activities[row].Progress.Begun() && !d.IsPhase(row) {
			return document.ErrPinAfterStart
		}
		if column == chart.FixedCost && d.IsPhase(row) && text != "" {
			d.Notes = append(d.Notes, "That is the phase's own fixed cost. Its cell adds those of its activities.")
		}
		return d.Set(row, field, text)
	})
}

func (p *Panel) clearColumn(column chart.Column) {
	rows := document.Selection(p.bench.Selection().IDs).Rows(p.bench.Document().Project)
	p.bench.Do("Clear", p.bench.SettingRows(rows, p.fieldOf(column), ""))
}

// resize sets what remains of an activity, which is its whole duration until it begins. What is done stays.
func (p *Panel) resize(row int, remaining project.Work) {
	label := "Change duration"
	if p.bench.Scene().Begun(row) {
		label = "Change remaining"
	}
	p.bench.Apply(label, func(d *document.Draft) { d.Resize(row, remaining) })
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
