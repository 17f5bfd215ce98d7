package whatif

import (
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// pricedRig's plan takes 6 days for 480. A second crane makes that 4 days, with 2 idle days shared by the two.
func pricedRig(t *testing.T) (*paneltest.Rig, *Panel) {
	r, p := newRig(t)
	plan := projecttest.Plan("Crane", "A|4d||Crane", "B|2d||Crane")
	plan.Resources[0].Rate = 10 * project.MoneyUnit
	quick := project.Mode{Name: "Quick", Duration: plan.Calendar.DayLength, Cost: 100 * project.MoneyUnit}
	quick.Demands = plan.Activities[1].Demands
	plan.Activities[1].OtherModes = []project.Mode{quick}
	r.Open(plan)
	r.Bench.SetSettings(project.Settings{Variant: project.Tuned, Schedules: 2000})
	return r, p
}

func pressOnPlot(p *Panel, key fyne.KeyName) { p.costAnswer.plot.TypedKey(&fyne.KeyEvent{Name: key}) }

func TestATradeOffIsSelectedAndAppliedByKeys(t *testing.T) {
	r, p := pricedRig(t)
	ask(r, "Plot costs")
	r.WantText("The soonest way found is 4 days for 560, and the cheapest 6 days for 480.")
	r.WantText("This is the plan as it is.")

	pressOnPlot(p, fyne.KeyLeft)
	r.WantText("1 day earlier, for 20 more")
	r.WantText("Quick")
	pressOnPlot(p, fyne.KeyReturn)
	r.WantText("This is the plan as it is.")

	pressOnPlot(p, fyne.KeyHome)
	r.WantText("1 day earlier, for 60 more")
	r.WantText("Of which idle hires: 80")
	pressOnPlot(p, fyne.KeyReturn)
	if capacity := r.Doc().Project.Resources[0].Capacity; capacity != 2*project.One {
		t.Errorf("the capacity is %v", capacity)
	}
	r.Bench.Undo()
	if doc := r.Doc(); doc.Project.Resources[0].Capacity != project.One || doc.Timetable[1].Choice.Mode != 2 {
		t.Errorf("one undo gave %+v", doc.Timetable)
	}
}

func TestATargetIsMetAsCheaplyAsCanBe(t *testing.T) {
	r, p := pricedRig(t)
	for target, want := range map[string]string{
		"5d": "The cheapest way found to meet the target is 5 days for 500.",
		"4d": "The cheapest way found to meet the target is 4 days for 560.",
		"3d": "Links and dates alone forbid that",
	} {
		p.target.SetText(target)
		ask(r, "Find")
		r.WantText(want)
	}
	p.cost.hire.SetChecked(false)
	p.target.SetText("4d")
	ask(r, "Find")
	r.WantText("No way was found to meet the target. The soonest is 5 days for 500.")
}

func TestAnotherRateMakesTheCurveStale(t *testing.T) {
	r, p := pricedRig(t)
	ask(r, "Plot costs")
	r.Bench.Apply("Rate", func(d *document.Draft) { d.Project.Resources[0].Rate *= 2 })
	if !p.stale.Visible() || !r.Button("Apply").Disabled() {
		t.Error("the curve is still offered")
	}
}

func TestAPlanWithoutTradeOffsIsToldWhatToEnter(t *testing.T) {
	r, _ := newRig(t)
	r.Bench.Apply("Cost", func(d *document.Draft) { d.DailyCost = project.MoneyUnit })
	ask(r, "Plot costs")
	r.WantText("trades time for money: give an activity another way")
}
