package cli

import (
	"strings"
	"testing"
)

const pricedLifts = `ID,Name,Duration,Resources
1,Lift,4d,Crane
2,Other lift,2d,Crane
3,Sweep,1d,Ann
4,Wash,1d,Ann

Resource,Capacity,Rate
Crane,1,10
Ann,1,
`

func TestWhatIfTradesFinishAgainstCost(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": pricedLifts, "seams.csv": seams})
	const command = "what-if lifts.csv --schedules 500 "
	succeed(t, command+"--cost", "4 days 560 80 0 Crane +1 (2)", "As it is, the plan takes 6 days and costs 480.",
		"Without a rate, no more is offered of “Ann”.")
	succeed(t, command+"--cost --target 5d --json",
		`"met":true,"cheapest":{"makespan":4,"cost":560,"idle_cost":80,"change":{"Crane":1},"choices":[]},"unrated":["Ann"]`)
	succeed(t, command+"--cost --target 5d --no-hiring --json", `"met":false,"unrated":[]`)

	for line, want := range map[string]string{
		command + "--cost --resource Crane": "cannot be given with",
		command + "--no-hiring":             "goes with --cost",
		command + "--cost --target soon":    "--target",
		"what-if seams.csv --cost":          "no costs yet",
	} {
		if status, _, errs := run(t, line); status == 0 || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d, %s", line, status, errs)
		}
	}
}
