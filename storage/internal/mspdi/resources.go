package mspdi

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

// assignable says what became of each resource UID.
type assignable struct {
	work    map[string]string // to the resource's name
	other   map[string]string // material and cost resources
	unsized map[string]bool   // by name
}

func (r *reader) amount(name, value string) (amount project.Amount, exact bool) {
	hundredths := 100 * r.Number(name, value, 1)
	return project.Amount(math.Round(hundredths)), math.Abs(hundredths-math.Round(hundredths)) < 1e-6
}

func (r *reader) readResources() assignable {
	found := assignable{map[string]string{}, map[string]string{}, map[string]bool{}}
	taken, unheeded := map[string]bool{}, r.unheededResources()
	firstDay := r.firstDay()
	for _, lined := range r.doc.Resources {
		in := &lined.Value
		r.Line = lined.Line
		uid, name := strings.TrimSpace(in.UID), in.Name
		if own := r.custom(nameField, in.Attributes); withoutCommas(own) == name {
			name = own
		}
		switch {
		case uid == "0" || xmlfile.True(in.IsNull):
		case r.Int("a resource's Type", in.Type, 1) != 1 || xmlfile.True(in.IsCostResource):
			found.other[uid] = name
		case len(r.p.Resources) == project.MaxResources:
			r.Fail("the file has more resources than the limit of %d", project.MaxResources)
		default:
			capacity, _ := r.amount("MaxUnits", in.MaxUnits)
			out := r.notes.AddResource(r.p, taken, name, capacity)
			var settings resourceSettings
			r.readSettings(resourceSettingsField, in.Attributes, &settings)
			out.Unlimited = settings.Unlimited
			out.Rate = r.rateOf(out.Name, in)
			if r.p.Calendar.Dated {
				r.readAvailability(out, periodsOf(in), firstDay)
			}
			found.work[uid] = out.Name
			found.unsized[out.Name] = !given(in.MaxUnits) && len(in.Availability) == 0 && len(out.Changes) == 0
			r.readResourceCalendar(len(r.p.Resources)-1, strings.TrimSpace(in.CalendarUID), unheeded[uid])
		}
	}
	r.namePersonalCalendars()
	return found
}

// unheededResources returns the UIDs of the resources that some task holds even on their days off.
func (r *reader) unheededResources() map[string]bool {
	unheeded := map[string]bool{}
	for _, lined := range r.doc.Assignments {
		row, scheduled := r.rowOfUID[strings.TrimSpace(lined.Value.TaskUID)]
		if a := &r.p.Activities[row]; scheduled && (a.Elapsed || a.IgnoresResourceCalendars) {
			unheeded[strings.TrimSpace(lined.Value.ResourceUID)] = true
		}
	}
	return unheeded
}

// firstDay returns the day of the project's start, or of any task's that is earlier.
func (r *reader) firstDay() project.Time {
	first := r.p.Calendar.Start
	for _, stated := range r.notes.Stated {
		if stated.Start.Set {
			first = min(first, stated.Start.At)
		}
	}
	return first.Midnight()
}

// periodsOf returns a resource's periods. Its own AvailableFrom and AvailableTo only repeat one, if it lists any.
func periodsOf(in *resource) []availability {
	if len(in.Availability) > 0 || !given(in.AvailableFrom) && !given(in.AvailableTo) {
		return in.Availability
	}
	return []availability{{in.AvailableFrom, in.AvailableTo, in.MaxUnits}}
}

// readAvailability turns periods into changes. Outside its periods, a resource is not available.
func (r *reader) readAvailability(out *project.Resource, in []availability, firstDay project.Time) {
	if len(in) == 0 {
		return
	}
	first, last := r.Date("", firstDate).At, r.Date("", lastDate).At
	var periods []project.CapacityChange
	for _, period := range in {
		from, to := r.event("AvailableFrom", period.AvailableFrom), r.event("AvailableTo", period.AvailableTo)
		capacity, _ := r.amount("AvailableUnits", period.AvailableUnits)
		change := project.CapacityChange{From: from.At, To: to.At + 1, Capacity: capacity} // the last minute is included
		if to.At == to.At.Midnight() && !r.ours {
			change.To = to.At + project.Day // and so is all of a day that has no time
		}
		if !from.Set || from.At <= first {
			change.From = min(first, firstDay)
		}
		if !to.Set || to.At >= last.Midnight() {
			change.To = math.MaxInt64
		}
		periods = append(periods, change)
	}
	slices.SortStableFunc(periods, func(a, b project.CapacityChange) int { return cmp.Compare(a.From, b.From) })
	out.Capacity = 0
	// One that leaves for good has its gaps listed too, so that they remain if it is given a usual capacity.
	final := periods[len(periods)-1]
	leaves := final.To != math.MaxInt64
	if !leaves {
		out.Capacity = final.Capacity
	}
	at := min(periods[0].From, firstDay)
	for _, period := range periods {
		period.To = min(period.To, max(last, period.From+1))
		for _, change := range []project.CapacityChange{{From: at, To: period.From}, period} {
			if change.From < change.To && (leaves || change.Capacity != out.Capacity) {
				out.Changes = append(out.Changes, change)
			}
		}
		at = max(at, period.To)
	}
}
