package workbench_test

import (
	"slices"
	"testing"

	"maoa/app/internal/capacities"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
)

func TestAStocksPeakIsWhatTheQuickestWaysWouldUseUp(t *testing.T) {
	r := workbenchtest.New(t)
	r.Bench.OpenIncoming(await(r, r.Bench.ReadExample, "software-release.maoa"))
	form, _ := r.Bench.CapacityForm()
	budget := form.Shown[slices.IndexFunc(form.Shown, func(l *capacities.Line) bool { return l.UsedUp })]
	remark, _ := budget.Remark()
	if budget.Peak != 7000*project.One || remark != "a stock: 2000 short, so thriftier ways are taken" {
		t.Errorf("the peak is %s: %s", budget.Peak, remark)
	}
}
