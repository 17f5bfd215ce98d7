package workbench

import "maoa/widgets/chart"

// View is how the planner looks at a plan. It is no part of the plan.
type View struct {
	Filter Filter `json:"filter,omitzero"`
}

func (v View) within(scene *chart.Scene) View {
	v.Filter = v.Filter.within(scene)
	return v
}
