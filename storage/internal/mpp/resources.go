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
	resourceCostPerUse    field = 18
	resourceUID           field = 27
	resourceCalendar      field = 56
	resourceAvailableFrom field = 57
	resourceAvailableTo   field = 58
	resourceRates         field = 61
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
			CostPerUse:    r.cost(resourceCostPerUse),
			CalendarUID:   cmp.Or(d.resourceCalendars[r.uid], r.number(resourceCalendar)),
			AvailableFrom: r.date(resourceAvailableFrom),
			AvailableTo:   r.date(resourceAvailableTo),
		}
		place := named("resource", r.number(resourceID), out.Name)
		if out.Availability, err = availabilityOf(r.value(resourceAvailability)); err != nil {
			return damagedAt(place, err)
		}
		if out.Rates, err = ratesOf(r.value(resourceRates)); err != nil {
			return damagedAt(place, err)
		}
		if out.Attributes, err = d.textsOf(r, texts); err != nil {
			return err
		}
		d.doc.Resources = append(d.doc.Resources, placed(d, out, place))
	}
	return nil
}

// period is a stretch of a resource's time, which begins where the one before it ends.
type period struct {
	value float64
	// end is in ticks.
	end int
}

// periodsOf reads a list whose entries begin with a value and close with their end.
func periodsOf(stored block, entrySize int, what string) (periods []period, err error) {
	const header = 16
	for i := range stored.uint16(0) {
		entry := stored.part(header+i*entrySize, entrySize)
		if entry == nil {
			return nil, incomplete(what)
		}
		periods = append(periods, period{value: entry.float(0), end: entry.int32(entrySize - 4)})
	}
	return periods, nil
}

// availabilityOf leaves out the gaps, which are periods without units.
func availabilityOf(stored block) (available []mspdi.Availability, err error) {
	const entrySize, minute = 20, 10
	periods, err := periodsOf(stored, entrySize, "available units")
	from := ""
	for _, p := range periods {
		if p.value != 0 {
			lastMinute := (p.end - 1) / minute * minute
			available = append(available, mspdi.Availability{
				AvailableFrom: from, AvailableTo: stamp(0, lastMinute), AvailableUnits: decimal(p.value / oneUnit),
			})
		}
		from = stamp(0, p.end)
	}
	return available, err
}

// ratesOf reads the first of a resource's five tables of rates.
func ratesOf(stored block) (*mspdi.Rates, error) {
	const entrySize = 44
	periods, err := periodsOf(stored, entrySize, "rates")
	rates := &mspdi.Rates{}
	for _, p := range periods {
		rates.Periods = append(rates.Periods, mspdi.RatePeriod{RatesTo: stamp(0, p.end), StandardRate: decimal(p.value)})
	}
	return rates, err
}
