//go:build linux

package windowtest

import (
	"image"
	"os"
	"strings"
	"testing"

	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestRunTrialsMakeItSaferAndExport(t *testing.T) {
	d := newDesktop(t)
	// Either order takes 9 days. It is safer to begin with what the one long activity waits for.
	d.give("site.maoa", projecttest.Plan("Ann", "A|1d||Ann", "B|1d||Ann", "Wait|0d|1FS+7d", "Long|7d|2"))
	d.launch("site.maoa")
	d.wantTitle("site.maoa")
	d.keys("ctrl+6", "Return")
	d.until("the distribution", func() bool {
		return len(d.patches(image.Rect(0, 200, 1000, 600), chart.Light().Load)) > 0
	})
	if before := d.saved("site.maoa"); !before.Project.HasUncertainty() || before.Timetable[0].Start != 0 {
		t.Fatalf("the range is %v, and the timetable %v", before.Project.Uncertainty, before.Timetable)
	}
	d.keys("Tab", "Return")
	d.wantTitle("*site")
	if after := d.saved("site.maoa").Timetable; after[1].Start != 0 {
		t.Errorf("the timetable is %v", after)
	}
	d.export(0, 3, "risk.csv")
	if table, _ := os.ReadFile(d.awaitFile("risk.csv")); !strings.Contains(string(table), "4,Long,") {
		t.Errorf("the table is\n%s", table)
	}
}
