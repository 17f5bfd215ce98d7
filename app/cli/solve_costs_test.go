package cli

import (
	"strings"
	"testing"
)

func TestSolveGivesCostsOnlyWhereThePlanHasThem(t *testing.T) {
	// Walls: 1200.125 + 2 × 32 h × 40.25 + 1000 × 0.625. Roof, in panels: 2000 + 8 h × 40.25. Six days at 100.50.
	const plan = "../../storage/testdata/costs.maoa"
	succeed(t, "solve "+plan+" --schedules 50 --json",
		`"cost":7576.125,"running_cost":603,"currency":"€"`, `"cost":4651.125`, `"cost":4401.125`, `"cost":0`, `"cost":2322`)
	succeed(t, "solve "+plan+" --schedules 50", "€4,651.13", "It costs €7,576.13, of which €603 is the daily cost.")
	var out, errs strings.Builder
	Run(t.Context(), []string{"solve", "../../storage/testdata/choices.maoa", "--schedules", "50", "--json"}, &out, &errs)
	if out.Len() == 0 || strings.Contains(out.String(), "cost") {
		t.Errorf("a plan without costs gives %s%s", &out, &errs)
	}
}
