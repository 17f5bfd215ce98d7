package workbench_test

import (
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

// costedRig has a crew at 50 an hour, for 16 and then 8 hours, a fixed 300, and 100 for each of 3 days.
func costedRig(t *testing.T) *workbenchtest.Rig {
	r := workbenchtest.New(t)
	r.Open(workbenchtest.Dated(projecttest.Plan("Crew", "Dig|2d||Crew", "Pour|1d|1|Crew")))
	r.Set(0, document.Cost, "300")
	mustEdit(t, r, func(d *document.Draft) error { return d.SetRate(0, "400/d") })
	mustEdit(t, r, func(d *document.Draft) error { return d.SetPlanCosts("CHF", "CHF 100") })
	return r
}

func mustEdit(t *testing.T, r *workbenchtest.Rig, edit workbench.Edit) {
	t.Helper()
	if err := r.Bench.Try("Edit", edit); err != nil {
		t.Fatal(err)
	}
}

func wantCells(t *testing.T, r *workbenchtest.Rig, row int, want string, columns ...chart.Column) {
	t.Helper()
	var cells []string
	for _, column := range columns {
		cells = append(cells, r.Bench.Scene().Cell(row, column))
	}
	if got := strings.Join(cells, "|"); got != want {
		t.Errorf("row %d has %s, not %s", row, got, want)
	}
}

func TestABaselineKeepsTheCostsAndWhatMovedTellsOfThem(t *testing.T) {
	r := costedRig(t)
	r.Bench.KeepBaseline()
	r.Set(0, document.Duration, "3d")
	wantCells(t, r, 0, "300.00|1,200.00|1,500.00|1,100.00|+400.00",
		chart.FixedCost, chart.ResourceCost, chart.TotalCost, chart.BaselineCost, chart.CostVariance)
	const want = "The cost has risen by CHF 500 to CHF 2,300, CHF 500 over the baseline."
	if got := document.Outlook(r.Doc().State, r.Bench.Moves()); !strings.HasSuffix(got, want) {
		t.Errorf("it says %q", got)
	}
	r.Bench.Apply("Clear baseline", func(d *document.Draft) { d.KeepBaseline(nil) })
	if left := r.Bench.Scene().BaselineCost(); left != 0 {
		t.Errorf("a cleared baseline costs %s", left)
	}
}

func TestBadSumsAndRangesAreRefused(t *testing.T) {
	r := costedRig(t)
	for _, c := range []struct {
		field      document.Field
		text, want string
	}{
		{document.Cost, "1,200", "write 1200 or 1.200"},
		{document.Cost, "-5", "is negative"},
		{document.Optimistic, "3", "the optimistic 3d is longer than 2d"},
		{document.Pessimistic, "1d", "the pessimistic 1d is shorter than 2d"},
		{document.Pessimistic, "5ed", "write this one like 2d"},
		{document.Optimistic, "0", "more than 0"},
	} {
		err := r.Bench.Try("Set", func(d *document.Draft) error { return d.Set(0, c.field, c.text) })
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s of %s gives %v", c.field, c.text, err)
		}
	}
	wantCells(t, r, 0, "300.00||", chart.FixedCost, chart.Optimistic, chart.Pessimistic)
}

func TestADurationThatLeavesItsRangeIsWarnedOfOnce(t *testing.T) {
	r := costedRig(t)
	r.Set(0, document.Pessimistic, "4d")
	r.Set(0, document.Duration, "5d")
	if notice := r.Bench.Notice(); notice == nil || !strings.Contains(notice.Text, "outside the optimistic") {
		t.Errorf("the notice is %v", notice)
	}
	r.Set(1, document.Name, "Cure")
	if r.Bench.Notice() != nil || r.Bench.Scene().Warning(0, chart.Pessimistic) == "" {
		t.Error("the warning should stay in the cell alone")
	}
}

func TestCostsAndRangesGoWithTheirRowsAndWays(t *testing.T) {
	r := costedRig(t)
	r.Set(0, document.Optimistic, "1d")
	r.Set(0, document.Pessimistic, "3d")
	r.Set(0, document.Duration, "4d") // past its range, which a paste must not refuse
	mustEdit(t, r, func(d *document.Draft) error { return d.AddWay(0) })
	mustEdit(t, r, func(d *document.Draft) error { return d.SetWayDuration(0, 1, "8d") })
	mustEdit(t, r, func(d *document.Draft) error { return d.SetWayCost(0, 1, "99.50") })
	first := document.Selection{"1": true}
	copied := document.Copy(r.Doc().Project, first)
	mustEdit(t, r, func(d *document.Draft) error { return d.Paste(copied, document.Target{}) })
	r.Bench.Apply("Duplicate", func(d *document.Draft) { d.Duplicate(first) })
	shown := []chart.Column{chart.FixedCost, chart.Optimistic, chart.Pessimistic}
	for _, row := range []int{1, 3} {
		wantCells(t, r, row, "300.00|1d|3d", shown...)
		mustEdit(t, r, func(d *document.Draft) error { return d.DeleteWay(row, 0) })
		wantCells(t, r, row, "99.50|2d|6d", shown...)
	}
	r.Bench.Undo()
	wantCells(t, r, 3, "300.00|1d|3d", shown...)

	r.Bench.Apply("Pick", func(d *document.Draft) { d.PickWay(0, project.Way{Index: 1}) })
	r.Set(0, document.Pessimistic, "10d")
	r.Set(0, document.Cost, "7")
	wantCells(t, r, 0, "7.00|2d|10d", shown...)
	if own := r.Doc().Project.Activities[0].Cost; own != 300*project.MoneyUnit {
		t.Errorf("the first way now costs %s", own)
	}
}

func TestARowThatBecomesAPhaseKeepsItsFixedCost(t *testing.T) {
	r := costedRig(t)
	r.Set(1, document.Cost, "20")
	mustEdit(t, r, func(d *document.Draft) error { return d.Indent(document.Selection{"2": true}) })
	wantCells(t, r, 0, "320.00|400.00|720.00", chart.FixedCost, chart.ResourceCost, chart.TotalCost)
	if own := r.Bench.Scene().TypedCell(0, chart.FixedCost); own != "300" {
		t.Errorf("its own is %s", own)
	}
}

func TestRowsSortByCost(t *testing.T) {
	r := costedRig(t)
	r.Bench.SortBy(chart.TotalCost)
	if rows := r.Bench.Listing().Rows; rows[0] != 1 {
		t.Errorf("400 does not come before 1,100: %v", rows)
	}
	if sum := r.Bench.Scene().SumCell([]int{0, 1}, chart.TotalCost); sum != "1,500.00" {
		t.Errorf("together they cost %s", sum)
	}
}

func TestAStockHasAPriceAndAnUnevenDailyRateIsRounded(t *testing.T) {
	r := costedRig(t)
	mustEdit(t, r, func(d *document.Draft) error { return d.SetRate(0, "100.01/w") })
	if notice := r.Bench.Notice(); notice == nil || !strings.Contains(notice.Text, "rounded to 2.5003") {
		t.Errorf("the notice is %v", notice)
	}
	mustEdit(t, r, func(d *document.Draft) error { return d.SetUsedUp(0, true) })
	mustEdit(t, r, func(d *document.Draft) error { return d.SetRate(0, "12 each") })
	wantCells(t, r, 0, "12.00", chart.ResourceCost)
}
