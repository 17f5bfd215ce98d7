// Package ical writes calendars in the iCalendar format of RFC 5545.
package ical

import (
	"bytes"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"maoa/solver/project"
)

// Event is a time on the wall clock, in no zone.
type Event struct {
	project.Interval
	// AllDay writes the days alone. The interval must then run from midnight to midnight.
	AllDay bool
	// UID is the same in every file that has this event.
	UID                  string
	Summary, Description string
}

// sequenceEpoch keeps a count of seconds within the format's 32 bits until 2093.
var sequenceEpoch = time.Date(2025, time.January, 1, 0, 0, 0, 0, time.UTC)

// Write returns a calendar, which must have an event to be valid. written is when it is made: calendar programs
// replace an event by one with the same UID and a higher SEQUENCE, so that is counted from the clock.
func Write(name string, events []Event, written time.Time) []byte {
	var out lines
	out.put("BEGIN", "VCALENDAR")
	out.put("VERSION", "2.0")
	out.put("PRODID", "-//MAOA Planner//Team calendar//EN")
	out.put("X-WR-CALNAME", escape(name))
	sequence := strconv.Itoa(max(0, int(written.Sub(sequenceEpoch)/time.Second)))
	for _, e := range events {
		out.put("BEGIN", "VEVENT")
		out.put("UID", escape(e.UID))
		out.put("DTSTAMP", written.UTC().Format("20060102T150405Z"))
		out.put("SEQUENCE", sequence)
		parameter, layout := "", "20060102T150405"
		if e.AllDay {
			parameter, layout = ";VALUE=DATE", "20060102"
		}
		out.put("DTSTART"+parameter, e.Start.Clock().Format(layout))
		out.put("DTEND"+parameter, e.Finish.Clock().Format(layout))
		out.put("SUMMARY", escape(e.Summary))
		out.put("DESCRIPTION", escape(e.Description))
		out.put("END", "VEVENT")
	}
	out.put("END", "VCALENDAR")
	return out.Bytes()
}

type lines struct{ bytes.Buffer }

// put writes a content line, folded between characters as section 3.1 asks.
func (l *lines) put(name, value string) {
	const mostOctets = 75
	line := name + ":" + value
	for len(line) > mostOctets {
		cut := mostOctets
		for !utf8.RuneStart(line[cut]) {
			cut--
		}
		l.WriteString(line[:cut] + "\r\n")
		line = " " + line[cut:]
	}
	l.WriteString(line + "\r\n")
}

var escapes = strings.NewReplacer(`\`, `\\`, ";", `\;`, ",", `\,`, "\r\n", `\n`, "\n", `\n`, "\r", `\n`)

// escape writes a value of type TEXT, as in section 3.3.11. That has no control characters but the tab.
func escape(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return ' '
		}
		return r
	}, escapes.Replace(text))
}
