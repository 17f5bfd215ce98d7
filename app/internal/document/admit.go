package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
)

// Admit changes what would leave an import with no schedule, though its own tool opens it, and adds
// that to the file's notes. A benchmark instance is left as it is, since another's result would mislead.
func Admit(f *storage.File) {
	p := f.Project
	if f.Native || p.Calendar.Periods {
		return
	}
	note := func(cause, text string) { f.Notes = append(f.Notes, f.Causes.Add(cause, nil, text)) }
	had := slices.Clone(p.Resources)
	neediest := map[string]*project.Activity{}
	// One kind of fault may hide the other.
	for changed := true; changed; {
		changed = meetNeeds(p, neediest)
		for _, notice := range FirmUp(p) {
			note("pin made firm", strings.TrimSuffix(notice, "."))
			changed = true
		}
	}
	for k, r := range p.Resources {
		if a := neediest[r.Name]; a != nil {
			note("capacity raised", fmt.Sprintf("the capacity of “%s” was raised from %s to %s, which %s alone needs",
				r.Name, had[k].Capacity, r.Capacity, a.Label()))
		}
	}
}

// meetNeeds raises the capacities of which an activity is short even on its own, and reports whether there
// were any. neediest gets, by resource, the activity for which each was raised.
func meetNeeds(p *project.Project, neediest map[string]*project.Activity) (raised bool) {
	rows, index, staff := p.Rows(), p.ResourceIndex(), p.Staff()
	for _, fault := range shortages(p) {
		a := &p.Activities[rows[fault.Activities[0]]]
		needs := []project.Demand{fault.Needed}
		if fault.Needed.Amount == 0 { // there is enough at times, but not for long enough
			needs = a.Demands
		}
		for _, need := range needs {
			if staff.Open(need.Resource) {
				continue // whom to add is for the planner to say
			}
			if r := &p.Resources[index[need.Resource]]; !r.Unlimited && !r.UsedUp && r.Capacity < need.Amount {
				r.Capacity, neediest[r.Name], raised = need.Amount, a, true
			}
		}
	}
	return raised
}

func shortages(p *project.Project) (found project.Faults) {
	var faults project.Faults
	if _, err := solver.For(p).Level(); !errors.As(err, &faults) {
		return nil
	}
	for _, fault := range faults {
		if fault.Kind == project.Shortage {
			found = append(found, fault)
		}
	}
	return found
}
