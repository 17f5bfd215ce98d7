package mpp

import (
	"maps"
	"slices"
	"time"
)

// record is a row's values: a bool is a bit, a string or []byte is variable data, and any other is fixed.
type record map[field]any

// These keys of a record are not fields.
const (
	// state is its deletedRow and blankRow bits.
	state field = -1
	// leftOver puts it past the index's count. It must come last.
	leftOver field = -2
)

// moment is a date as a field holds it.
type moment struct{ Ticks, Days uint16 }

var never = moment{noDay, noDay}

// march returns an hour in March 2027, whose first is a Monday.
func march(day, hour int) moment {
	since := time.Date(2027, time.March, day, 0, 0, 0, 0, time.UTC).Sub(time.Date(1983, 12, 31, 0, 0, 0, 0, time.UTC))
	return moment{uint16(hour * 600), uint16(since / (24 * time.Hour))}
}

func (m moment) inTicks() int32 { return int32(m.Days)*ticksPerDay + int32(m.Ticks) }

func hours(n int32) int32         { return n * 600 }
func workHours(n float64) float64 { return n * 60_000 }

// sample is a project, to be written as MS Project would.
type sample struct {
	format                                          string
	root, properties                                map[int][]byte
	tasks, links, resources, assignments, calendars []record
	other                                           streams
	// reversed lists the fields in the opposite order, as another release might.
	reversed bool
}

func propertiesStream(values map[int][]byte) []byte {
	stream := pack([3]int32{}, int32(len(values)))
	for _, key := range slices.Sorted(maps.Keys(values)) {
		stream = append(stream, pack(int32(len(values[key])), int32(key), int32(0), padded(values[key], 2))...)
	}
	return stream
}

func (s *sample) streams() streams {
	out := streams{"\x01CompObj": []byte("Microsoft.Project 16.0\x00" + s.format + "\x00")}
	maps.Copy(out, s.other)
	s.writeTable(out, taskTable, s.tasks, record{
		taskUID: int32(0), taskID: int32(0), taskLevel: int16(1), taskStart: never, taskFinish: never,
		taskDuration: int32(0), taskDurationFormat: int16(7), taskCalendar: int32(-1), taskDeadline: never,
		taskConstraintType: int16(0), taskConstraintDate: never, taskPercentComplete: int16(0), taskResume: never,
		taskActualStart: never, taskActualFinish: never, taskRemainingDuration: int32(0), taskExternal: false,
		taskSubproject: false, taskIgnoresResourceCalendar: false, taskSortKey: 0.0, taskActive: true,
		taskManual: false, taskManualStart: never, taskManualFinish: never, taskManualDuration: int32(-1),
		taskManualDurationFormat: int16(7),
	})
	s.writeTable(out, linkTable, s.links, record{
		linkUID: int32(0), linkPredecessor: int32(0), linkSuccessor: int32(0),
		linkType: int16(1), linkLag: int32(0), linkLagFormat: int16(7),
	})
	s.writeTable(out, resourceTable, s.resources, record{
		resourceUID: int32(0), resourceID: int32(0), resourceMaxUnits: 10000.0, resourceStandardRate: 0.0,
		resourceIsWork: true,
	})
	s.writeTable(out, assignmentTable, s.assignments, record{
		assignmentUID: int32(0), assignmentTask: int32(0), assignmentResource: int32(0), assignmentUnits: 10000.0,
		assignmentWork: 0.0, assignmentRegularWork: 0.0, assignmentStart: never, assignmentFinish: never,
		assignmentLevellingDelay: int32(0),
	})
	s.writeTable(out, calendarTable, s.calendars, record{
		calendarUID: int32(0), calendarBase: int32(-1), calendarResource: int32(-1),
	})
	out["Props14"], out[projectStorage+"Props"] = propertiesStream(s.root), propertiesStream(s.properties)
	return out
}

// writeTable writes a table and its list of fields, which are those that usual has.
func (s *sample) writeTable(out streams, kind tableKind, records []record, usual record) {
	const firstOfSecondBlock = 1000
	var blocks [2][]field
	for _, f := range slices.Sorted(maps.Keys(usual)) {
		blocks[f/firstOfSecondBlock] = append(blocks[f/firstOfSecondBlock], f)
	}
	prefix := projectStorage + kind.storage
	var lists [2][]byte
	for i, name := range []string{"/Fixed", "/Fixed2"} {
		if s.reversed {
			slices.Reverse(blocks[i])
		}
		lists[i] = fieldList(blocks[i], usual)
		out[prefix+name+"Meta"], out[prefix+name+"Data"] = fixedStreams(blocks[i], records, usual)
	}
	s.properties[kind.firstBlockKey], s.properties[kind.mapKey] = lists[0], slices.Concat(lists[0], lists[1])
	out[prefix+"/VarMeta"], out[prefix+"/Var2Data"] = variableStreams(kind.uid, records)
}

func fieldList(fields []field, usual record) (list []byte) {
	next := 0
	for _, f := range fields {
		offset, size := notFixed, 2
		if _, isBit := usual[f].(bool); !isBit {
			offset, size = next, len(pack(usual[f]))
			next += size
		}
		list = append(list, pack(int32(0), int32(offset), int32(0), int32(f), [6]byte{}, uint16(size), int32(0))...)
	}
	return list
}

func fixedStreams(fields []field, records []record, usual record) (index, data []byte) {
	count := 0
	for _, r := range records {
		if r[leftOver] == nil {
			count++
		}
		values := maps.Clone(usual)
		maps.Copy(values, r)
		bits, content := make([]byte, len(fields)/8+1), []byte{}
		for i, f := range fields {
			if set, isBit := values[f].(bool); !isBit {
				content = append(content, pack(values[f])...)
			} else if set {
				bits[i/8] |= 1 << (i % 8)
			}
		}
		flags, _ := r[state].(int)
		if flags&blankRow != 0 {
			content = pack(r[taskUID], r[taskID], int64(0))
		}
		index = append(index, pack(int32(flags), int32(len(data)), bits)...)
		data = append(data, content...)
	}
	return pack(uint32(magic), int32(4), int32(count), int32(len(data)), index), data
}

func variableStreams(uid field, records []record) (index, data []byte) {
	for _, r := range records {
		for _, f := range slices.Sorted(maps.Keys(r)) {
			value, isVariable := r[f].([]byte)
			if text, isText := r[f].(string); isText {
				value, isVariable = wide(text), true
			}
			if isVariable {
				index = append(index, pack(r[uid], int32(len(data)), int32(f))...)
				data = append(data, pack(int32(len(value)), value)...)
			}
		}
	}
	return pack(uint32(magic), int32(0), int32(len(index)/12), [3]int32{}, index), data
}

// dayOf writes a day from the hours at which its shifts start and end.
func dayOf(edges ...int) []byte {
	var starts [6]uint16
	var lengths [10]uint32
	for i := 0; i < len(edges); i += 2 {
		starts[i/2], lengths[i/2] = uint16(600*edges[i]), uint32(600*(edges[i+1]-edges[i]))
	}
	return pack(uint16(0), uint16(len(edges)/2), int32(0), starts, lengths)
}

// weekWith writes a week that inherits its other days.
func weekWith(days map[time.Weekday][]byte) (week []byte) {
	for weekday := range time.Weekday(7) {
		day, own := days[weekday]
		if !own {
			day = padded([]byte{1}, daySize)
		}
		week = append(week, day...)
	}
	return week
}

func withName(entry []byte, name string) []byte {
	return pack(entry, int32(len(wide(name))), padded(wide(name), 4))
}

// exceptionIn writes an exception from one day of March to another.
func exceptionIn(from, to int, name string, day []byte, kind int32, pattern [4]byte) []byte {
	return withName(pack(march(from, 0).Days, march(to, 0).Days, [8]byte{}, day, kind, pattern, [8]byte{}), name)
}
