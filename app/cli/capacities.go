package cli

import (
	"fmt"
	"slices"
	"strings"

	"maoa/app/internal/capacities"
	"maoa/app/internal/document"
	"maoa/storage"
)

func (f *readFlags) capacitySettings() ([]capacities.Setting, error) {
	var settings []capacities.Setting
	for _, text := range f.capacities {
		setting, err := capacities.ParseSetting(text)
		if err != nil {
			return nil, usagef("--capacity: %w", err)
		}
		settings = append(settings, setting)
	}
	return settings, nil
}

// setCapacities applies --capacity, which confirms the resources that it names.
func (f *readFlags) setCapacities(t *terminal, path string, file *storage.File) error {
	settings, err := f.capacitySettings()
	if err != nil || len(settings) == 0 {
		return err
	}
	names, err := capacities.Apply(file.Project, settings)
	if err != nil {
		return fmt.Errorf("--capacity: %w", err)
	}
	isSet := func(name string) bool { return slices.Contains(names, name) }
	file.Unconfirmed = slices.DeleteFunc(slices.Clone(file.Unconfirmed), isSet)
	for _, use := range capacities.Needs(file.Project) {
		if isSet(use.Name) && !use.Unlimited && use.Varies() {
			t.warn("%s: warning: “%s” keeps the other capacities that the file gives it on some dates", path, use.Name)
		}
	}
	return nil
}

// doubtfulUses returns the unconfirmed resources that remaining work needs, those furthest over their capacity
// first. Peaks are on the file's dates or, if it has none, on the earliest. Where a file has limits that were never
// set, its others may be stale too: exceeded holds those that its own dates break, unless --capacity set them.
func (f *readFlags) doubtfulUses(file *storage.File) (unconfirmed, exceeded []capacities.Use) {
	if len(file.Unconfirmed) == 0 {
		return nil, nil
	}
	dates := document.StatedTimetable(file)
	if dates == nil {
		dates = capacities.Earliest(file.Project)
	}
	settings, _ := f.capacitySettings() // they have been applied
	for _, use := range capacities.Pressing(capacities.Survey(file.Project, dates)) {
		isSet := func(s capacities.Setting) bool { return strings.EqualFold(s.Resource, use.Name) }
		if slices.Contains(file.Unconfirmed, use.Name) {
			unconfirmed = append(unconfirmed, use)
		} else if !use.Unlimited && use.Peak > use.Capacity && !slices.ContainsFunc(settings, isSet) {
			exceeded = append(exceeded, use)
		}
	}
	if !slices.ContainsFunc(unconfirmed, func(u capacities.Use) bool { return u.Unlimited }) {
		return unconfirmed, nil
	}
	return unconfirmed, exceeded
}

// reportUnconfirmed lists a few such resources or, with --details, all.
func (f *readFlags) reportUnconfirmed(t *terminal, path string, uses []capacities.Use) {
	const mostListed = 8
	if len(uses) == 0 {
		return
	}
	text := document.Count(len(uses), "capacity is", "capacities are") +
		" unconfirmed; set those that are real with --capacity NAME=N"
	listed := uses
	if !f.details {
		listed = uses[:min(len(uses), mostListed)]
	}
	for _, use := range listed {
		limit := fmt.Sprintf("levelled against a guess of %s", use.Capacity)
		if use.Unlimited {
			limit = fmt.Sprintf("stated limit %s, not levelled", use.Capacity)
		}
		asked := fmt.Sprintf("peak %s, largest need %s", use.Peak, use.DescribeNeed())
		if use.UsedUp {
			asked = fmt.Sprintf("a stock, of which %s is used up and at least %s must be", use.Peak, use.Least())
		}
		text += fmt.Sprintf("\n  “%s”: %s, %s", use.Name, asked, limit)
	}
	if more := len(uses) - len(listed); more > 0 {
		text += fmt.Sprintf("\n  and %d more, which --details lists", more)
	}
	t.warn("%s: warning: %s", path, text)
}

func reportExceeded(t *terminal, path string, uses []capacities.Use) {
	if len(uses) == 0 {
		return
	}
	t.warn("%s: warning: %s levelled against, though the file's own dates go over; furthest “%s”, with a peak of %s "+
		"and a limit of %s; --capacity NAME=unlimited lifts one", path,
		document.Count(len(uses), "stated limit is", "stated limits are"), uses[0].Name, uses[0].Peak, uses[0].Capacity)
}
