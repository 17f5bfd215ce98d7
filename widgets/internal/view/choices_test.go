package view

import (
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

// choosingScene is a random plan with choices and deadlines, in which every other choice is fixed.
func choosingScene(tb testing.TB, activities int) *chart.Scene {
	tb.Helper()
	rng, shape := rand.New(rand.NewPCG(5, 1)), projecttest.Everything(activities)
	shape.Limits, shape.Dated = false, true
	p := projecttest.Random(rng, shape)
	plantest.AddChoices(rng, p, activities, shape.Step)
	for k := range p.Resources {
		p.Resources[k].Unlimited = p.Resources[k].UsedUp
	}
	for row, booking := range charttest.Scene(tb, p).Timetable {
		if a := &p.Activities[row]; row%2 == 0 {
			a.Fixed = booking.Choice
		} else {
			a.Deadline = project.LimitAt(booking.Finish + project.Time(row%5-2)*project.Day)
		}
	}
	return charttest.Scene(tb, p)
}

func TestChoicesShowInTheGridAndOnTheBarOnlyWhereThereAreAny(t *testing.T) {
	p := projecttest.Plan("Ann;Ben;Budget[9]", "Weld|9d||Ann;Budget[4]", "Check|1d")
	p.Resources[2].UsedUp = true
	if columns := charttest.Scene(t, p).UsualColumns(); slices.Contains(columns, chart.Chosen) {
		t.Errorf("with nothing to choose, the columns are %v", columns)
	}
	p.Activities[1].Demands = []project.Demand{{Resource: "Ann|Ben", Amount: project.One}}
	s := sheetOf(charttest.Scene(t, p), 1100, 600)
	columns := s.Scene.UsualColumns()
	if columns[slices.Index(columns, chart.Needs)+1] != chart.Chosen {
		t.Errorf("the columns are %v", columns)
	}
	var bars, lanes recorder
	s.drawGantt(&bars)
	s.drawLanes(&lanes)
	if !slices.Equal(bars.texts, []string{"Ben"}) || slices.Contains(lanes.texts, "Budget") {
		t.Errorf("the bars say %q, and the histograms %q", bars.texts, lanes.texts)
	}
	free := s.choiceLegend()
	p.Activities[1].Fixed = s.Scene.Timetable[1].Choice
	if fixed := sheetOf(charttest.Scene(t, p), 1100, 600).choiceLegend(); len(free) != 0 || len(fixed) != 1 {
		t.Errorf("the legend has %d padlocks once the choice is fixed, and %d before", len(fixed), len(free))
	}
}
