package mpp

import (
	"strconv"

	"maoa/storage/internal/mspdi"
)

// textField is a custom text field: its ID in the document, and its number in the table.
type textField struct {
	id     string
	number field
}

// defineTexts adds a table's custom text fields to the document, under their aliases.
func (d *decoder) defineTexts(kind tableKind, definitions []mspdi.Attribute) ([]textField, error) {
	var own properties
	if name := kind.storage + "/Props"; d.has(projectStorage + name) {
		var err error
		if own, err = d.readProperties(d.stream(name)); err != nil {
			return nil, err
		}
	}
	var fields []textField
	for _, definition := range definitions {
		id, _ := strconv.Atoi(definition.FieldID) // they are our own
		definition.Alias = own.alias(id)
		d.doc.Definitions = append(d.doc.Definitions, definition)
		fields = append(fields, textField{definition.FieldID, field(id & 0xffff)})
	}
	return fields, nil
}

func (d *decoder) textsOf(r row, fields []textField) (texts []mspdi.Attribute, err error) {
	for _, f := range fields {
		stored := r.value(f.number)
		value := stored.text()
		if uid, chosen := lookupReference(stored); chosen {
			if value, err = d.lookUp(uid); err != nil {
				return nil, err
			}
		}
		if value != "" {
			texts = append(texts, mspdi.Attribute{FieldID: f.id, Value: value})
		}
	}
	return texts, nil
}

// durationsOf returns the custom durations that were typed in.
func durationsOf(r row, fields []textField) (values []mspdi.Attribute) {
	for _, f := range fields {
		if _, chosen := lookupReference(r.value(f.number)); !chosen && r.int(f.number) > 0 {
			values = append(values, mspdi.Attribute{FieldID: f.id, Value: r.duration(f.number)})
		}
	}
	return values
}

// lookupReference recognises a value that was chosen from a list: a mark, the entry's unique ID, and its GUID.
func lookupReference(stored block) (uid int, chosen bool) {
	const mark, leastSize = 0x0701, 22
	return stored.int32(2), stored.uint16(0) == mark && len(stored) >= leastSize
}

// lookUp returns an entry of the lists from which custom fields are chosen.
func (d *decoder) lookUp(uid int) (string, error) {
	const entryValue field = 22
	if d.lookupValues == nil {
		values, err := d.variableData("TBkndOutlCode")
		if err != nil {
			return "", damaged(err)
		}
		d.lookupValues = map[int]string{}
		for at, value := range values {
			if at.field == entryValue {
				d.lookupValues[at.uid] = value.text()
			}
		}
	}
	return d.lookupValues[uid], nil
}
