// Package smoothing is what the window and the command line share of smoothing, without Fyne: the resources to
// choose from, their loads, and the words for a result.
package smoothing

import (
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/widgets/display"
)

// Loads tells what the remaining work of a timetable holds.
type Loads struct {
	hours     *hours.Plan
	remaining project.Timetable
	during    project.Interval
	resources map[string]int
}

// LoadsOf does little until it is asked about a resource.
func LoadsOf(p *project.Project, t project.Timetable) *Loads {
	resolved := p.Resolved(t)
	times, left := hours.Of(resolved), *resolved
	left.Activities = slices.Clone(left.Activities)
	l := &Loads{remaining: slices.Clone(t), during: t.Extent(p), resources: p.ResourceIndex()}
	for row := range left.Activities {
		if a := &left.Activities[row]; a.Progress.Begun() {
			_, l.remaining[row].Interval = times.Parts(row, t[row].Interval)
			a.Progress, a.Pauses = project.Progress{}, true
		}
	}
	if p.StatusDate.Set {
		l.during.Start = min(max(l.during.Start, p.StatusDate.At), l.during.Finish)
	}
	l.hours = hours.Of(&left)
	return l
}

func (l *Loads) usage(resource string) []hours.Usage {
	k, found := l.resources[resource]
	if !found {
		return nil
	}
	return l.hours.Usage(l.remaining, k, l.during)
}

// Peak returns the most of a resource that is held at once. It is 0 for one that the plan lacks.
func (l *Loads) Peak(resource string) project.Amount {
	peak, _ := l.peakAndMean(resource)
	return peak
}

// peakAndMean takes the mean over the time in which the resource is in use.
func (l *Loads) peakAndMean(resource string) (peak, mean project.Amount) {
	var work, busy float64
	for _, u := range l.usage(resource) {
		if u.Load > 0 {
			peak = max(peak, u.Load)
			work += float64(u.Load) * float64(u.Work)
			busy += float64(u.Work)
		}
	}
	return peak, project.Amount(work/max(1, busy) + 0.5)
}

// levels returns a resource's histogram, which ends with a load of 0.
func (l *Loads) levels(resource string) (levels []display.Level) {
	for _, u := range l.usage(resource) {
		levels = append(levels, display.Level{From: u.Start, Load: u.Load})
	}
	return append(levels, display.Level{From: l.during.Finish})
}
