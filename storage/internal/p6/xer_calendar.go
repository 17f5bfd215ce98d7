package p6

import (
	"strconv"
	"strings"
	"time"

	"maoa/solver/project"
)

// element is a part of a calendar's data, which is written (0||name(key|value|key|value)(elements)).
type element struct {
	name       string
	attributes map[string]string
	children   []element
}

// The data of a calendar nests four deep: itself, its week, a day and a shift.
const deepestElement = 8

// parseElement returns the element that data begins with, and what follows it.
func parseElement(data string, depth int) (e element, rest string, ok bool) {
	head, rest, opened := strings.Cut(strings.TrimPrefix(data, "("), "(")
	attributes, rest, closed := strings.Cut(rest, ")(")
	if !opened || !closed || depth > deepestElement {
		return e, "", false
	}
	_, e.name, _ = strings.Cut(head, "||")
	e.attributes = map[string]string{}
	for pairs := strings.Split(attributes, "|"); len(pairs) >= 2; pairs = pairs[2:] {
		e.attributes[pairs[0]] = pairs[1]
	}
	for strings.HasPrefix(rest, "(") {
		var child element
		if child, rest, ok = parseElement(rest, depth+1); !ok {
			return e, "", false
		}
		e.children = append(e.children, child)
	}
	rest, ok = strings.CutPrefix(rest, "))")
	return e, rest, ok
}

// readData reads the week and the exceptions. Data that cannot be read marks the calendar as damaged.
func (c *calendar) readData(data string) {
	data = strings.Map(func(r rune) rune {
		if r <= ' ' || r == '\x7f' {
			return -1
		}
		return r
	}, data)
	if data == "" {
		return
	}
	root, _, ok := parseElement(data, 0)
	c.damaged = !ok
	for _, part := range root.children {
		for _, day := range part.children {
			switch part.name {
			case "DaysOfWeek":
				c.readWeekday(day)
			case "Exceptions":
				c.readException(day)
			}
		}
	}
}

func (c *calendar) readWeekday(day element) {
	number, err := strconv.Atoi(day.name)
	if err != nil || number < 1 || number > len(c.week) {
		c.damaged = true
		return
	}
	c.week[number-1] = c.readShifts(day)
}

func (c *calendar) readException(day element) {
	dayZero := project.TimeOf(time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC))
	number, err := strconv.ParseInt(day.attributes["d"], 10, 32)
	if err != nil {
		c.damaged = true
		return
	}
	c.setException(dayZero+project.Time(number)*project.Day, c.readShifts(day))
}

func (c *calendar) readShifts(day element) []project.Shift {
	var shifts []project.Shift
	for _, shift := range day.children {
		from, hasStart := clockTime(shift.attributes["s"])
		to, hasFinish := clockTime(shift.attributes["f"])
		if hasStart && hasFinish {
			shifts = append(shifts, project.Shift{From: from, To: to})
		} else if shift.attributes["s"]+shift.attributes["f"] != "" {
			c.damaged = true
		}
	}
	return tidyShifts(shifts)
}
