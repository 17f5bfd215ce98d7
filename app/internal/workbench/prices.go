package workbench

import (
	"slices"

	"maoa/solver/project"
)

// samePrices reports whether two plans with the same timing also cost the same, however they are done.
func samePrices(p, q *project.Project) bool {
	sameMode := func(a, b project.Mode) bool { return a.Cost == b.Cost }
	sameActivity := func(a, b project.Activity) bool {
		return a.Cost == b.Cost && slices.EqualFunc(a.OtherModes, b.OtherModes, sameMode)
	}
	sameResource := func(a, b project.Resource) bool { return a.Rate == b.Rate }
	return p.DailyCost == q.DailyCost &&
		slices.EqualFunc(p.Resources, q.Resources, sameResource) &&
		slices.EqualFunc(p.Activities, q.Activities, sameActivity)
}
