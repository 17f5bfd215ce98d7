package resources

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"maoa/app/internal/controls"
	"maoa/app/internal/costdialog"
	"maoa/app/internal/document"
	"maoa/solver/project"
)

var rateColumn = &column{
	title: "Rate", width: 88, align: fyne.TextAlignTrailing, wanted: (*project.Project).HasCosts,
	show: func(e entry) cell { return cell{text: document.RateText(e.Resource)} },
	size: func(e entry) float64 { return float64(e.Rate) },
	undo: "Change rate",
	set:  (*document.Draft).SetRate,
}

var costColumn = &column{
	title: "Cost", width: 112, align: fyne.TextAlignTrailing, wanted: (*project.Project).HasCosts,
	show: func(e entry) cell {
		if e.Rate == 0 {
			return cell{}
		}
		return cell{text: e.list.plan.DescribeMoney(e.cost()), tone: muted}
	},
	size: func(e entry) float64 { return float64(e.cost()) },
}

func (e entry) cost() project.Money { return e.list.scene.Costs().Resources[e.index] }

// onCosts brings out the columns of rates and costs or, once they are out, asks for the plan's own costs.
func (p *Panel) onCosts() {
	if slices.Contains(p.table.columns, rateColumn) {
		costdialog.Ask(p.bench, p.host)
		return
	}
	p.typeIn(rateColumn, costColumn)
}

func (p *Panel) showCostsButton(plan *project.Project) {
	text, icon := "Rates", theme.ContentAddIcon()
	if slices.Contains(p.table.columns, rateColumn) {
		text, icon = "Costs…", nil
	}
	if p.costsButton.Text != text {
		p.costsButton.Icon = icon
		p.costsButton.SetText(text)
	}
	controls.SetVisible(p.costsButton, len(plan.Resources) > 0)
}

// typeIn brings out some columns, and begins typing in the first.
func (p *Panel) typeIn(more ...*column) {
	p.table.unfold(more...)
	p.table.column = more[0]
	p.refresh()
	p.Focus()
	p.table.edit()
}
