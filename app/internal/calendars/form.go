// Package calendars holds a plan's calendars and leave while they are being edited. It has no GUI library.
// What is typed stays text until it is applied, so that a refusal loses none of it.
package calendars

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/app/internal/document"
	"maoa/app/internal/holidays"
	"maoa/solver/project"
)

// Form is a plan's name and all its calendars.
type Form struct {
	Name string
	// Start is empty for a plan that counts working time from 0.
	Start string
	// HoursPerDay and HoursPerWeek are what 1d and 1w mean.
	HoursPerDay, HoursPerWeek string
	LagsOnPredecessor         bool
	// Pages has the project's calendar first, and then the named ones.
	Pages []*Page

	plan *project.Project
}

// PageError is a refusal that one page can mend.
type PageError struct {
	Page *Page
	error
}

// LengthError is a refusal of the hours in a day or a week.
type LengthError struct{ error }

// NewForm writes a plan's calendars as text.
func NewForm(p *project.Project) *Form {
	c := &p.Calendar
	hours := func(w project.Work) string { return strings.TrimSuffix(c.FormatDuration(w, project.Hours), "h") }
	f := &Form{
		Name:              p.Name,
		HoursPerDay:       hours(c.DayLength),
		HoursPerWeek:      hours(c.WeekLength),
		LagsOnPredecessor: p.LagsOnPredecessor,
		Pages:             []*Page{newPage(&project.NamedCalendar{Week: c.Week, Exceptions: c.Exceptions})},
		plan:              p,
	}
	if c.Dated {
		f.Start = project.FormatDate(c.Start, project.Start)
	}
	for i := range p.Calendars {
		page := newPage(&p.Calendars[i])
		page.project = f.Pages[0]
		f.Pages = append(f.Pages, page)
	}
	return f
}

// Dated reports whether the plan is to have a start date.
func (f *Form) Dated() bool { return strings.TrimSpace(f.Start) != "" }

// HasUnusualSettings reports whether the plan's hours in a day or a week, or its rule for lags, differ
// from those of a new plan.
func (f *Form) HasUnusualSettings() bool {
	c, usual := &f.plan.Calendar, project.StandardCalendar()
	return f.plan.LagsOnPredecessor || c.DayLength != usual.DayLength || c.WeekLength != usual.WeekLength
}

// Covering moves the years of some holidays along with a start date that has been changed in the form.
func (f *Form) Covering(set holidays.Set) holidays.Set {
	if start, err := project.ParseDate(f.Start, project.Start); err == nil {
		set.LastYear += start.Clock().Year() - set.FirstYear
		set.FirstYear = start.Clock().Year()
	}
	return set
}

// Has reports whether a page is still one of the form's.
func (f *Form) Has(page *Page) bool { return slices.Contains(f.Pages, page) }

// Page returns the page of a named calendar, or else the project's.
func (f *Form) Page(name string) *Page {
	return f.Pages[max(0, slices.IndexFunc(f.Pages, func(p *Page) bool { return p.Name == name }))]
}

// Add adds a calendar with the project's week, under a name that is free.
func (f *Form) Add(name string) *Page {
	page := &Page{Name: name, Week: f.Pages[0].Week, project: f.Pages[0]}
	for n := 2; f.Page(page.Name).Named(); n++ {
		page.Name = fmt.Sprintf("%s %d", name, n)
	}
	f.Pages = append(f.Pages, page)
	return page
}

// Delete removes a named calendar.
func (f *Form) Delete(page *Page) {
	f.Pages = slices.DeleteFunc(f.Pages, func(p *Page) bool { return p == page && p.Named() })
}

// Users says who has a named calendar in the plan, or is empty.
func (f *Form) Users(page *Page) string {
	if page.nameInPlan == "" {
		return ""
	}
	return document.CalendarUsers(f.plan, page.nameInPlan)
}

// Apply writes the form to a draft of its plan. The error may be a PageError.
func (f *Form) Apply(d *document.Draft) error {
	calendar, err := f.parseSettings(&d.Calendar)
	if err != nil {
		return err
	}
	parsed, err := f.parsePages()
	if err != nil {
		return err
	}
	calendar.Week, calendar.Exceptions = parsed[0].Week, parsed[0].Exceptions
	// All else has been checked by now.
	if err := calendar.Validate(); err != nil {
		return LengthError{err}
	}
	newNames := map[string]string{}
	for i, page := range f.Pages {
		if page.nameInPlan != "" {
			newNames[page.nameInPlan] = parsed[i].Name
		}
	}
	d.Name = strings.TrimSpace(f.Name)
	d.LagsOnPredecessor = f.LagsOnPredecessor
	d.ReplaceCalendar(calendar)
	d.ReplaceNamedCalendars(parsed[1:], newNames)
	return nil
}

func (f *Form) parseSettings(old *project.Calendar) (c project.Calendar, err error) {
	c.Dated = f.Dated()
	c.Periods = old.Periods && !c.Dated
	if c.Dated {
		if c.Start, err = project.ParseDate(f.Start, project.Start); err != nil {
			return c, fmt.Errorf("start date: %w", err)
		}
	}
	if c.DayLength, _, err = old.ParseDuration(f.HoursPerDay, project.Hours); err != nil {
		return c, LengthError{fmt.Errorf("hours in a day: %w", err)}
	}
	if c.WeekLength, _, err = old.ParseDuration(f.HoursPerWeek, project.Hours); err != nil {
		return c, LengthError{fmt.Errorf("hours in a week: %w", err)}
	}
	return c, nil
}

func (f *Form) parsePages() ([]project.NamedCalendar, error) {
	var parsed []project.NamedCalendar
	taken := map[string]bool{}
	for _, page := range f.Pages {
		c, err := page.parse()
		switch {
		case page.Named() && c.Name == "":
			err = errors.New("this calendar needs a name")
		case taken[c.Name]:
			err = fmt.Errorf("two calendars are named “%s”", c.Name)
		}
		if err != nil {
			return nil, PageError{page, err}
		}
		taken[c.Name] = true
		parsed = append(parsed, c)
	}
	return parsed, nil
}
