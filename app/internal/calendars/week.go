package calendars

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"maoa/solver/project"
)

// Weekdays lists the days from Monday.
func Weekdays() []time.Weekday {
	return []time.Weekday{
		time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday, time.Saturday, time.Sunday,
	}
}

const officeHours = "08:00-12:00, 13:00-17:00"

// Pattern is a common working week.
type Pattern struct {
	Name string
	// days count from Monday.
	days int
	// With no hours, it keeps the project's.
	hours string
}

// Patterns lists them.
func Patterns() []Pattern {
	return []Pattern{
		{"Monday to Friday", 5, ""},
		{"Monday to Thursday", 4, ""},
		{"Monday to Saturday", 6, ""},
		{"Every day", 7, ""},
		{"Mornings", 5, "08:00-12:00"},
		{"Afternoons", 5, "13:00-17:00"},
		{"Night shift", 5, "22:00-06:00"},
		{"Round the clock", 7, "00:00-24:00"},
	}
}

// SetPattern replaces a page's week.
func (f *Form) SetPattern(page *Page, pattern Pattern) { page.Week = f.weekOf(page, pattern) }

// PatternOf names the pattern that a page's week has, or is empty.
func (f *Form) PatternOf(page *Page) string {
	for _, pattern := range Patterns() {
		if f.weekOf(page, pattern) == page.Week {
			return pattern.Name
		}
	}
	return ""
}

func (f *Form) weekOf(page *Page, pattern Pattern) (week [7]string) {
	usual := f.Pages[0]
	if !page.Named() { // its hours from before any other pattern was tried
		usual = newPage(&project.NamedCalendar{Week: f.plan.Calendar.Week})
	}
	for _, day := range Weekdays()[:pattern.days] {
		week[day] = cmp.Or(pattern.hours, usual.UsualHours())
	}
	return week
}

// UsualHours returns the hours of the week's first working day.
func (p *Page) UsualHours() string {
	for _, day := range Weekdays() {
		if works(p.Week[day]) {
			return p.Week[day]
		}
	}
	return officeHours
}

func works(hours string) bool { return strings.TrimSpace(hours) != "" }

// Works reports whether the week has hours on a day.
func (p *Page) Works(day time.Weekday) bool { return works(p.Week[day]) }

// SetWorks makes a weekday a day off, or gives it the usual hours.
func (p *Page) SetWorks(day time.Weekday, working bool) {
	if !working {
		p.Week[day] = ""
	} else if !p.Works(day) {
		p.Week[day] = p.UsualHours()
	}
}

// DescribeWeek sums the week up, such as "32 hours a week, on 4 of 7 days.", or says what is wrong with it.
func (p *Page) DescribeWeek() (string, error) {
	week, err := p.parseWeek()
	if err != nil {
		return "", err
	}
	var minutes project.Time
	for _, s := range slices.Concat(week[:]...) {
		minutes += s.To - s.From
	}
	days := len(slices.DeleteFunc(week[:], func(shifts []project.Shift) bool { return len(shifts) == 0 }))
	hours := math.Round(float64(minutes)/60*100) / 100
	return fmt.Sprintf("%g hours a week, on %d of 7 days.", hours, days), nil
}
