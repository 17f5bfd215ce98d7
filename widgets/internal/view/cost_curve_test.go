package view

import (
	"slices"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

// withCosts gives everything an uneven price, and a baseline that cost a little less.
func withCosts(s *chart.Scene) *chart.Scene {
	p := s.Plan.Clone()
	p.DailyCost, p.BaselineRunningCost = 1_234_567, 7_654_321
	for k := range p.Resources {
		p.Resources[k].Rate = project.Money(333_337 * (k + 1))
	}
	for row := range p.Activities {
		a := &p.Activities[row]
		a.Cost = project.Money(1_000_003 * (row%7 + 1))
		a.Baseline = project.Baseline{Interval: s.Dates[row], Set: true, Cost: a.Cost - 1}
	}
	return chart.SceneOf(p, s.Timetable, s.Leeway, nil)
}

func TestTheCurveRisesFromNothingToExactlyTheTotal(t *testing.T) {
	for _, plain := range []*chart.Scene{mixedScene(t, 200, 1), charttest.Scene(t, charttest.Running())} {
		s := withCosts(plain)
		var last project.Money
		for at := s.Extent().Start - project.Day; at < s.Extent().Finish; at += 97 {
			sum, _ := s.CostBy(at)
			if sum < last-1 || at < s.Extent().Start && sum != 0 {
				t.Fatalf("at %d it goes from %s to %s", at, last, sum)
			}
			last = sum
		}
		if planned, baseline := s.CostBy(s.Extent().Finish); planned != s.Costs().Total || baseline != s.BaselineCost() {
			t.Errorf("they end at %s and %s, not %s and %s", planned, baseline, s.Costs().Total, s.BaselineCost())
		}
	}
}

func TestCostIsSpreadOverWorkingTimeAndExplained(t *testing.T) {
	p := charttest.Plan("Crew[2]", "Dig|10d||Crew[2]")
	p.Currency, p.DailyCost = "€", 100*project.MoneyUnit
	p.Resources[0].Rate, p.Activities[0].Cost = 10*project.MoneyUnit, 400*project.MoneyUnit
	s := charttest.Scene(t, p)
	for day := project.Time(4); day <= 6; day++ { // Friday and the weekend
		if got := s.DescribeCostBy(s.Extent().Start + day*project.Day); got[1] != "€1,500 of €3,000" {
			t.Errorf("it says %q", got)
		}
	}
	want := []string{"Costs €2,000", "· Fixed: €400", "· Crew, 2 × 80h at €10/h: €1,600"}
	if got := s.DescribeCost(0); !slices.Equal(got, want) {
		t.Errorf("it says %q", got)
	}
}

func TestTheScaleHoldsAnyTotal(t *testing.T) {
	const unit = project.MoneyUnit
	for total, want := range map[project.Money]project.Money{
		0: unit, 1000 * unit: 1000 * unit, 9001 * unit: 10_000 * unit, project.MaxMoney: project.MaxMoney,
	} {
		if got := scaleTop(total); got != want {
			t.Errorf("for %s it is %s", total, got)
		}
	}
}

// BenchmarkFrameWithCosts compares frames of 10,000 activities with the cost curve and without costs.
func BenchmarkFrameWithCosts(b *testing.B) {
	costed := withCosts(mixedScene(b, 10_000, 1))
	free := costed.Plan.Clone()
	free.DailyCost = 0
	for k := range free.Resources {
		free.Resources[k].Rate = 0
	}
	for row := range free.Activities {
		free.Activities[row].Cost = 0
	}
	plain := chart.SceneOf(free, costed.Timetable, costed.Leeway, nil)
	sheets := []*Sheet{sheetOf(plain, 1920, 1080), sheetOf(costed, 1920, 1080)}
	var raster draw.Raster
	var spent [2]time.Duration
	frame := func(s *Sheet) {
		s.ShowsCurve = s.WantsCurve()
		raster.Begin(1920, 1080, 1)
		s.Draw(&raster)
	}
	frame(sheets[0])
	frame(sheets[1])
	for b.Loop() {
		for i, s := range sheets {
			began := time.Now()
			frame(s)
			spent[i] += time.Since(began)
		}
	}
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "with/without")
	b.ReportMetric(spent[1].Seconds()*1000/float64(b.N), "ms/frame")
}
