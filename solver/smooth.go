package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// SmoothOptions control Smooth.
type SmoothOptions struct {
	// Settings give the budget and the seed.
	project.Settings
	// Resources names those to smooth. None may be a stock.
	Resources []string
	// Workers is the number of goroutines that search. Zero uses every core.
	Workers int
	// OnProgress, if set, is called between rounds with the share of the budget that is gone.
	OnProgress func(spent float64)
}

// Smoothed is the result of Smooth.
type Smoothed struct {
	// Timetable is the one that was given, unless it has a lower peak or a more even load.
	Timetable project.Timetable
	// Peaks has one for each chosen resource, in the order given.
	Peaks []Peak
	// Moved counts the activities that start at another time, apart from phases and levels of effort.
	Moved int
	// Schedules counts the passes made. Trying as many new places as there are activities is one.
	Schedules int64
}

// Peak is the most of a resource that remaining work holds at once.
type Peak struct {
	Resource      string
	Before, After project.Amount
	// Least is set only when it is proved that After can be no lower, unless another chosen peak rises.
	Least bool
	// Limited is the resource with no capacity above After, so that levelling would keep to that.
	Limited project.Resource
}

// Smooth lowers the peaks of some resources in a valid timetable, then evens out their loads, and then moves as
// little as it can. It searches until the budget is spent, it has long found nothing, or ctx is done.
//
// No chosen resource's peak rises, and neither the finish nor any lateness gets worse. Modes and people stay as
// chosen, what has begun or is pinned stays where it is, and what is to be as late as possible moves no earlier.
func (s *Scheduler) Smooth(ctx context.Context, present project.Timetable, options SmoothOptions) (Smoothed, error) {
	if err := options.Validate(); err != nil {
		return Smoothed{}, err
	}
	whole := s.project
	if err := whole.Validate(); err != nil {
		return Smoothed{}, err
	}
	if err := s.Check(present); err != nil {
		return Smoothed{}, fmt.Errorf("only a valid schedule can be smoothed: %w", err)
	}
	inner := innerOf(s.engine(), present)
	resources, err := resourcesToSmooth(inner.project, options.Resources)
	if err != nil {
		return Smoothed{}, err
	}
	run, err := newSmoothRun(inner, resources, options)
	if err != nil {
		return Smoothed{}, err
	}
	result := run.search(ctx)
	if result.Timetable = inner.outward(result.Timetable); result.Moved == 0 {
		result.Timetable = present
	}
	if err := s.Check(result.Timetable); err != nil {
		return Smoothed{}, fmt.Errorf("internal error: smoothing gave a wrong schedule: %w", err)
	}
	index := whole.ResourceIndex()
	for i, peak := range result.Peaks {
		result.Peaks[i].Limited = limitedTo(whole.Resources[index[peak.Resource]], peak.After)
	}
	return result, nil
}

func resourcesToSmooth(p *project.Project, names []string) (resources []int, err error) {
	if len(names) == 0 {
		return nil, errors.New("no resource is chosen for smoothing")
	}
	index := p.ResourceIndex()
	for _, name := range names {
		switch k, found := index[name]; {
		case !found:
			return nil, fmt.Errorf("there is no resource “%s”", name)
		case p.Resources[k].UsedUp:
			return nil, fmt.Errorf("“%s” is used up, so it has no peak to lower", name)
		case !slices.Contains(resources, k):
			resources = append(resources, k)
		}
	}
	return resources, nil
}

// limitedTo returns a resource of which there is never more than an amount. Its leave stays.
func limitedTo(r project.Resource, most project.Amount) project.Resource {
	if most == 0 { // no remaining work needs it
		return r
	}
	limit := func(capacity project.Amount) project.Amount {
		if r.Unlimited && capacity > 0 {
			return most
		}
		return min(capacity, most)
	}
	r.Capacity, r.Changes = limit(r.Capacity), slices.Clone(r.Changes)
	for i := range r.Changes {
		r.Changes[i].Capacity = limit(r.Changes[i].Capacity)
	}
	r.Unlimited = false
	return r
}
