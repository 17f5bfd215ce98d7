package project

import "strings"

// Edge is one end of an activity or of a span of time.
type Edge uint8

// The two edges.
const (
	Start Edge = iota
	Finish
)

// LinkType says which edge of the predecessor holds back which edge of the successor.
type LinkType uint8

// The link types, named by the predecessor's edge and then the successor's.
const (
	FS LinkType = iota
	SS
	FF
	SF
)

var linkCodes = [...]string{FS: "FS", SS: "SS", FF: "FF", SF: "SF"}

// Link keeps an edge of the activity that holds it at least Lag after an edge of From.
type Link struct {
	From ID
	Type LinkType
	// Lag runs on the successor's own calendar, else the project's, unless Elapsed puts it on the clock.
	Lag     Work
	Elapsed bool
}

func (t LinkType) String() string { return linkCodes[t] }

// ParseLinkType reads a two-letter code in either case.
func ParseLinkType(code string) (LinkType, bool) {
	for t, known := range linkCodes {
		if strings.EqualFold(code, known) {
			return LinkType(t), true
		}
	}
	return FS, false
}

// Edges returns the predecessor's edge and the successor's.
func (t LinkType) Edges() (from, to Edge) {
	if t == FS || t == FF {
		from = Finish
	}
	if t == FF || t == SF {
		to = Finish
	}
	return from, to
}
