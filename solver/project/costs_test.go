package project

import (
	"errors"
	"strings"
	"testing"
)

func TestSumsAreReadAsPlannersWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"": "0", "1200": "1200", "€ 99,50": "99.50", "$1,200.00": "1200", "1.200,5 €": "1200.50", "1,200,000": "1200000",
		"1.200.000": "1200000", "12 500": "12500", "1'200.25": "1200.25", "0.0001": "0.0001", "1.234": "1.234",
	} {
		if got, err := ParseMoney(text); err != nil || got.String() != want {
			t.Errorf("%q is %s, %v; want %s", text, got, err, want)
		}
	}
	for text, cause := range map[string]string{
		"1,200": "ambiguous", "-5": "negative", "lots": "not a sum", "$": "not a sum", "1,20,0": "not a sum", "1e+30": "limit",
	} {
		if _, err := ParseMoney(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, want %s", text, err, cause)
		}
	}
	if got, err := ParseMoney("0.00006"); got != 1 || !errors.Is(err, ErrRounded) {
		t.Errorf("too fine a sum is %s, %v", got, err)
	}
}

func TestSumsAreDescribedWithTheirCurrency(t *testing.T) {
	for _, c := range []struct {
		currency string
		sum      Money
		want     string
	}{
		{"", 0, "0"},
		{"€", 1_234_567*MoneyUnit + 5_050, "€1,234,567.51"},
		{"CHF", -999 * MoneyUnit, "−CHF 999"},
		{"$", -1, "$0"},
	} {
		if got := (&Project{Currency: c.currency}).DescribeMoney(c.sum); got != c.want {
			t.Errorf("%s is %s, want %s", c.sum, got, c.want)
		}
	}
}

func TestAHugeCostStopsAtTheLimit(t *testing.T) {
	r := Resource{Rate: MaxRate}
	if got := r.CostOf(maxAmount, MaxWork).Plus(MaxMoney); got != MaxMoney {
		t.Errorf("it is %s", got)
	}
	r.Rate = 10 * MoneyUnit
	if got := r.CostOf(One/3, 1); got != 550 {
		t.Errorf("a third of a person for a minute costs %s", got)
	}
}

func TestEstimatesFollowWhatRemains(t *testing.T) {
	p := New()
	p.Uncertainty = Uncertainty{Shorter: 10, Longer: 50}
	begun := Progress{Start: LimitAt(0), Remaining: 50}
	for want, a := range map[Estimate]Activity{
		{90, 100, 150}:  {Duration: 100},
		{80, 100, 300}:  {Duration: 100, Optimistic: 80, Pessimistic: 300},
		{100, 100, 120}: {Duration: 100, Pessimistic: 120},
		{80, 400, 400}:  {Duration: 400, Optimistic: 80, Pessimistic: 300},
		{40, 50, 150}:   {Duration: 100, Optimistic: 80, Pessimistic: 300, Progress: begun},
		{}:              {Pessimistic: 300},
	} {
		p.Activities = []Activity{a}
		if got := p.Estimate(0); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestAWayScalesTheEstimates(t *testing.T) {
	p := New()
	p.Activities = []Activity{{ID: "1", Duration: 100, Optimistic: 80, Pessimistic: 300, OtherModes: []Mode{{Duration: 10}}}}
	if got := p.Resolved(Timetable{{Choice: Choice{Mode: 2}}}).Estimate(0); got != (Estimate{8, 10, 30}) {
		t.Errorf("got %v", got)
	}
}
