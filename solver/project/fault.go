package project

import (
	"fmt"
	"strings"
)

// FaultKind classifies a Fault.
type FaultKind uint8

// The reasons why a well-formed plan has no schedule.
const (
	Cycle         FaultKind = iota // links form a loop
	Shortage                       // an activity needs more of a resource than there is
	PinClash                       // a pinned start cannot be kept
	TooLong                        // the plan is past the limit on its horizon
	NoWorkingTime                  // an activity's calendars have too little time in common
	OutOfStock                     // no choice of modes keeps within what is used up
)

// Fault is one reason why a plan has no schedule, in the plan's own names.
type Fault struct {
	Kind       FaultKind
	Message    string
	Activities []ID
	// Needed is the capacity that would mend a Shortage, or the stock that would mend OutOfStock.
	Needed Demand
}

// Faults is the error for a plan that has no schedule.
type Faults []Fault

func (f Faults) Error() string {
	const most = 10
	var lines []string
	for _, fault := range f[:min(len(f), most)] {
		lines = append(lines, fault.Message)
	}
	if len(f) > most {
		lines = append(lines, fmt.Sprintf("and %d more", len(f)-most))
	}
	return strings.Join(lines, "\n")
}
