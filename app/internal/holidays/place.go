// Package holidays knows the public holidays of countries and their regions, and puts them among a
// calendar's special days. It has no GUI library.
package holidays

import (
	"regexp"
	"slices"

	"github.com/rickar/cal/v2"
)

// Place is a country, or a region of one.
type Place struct {
	// Code is from ISO 3166, such as DE or DE-BY.
	Code    string
	Country string
	// Region is empty for the holidays that a whole country shares.
	Region string

	rules []*cal.Holiday
}

// Countries lists the names of the countries, in order.
func Countries() []string {
	var names []string
	for _, p := range places {
		names = append(names, p.Country)
	}
	return slices.Compact(names)
}

// PlacesIn lists a country's places: the country itself, its regions, or both.
func PlacesIn(country string) []*Place {
	return slices.DeleteFunc(slices.Clone(places), func(p *Place) bool { return p.Country != country })
}

// WithCode returns the place that has a code, or nil.
func WithCode(code string) *Place {
	if i := slices.IndexFunc(places, func(p *Place) bool { return p.Code == code }); i >= 0 {
		return places[i]
	}
	return nil
}

var localeCountry = regexp.MustCompile(`^[a-z]{2,3}[-_]([A-Z]{2})\b`)

// Home returns the country of the first locale that names one, such as en_GB.UTF-8 or de-CH. It is empty
// if none does, or if that country's holidays are not known.
func Home(locales ...string) (country string) {
	for _, locale := range locales {
		parts := localeCountry.FindStringSubmatch(locale)
		if parts == nil {
			continue
		}
		if i := slices.IndexFunc(places, func(p *Place) bool { return p.Code[:2] == parts[1] }); i >= 0 {
			return places[i].Country
		}
		break
	}
	return ""
}

// Nationwide returns the place that stands for a whole country, or nil if a region must be chosen.
func Nationwide(country string) *Place {
	if in := PlacesIn(country); len(in) > 0 && len(in[0].Code) == 2 {
		return in[0]
	}
	return nil
}

var takesArticle = map[string]bool{
	"Australian Capital Territory": true,
	"Netherlands":                  true,
	"Northern Territory":           true,
	"United States":                true,
}

// String names the place for a sentence, such as "Bavaria" or "the Netherlands".
func (p *Place) String() string {
	name := p.Country
	if p.Region != "" {
		name = p.Region
	}
	if takesArticle[name] {
		return "the " + name
	}
	return name
}
