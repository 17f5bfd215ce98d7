package hours_test

import (
	"slices"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/projecttest"
)

const unit = project.MoneyUnit

func TestCostsAddUpAndRollUp(t *testing.T) {
	p := projecttest.Plan("Ann;Crew[3];Sand[100]", "Site|0d", "Dig|2d||Crew[2];Sand[2.5]", "Check|4h|2|Ann", "Sign|0d|3")
	p.Activities[1].Level, p.Activities[2].Level = 1, 1
	p.Activities[0].Cost, p.Activities[1].Cost, p.Activities[3].Cost = 7*unit, 100*unit, unit/100
	p.Resources[0].Rate, p.Resources[1].Rate = 45*unit+unit/2, 30*unit
	p.Resources[2].UsedUp, p.Resources[2].Rate = true, 10*unit
	p.DailyCost = 200 * unit
	timetable, err := solver.For(p).Level()
	if err != nil {
		t.Fatal(err)
	}
	c := hours.CostsOf(p, timetable)
	const dig, check = (100 + 2*16*30 + 25) * unit, 182 * unit
	if want := []project.Money{7*unit + dig + check, dig, check, unit / 100}; !slices.Equal(c.Rows, want) {
		t.Errorf("the rows cost %v, want %v", c.Rows, want)
	}
	if want := []project.Money{check, 960 * unit, 25 * unit}; !slices.Equal(c.Resources, want) {
		t.Errorf("the resources cost %v, want %v", c.Resources, want)
	}
	if c.Running != 500*unit || c.Total.String() != "1774.01" {
		t.Errorf("running the project costs %s, and all of it %s", c.Running, c.Total)
	}
}

func TestAWayHasItsOwnCostAndFinishedWorkCostsWhatItTook(t *testing.T) {
	p := projecttest.Plan("Ann", "Draw|1d||Ann", "Print|3d|1|Ann")
	p.Resources[0].Rate = 10 * unit
	day := p.Calendar.DayLength
	line := p.Calendar.Timeline()
	p.Activities[0].Progress.Start = project.LimitAt(line.Time(0, project.Start))
	p.Activities[0].Progress.Finish = project.LimitAt(line.Time(2*day, project.Finish))
	printing := &p.Activities[1]
	printing.Cost, printing.Fixed.Mode = 5*unit, 2
	printing.OtherModes = []project.Mode{{Name: "Buy", Duration: day, Cost: 900 * unit}}
	timetable, err := solver.For(p).Level()
	if err != nil {
		t.Fatal(err)
	}
	if got, want := hours.CostsOf(p, timetable).Own, []project.Money{160 * unit, 900 * unit}; !slices.Equal(got, want) {
		t.Errorf("the rows cost %v, want %v", got, want)
	}
}
