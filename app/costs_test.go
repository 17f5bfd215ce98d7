package app

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestTheFirstRateAndTheDailyCostCanBeTyped(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "Dig|2d||Crew"))
	r.host.Show(panel.Resources)
	r.Press("Rates")
	r.Type("50\n")
	r.WantText("Cost 800")
	r.Press("Costs…")
	r.Type("soon\n")
	r.WantText("is not a sum of money")
	r.Type("\x1b")
	r.Press("Costs…")
	r.Type("100\n")
	r.WantText("Cost 1,000")
}

func TestFillingCostsDownPassesOverPhases(t *testing.T) {
	plan := projecttest.Plan("", "Dig|1d", "Build|0d", "Pour|1d")
	plan.Activities[2].Level = 1
	r := newRig(t, plan)
	r.bench.Do("Fill", r.bench.SettingRows([]int{0, 1, 2}, document.Cost, "70"))
	r.WantText("Cost 140")
	r.bench.Select(chart.Select("3"))
	r.host.Show(panel.Activity)
	r.WantText("Fixed: 70")
}

// BenchmarkEditWithCosts times by turns an edit and its frame for one plan of 10,000 activities and a baseline,
// without costs and with them.
func BenchmarkEditWithCosts(b *testing.B) {
	var edits [2]func(duration string)
	for i := range edits {
		r := newRig(b, plantest.Team(10_000))
		r.bench.Apply("Price", func(d *document.Draft) {
			price := project.Money(i) * 45 * project.MoneyUnit
			d.DailyCost = price
			for k := range d.Resources {
				d.Resources[k].Rate = price
			}
			for row := range d.Activities {
				d.Activities[row].Cost = price
			}
		})
		r.bench.KeepBaseline()
		board := r.board()
		board.Resize(fyne.NewSize(1920, 1080))
		picture := test.WidgetRenderer(board).Objects()[0].(*canvas.Raster)
		edits[i] = func(duration string) {
			if err := board.OnEdit(1, chart.Duration, duration); err != nil {
				b.Fatal(err)
			}
			picture.Generator(1920, 1080)
		}
	}
	var spent [2]time.Duration
	durations := []string{"3d", "5d"}
	for round := 0; b.Loop(); round++ {
		for i, edit := range edits {
			began := time.Now()
			edit(durations[round%2])
			spent[i] += time.Since(began)
		}
	}
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "with/without")
	b.ReportMetric(spent[1].Seconds()*1000/float64(b.N), "ms/edit")
}
