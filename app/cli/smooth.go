package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"maoa/app/internal/capacities"
	"maoa/app/internal/document"
	"maoa/app/internal/smoothing"
	"maoa/solver"
	"maoa/solver/project"
)

// smoothFlag is --smooth.
type smoothFlag struct {
	typed []string
	// named and all are what that means for the plan in hand.
	named []string
	all   bool
}

func declareSmooth(set *pflag.FlagSet) *smoothFlag {
	f := &smoothFlag{}
	set.StringArrayVar(&f.typed, "smooth", nil,
		"then keep the finish, and lower the peak of resource `NAME`, or of all (repeatable)")
	return f
}

// check finds the resources before the search, rather than after it.
func (f *smoothFlag) check(p *project.Project, ignoresResources bool) error {
	if len(f.typed) > 0 && ignoresResources {
		return usagef("--smooth needs a levelled schedule, so it cannot go with --ignore-resources")
	}
	f.named, f.all = nil, false
	for _, name := range f.typed {
		if _, isResource := p.ResourceIndex()[name]; strings.EqualFold(name, "all") && !isResource {
			f.all = true
			continue
		}
		// Setting a resource in a copy finds it as --capacity does, with the same help for a slip.
		found, err := capacities.Apply(new(*p), []capacities.Setting{{Resource: name, Unlimited: true}})
		if err != nil {
			return fmt.Errorf("--smooth: %w", err)
		}
		if p.Resources[p.ResourceIndex()[found[0]]].UsedUp {
			return fmt.Errorf("--smooth: “%s” is used up, so it has no peak to lower", found[0])
		}
		f.named = append(f.named, found[0])
	}
	return nil
}

// smoothReport is nil if nothing was smoothed.
type smoothReport struct{ *smoothing.Outcome }

// apply smooths a search's result in place, with a budget like the search's own.
func (f *smoothFlag) apply(
	ctx context.Context, t *terminal, path string, state document.State, search *searchFlags, result *solver.Result,
) (*smoothReport, error) {
	if len(f.typed) == 0 {
		return nil, nil
	}
	options := solver.SmoothOptions{Settings: search.Settings, Workers: search.workers, Resources: slices.Clone(f.named)}
	if f.all {
		for _, c := range smoothing.Candidates(state.Project, result.Timetable, nil) {
			options.Resources = append(options.Resources, c.Name)
		}
	}
	if len(options.Resources) == 0 {
		t.warn("%s: warning: %s", path, smoothing.NothingToSmooth)
		return nil, nil
	}
	options.OnProgress = func(spent float64) { t.progress(fmt.Sprintf("%s: smoothing, %.0f%%", path, 100*spent)) }
	outcome, err := smoothing.Run(ctx, state.Booked(result.Timetable), options)
	if err != nil {
		return nil, err
	}
	result.Timetable, result.Schedule = outcome.Timetable, outcome.Timetable.Schedule(state.Project)
	return &smoothReport{outcome}, nil
}

func (r *smoothReport) print(t *terminal) {
	if r == nil {
		return
	}
	rows := [][]string{{"Resource", "Peak before", "Peak after", ""}}
	for _, peak := range r.Peaks {
		var remark string
		if peak.Least {
			remark = "the least possible"
		}
		rows = append(rows, []string{peak.Resource, peak.Before.String(), peak.After.String(), remark})
	}
	t.printf("\n")
	t.table(rows)
	t.printf("%s\n", strings.TrimSpace(r.Summary()+" "+r.SideEffects()))
}

type smoothedJSON struct {
	Moved     int        `json:"moved"`
	Schedules int64      `json:"schedules"`
	Peaks     []peakJSON `json:"peaks"`
}

type peakJSON struct {
	Resource string  `json:"resource"`
	Before   float64 `json:"before"`
	After    float64 `json:"after"`
	Least    bool    `json:"least"`
	// Chosen is false for another resource, whose peak has risen.
	Chosen bool `json:"chosen"`
}

func (r *smoothReport) json() *smoothedJSON {
	if r == nil {
		return nil
	}
	out := &smoothedJSON{Moved: r.Moved, Schedules: r.Schedules}
	for i, peak := range slices.Concat(r.Peaks, r.Risen) {
		out.Peaks = append(out.Peaks, peakJSON{
			Resource: peak.Resource,
			Before:   units(peak.Before),
			After:    units(peak.After),
			Least:    peak.Least,
			Chosen:   i < len(r.Peaks),
		})
	}
	return out
}
