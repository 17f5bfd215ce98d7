package mpp

import (
	"encoding/binary"
	"maps"
	"slices"
	"strings"
	"unicode/utf16"
)

// pack writes numbers of fixed size, and slices of them, one after another.
func pack(values ...any) (data []byte) {
	for _, value := range values {
		var err error
		if data, err = binary.Append(data, binary.LittleEndian, value); err != nil {
			panic(err)
		}
	}
	return data
}

func wide(text string) []byte { return pack(utf16.Encode([]rune(text + "\x00"))) }

func padded(data []byte, multiple int) []byte {
	return slices.Concat(data, make([]byte, (multiple-len(data)%multiple)%multiple))
}

// streams is the content of a compound file, by path.
type streams map[string][]byte

const (
	endOfChain = -2
	noEntry    = -1
)

// allocation is sectors of one size, with the table that chains them.
type allocation struct {
	sectorSize int
	data       []byte
	next       []int32
}

func (a *allocation) add(content []byte) (first int32) {
	if len(content) == 0 {
		return endOfChain
	}
	first = int32(len(a.next))
	a.data = append(a.data, padded(content, a.sectorSize)...)
	for len(a.next) < len(a.data)/a.sectorSize {
		a.next = append(a.next, int32(len(a.next)+1))
	}
	a.next[len(a.next)-1] = endOfChain
	return first
}

type directoryEntry struct {
	Name               [64]byte
	NameLength         uint16
	Kind, Colour       uint8
	Left, Right, Child int32
	_                  [36]byte
	First              int32
	Size               int64
}

// compound writes a compound file of version 3, with each storage's children in a chain.
func (s streams) compound() []byte {
	const storage, stream, root, leastLarge = 1, 2, 5, 4096
	large, small := allocation{sectorSize: 512}, allocation{sectorSize: 64}
	entries := []directoryEntry{{Kind: root, Left: noEntry, Right: noEntry, Child: noEntry}}
	known := map[string]int32{}
	for _, path := range slices.Sorted(maps.Keys(s)) {
		at, prefix := int32(0), ""
		for name := range strings.SplitSeq(path, "/") {
			prefix += "/" + name
			if known[prefix] == 0 {
				entry := directoryEntry{Kind: storage, Left: noEntry, Right: entries[at].Child, Child: noEntry}
				entry.NameLength = uint16(copy(entry.Name[:], wide(name)))
				known[prefix] = int32(len(entries))
				entries[at].Child = known[prefix]
				entries = append(entries, entry)
			}
			at = known[prefix]
		}
		home := &small
		if len(s[path]) >= leastLarge {
			home = &large
		}
		entries[at].Kind, entries[at].First, entries[at].Size = stream, home.add(s[path]), int64(len(s[path]))
	}
	entries[0].First, entries[0].Size = large.add(small.data), int64(len(small.data))
	smallTable := padded(pack(small.next), 512)
	smallTableAt, directoryAt := large.add(smallTable), large.add(pack(entries))

	table := padded(pack(large.next), 512)
	var tableSectors [109]int32
	for i := range tableSectors {
		tableSectors[i] = noEntry
		if i < len(table)/512 {
			tableSectors[i] = int32(len(large.next) + i)
		}
	}
	header := pack([]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), [16]byte{}, []uint16{0x3e, 3, 0xfffe, 9, 6}, [10]byte{},
		[]int32{int32(len(table) / 512), directoryAt, 0, leastLarge, smallTableAt, int32(len(smallTable) / 512)},
		[]int32{endOfChain, 0}, tableSectors)
	return slices.Concat(header, large.data, table)
}
