package ical

import (
	"bytes"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	ics "github.com/arran4/golang-ical"

	"maoa/solver/project"
)

func TestAnotherParserReadsBackWhatIsWritten(t *testing.T) {
	written := time.Date(2027, time.March, 1, 12, 0, 0, 0, time.FixedZone("", 3600))
	day := project.TimeOf(written).Midnight()
	night := project.Interval{Start: day + 22*project.Hour, Finish: day + 30*project.Hour}
	awkward := strings.Repeat("Küche; 厨房, C:\\new 🙂\n", 9) + "END:VEVENT"
	data := Write("Site", []Event{
		{Interval: project.Interval{Start: day, Finish: day + 2*project.Day}, AllDay: true, UID: "a", Summary: awkward},
		{Interval: night, UID: "b", Summary: "a\x00\r\nb"},
	}, written)
	for line := range strings.Lines(string(data)) {
		if text, ended := strings.CutSuffix(line, "\r\n"); !ended || len(text) > 75 || !utf8.ValidString(text) {
			t.Errorf("the line %q is not allowed", line)
		}
	}
	calendar, err := ics.ParseCalendar(bytes.NewReader(data))
	if err != nil || len(calendar.Events()) != 2 {
		t.Fatalf("%v in\n%s", err, data)
	}
	for i, want := range []map[ics.ComponentProperty]string{
		{"UID": "a", "SUMMARY": awkward, "DTSTART": "20270301", "DTEND": "20270303", "DTSTAMP": "20270301T110000Z"},
		{"UID": "b", "SUMMARY": "a \nb", "DTSTART": "20270301T220000", "DTEND": "20270302T060000"},
	} {
		for property, value := range want {
			if got := calendar.Events()[i].GetProperty(property).Value; got != value {
				t.Errorf("event %d has the %s %q, want %q", i, property, got, value)
			}
		}
	}
	if kind := calendar.Events()[0].GetProperty("DTEND").ICalParameters["VALUE"]; len(kind) != 1 || kind[0] != "DATE" {
		t.Errorf("a whole day's end is of type %v", kind)
	}
}

func TestALaterFileHasAHigherSequence(t *testing.T) {
	for after, want := range map[time.Duration]string{-time.Hour: "SEQUENCE:0\r", time.Minute: "SEQUENCE:60\r"} {
		if data := Write("", []Event{{}}, sequenceEpoch.Add(after)); !bytes.Contains(data, []byte(want)) {
			t.Errorf("%q is not in\n%s", want, data)
		}
	}
}
