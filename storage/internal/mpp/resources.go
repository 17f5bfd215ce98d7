package mpp

import (
	"cmp"
	"slices"

	"maoa/storage/internal/mspdi"
)

const (
	resourceID            field = 0
	resourceName          field = 1
	resourceMaxUnits      field = 4
	resourceStandardRate  field = 6
	resourceUID           field = 27
	resourceCalendar      field = 56
	resourceAvailableFrom field = 57
	resourceAvailableTo   field = 58
	resourceAvailability  field = 276
	resourceIsWork        field = 298
)

var resourceTable = tableKind{
	name: "resources", storage: "TBkndRsc", mapKey: 131093, firstBlockKey: 50331669, uid: resourceUID,
	required: []field{resourceID, resourceMaxUnits, resourceStandardRate, resourceIsWork},
}

func (d *decoder) readResources() error {
	t, err := d.table(resourceTable)
	if err != nil {
		return err
	}
	texts, err := d.defineTexts(resourceTable, mspdi.ResourceTextFields())
	if err != nil {
		return err
	}
	slices.SortStableFunc(t.rows, func(a, b row) int { return cmp.Compare(a.int(resourceID), b.int(resourceID)) })
	for _, r := range t.rows {
		out := mspdi.Resource{
			UID:           r.number(resourceUID),
			Name:          r.text(resourceName),
			Type:          flag(r.is(resourceIsWork)), // materials and costs are alike to a plan
			MaxUnits:      r.units(resourceMaxUnits),
			StandardRate:  decimal(r.float(resourceStandardRate)),
			CalendarUID:   cmp.Or(d.resourceCalendars[r.uid], r.number(resourceCalendar)),
			AvailableFrom: r.date(resourceAvailableFrom),
			AvailableTo:   r.date(resourceAvailableTo),
		}
		place := named("resource", r.number(resourceID), out.Name)
		if out.Availability, err = availabilityOf(r.value(resourceAvailability)); err != nil {
			return damagedAt(place, err)
		}
		if out.Attributes, err = d.textsOf(r, texts); err != nil {
			return err
		}
		d.doc.Resources = append(d.doc.Resources, placed(d, out, place))
	}
	return nil
}

// availabilityOf reads periods that follow one another, each with its units and its end. Gaps have no units.
func availabilityOf(stored block) (periods []mspdi.Availability, err error) {
	const header, entrySize, endAt = 16, 20, 16
	const minute = 10
	from := ""
	for i := range stored.uint16(0) {
		entry := stored.part(header+i*entrySize, entrySize)
		if entry == nil {
			return nil, incomplete("periods of availability")
		}
		end := entry.int32(endAt)
		if units := entry.float(0); units != 0 {
			lastMinute := (end - 1) / minute * minute
			periods = append(periods, mspdi.Availability{
				AvailableFrom: from, AvailableTo: stamp(0, lastMinute), AvailableUnits: decimal(units / oneUnit),
			})
		}
		from = stamp(0, end)
	}
	return periods, nil
}
