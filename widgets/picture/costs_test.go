package picture

import (
	"bytes"
	"fmt"
	"testing"

	"maoa/solver/project"
	"maoa/widgets/display"
	"maoa/widgets/internal/charttest"
)

func TestTheCostCurveIsInPicturesUnlessItIsPutAway(t *testing.T) {
	render := func(rows int, daily project.Money, extension string, view *display.View) []byte {
		var activities []string
		for row := range rows {
			activities = append(activities, fmt.Sprintf("Task %d|1d", row))
		}
		plan := charttest.Plan("", activities...)
		plan.DailyCost = daily
		data, err := Render(charttest.Scene(t, plan), extension, Export{View: view})
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	without := render(3, 0, ".svg", nil)
	if bytes.Equal(render(3, project.MoneyUnit, ".svg", nil), without) {
		t.Error("costs make no difference")
	}
	if !bytes.Equal(render(3, project.MoneyUnit, ".svg", &display.View{NoCostCurve: true}), without) {
		t.Error("the curve was not put away")
	}
	for rows := 28; rows <= 35; rows++ { // around a full page
		if len(render(rows, project.MoneyUnit, ".pdf", nil)) <= len(render(rows, 0, ".pdf", nil)) {
			t.Errorf("after %d rows there is no curve", rows)
		}
	}
}
