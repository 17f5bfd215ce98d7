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

	// dismiss keeps it from being made again.
	dismiss func()
}

// suggestions is what may still be suggested for the open document.
type suggestions struct {
	// statusDate is one that an imported file offers.
	statusDate project.Limit
	holidays   bool
	capacities bool
	pausing    *pausingWatch
	years      *holidayYears
}

// Suggestion returns the one to show, or nil. It may differ after SceneChanged or SuggestionChanged.
func (b *Workbench) Suggestion() *Suggestion {
	open, plan := &b.suggestions, b.doc.Project
	// An unlevelled plan has the offer of capacities beside its overloads.
	guessed := open.capacities && !b.doc.Unlevelled() && b.HasUnconfirmedCapacities()
	kinds := []struct {
		applies bool
		suggest func() *Suggestion
		dismiss func()
	}{
		{
			open.statusDate.Set && !plan.StatusDate.Set && plan.Calendar.Dated,
			b.suggestStatusDate, func() { open.statusDate = project.Limit{} },
		},
		{open.holidays, b.suggestHolidays, func() { open.holidays = false }},
		{guessed, b.suggestCapacities, func() { open.capacities = false }},
		{open.pausing != nil, b.suggestPausing, func() { open.pausing = nil }},
		{open.years != nil, b.suggestMoreYears, func() { open.years = nil }},
	}
	for _, kind := range kinds {
		if !kind.applies {
			continue
		}
		if s := kind.suggest(); s != nil {
			s.dismiss = kind.dismiss
			return s
		}
	}
	return nil
}

// DismissSuggestion makes no more of the present one's kind for this document.
func (b *Workbench) DismissSuggestion() {
	if s := b.Suggestion(); s != nil {
		s.dismiss()
		b.publish(SuggestionChanged)
	}
}
