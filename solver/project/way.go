package project

// Way is a mode as the planner wrote it, so that it stays the same when a crew range is changed.
type Way struct {
	// Index is 0 for the activity's own duration and needs, and counts its OtherModes from 1.
	Index int
	// Crew is the size that was taken from a crew range, or 0.
	Crew Amount
}

// Crew returns the need that is a range, if there is one.
func (a *Activity) Crew() (need Demand, found bool) {
	if ranged := a.crewRange(); ranged >= 0 {
		return a.Demands[ranged], true
	}
	return Demand{}, false
}

// WayOf returns the way of the mode that ModeOf gives.
func (a *Activity) WayOf(c Choice) Way {
	crew, _ := a.Crew()
	sizes := crewSizes(crew)
	switch {
	case c.Mode < 1 || c.Mode > sizes+len(a.OtherModes):
		return Way{Crew: crew.Amount}
	case c.Mode > sizes:
		return Way{Index: c.Mode - sizes}
	}
	return Way{Crew: crew.Amount + Amount(c.Mode-1)*One}
}

// ModeNumber undoes WayOf, with the nearest size of crew. It is 0 if the activity has one mode, or lacks the way.
func (a *Activity) ModeNumber(w Way) int {
	crew, _ := a.Crew()
	sizes := crewSizes(crew)
	switch {
	case !a.HasModes() || w.Index < 0 || w.Index > len(a.OtherModes):
		return 0
	case w.Index > 0:
		return sizes + w.Index
	}
	return 1 + max(0, min(sizes-1, int((w.Crew-crew.Amount)/One)))
}

func crewSizes(crew Demand) int { return 1 + int((crew.Most-crew.Amount)/One) }
