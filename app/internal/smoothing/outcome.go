package smoothing

import (
	"context"
	"fmt"
	"slices"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/prose"
	"maoa/widgets/display"
)

// NothingToSmooth is what to say of a plan that has no candidates.
const NothingToSmooth = "No remaining work holds a resource, so there is nothing to smooth."

// Outcome is a smoothed schedule, beside the state that it was made from.
type Outcome struct {
	solver.Smoothed
	From document.State
	// Risen lists the resources that were not chosen, and now peak higher.
	Risen []solver.Peak

	before, after *Loads
}

// Run smooths a levelled state.
func Run(ctx context.Context, from document.State, options solver.SmoothOptions) (*Outcome, error) {
	smoothed, err := from.Scheduler().Smooth(ctx, from.Timetable, options)
	if err != nil {
		return nil, err
	}
	p := from.Project
	o := &Outcome{Smoothed: smoothed, From: from}
	o.before, o.after = LoadsOf(p, from.Timetable), LoadsOf(p, smoothed.Timetable)
	o.Risen = slices.DeleteFunc(Rises(p, o.before, o.after), func(peak solver.Peak) bool {
		return slices.Contains(options.Resources, peak.Resource)
	})
	return o, nil
}

// Rises lists the plan's resources whose peaks are higher after than before.
func Rises(p *project.Project, before, after *Loads) (risen []solver.Peak) {
	for _, r := range p.Resources {
		peak := solver.Peak{Resource: r.Name, Before: before.Peak(r.Name), After: after.Peak(r.Name)}
		if peak.After > peak.Before && !r.UsedUp {
			risen = append(risen, peak)
		}
	}
	return risen
}

// Lowered lists the peaks that fell.
func (o *Outcome) Lowered() []solver.Peak {
	return slices.DeleteFunc(slices.Clone(o.Peaks), func(p solver.Peak) bool { return p.After == p.Before })
}

// Proved reports whether every peak is known to be the least possible.
func (o *Outcome) Proved() bool {
	return !slices.ContainsFunc(o.Peaks, func(p solver.Peak) bool { return !p.Least })
}

// Summary says what was gained, and at what price.
func (o *Outcome) Summary() string {
	if o.Moved == 0 && o.Proved() {
		return "No peak can be lower without a later finish or a missed date, and no more even load was found."
	}
	if o.Moved == 0 {
		return "Nothing was gained: no lower peak or more even load was found that keeps the finish."
	}
	gain := "No peak falls, but the load is more even."
	switch lowered := o.Lowered(); {
	case len(lowered) == 1:
		gain = "The peak falls for " + DescribePeaks(lowered) + "."
	case len(lowered) > 1:
		gain = "The peaks fall for " + DescribePeaks(lowered) + "."
	}
	p, finish := o.From.Project, "the finish stays"
	if o.Timetable.Extent(p).Finish < o.From.Timetable.Extent(p).Finish {
		finish = "the finish is sooner"
	}
	return fmt.Sprintf("%s %s, and %s.", gain, document.Count(o.Moved, "activity moves", "activities move"), finish)
}

// SideEffects tells of the other resources whose peaks rise, or is empty.
func (o *Outcome) SideEffects() string {
	if len(o.Risen) == 0 {
		return ""
	}
	return "Of the resources that were not chosen, the peak rises for " + DescribePeaks(o.Risen) + "."
}

// DescribePeaks names the first few with their changes, and counts the rest.
func DescribePeaks(peaks []solver.Peak) string {
	const mostNamed = 3
	var parts []string
	for _, p := range peaks[:min(mostNamed, len(peaks))] {
		parts = append(parts, fmt.Sprintf("“%s” (%s to %s)", p.Resource, p.Before, p.After))
	}
	if len(peaks) > mostNamed {
		parts = append(parts, fmt.Sprint(len(peaks)-mostNamed, " more"))
	}
	return prose.List(parts)
}

// Comparison returns a resource's histograms.
func (o *Outcome) Comparison(peak solver.Peak) display.LoadComparison {
	calendar, during := &o.From.Project.Calendar, o.before.during
	day := func(t project.Time, edge project.Edge) string {
		if calendar.Dated {
			return (t - project.Time(edge)).Clock().Format("2 Jan 2006")
		}
		return calendar.FormatTime(t, edge)
	}
	return display.LoadComparison{
		Name:   peak.Resource,
		Remark: remark(peak),
		Before: o.before.levels(peak.Resource),
		After:  o.after.levels(peak.Resource),
		During: during,
		First:  day(during.Start, project.Start),
		Last:   day(during.Finish, project.Finish),
	}
}

func remark(p solver.Peak) string {
	text := fmt.Sprintf("Peak stays at %s", p.After)
	switch {
	case p.After < p.Before:
		text = fmt.Sprintf("Peak falls from %s to %s", p.Before, p.After)
	case p.After > p.Before:
		text = fmt.Sprintf("Not chosen: peak rises from %s to %s", p.Before, p.After)
	}
	if p.Least {
		text += ", the least possible"
	}
	return text
}
