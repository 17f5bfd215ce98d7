package mpp

// properties is the values of a Props stream, by their keys.
type properties map[int]block

// The keys of the root's properties.
const (
	keyProtection   = 893386752
	keyPasswordHash = 893386756
	keyMask         = 893386759
)

// The keys of the project's properties.
const (
	keyStart          = 37748738
	keyFromStart      = 37748740
	keyTitle          = 37748744
	keyCalendarName   = 37748750
	keyCurrencySymbol = 37748752
	keyMinutesPerDay  = 37748765
	keyMinutesPerWeek = 37748766
	keyStatusDate     = 37748805
	keyDefaultWeek    = 37753736
)

// keyCustomFields is among a table's properties.
const keyCustomFields = 71303169

func parseProperties(stream block) (properties, error) {
	const header, entryHeader = 16, 12
	cut := incomplete("properties")
	if len(stream) < header {
		return nil, cut
	}
	found, at := properties{}, header
	for range stream.uint16(12) {
		value := stream.part(at+entryHeader, stream.int32(at))
		if value == nil {
			return nil, cut
		}
		found[stream.int32(at+4)] = value
		at += entryHeader + len(value) + len(value)%2
	}
	return found, nil
}

// alias returns the name that the planner gave a custom field, or nothing.
func (p properties) alias(fieldID int) string {
	// The list has its size twice, a count, and for each field its ID and where its name begins.
	const header, entrySize, sizeSize = 12, 8, 4
	list := p[keyCustomFields]
	for i := range min(list.int32(8), len(list)/entrySize) {
		if entry := list.part(header+i*entrySize, entrySize); entry.int32(0) == fieldID {
			return list.from(sizeSize + entry.int32(4)).text()
		}
	}
	return ""
}
