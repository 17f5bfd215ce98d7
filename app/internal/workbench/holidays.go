package workbench

import (
	"cmp"
	"fmt"
	"slices"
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

// place returns the likeliest place of work, or nil.
func (l *Locality) place() *holidays.Place { return cmp.Or(l.Usual, holidays.Nationwide(l.Country)) }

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

// worksOnHolidays reports whether one of the planner's public holidays is a working day within the plan's dates.
func (b *Workbench) worksOnHolidays() bool {
	plan, place := b.doc.Project, b.Locality.place()
	if place == nil || !plan.Calendar.Dated {
		return false
	}
	dates := b.doc.Timetable.Extent(plan)
	return slices.ContainsFunc(b.HolidaysOf(place).Missing(plan.Calendar.Exceptions), func(day project.Exception) bool {
		isWorkday := len(plan.Calendar.Week[day.From.Clock().Weekday()]) > 0
		return isWorkday && dates.Start < day.To && day.From < dates.Finish
	})
}

func (b *Workbench) suggestHolidays() *Suggestion {
	if c := &b.doc.Project.Calendar; !c.Dated || len(c.Exceptions) > 0 {
		return nil
	}
	s := &Suggestion{Text: "Public holidays are working days in this plan.", AboutHolidays: true}
	if place := b.Locality.place(); place != nil {
		s.Offer = "Add the holidays of " + place.String()
		s.Accept = func() { b.addHolidays(place) }
	}
	return s
}

func (b *Workbench) addHolidays(place *holidays.Place) {
	set, before := b.HolidaysOf(place), b.finishDate()
	if !b.addDaysOff(set) {
		return
	}
	b.Locality.Remember(place)
	outcome := "Change them under Calendar."
	if after := b.finishDate(); after != before && len(b.doc.Project.Activities) > 0 {
		outcome = fmt.Sprintf("The finish moves from %s to %s.", before, after)
	}
	b.Tell(fmt.Sprintf("Added the public holidays of %s. New plans will have them too. %s", set, outcome))
}

func (b *Workbench) finishDate() string {
	calendar := &b.doc.Project.Calendar
	return calendar.DescribeTime(calendar.Timeline(), b.doc.Timetable.Extent(b.doc.Project).Finish, project.Finish)
}

func (b *Workbench) addDaysOff(set holidays.Set) bool {
	return b.Apply("Add public holidays", func(d *document.Draft) {
		d.Calendar.Exceptions = append(d.Calendar.Exceptions, set.Missing(d.Calendar.Exceptions)...)
	})
}

// holidayYears remembers which public holidays some special days hold, since recognising them is too slow for
// every edit.
type holidayYears struct {
	special []project.Exception
	// set has no Place if they hold none.
	set holidays.Set
}

func (y *holidayYears) of(special []project.Exception, preferred *holidays.Place) holidays.Set {
	same := func(a, b project.Exception) bool { return a.From == b.From && a.Name == b.Name }
	if !slices.EqualFunc(special, y.special, same) {
		y.special = special
		y.set, _ = holidays.Recognise(special, preferred)
	}
	return y.set
}

// suggestMoreYears speaks up once the plan reaches beyond the years of its public holidays.
func (b *Workbench) suggestMoreYears() *Suggestion {
	plan := b.doc.Project
	has := b.suggestions.years.of(plan.Calendar.Exceptions, b.Locality.place())
	if has.Place == nil || !plan.Calendar.Dated || len(plan.Activities) == 0 {
		return nil
	}
	dates, lacks := b.doc.Timetable.Extent(plan), b.HolidaysOf(has.Place)
	var text string
	switch {
	case (dates.Finish - 1).Clock().Year() > has.LastYear:
		lacks.FirstYear = has.LastYear + 1
		text = fmt.Sprintf("The plan runs past %d, the last year that has its public holidays.", has.LastYear)
	case dates.Start.Clock().Year() < has.FirstYear:
		lacks.LastYear = has.FirstYear - 1
		text = fmt.Sprintf("The plan begins before %d, the first year that has its public holidays.", has.FirstYear)
	default:
		return nil
	}
	// Some years have no holiday left to add, if the planner has set those days.
	if len(lacks.Missing(plan.Calendar.Exceptions)) == 0 {
		return nil
	}
	return &Suggestion{Text: text, Offer: "Add " + lacks.String(), Accept: func() { b.addDaysOff(lacks) }}
}
