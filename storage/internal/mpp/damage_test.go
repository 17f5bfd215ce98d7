package mpp

import (
	"bytes"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/storage/internal/report"
)

func wantRefusal(t *testing.T, s streams, want string) {
	t.Helper()
	if _, err := Read(s.compound(), &report.Report{}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestRefusalsNameTheCauseAndThePlace(t *testing.T) {
	for want, change := range map[string]func(s *sample){
		"MS Project 98 (MPP8), which cannot be read: open it": func(s *sample) { s.format = "MSProject.MPP8" },
		"MS Project 2000 to 2003 (MPP9)":                      func(s *sample) { s.format = "MSProject.MPT9" },
		"MS Project 2007 (MPP12)":                             func(s *sample) { s.format = "MSProject.MPP12" },
		"unknown format MPP17":                                func(s *sample) { s.format = "MSProject.MPP17" },
		"protected by a password: in MS Project, save it": func(s *sample) {
			s.root[keyProtection], s.root[keyPasswordHash] = []byte{1}, []byte("hash")
		},
		"the file has no tasks":                            func(s *sample) { s.tasks = s.tasks[:2] },
		"task 3, “Pour”: a link's Type is 9":               func(s *sample) { s.links[0][linkType] = int16(9) },
		"table of tasks, two records have the unique ID 3": func(s *sample) { s.tasks[3][taskUID] = int32(3) },
		"resource 2, “Ann”, the list of rates is incomplete": func(s *sample) {
			s.resources[0][resourceRates] = []byte{0xff, 0xff}
		},
		"calendar 1, “Standard”, the list of exceptions is incomplete": func(s *sample) {
			s.calendars[0][calendarHours] = pack(weekWith(nil), int32(60000))
		},
	} {
		s := shed()
		change(s)
		wantRefusal(t, s.streams(), want)
	}
	wantRefusal(t, streams{"WordDocument": {1}}, "neither an MS Project file nor")
}

func TestAStreamThatIsMissingOrCutIsRefused(t *testing.T) {
	for _, name := range []string{
		"Props", "TBkndTask/FixedMeta", "TBkndTask/FixedData", "TBkndTask/Fixed2Meta", "TBkndTask/Fixed2Data",
		"TBkndTask/VarMeta", "TBkndTask/Var2Data", "TBkndCons/FixedData", "TBkndRsc/FixedData",
		"TBkndAssn/FixedMeta", "TBkndCal/Var2Data", "TBkndOutlCode/Var2Data",
	} {
		s, name := shed().streams(), projectStorage+name
		s[name] = s[name][:len(s[name])/2]
		wantRefusal(t, s, "damaged or cut short")
		delete(s, name)
		wantRefusal(t, s, "is missing")
	}
}

func TestACutFileIsRefusedUnlessThePlanIsWhole(t *testing.T) {
	want, _ := mustRead(t, shed().streams())
	data := shed().streams().compound()
	for length := 0; length < len(data); length += 61 {
		got, err := Read(data[:length], &report.Report{})
		if err == nil && !got.Equal(want) || err != nil && !strings.Contains(err.Error(), "damaged or cut short") {
			t.Errorf("%d of %d bytes give %v", length, len(data), err)
		}
	}
}

func TestNoNumberInTheFileSizesAnAllocation(t *testing.T) {
	const most = 16 << 20
	whole := shed().streams().compound()
	var before, after runtime.MemStats
	for at := 0; at < len(whole); at += 4 {
		if block(whole).int32(at) == 0 && at > headerSize {
			continue // mostly padding
		}
		data := bytes.Clone(whole)
		copy(data[at:], pack(int32(0x7ff0fff0)))
		runtime.ReadMemStats(&before)
		_, err := decode(data, &report.Report{})
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; used > most {
			t.Errorf("a large number at %d takes %d bytes, and gives %v", at, used, err)
		}
	}
}

// wantDrawable checks that a file is refused, or has a time for each activity.
func wantDrawable(t *testing.T, data []byte) {
	t.Helper()
	p, err := Read(data, &report.Report{})
	if err != nil || p.Validate() != nil {
		return
	}
	if earliest, _ := solver.For(p).Earliest(); len(earliest) != len(p.Activities) {
		t.Fatal("the plan cannot be drawn")
	}
}

// FuzzTables changes one stream inside a sound container, so that every input gets past it.
func FuzzTables(f *testing.F) {
	sound := shed().streams()
	names := slices.Sorted(maps.Keys(sound))
	for i, name := range names {
		f.Add(uint8(i), sound[name])
	}
	f.Fuzz(func(t *testing.T, which uint8, content []byte) {
		changed := maps.Clone(sound)
		changed[names[int(which)%len(names)]] = content
		wantDrawable(t, changed.compound())
	})
}

// FuzzContainer overwrites a part of the whole file.
func FuzzContainer(f *testing.F) {
	sound := shed().streams().compound()
	for _, at := range []int{30, 44, 48, 60, 68, 76, len(sound) - 1000, len(sound) - 512} {
		f.Add(uint16(at), []byte{1, 0, 0, 0})
	}
	f.Fuzz(func(t *testing.T, at uint16, patch []byte) {
		data := bytes.Clone(sound)
		copy(data[int(at)%len(data):], patch)
		wantDrawable(t, data)
	})
}
