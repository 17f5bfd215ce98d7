package workbench

import (
	"fmt"
	"slices"

	"maoa/app/internal/capacities"
	"maoa/app/internal/document"
	"maoa/solver/project"
)

const capacitiesOffer = "Set capacities…"

// CapacityForm returns the form for the plan's limits, and says which dates its peaks are on: the file's while
// the plan still has them, and otherwise those that no limit has flattened.
func (b *Workbench) CapacityForm() (form *capacities.Form, peaksOn string) {
	dates, peaksOn := b.doc.Timetable, "the file's dates"
	if !b.ownDates || b.doc.UndoLabel() != "" {
		dates, peaksOn = b.Unlevelled().Timetable, "the earliest dates, before any levelling"
		if b.doc.Project.HasChoices() { // that scene keeps the present choices, which the limits have shaped
			dates = capacities.Earliest(b.doc.Project)
			peaksOn = "the earliest dates, with the quickest ways and the work shared out"
		}
	}
	return capacities.NewForm(capacities.Survey(b.doc.Project, dates), b.unconfirmedNow()), peaksOn
}

// unconfirmedNow names the import's unconfirmed resources that the planner has left as they were.
func (b *Workbench) unconfirmedNow() (names []string) {
	p := b.doc.Project
	index := p.ResourceIndex()
	for _, was := range b.unconfirmed {
		k, found := index[was.Name]
		if found && p.Resources[k].Capacity == was.Capacity && p.Resources[k].Unlimited == was.Unlimited {
			names = append(names, was.Name)
		}
	}
	return names
}

// HasUnconfirmedCapacities reports whether the import left any that the planner has yet to look at.
func (b *Workbench) HasUnconfirmedCapacities() bool { return len(b.unconfirmedNow()) > 0 }

// SetCapacities changes limits and levels against them, as one step. It returns the reason if it cannot.
func (b *Workbench) SetCapacities(settings []capacities.Setting) error {
	err := b.Try(ChangeCapacity, func(d *document.Draft) error {
		if _, err := capacities.Apply(d.Project, settings); err != nil {
			return err
		}
		return d.LevelAfresh()
	})
	if err != nil {
		return err
	}
	b.unconfirmed = nil
	b.publish(SuggestionChanged)
	b.IgnoreResources(false)
	b.Tell(document.Finishes(b.Levelled()) + " " + b.Optimiser.Verdict())
	return nil
}

// AskCapacities has the window show the form.
func (b *Workbench) AskCapacities() { b.publish(CapacitiesWanted) }

// unconfirmedOf returns those of the named resources that remaining work needs.
func unconfirmedOf(p *project.Project, names []string) (resources []project.Resource) {
	for _, use := range capacities.Needs(p) {
		if use.Need > 0 && slices.Contains(names, use.Name) {
			resources = append(resources, use.Resource)
		}
	}
	return resources
}

// CapacitiesNote says how many capacities are unconfirmed and what is done with them, or is empty.
func (b *Workbench) CapacitiesNote() string {
	names := b.unconfirmedNow()
	if len(names) == 0 {
		return ""
	}
	if slices.ContainsFunc(b.unconfirmed, func(r project.Resource) bool { return r.Unlimited }) {
		return fmt.Sprintf("%s not levelled until you say which limits are real.",
			document.Count(len(names), "resource is", "resources are"))
	}
	return document.Count(len(names), "capacity is a guess.", "capacities are guesses.")
}

func (b *Workbench) suggestCapacities() *Suggestion {
	return &Suggestion{Text: b.CapacitiesNote(), Offer: capacitiesOffer, Accept: b.AskCapacities}
}

// tellOfNothingLevelled follows a search that had no limits to work within.
func (b *Workbench) tellOfNothingLevelled() {
	// A planner who has chosen to have no limits is better served by the list of what moved.
	offersMoves := b.notice != nil && b.notice.Offer != ""
	if !capacities.NothingLevelled(b.doc.Project) || offersMoves && !b.HasUnconfirmedCapacities() {
		return
	}
	b.Notify(Notice{Text: capacities.NothingToLevel, Problem: true, Offer: capacitiesOffer, Accept: b.AskCapacities})
}
