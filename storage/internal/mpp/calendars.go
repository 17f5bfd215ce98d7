package mpp

import (
	"strconv"
	"time"

	"maoa/storage/internal/mspdi"
)

const (
	calendarName     field = 1
	calendarBase     field = 6
	calendarResource field = 7
	calendarHours    field = 8
	calendarUID      field = 9
)

var calendarTable = tableKind{
	name: "calendars", storage: "TBkndCal", mapKey: 131094, firstBlockKey: 50331670, uid: calendarUID,
	required: []field{calendarBase, calendarResource},
}

const (
	daySize    = 60
	weekSize   = 7 * daySize
	mostShifts = 5
)

func (d *decoder) readCalendars() error {
	t, err := d.table(calendarTable)
	if err != nil {
		return err
	}
	d.resourceCalendars = map[int]string{}
	projectCalendar := d.properties[keyCalendarName].text()
	for _, r := range t.rows {
		isBase := r.int(calendarBase) <= 0 || r.int(calendarBase) == r.uid
		c := mspdi.Calendar{UID: r.number(calendarUID), Name: r.text(calendarName), IsBaseCalendar: flag(isBase)}
		if isBase {
			c.WeekDays = weekOf(d.properties[keyDefaultWeek]) // for the days that it does not set
		} else {
			c.BaseCalendarUID = r.number(calendarBase)
			d.resourceCalendars[r.int(calendarResource)] = c.UID
		}
		if isBase && c.Name == projectCalendar && d.doc.CalendarUID == "" {
			d.doc.CalendarUID = c.UID
		}
		place := named("calendar", c.UID, c.Name)
		if err := readHours(&c, r.value(calendarHours)); err != nil {
			return damagedAt(place, err)
		}
		d.doc.Calendars = append(d.doc.Calendars, placed(d, c, place))
	}
	if d.doc.CalendarUID == "" {
		d.notes.Lead(nil, "the project's calendar, “%s”, is not in the file; the standard one was used", projectCalendar)
	}
	return nil
}

// readHours reads a calendar's week, its exceptions and its work weeks, which follow one another.
func readHours(c *mspdi.Calendar, stored block) error {
	const countSize = 4
	if len(stored) > 0 && len(stored) < weekSize {
		return incomplete("weekdays")
	}
	c.WeekDays = append(c.WeekDays, weekOf(stored)...)
	rest := stored.from(weekSize)
	count := rest.uint16(0)
	rest = rest.from(countSize)
	for range count {
		entry, name, after := namedEntry(rest, exceptionSize)
		if entry == nil {
			return incomplete("exceptions")
		}
		c.Exceptions, rest = append(c.Exceptions, exceptionOf(entry, name)), after
	}
	const workWeekSize = weekSize + 16
	count = rest.uint16(0)
	rest = rest.from(countSize)
	for range count {
		entry, name, after := namedEntry(rest, workWeekSize)
		if entry == nil {
			return incomplete("work weeks")
		}
		week := mspdi.WorkWeek{Name: name, TimePeriod: daysOf(entry.from(weekSize)), WeekDays: weekOf(entry)}
		c.WorkWeeks, rest = append(c.WorkWeeks, week), after
	}
	return nil
}

// namedEntry takes an entry that ends in the length of a name, which follows it padded to four bytes.
// The entry is nil if either is cut short.
func namedEntry(list block, size int) (entry block, name string, rest block) {
	stored := list.part(size, list.int32(size-4))
	if stored == nil {
		return nil, "", nil
	}
	return list[:size], stored.text(), list.from(size + (len(stored)+3)/4*4)
}

func daysOf(b block) mspdi.TimePeriod {
	return mspdi.TimePeriod{FromDate: stamp(b.uint16(0), 0), ToDate: stamp(b.uint16(2), 0)}
}

// weekOf returns the days, from Sunday, that a week sets and does not inherit.
func weekOf(week block) (days []mspdi.WeekDay) {
	const inherited = 1
	for i := range 7 {
		if day := week.part(i*daySize, daySize); day != nil && day.uint16(0) != inherited {
			working, times := shiftsOf(day)
			days = append(days, mspdi.WeekDay{DayType: strconv.Itoa(i + 1), DayWorking: working, WorkingTimes: times})
		}
	}
	return days
}

// shiftsOf reads a day: a count of shifts, their starts, and their lengths.
func shiftsOf(day block) (working string, times *mspdi.WorkingTimes) {
	const countAt, startsAt, lengthsAt = 2, 8, 20
	clock := func(ticks int) string { return time.Time{}.Add(time.Duration(ticks) * tick).Format(time.TimeOnly) }
	times = &mspdi.WorkingTimes{}
	for i := range min(day.uint16(countAt), mostShifts) {
		start, length := day.uint16(startsAt+2*i), day.uint16(lengthsAt+4*i)
		if length > 0 {
			times.Times = append(times.Times, mspdi.WorkingTime{FromTime: clock(start), ToTime: clock(start + length)})
		}
	}
	return flag(len(times.Times) > 0), times
}
