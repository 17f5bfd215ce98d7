package mpp

import (
	"maps"
	"slices"
	"time"
)

func taskRecord(uid, id int32, name string, start, finish moment, duration int32, more record) record {
	r := record{
		taskUID: uid, taskID: id, taskSortKey: float64(id + 1), taskName: name,
		taskStart: start, taskFinish: finish, taskDuration: duration,
	}
	maps.Copy(r, more)
	return r
}

func linkRecord(uid, from, to int32, more record) record {
	r := record{linkUID: uid, linkPredecessor: from, linkSuccessor: to}
	maps.Copy(r, more)
	return r
}

func assignmentRecord(uid, task, resource int32, work, regular float64) record {
	return record{
		assignmentUID: uid, assignmentTask: task, assignmentResource: resource,
		assignmentWork: workHours(work), assignmentRegularWork: workHours(regular),
	}
}

// shed is a project that has something of all that is read.
func shed() *sample {
	usual := dayOf(8, 12, 13, 17)
	lookUps, lookUpData := variableStreams(0, []record{{0: int32(7), 22: "North"}})
	const text1 = 188743731
	return &sample{
		format: "MSProject.MPP14",
		root:   map[int][]byte{keyProtection: {0}},
		properties: map[int][]byte{
			keyTitle: wide("Shed"), keyStart: pack(march(1, 8)), keyStatusDate: pack(march(3, 17)),
			keyCalendarName: wide("Site"), keyMinutesPerDay: pack(int32(480)), keyMinutesPerWeek: pack(int32(2400)),
			keyDefaultWeek: slices.Concat(dayOf(), usual, usual, usual, usual, usual, dayOf()),
		},
		other: streams{
			projectStorage + "TBkndOutlCode/VarMeta":  lookUps,
			projectStorage + "TBkndOutlCode/Var2Data": lookUpData,
			projectStorage + "TBkndTask/Props": propertiesStream(map[int][]byte{
				keyCustomFields: pack([]int32{26, 26, 1, text1, 16}, wide("Zone")),
			}),
		},
		tasks: shedTasks(),
		links: []record{
			linkRecord(1, 2, 3, nil),
			linkRecord(2, 3, 5, record{linkType: int16(3), linkLag: hours(24), linkLagFormat: int16(8)}),
			linkRecord(3, 2, 5, record{state: deletedRow}),
			linkRecord(4, 2, 6, record{linkLag: int32(50), linkLagFormat: int16(19)}),
		},
		resources: shedResources(),
		assignments: []record{
			assignmentRecord(1, 2, 1, 40, 32),
			assignmentRecord(2, 5, 2, 4, 4),
			assignmentRecord(3, 5, 3, 1, 1),
			assignmentRecord(4, 6, -65535, 8, 8),
			{assignmentUID: int32(5), assignmentTask: int32(6), assignmentResource: int32(1), leftOver: true},
		},
		calendars: shedCalendars(),
	}
}

func shedTasks() []record {
	const text1, text2 field = 51, 54
	inner := int16(2)
	return []record{
		{state: blankRow, taskUID: int32(-65536), taskID: int32(0)},
		taskRecord(0, 0, "Summary", march(1, 8), march(22, 17), hours(120), record{taskLevel: int16(0)}),
		taskRecord(3, 3, "Pour", march(3, 8), march(4, 17), hours(16), record{
			taskLevel: inner, taskPercentComplete: int16(25), taskActualStart: march(3, 8),
			taskRemainingDuration: hours(12), text1: pack(uint16(0x0701), int32(7), [20]byte{}),
		}),
		taskRecord(1, 1, "Base", march(1, 8), march(4, 17), hours(32), nil),
		taskRecord(2, 2, "Dig", march(1, 8), march(2, 17), hours(16), record{
			taskLevel: inner, taskPercentComplete: int16(100),
			taskActualStart: march(1, 8), taskActualFinish: march(2, 17),
			43: pack(march(1, 8)), 44: pack(march(1, 17)), text1: "South", text2: "Łódź",
			taskNotes: []byte(`{\rtf1\ansi Mind the caf\'e9\par and its drain\par}` + "\x00"),
		}),
		{state: blankRow, taskUID: int32(4), taskID: int32(4)},
		taskRecord(20, 5, "Deleted", march(1, 8), march(1, 17), hours(8), record{state: deletedRow}),
		// Its stored row number is stale.
		taskRecord(5, 5, "Frame", march(8, 8), march(8, 17), hours(8), record{
			taskID: int32(40), taskConstraintType: int16(4), taskConstraintDate: march(8, 8),
			taskDeadline: march(12, 17),
		}),
		taskRecord(6, 6, "Roof", march(1, 8), march(1, 17), hours(8), record{
			taskManual: true, taskManualStart: march(9, 8), taskManualFinish: march(9, 12),
			taskManualDuration: hours(4), taskManualDurationFormat: int16(5),
		}),
		taskRecord(7, 7, "Paint", march(1, 8), march(1, 17), hours(8), record{taskActive: false}),
		taskRecord(8, 8, "Guard", march(6, 10), march(6, 16), hours(6), record{
			taskCalendar: int32(3), taskIgnoresResourceCalendar: true,
			taskConstraintType: int16(2), taskConstraintDate: march(6, 10),
		}),
		taskRecord(9, 9, "Garden", march(1, 8), march(1, 17), hours(8), record{taskSubproject: true}),
		taskRecord(10, 10, "Permit", march(1, 8), march(1, 17), hours(8), record{taskExternal: true}),
	}
}

func shedResources() []record {
	const always int32 = 347155191 // the last minute of 2049
	available := func(units float64, end int32) []byte { return pack(units, int64(0), end) }
	rate := func(hourly float64, end int32) []byte { return pack(hourly, [32]byte{}, end) }
	list := func(entries ...[]byte) []byte {
		return pack(int32(len(entries)), [12]byte{}, slices.Concat(entries...))
	}
	return []record{
		{
			resourceUID: int32(2), resourceID: int32(2), resourceName: "Ann", resourceStandardRate: 60.0,
			resourceRates: list(rate(40, march(0, 0).inTicks()), rate(50, march(20, 0).inTicks()), rate(60, always)),
		},
		{
			resourceUID: int32(1), resourceID: int32(1), resourceName: "Crew", resourceStandardRate: 45.5,
			resourceMaxUnits: 30000.0,
			resourceAvailability: list(
				available(30000, march(15, 0).inTicks()), available(0, march(17, 0).inTicks()), available(20000, always)),
		},
		{resourceUID: int32(3), resourceID: int32(3), resourceName: "Timber", resourceIsWork: false},
	}
}

func shedCalendars() []record {
	const once, everyMonday = 1, 2
	shortFridays := pack(weekWith(map[time.Weekday][]byte{time.Friday: dayOf(8, 12)}),
		march(22, 0).Days, march(28, 0).Days, [8]byte{})
	return []record{
		{calendarUID: int32(1), calendarName: "Standard"},
		{calendarUID: int32(2), calendarName: "Site", calendarHours: pack(weekWith(nil),
			int32(2),
			exceptionIn(10, 11, "Fair", dayOf(), once, [4]byte{9, 9, 9, 9}),
			exceptionIn(15, 31, "Late start", dayOf(10, 17), weekly, [4]byte{everyMonday, 9, 2, 0}),
			int32(1), withName(shortFridays, "Spring"))},
		{calendarUID: int32(3), calendarName: "Saturdays", calendarHours: weekWith(
			map[time.Weekday][]byte{time.Saturday: dayOf(10, 24)})},
		{calendarUID: int32(4), calendarBase: int32(2), calendarResource: int32(2), calendarHours: pack(weekWith(nil),
			int32(1), exceptionIn(18, 18, "Dentist", dayOf(), once, [4]byte{}))},
	}
}
