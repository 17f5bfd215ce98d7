package chart_test

import (
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

func TestDeadlinesAndBaselinesHaveColumnsWhenAsked(t *testing.T) {
	p := charttest.Plan("", "A|1d", "B|1d")
	a := &p.Activities[1]
	a.Deadline = project.LimitAt(charttest.March(1, 10))
	a.Baseline = project.Baseline{Set: true}
	a.Baseline.Start, a.Baseline.Finish = charttest.March(2, 10), charttest.March(3, 10)
	scene := charttest.Scene(t, p)
	for days, column := range []chart.Column{chart.Deadline, chart.BaselineStart, chart.BaselineFinish} {
		want := charttest.March(1+days, 10).Clock().Format("2 Jan 2006 15:04")
		if got := scene.Cell(1, column); got != want || scene.Cell(0, column) != "" {
			t.Errorf("%s is %q, want %q", scene.Title(column), got, want)
		}
		if slices.Contains(scene.UsualColumns(), column) || scene.Order(column, false)(1, 0) >= 0 {
			t.Errorf("%s is shown unasked, or its empty cells come first", scene.Title(column))
		}
	}
}
