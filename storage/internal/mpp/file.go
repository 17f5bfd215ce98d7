package mpp

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
)

// ErrUnrecognised marks a compound file in which no MS Project plan can be found.
var ErrUnrecognised = errors.New("no plan can be read from this Office file")

const (
	saveAgain  = "open it in MS Project 2010 or later and save it as .mpp, or choose File > Save As > XML"
	getAnother = "Get another copy or, if MS Project opens it, choose File > Save As > XML"
)

// projectStorage holds the plan. Its neighbour holds the views.
const projectStorage = "   114/"

// file is an MPP14 file, opened as far as its properties.
type file struct {
	*container
	// mask is what some streams of a protected file are XORed with.
	mask       byte
	properties properties
}

func damaged(cause error) error {
	return fmt.Errorf("this MS Project file is damaged or cut short: %w. %s", cause, getAnother)
}

func damagedAt(place string, cause error) error {
	return damaged(fmt.Errorf("in %s, %w", place, cause))
}

func incomplete(what string) error { return fmt.Errorf("the list of %s is incomplete", what) }

func openFile(data []byte) (*file, error) {
	c, whole := openContainer(data)
	if !whole {
		return nil, fmt.Errorf("%w: it is damaged or cut short. %s", ErrUnrecognised, getAnother)
	}
	if err := checkFormat(c); err != nil {
		return nil, err
	}
	f := &file{container: c}
	root, err := f.readProperties(c.read("Props14"))
	if err != nil {
		return nil, err
	}
	// A password that only reserves writing has another bit.
	const toOpen = 1
	protection := root[keyProtection].uint8(0)
	if protection&toOpen != 0 && root[keyPasswordHash] != nil {
		return nil, errors.New("this MS Project file is protected by a password: in MS Project, " +
			"save it without one (File > Save As > Tools > General Options), or as XML")
	}
	if code := root[keyMask].uint8(0); protection != 0 && code != 0 {
		f.mask = byte(0xff - code)
	}
	f.properties, err = f.readProperties(f.stream("Props"))
	return f, err
}

var (
	formatName = regexp.MustCompile(`MSProject\.(MP[PT]|GLOBAL)(\d+)`)
	// olderReleases is by the number of the format.
	olderReleases = map[string]string{"4": "4 or 95", "8": "98", "9": "2000 to 2003", "12": "2007"}
)

func checkFormat(c *container) error {
	identity, _ := c.read("CompObj") // without it, the streams' names tell
	name := formatName.FindSubmatch(identity)
	switch {
	case c.has("Props14") && (name == nil || string(name[2]) == "14"):
		return nil
	case name == nil:
		return fmt.Errorf("%w: it is neither an MS Project file nor an .xlsx workbook. "+
			"Save the plan as .mpp, MS Project XML, .xlsx or CSV", ErrUnrecognised)
	}
	version := string(name[2])
	if release, older := olderReleases[version]; older {
		return fmt.Errorf("this file is in the format of MS Project %s (MPP%s), which cannot be read: %s",
			release, version, saveAgain)
	}
	if version == "14" {
		return damaged(errors.New("its part Props14 is missing"))
	}
	return fmt.Errorf("this MS Project file is in the unknown format MPP%.10s: "+
		"in MS Project, choose File > Save As > XML", version)
}

func (f *file) readProperties(stream block, err error) (properties, error) {
	if err != nil {
		return nil, damaged(err)
	}
	found, err := parseProperties(stream)
	if err != nil {
		return nil, damaged(err)
	}
	return found, nil
}

// stream returns one of the project's streams, unmasked. The file does not say which ones are masked,
// but those that can be are mostly zeros, and so have the mask in their place.
func (f *file) stream(name string) (block, error) {
	data, err := f.read(projectStorage + name)
	if f.mask != 0 && maskable.MatchString(name) && bytes.Count(data, []byte{f.mask}) > bytes.Count(data, []byte{0}) {
		for i := range data {
			data[i] ^= f.mask
		}
	}
	return data, err
}

var maskable = regexp.MustCompile(`(Props|Fixed2?Data)$`)
