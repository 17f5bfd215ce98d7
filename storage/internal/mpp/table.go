package mpp

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// field is the number of a column: the low half of its ID in MS Project's object model.
type field int

// tableKind says where one of the file's tables is, and what it must have.
type tableKind struct {
	name, storage string
	// mapKey is the property that lists its fields. firstBlockKey lists those of them that are in the first block.
	mapKey, firstBlockKey int
	uid                   field
	required              []field
}

// location is where a table keeps a field. A row has two blocks, each with fixed data and a bit for every field.
type location struct {
	block, bit   int
	offset, size int
}

// notFixed is the offset of a field that is only its bit, or is among the variable data.
const notFixed = 0xffff

type cell struct {
	uid   int
	field field
}

type table struct {
	fields   map[field]location
	variable map[cell]block
	// rows leaves out the deleted and the blank. blanks has the data of the blank.
	rows   []row
	blanks []block
}

// half is a row's part in one block.
type half struct {
	state      int
	bits, data block
}

// The bits of a row's state.
const (
	deletedRow = 2
	blankRow   = 4
)

type row struct {
	table  *table
	uid    int
	halves [2]half
}

// magic begins the indexes of fixed and of variable data.
const magic = 0xfadfadba

func (f *file) table(kind tableKind) (*table, error) {
	t, err := f.readTable(kind)
	if err != nil {
		return nil, damagedAt("the table of "+kind.name, err)
	}
	return t, nil
}

func (f *file) readTable(kind tableKind) (*table, error) {
	t := &table{}
	counts, err := t.mapFields(f.properties[kind.mapKey], f.properties[kind.firstBlockKey], kind)
	if err != nil {
		return nil, err
	}
	if t.variable, err = f.variableData(kind.storage); err != nil {
		return nil, err
	}
	first, err := f.fixedData(kind.storage+"/Fixed", counts[0], ownCount)
	if err != nil {
		return nil, err
	}
	second := make([]half, len(first))
	if slices.ContainsFunc(kind.required, func(f field) bool { return t.fields[f].block == 1 }) {
		// The second index has a count too, but MS Project does not always keep it up to date.
		if second, err = f.fixedData(kind.storage+"/Fixed2", counts[1], len(first)); err != nil {
			return nil, err
		}
	}
	seen := map[int]bool{}
	for i, h := range first {
		r := row{table: t, halves: [2]half{h, second[i]}}
		r.uid = r.int(kind.uid)
		switch {
		case h.state&deletedRow != 0:
		case h.state&blankRow != 0:
			t.blanks = append(t.blanks, h.data)
		case !r.isWhole(kind):
			return nil, fmt.Errorf("record %d is incomplete", i+1)
		case seen[r.uid]:
			return nil, fmt.Errorf("two records have the unique ID %d", r.uid)
		default:
			seen[r.uid] = true
			t.rows = append(t.rows, r)
		}
	}
	return t, nil
}

// mapFields finds the fields, whose places differ from file to file. It returns how many each block has.
func (t *table) mapFields(all, inFirstBlock block, kind tableKind) (counts [2]int, err error) {
	const entrySize = 28
	counts[0] = len(inFirstBlock) / entrySize
	counts[1] = len(all)/entrySize - counts[0]
	if counts[0] == 0 || counts[1] < 0 {
		return counts, errors.New("the list of fields is missing")
	}
	t.fields = map[field]location{}
	for i := range len(all) / entrySize {
		entry := all.part(i*entrySize, entrySize)
		at := location{bit: i, offset: entry.uint16(4), size: entry.uint16(22)}
		if i >= counts[0] {
			at.block, at.bit = 1, i-counts[0]
		}
		t.fields[field(entry.uint16(12))] = at
	}
	for _, f := range append([]field{kind.uid}, kind.required...) {
		if _, listed := t.fields[f]; !listed {
			return counts, fmt.Errorf("field %d is missing", f)
		}
	}
	return counts, nil
}

// ownCount asks for as many entries as an index says it has.
const ownCount = -1

// index returns the entries of a FixedMeta or VarMeta. Past their count lie leftovers of earlier saves,
// which may look like live rows.
func (f *file) index(name string, header, entrySize, count int) ([]block, error) {
	stream, err := f.stream(name)
	if err != nil {
		return nil, err
	}
	if count == ownCount {
		count = stream.int32(8)
	}
	if stream.unsigned(0, 4) != magic || count < 0 || count > (len(stream)-header)/entrySize {
		return nil, errors.New("an index does not match its length")
	}
	var entries []block
	for at := header; len(entries) < count; at += entrySize {
		entries = append(entries, stream.part(at, entrySize))
	}
	return entries, nil
}

func (f *file) fixedData(prefix string, fields, count int) ([]half, error) {
	const header, bitsAt = 16, 8
	entries, err := f.index(prefix+"Meta", header, bitsAt+fields/8+1, count)
	if err != nil || len(entries) == 0 {
		return nil, err
	}
	data, err := f.stream(prefix + "Data")
	if err != nil {
		return nil, err
	}
	halves := make([]half, len(entries))
	for i, entry := range entries {
		halves[i] = half{state: entry.uint16(0), bits: entry.from(bitsAt), data: data.from(entry.int32(4))}
	}
	return halves, nil
}

func (f *file) variableData(storage string) (map[cell]block, error) {
	const header, entrySize, lengthSize = 24, 12, 4
	entries, err := f.index(storage+"/VarMeta", header, entrySize, ownCount)
	if err != nil || len(entries) == 0 {
		return nil, err
	}
	data, err := f.stream(storage + "/Var2Data")
	if err != nil {
		return nil, err
	}
	values, total := map[cell]block{}, 0
	for _, entry := range entries {
		rest := data.from(entry.int32(4))
		value := rest.part(lengthSize, rest.int32(0))
		// Values that overlap could make much more text than the file holds.
		if total += len(value); value == nil || total > len(data) {
			return nil, fmt.Errorf("a value of the record with unique ID %d is out of place", entry.int32(0))
		}
		values[cell{entry.int32(0), field(entry.uint16(8))}] = value
	}
	return values, nil
}

// isWhole reports whether the row reaches as far as each of the fixed fields that it must have.
func (r row) isWhole(kind tableKind) bool {
	for _, f := range kind.required {
		if r.table.fields[f].offset != notFixed && r.value(f) == nil {
			return false
		}
	}
	return r.value(kind.uid) != nil
}

// value returns a field's data, or nil if the row has none.
func (r row) value(f field) block {
	if at, listed := r.table.fields[f]; listed && at.offset != notFixed {
		return r.halves[at.block].data.part(at.offset, at.size)
	}
	return r.table.variable[cell{r.uid, f}]
}

func (r row) is(f field) bool {
	at, listed := r.table.fields[f]
	return listed && r.halves[at.block].bits.uint8(at.bit/8)>>(at.bit%8)&1 != 0
}

func (r row) int(f field) int {
	value := r.value(f)
	if len(value) == 2 {
		return int(int16(value.uint16(0)))
	}
	return value.int32(0)
}

func (r row) number(f field) string { return strconv.Itoa(r.int(f)) }
func (r row) text(f field) string   { return r.value(f).text() }
func (r row) date(f field) string   { return r.value(f).date() }
func (r row) float(f field) float64 { return r.value(f).float(0) }

// duration reads tenths of a minute.
func (r row) duration(f field) string { return minutes(float64(r.int(f)) / 10) }

// cost reads hundredths, as the XML has them too. It is empty if the row has none.
func (r row) cost(f field) string {
	if r.value(f) == nil {
		return ""
	}
	return decimal(r.float(f))
}

const workPerMinute = 1000

func (r row) work(f field) string { return minutes(r.float(f) / workPerMinute) }

// oneUnit is 100% of a resource.
const oneUnit = 10000

func (r row) units(f field) string { return decimal(r.float(f) / oneUnit) }
