package project

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func withFields() *Project {
	p := New()
	p.Fields = []string{"Trade", "Area"}
	p.Activities = []Activity{{ID: "1", Fields: []string{"Mason", "North"}}, {ID: "2"}}
	return p
}

func TestClearingATextRestoresTheActivity(t *testing.T) {
	a := Activity{ID: "1"}
	a.SetField(2, "North")
	if a.Field(2) != "North" || a.Field(0) != "" || a.Field(3) != "" {
		t.Errorf("texts %q", a.Fields)
	}
	a.SetField(2, "")
	if a.Fields != nil || !a.Equal(&Activity{ID: "1", Fields: []string{""}}) {
		t.Errorf("texts %q", a.Fields)
	}
}

func TestRemovingAFieldKeepsTheOthersTexts(t *testing.T) {
	p := withFields()
	p.RemoveField(0)
	if got := p.FieldsOf(&p.Activities[0]); !maps.Equal(got, map[string]string{"Area": "North"}) {
		t.Errorf("texts %q", got)
	}
}

func TestAnAddedFieldGetsAValidName(t *testing.T) {
	p, long := withFields(), strings.Repeat("é", 300)
	for _, name := range []string{"trade", " Cost\ncode ", "", long, long} {
		p.AddField(name)
	}
	if want := []string{"trade 2", "Cost code", "Field"}; !slices.Equal(p.Fields[2:5], want) {
		t.Errorf("names %q, want %q", p.Fields[2:5], want)
	}
	if err := p.Validate(); err != nil {
		t.Error(err)
	}
}

func TestMalformedFieldsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*Project){
		"two text fields are named": func(p *Project) { p.Fields[1] = "TRADE" },
		"needs a name":              func(p *Project) { p.Fields[1] = "" },
		"limit of 200":              func(p *Project) { p.Fields[1] = strings.Repeat("x", maxFieldName+1) },
		"the limit is 1000":         func(p *Project) { p.Fields = make([]string, MaxFields+1) },
		"the plan names 2":          func(p *Project) { p.Activities[1].SetField(2, "x") },
		"its text in “Area”":        func(p *Project) { p.Activities[1].SetField(1, strings.Repeat("x", MaxFieldText+1)) },
	} {
		p := withFields()
		spoil(p)
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
