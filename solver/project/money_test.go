package project_test

import (
	"errors"
	"testing"

	"maoa/solver/project"
)

func TestRatesAreReadForAnHour(t *testing.T) {
	calendar := project.StandardCalendar()
	for text, want := range map[string]string{
		"": "0", "45": "45", "45,5": "45.50", "$360/day": "45", "1800 €/w": "45", "0.0125/h": "0.0125", "1/m": "60",
	} {
		if rate, err := calendar.ParseRate(text); err != nil || rate.String() != want {
			t.Errorf("%q is %s (%v), want %s", text, rate, err, want)
		}
	}
	for _, text := range []string{"-5", "45/fortnight", "dear", "1,000", "2000000000"} {
		if rate, err := calendar.ParseRate(text); err == nil {
			t.Errorf("%q was read as %s", text, rate)
		}
	}
	if rate, err := calendar.ParseRate("0.0001/d"); !errors.Is(err, project.ErrRounded) || rate != 0 {
		t.Errorf("a rate finer than money is %s (%v)", rate, err)
	}
}
