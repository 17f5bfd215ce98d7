package holidays

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
)

func date(t *testing.T, text string) project.Time {
	t.Helper()
	day, err := project.ParseDate(text, project.Start)
	if err != nil {
		t.Fatal(err)
	}
	return day
}

func TestHolidaysFallOnTheirDays(t *testing.T) {
	for _, c := range []struct{ code, day, want string }{
		{"GB", "2026-12-25", "Christmas Day"},
		{"GB", "2027-12-25", "Christmas Day"},
		{"GB", "2027-12-27", "Christmas Day (observed)"},
		{"GB", "2027-12-28", "Boxing Day (observed)"},
		{"US", "2027-12-31", "New Year's Day (observed)"},
		{"DE", "2027-01-06", ""},
		{"DE-BY", "2027-01-06", "Heilige Drei Könige"},
		{"GB-SCT", "2027-01-04", "2 January (observed)"},
		{"GB-SCT", "2027-03-29", ""},
		{"GB-NIR", "2027-07-12", "Battle of the Boyne"},
		{"AR", "2027-03-26", "Viernes Santo"},
		{"GR", "2027-01-01", "Πρωτοχρονιά"},
	} {
		day := date(t, c.day)
		year := day.Clock().Year()
		var got string
		for _, e := range (Set{WithCode(c.code), year, year}).Days() {
			if e.From == day {
				got += e.Name
			}
		}
		if got != c.want {
			t.Errorf("in %s, %s is %q, want %q", c.code, c.day, got, c.want)
		}
	}
}

func TestEveryPlaceIsAddedOnceAndThenRecognised(t *testing.T) {
	if !slices.IsSorted(Countries()) {
		t.Errorf("the countries are out of order: %v", Countries())
	}
	for _, place := range places {
		set, calendar := Set{place, 2026, 2030}, project.StandardCalendar()
		calendar.Exceptions = set.Missing(nil)
		if err := calendar.Validate(); err != nil || len(calendar.Exceptions) < 5*6 {
			t.Errorf("%s has %d days: %v", set, len(calendar.Exceptions), err)
		}
		if again := set.Missing(calendar.Exceptions); len(again) > 0 {
			t.Errorf("%s would add %v again", set, again)
		}
		if got, _ := Recognise(calendar.Exceptions, place); got != set {
			t.Errorf("%s is taken for %v", set, got)
		}
	}
}

func TestThePlannersOwnDaysAreNeitherReplacedNorClaimed(t *testing.T) {
	set := Set{WithCode("GB"), 2026, 2026}
	own := []project.Exception{
		{Name: "Shutdown", From: date(t, "2026-12-21"), To: date(t, "2027-01-01")},
		{Name: "Good Friday", From: date(t, "2026-04-03"), To: date(t, "2026-04-04"), Shifts: []project.Shift{{To: 60}}},
	}
	if missing := set.Missing(own); len(missing) != 5 {
		t.Errorf("it would add %v", missing)
	}
	if claimed := set.Among(own); len(claimed) > 0 {
		t.Errorf("it claims %v", claimed)
	}
	if got, found := Recognise(append(own, set.Days()[0]), nil); found {
		t.Errorf("one holiday is taken for %s", got)
	}
}

func TestALongPlanGetsMoreYears(t *testing.T) {
	for finish, want := range map[string]string{"2026-06-01": "2026 to 2030", "2033-01-01": "2026 to 2035"} {
		set := For(WithCode("NL"), project.Interval{Start: date(t, "2026-03-02"), Finish: date(t, finish)})
		if got := set.String(); got != "the Netherlands, "+want {
			t.Errorf("a plan that ends on %s gets %s", finish, got)
		}
	}
}

func TestHome(t *testing.T) {
	for locales, want := range map[string]string{
		"en_GB.UTF-8":         "United Kingdom",
		"C.UTF-8 de-CH en_US": "Switzerland",
		"hi_IN en_US":         "",
		"en":                  "",
	} {
		if got := Home(strings.Fields(locales)...); got != want {
			t.Errorf("%s gives %q, want %q", locales, got, want)
		}
	}
	if Nationwide("Switzerland") != nil || Nationwide("") != nil || Nationwide("Germany") != WithCode("DE") {
		t.Error("only a country with a national list stands for itself")
	}
}

func TestAnotherSetReplacesOnlyWhatDiffers(t *testing.T) {
	england := Set{WithCode("GB"), 2026, 2026}
	remove, add := Set{WithCode("GB-SCT"), 2026, 2026}.Replacing(england, england.Days())
	var names []string
	for _, e := range slices.Concat(remove, add) {
		names = append(names, e.Name)
	}
	const want = "Easter Monday|Summer Bank Holiday|2 January|Summer Bank Holiday|St Andrew's Day"
	if got := strings.Join(names, "|"); got != want || len(remove) != 2 {
		t.Errorf("it removes %d and adds the rest of %s", len(remove), got)
	}
}

func TestYearsAreTyped(t *testing.T) {
	for years, valid := range map[string]bool{
		"2026- 2026": true, "2026-2075": true, "2026-2076": false, "2027-2026": false, "26-30": false, "2026-": false,
	} {
		first, last, _ := strings.Cut(years, "-")
		if _, err := ParseSet(WithCode("FR"), first, last); (err == nil) != valid {
			t.Errorf("%s gives %v", years, err)
		}
	}
}

func TestASetIsRecognisedAmongDaysOfAnyYear(t *testing.T) {
	set := Set{WithCode("JP"), 2026, 2030}
	special := set.Days()
	for _, day := range []project.Time{date(t, "1900-01-05"), date(t, "2200-12-05")} {
		special = append(special, project.Exception{From: day, To: day + project.Day})
	}
	if got, _ := Recognise(special, nil); got != set {
		t.Errorf("it is taken for %v", got)
	}
}
