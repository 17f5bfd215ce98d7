// Package mpp reads the binary files of MS Project 2010 and later, whose format is named MPP14.
//
// It decodes a file into the document that MS Project would have written as XML, and leaves the meaning of that
// to package mspdi. So the two forms of a project give the same plan.
//
// Microsoft publishes no specification. A file is a compound file, with a list of properties and a storage for
// each table. The properties list each table's fields, and where a row has them: at an offset in one of two
// blocks of fixed data, as a bit in that block's index, or among the variable data under the row's unique ID.
package mpp

import (
	"fmt"
	"strconv"

	"maoa/solver/project"
	"maoa/storage/internal/mspdi"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xmlfile"
)

type decoder struct {
	*file
	notes *report.Report
	doc   mspdi.Document
	// places names the document and its elements, for messages.
	places []string

	// These are by unique ID.
	taskIndex         map[int]int
	resourceCalendars map[int]string
	lookupValues      map[int]string // nil until needed
}

// Read parses an .mpp or .mpt file.
func Read(data []byte, notes *report.Report) (*project.Project, error) {
	d, err := decode(data, notes)
	if err != nil {
		return nil, err
	}
	return mspdi.ReadDocument(d.doc, d.places, notes)
}

func decode(data []byte, notes *report.Report) (*decoder, error) {
	f, err := openFile(data)
	if err != nil {
		return nil, err
	}
	d := &decoder{file: f, notes: notes, places: []string{"the project's information"}}
	d.readInformation()
	for _, read := range []func() error{d.readCalendars, d.readTasks, d.readLinks, d.readResources, d.readAssignments} {
		if err := read(); err != nil {
			return nil, err
		}
	}
	return d, nil
}

func (d *decoder) readInformation() {
	p := d.properties
	d.doc.Title = p[keyTitle].text()
	d.doc.StartDate = p[keyStart].date()
	d.doc.StatusDate = p[keyStatusDate].date()
	d.doc.CurrencySymbol = p[keyCurrencySymbol].text()
	d.doc.MinutesPerDay = strconv.Itoa(p[keyMinutesPerDay].int32(0))
	d.doc.MinutesPerWeek = strconv.Itoa(p[keyMinutesPerWeek].int32(0))
	if fromStart := p[keyFromStart]; fromStart != nil {
		d.doc.ScheduleFromStart = flag(fromStart.uint16(0) != 0)
	}
}

// placed gives an element the words by which messages point to it.
func placed[T any](d *decoder, element T, place string) xmlfile.Lined[T] {
	d.places = append(d.places, place)
	return xmlfile.Lined[T]{Line: len(d.places), Value: element}
}

// named is the place of a task, a resource or a calendar.
func named(kind, number, name string) string {
	if name = report.OneLine(name); name == "" {
		return kind + " " + number
	}
	return fmt.Sprintf("%s %s, “%s”", kind, number, text.Excerpt(name))
}
