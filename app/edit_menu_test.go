package app

import (
	"testing"

	"maoa/app/internal/workbench"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestCommandsSpareTheRowsThatAFilterHides(t *testing.T) {
	r := newRig(t, projecttest.Plan("Ann", "Dig|1d||Ann", "Phase|0d", " Pour|1d||Ann", " Cure|1d"))
	r.bench.SetFilter(workbench.Filter{Resource: "Ann"})
	for _, label := range []string{"Indent", "Outdent", "Move Up", "Move Down", "Duplicate", "Group Into Phase", "Delete"} {
		r.bench.Dismiss()
		r.bench.Select(chart.Select("2"))
		if r.run(label); r.Doc().Modified() || r.bench.Notice() == nil {
			t.Fatalf("%s changed the plan, or did not say why not", label)
		}
	}
}
