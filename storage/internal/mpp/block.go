package mpp

import (
	"encoding/binary"
	"math"
	"strconv"
	"time"
	"unicode/utf16"
)

// block is little-endian data. What lies past its end reads as zero, so no offset in a file can cause a panic.
type block []byte

// part returns n bytes from an offset, or nil unless all of them are there.
func (b block) part(at, n int) block {
	if at < 0 || n < 0 || at > len(b) || n > len(b)-at {
		return nil
	}
	return b[at : at+n]
}

// from returns all from an offset on.
func (b block) from(at int) block { return b.part(at, len(b)-at) }

func (b block) unsigned(at, size int) uint64 {
	var bytes [8]byte
	copy(bytes[:], b.part(at, size))
	return binary.LittleEndian.Uint64(bytes[:])
}

func (b block) uint8(at int) int     { return int(b.unsigned(at, 1)) }
func (b block) uint16(at int) int    { return int(b.unsigned(at, 2)) }
func (b block) int32(at int) int     { return int(int32(b.unsigned(at, 4))) }
func (b block) float(at int) float64 { return math.Float64frombits(b.unsigned(at, 8)) }

// text reads UTF-16, up to any zero.
func (b block) text() string {
	var units []uint16
	for at := 0; b.uint16(at) != 0; at += 2 {
		units = append(units, uint16(b.uint16(at)))
	}
	return string(utf16.Decode(units))
}

// Times are counted in tenths of a minute, and days from the last of 1983.
const (
	tick        = 6 * time.Second
	ticksPerDay = 24 * 60 * 10
	noDay       = 0xffff
)

// stamp writes a time as the XML does.
func stamp(days, ticks int) string {
	return time.Date(1983, time.December, 31+days, 0, 0, 0, 0, time.UTC).
		Add(time.Duration(ticks) * tick).Format("2006-01-02T15:04:05")
}

// date reads a time of day and a day. It is empty if there is none.
func (b block) date() string {
	ticks, days := b.uint16(0), b.uint16(2)
	if days == noDay || days == 0 {
		return ""
	}
	if ticks > ticksPerDay {
		ticks = 0 // a day without a time
	}
	return stamp(days, ticks)
}

func decimal(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }

// minutes writes a length of time as the XML does. A negative one stands for none.
func minutes(n float64) string {
	if !(n >= 0) {
		return ""
	}
	return "PT" + decimal(math.Abs(n)) + "M" // there is a negative zero
}

func flag(set bool) string {
	if set {
		return "1"
	}
	return "0"
}
