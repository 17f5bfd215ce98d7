package mpp

import (
	"strconv"

	"maoa/storage/internal/mspdi"
)

const exceptionSize = 92

// The ways in which an exception recurs, numbered as in the XML.
const (
	yearlyByDate      = 2
	yearlyByPosition  = 3
	monthlyByDate     = 4
	monthlyByPosition = 5
	weekly            = 6
	everyFewDays      = 7
)

func exceptionOf(entry block, name string) mspdi.Exception {
	const dayAt, kindAt, patternAt = 12, 72, 76
	kind := entry.uint16(kindAt)
	e := mspdi.Exception{Name: name, TimePeriod: daysOf(entry), Type: strconv.Itoa(kind)}
	e.DayWorking, e.WorkingTimes = shiftsOf(entry.from(dayAt))

	// The bytes of a pattern that its kind does not use hold leftovers.
	pattern := entry.from(patternAt)
	byteAt := func(at int) string { return strconv.Itoa(pattern.uint8(at)) }
	period := strconv.Itoa(pattern.uint16(2))
	switch kind {
	case yearlyByDate:
		e.Month, e.MonthDay = byteAt(0), byteAt(1)
	case yearlyByPosition:
		e.Month, e.MonthPosition, e.MonthItem = byteAt(0), byteAt(1), byteAt(2)
	case monthlyByDate:
		e.MonthDay, e.Period = byteAt(0), period
	case monthlyByPosition:
		e.MonthPosition, e.MonthItem, e.Period = byteAt(0), byteAt(1), period
	case weekly:
		e.DaysOfWeek, e.Period = byteAt(0), period
	case everyFewDays:
		e.Period = strconv.Itoa(pattern.uint16(0))
	}
	return e
}
