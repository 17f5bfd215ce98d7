package project

import (
	"errors"
	"fmt"
	"time"
)

// Variant is a form of the search.
type Variant string

// The variants.
const (
	Tuned   Variant = "tuned"
	Classic Variant = "classic" // as Zheng and Wang print it
)

const (
	maxGroups    = 100
	maxGroupSize = 200
)

// Parameters are the paper's N, S and rho. The zero value leaves all three to the solver.
type Parameters struct {
	// Zero leaves Groups or GroupSize to the solver.
	Groups, GroupSize int
	// Rho is the chance that a leader refuses a worse child. It counts only when RhoSet.
	Rho    float64
	RhoSet bool
}

// Settings are the choices for a search that are saved with a plan.
type Settings struct {
	Variant Variant
	Parameters
	// Schedules and Time are the budget. Zero is no limit; the first to end stops the search.
	Schedules int64
	Time      time.Duration
	Seed      uint64
}

// DefaultSettings is a two-second tuned search.
func DefaultSettings() Settings { return Settings{Variant: Tuned, Time: 2 * time.Second, Seed: 1} }

// Validate reports the first setting that is out of range.
func (s Settings) Validate() error {
	switch {
	case s.Variant != Tuned && s.Variant != Classic:
		return fmt.Errorf("the variant is %q; it must be tuned or classic", s.Variant)
	case s.Groups < 0 || s.Groups > maxGroups:
		return fmt.Errorf("the number of groups is %d; it must be from 1 to %d", s.Groups, maxGroups)
	case s.GroupSize < 0 || s.GroupSize == 1 || s.GroupSize > maxGroupSize:
		return fmt.Errorf("the group size is %d; it must be from 2 to %d", s.GroupSize, maxGroupSize)
	case !(s.Rho >= 0 && s.Rho <= 1):
		return fmt.Errorf("rho is %v; it must be from 0 to 1", s.Rho)
	case s.Schedules < 0 || s.Time < 0 || s.Schedules == 0 && s.Time == 0:
		return errors.New("the budget must be a positive time or number of schedules")
	}
	return nil
}
