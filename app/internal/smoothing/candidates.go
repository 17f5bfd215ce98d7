package smoothing

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

// Candidate is a resource that remaining work holds.
type Candidate struct {
	project.Resource
	// Mean is its load while it is in use, and Need the most that one activity holds.
	Peak, Mean, Need project.Amount
	// Ticked says that it is to be smoothed.
	Ticked bool
}

// CanFall reports whether the peak is more than one activity needs alone.
func (c *Candidate) CanFall() bool { return c.Peak > c.Need }

// peakiness is the share of the peak that an even load would not need.
func (c *Candidate) peakiness() float64 { return float64(c.Peak-max(c.Mean, c.Need)) / float64(c.Peak) }

// Candidates lists the resources that can be smoothed, the peakiest first. Those that the selected activities hold
// are ticked, and come before the rest. If they hold none, the peakiest few are ticked.
func Candidates(p *project.Project, t project.Timetable, selected map[project.ID]bool) []*Candidate {
	const tickedUnasked = 3
	needs, wanted := needsOf(p.Resolved(t), selected)
	var list []*Candidate
	loads := LoadsOf(p, t)
	for _, r := range p.Resources {
		c := &Candidate{Resource: r, Need: needs[r.Name], Ticked: wanted[r.Name]}
		if c.Peak, c.Mean = loads.peakAndMean(r.Name); c.Peak > 0 && !r.UsedUp {
			list = append(list, c)
		}
	}
	slices.SortStableFunc(list, func(a, b *Candidate) int {
		if a.Ticked && !b.Ticked {
			return -1
		} else if b.Ticked && !a.Ticked {
			return 1
		}
		return cmp.Compare(b.peakiness(), a.peakiness())
	})
	if len(Ticked(list)) == 0 {
		for _, c := range list[:min(tickedUnasked, len(list))] {
			c.Ticked = c.CanFall()
		}
	}
	return list
}

// needsOf returns each resource's largest remaining need, and which resources the selected rows hold.
func needsOf(p *project.Project, selected map[project.ID]bool) (needs map[string]project.Amount, held map[string]bool) {
	needs, held = map[string]project.Amount{}, map[string]bool{}
	selectedUntil := 0
	for row := range p.Activities {
		a := &p.Activities[row]
		if selected[a.ID] {
			selectedUntil = max(selectedUntil, p.SubtreeEnd(row))
		}
		if p.IsPhase(row) || a.LevelOfEffort || a.Progress.Finished() || a.Remaining() == 0 {
			continue
		}
		for _, d := range a.Demands {
			needs[d.Resource] = max(needs[d.Resource], d.Amount)
			held[d.Resource] = held[d.Resource] || row < selectedUntil
		}
	}
	return needs, held
}

// Prospect says what smoothing can do for the candidates.
func Prospect(candidates []*Candidate) string {
	if !slices.ContainsFunc(candidates, (*Candidate).CanFall) {
		return "No peak can fall: each is what one activity needs alone. Smoothing can only even out the load below it."
	}
	return "Moves work so that the ticked resources peak lower and are used more evenly. " +
		"The finish stays, and no deadline gets worse. You will see the result before anything changes."
}

// Ticked names the candidates that are ticked.
func Ticked(candidates []*Candidate) (names []string) {
	for _, c := range candidates {
		if c.Ticked {
			names = append(names, c.Name)
		}
	}
	return names
}
