package project

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// linkSuffix is what may follow a predecessor's name: a type, a lag, or both.
var linkSuffix = regexp.MustCompile(`^(?i)\s*:?\s*(FS|SS|FF|SF)?\s*([-+−]\s*[\d.,].*)?$`)

// ParseLink reads one predecessor, such as `3` or `5SS+2d`. find turns an ID or a name into an ID.
// The longest name that is known wins, so an activity may be called `A-1` or `Boss`.
func (c *Calendar) ParseLink(text string, bare Unit, find func(name string) (ID, bool)) (Link, error) {
	const longestSuffix = 40
	text = strings.TrimSpace(text)
	name := text
	for cut := len(text); cut > max(0, len(text)-longestSuffix); cut-- {
		suffix := []string{"", "", ""}
		if cut < len(text) {
			if suffix = linkSuffix.FindStringSubmatch(text[cut:]); suffix == nil {
				continue
			}
		}
		name = text[:cut]
		if from, known := find(name); known {
			linkType, _ := ParseLinkType(suffix[1])
			link := Link{From: from, Type: linkType}
			err := link.ParseLag(c, suffix[2], bare)
			return link, err
		}
	}
	return Link{}, fmt.Errorf("there is no activity “%s”: write predecessors like 3;5SS+2d", name)
}

// SplitList cuts text at semicolons and line ends, and at commas that are not decimal marks.
// Text that has a semicolon, or that whole accepts, is not cut at commas.
func SplitList(text string, whole func(item string) bool) []string {
	var items []string
	for _, item := range strings.FieldsFunc(text, func(r rune) bool { return r == ';' || r == '\n' || r == '\r' }) {
		parts := []string{item}
		if strings.Contains(item, ",") && !strings.Contains(text, ";") && !whole(strings.TrimSpace(item)) {
			parts = splitAtCommas(item)
		}
		for _, part := range parts {
			if part = strings.TrimSpace(part); part != "" {
				items = append(items, part)
			}
		}
	}
	return items
}

var (
	openNumber = regexp.MustCompile(`[-+−\[]\s*\d+$`)
	// In `3+1,5d` the comma is a decimal mark; in `3+1,5` and `3+1,5SS` it separates.
	fraction = regexp.MustCompile(`^(?i)\d+\s*(%|\]|e?[dhmw])`)
)

func splitAtCommas(text string) []string {
	var parts []string
	for _, part := range strings.Split(text, ",") {
		if last := len(parts) - 1; last >= 0 && openNumber.MatchString(parts[last]) && fraction.MatchString(part) {
			parts[last] += "," + part
		} else {
			parts = append(parts, part)
		}
	}
	return parts
}

// ParseLinks reads a list of predecessors, such as `3;5SS+2d`.
func (c *Calendar) ParseLinks(text string, find func(name string) (ID, bool)) ([]Link, error) {
	var links []Link
	for _, item := range SplitList(text, func(item string) bool { _, known := find(item); return known }) {
		link, err := c.ParseLink(item, Days, find)
		if err != nil {
			return nil, err
		}
		links = append(links, link)
	}
	return links, nil
}

// FormatLinks writes predecessors as ParseLinks reads them.
func (c *Calendar) FormatLinks(links []Link) string {
	items := make([]string, len(links))
	for i, link := range links {
		items[i] = string(link.From)
		if link.Type != FS || link.Lag != 0 {
			items[i] += link.Type.String()
		}
		if link.Lag > 0 {
			items[i] += "+"
		}
		if link.Lag != 0 {
			items[i] += link.FormatLag(c)
		}
	}
	return strings.Join(items, ";")
}

var demandText = regexp.MustCompile(`^([^\[\]]+?)\s*(?:\[([^\[\]]*)\])?$`)

// ParseDemands reads a list such as `Crew[2];Crane;Ann|Ben;Painter[1-4]`. known says whether a name that has a comma in it
// is one resource. An amount that must be rounded comes back rounded, with ErrRounded.
func ParseDemands(text string, known func(name string) bool) ([]Demand, error) {
	whole := func(item string) bool {
		parts := demandText.FindStringSubmatch(item)
		return parts != nil && known(parts[1])
	}
	var demands []Demand
	var rounded error
	for _, item := range SplitList(text, whole) {
		parts := demandText.FindStringSubmatch(item)
		if parts == nil {
			return nil, fmt.Errorf("“%s” is not a resource: write resources like Crew[2];Crane", item)
		}
		d, err := Demand{Resource: tidyAlternatives(parts[1], known), Amount: One}, error(nil)
		if strings.HasSuffix(item, "]") {
			if d.Amount, d.Most, err = parseAmounts(parts[2]); errors.Is(err, ErrRounded) {
				rounded = err
			} else if err != nil {
				return nil, err
			}
		}
		if d.Amount > 0 {
			demands = append(demands, d)
		}
	}
	return demands, rounded
}

// tidyAlternatives writes `Ann | Ben` without its spaces, unless that is the name of one resource.
func tidyAlternatives(name string, known func(name string) bool) string {
	if !strings.Contains(name, "|") || known(name) {
		return name
	}
	var names []string
	for part := range strings.SplitSeq(name, "|") {
		if part = strings.TrimSpace(part); part != "" && !slices.Contains(names, part) {
			names = append(names, part)
		}
	}
	return cmp.Or(strings.Join(names, "|"), name)
}

var rangeText = regexp.MustCompile(`^\s*([\d.,]+%?)\s*(?:-|–|\.\.)\s*([\d.,]+%?)\s*$`)

// parseAmounts reads an amount, or a range such as `1-4`. most is 0 for an amount.
func parseAmounts(text string) (least, most Amount, err error) {
	ends := rangeText.FindStringSubmatch(text)
	if ends == nil {
		least, err = ParseAmount(text)
		return least, 0, err
	}
	least, leastErr := ParseAmount(ends[1])
	most, mostErr := ParseAmount(ends[2])
	switch {
	case leastErr != nil || mostErr != nil || least < One || most < least || least%One != 0 || most%One != 0:
		return 0, 0, fmt.Errorf("“%s” is not a crew range: write one in whole people from 1 up, like 1-4", text)
	case most == least:
		return least, 0, nil
	}
	return least, most, nil
}

// FormatDemands writes demands as ParseDemands reads them.
func FormatDemands(demands []Demand) string {
	items := make([]string, len(demands))
	for i, d := range demands {
		items[i] = d.Resource
		if d.Most > 0 {
			items[i] += "[" + d.Amount.String() + "-" + d.Most.String() + "]"
		} else if d.Amount != One {
			items[i] += "[" + d.Amount.String() + "]"
		}
	}
	return strings.Join(items, ";")
}
