package workbench

import (
	"fmt"
	"time"

	"maoa/app/internal/document"
	"maoa/app/internal/holidays"
	"maoa/solver/project"
)

// Locality is what is known of where the planner works.
type Locality struct {
	// Country is the system's, or empty.
	Country string
	// Usual is the place whose public holidays new plans get, or nil.
	Usual *holidays.Place
	// OnRemembered, if set, is called with the code of a new Usual, which is empty for none.
	OnRemembered func(code string)
}

// Remember sets Usual.
func (l *Locality) Remember(place *holidays.Place) {
	l.Usual = place
	var code string
	if place != nil {
		code = place.Code
	}
	if l.OnRemembered != nil {
		l.OnRemembered(code)
	}
}

// OpenNew replaces the document with an empty plan that starts today. It has the planner's usual public
// holidays, or else they are suggested.
func (b *Workbench) OpenNew() {
	state, today := document.Empty(), project.TimeOf(time.Now()).Midnight()
	document.StartOn(state.Project, today)
	usual := holidays.For(b.Locality.Usual, project.Interval{Start: today, Finish: today})
	if usual.Place != nil {
		state.Project.Calendar.Exceptions = usual.Days()
	}
	b.Open(document.New(state, document.Origin{Name: "Untitled"}))
	if usual.Place != nil {
		b.Tell(fmt.Sprintf("This plan has the public holidays of %s. Change them under Calendar.", usual))
	} else {
		b.suggestions.holidays = true
		b.publish(SuggestionChanged)
	}
}

// HolidaysOf returns a place's public holidays for enough years to cover the plan.
func (b *Workbench) HolidaysOf(place *holidays.Place) holidays.Set {
	if p := b.doc.Project; p.Calendar.Dated {
		return holidays.For(place, project.Interval{Start: p.Calendar.Start, Finish: b.doc.Timetable.Extent(p).Finish})
	}
	today := project.TimeOf(time.Now())
	return holidays.For(place, project.Interval{Start: today, Finish: today})
}

func (b *Workbench) suggestHolidays() *Suggestion {
	if c := &b.doc.Project.Calendar; !c.Dated || len(c.Exceptions) > 0 {
		return nil
	}
	s := &Suggestion{Text: "Public holidays are working days in this plan.", AboutHolidays: true}
	if place := holidays.Nationwide(b.Locality.Country); place != nil {
		s.Offer = "Add the holidays of " + place.String()
		s.Accept = func() { b.addHolidays(place) }
	}
	return s
}

func (b *Workbench) addHolidays(place *holidays.Place) {
	set := b.HolidaysOf(place)
	add := func(d *document.Draft) {
		d.Calendar.Exceptions = append(d.Calendar.Exceptions, set.Missing(d.Calendar.Exceptions)...)
	}
	if b.Apply("Add public holidays", add) {
		b.Locality.Remember(place)
		b.Tell(fmt.Sprintf("Added the public holidays of %s. New plans will have them too. "+
			"Change them under Calendar.", set))
	}
}
