package workbench

import "maoa/solver/project"

// Suggestion is something that would improve the plan. Nothing changes unless the planner accepts it.
type Suggestion struct {
	Text string
	// Offer, if set, labels the button that calls Accept.
	Offer  string
	Accept func()
	// AboutHolidays says that choosing a country is another way to follow it.
	AboutHolidays bool
}

// suggestions is what may still be suggested for the open document.
type suggestions struct {
	// statusDate is one that an imported file offers.
	statusDate project.Limit
	holidays   bool
	capacities bool
	pausing    *pausingWatch
}

// Suggestion returns the one to show, or nil. It may differ after SceneChanged or SuggestionChanged.
func (b *Workbench) Suggestion() *Suggestion {
	if b.suggestions.statusDate.Set && !b.doc.Project.StatusDate.Set && b.doc.Project.Calendar.Dated {
		return b.suggestStatusDate()
	}
	if b.suggestions.holidays {
		return b.suggestHolidays()
	}
	// An unlevelled plan has the offer beside its overloads.
	if b.suggestions.capacities && !b.doc.Unlevelled() && b.HasUnconfirmedCapacities() {
		return b.suggestCapacities()
	}
	return b.suggestPausing()
}

// DismissSuggestion makes no more of them for this document.
func (b *Workbench) DismissSuggestion() {
	b.suggestions = suggestions{}
	b.publish(SuggestionChanged)
}
