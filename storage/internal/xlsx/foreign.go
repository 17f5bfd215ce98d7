package xlsx

import (
	"bytes"
	"errors"
	"strings"
)

const saveAs = "open it in Excel or LibreOffice, and save it as .xlsx or CSV"

// otherFormat names a ZIP archive that holds no workbook.
func (b *Book) otherFormat() error {
	switch {
	case b.parts["mimetype"] != nil && b.parts["content.xml"] != nil:
		return errors.New("this is an OpenDocument file, such as .ods, which cannot be read: " + saveAs)
	case b.parts["xl/workbook.bin"] != nil:
		return errors.New("this is a binary Excel .xlsb workbook, which cannot be read: " + saveAs)
	case b.parts["index/document.iwa"] != nil:
		return errors.New("this is an Apple Numbers file, which cannot be read: choose File > Export To > Excel")
	}
	return errors.New("this ZIP archive is not an Excel .xlsx workbook: save the plan as .xlsx or CSV")
}

// RefuseCompound names an Excel file in Office's old container by its streams. For any other it returns nil.
func RefuseCompound(data []byte) error {
	hasStream := func(name string) bool {
		inUTF16 := strings.Join(strings.Split(name+"\x00", ""), "\x00")
		return bytes.Contains(data, []byte(inUTF16))
	}
	switch {
	case hasStream("EncryptedPackage"):
		return errors.New("this workbook is protected by a password: in Excel, save it as .xlsx without one")
	case bytes.Contains(data, []byte("MSProject.")): // it may have a workbook embedded
	case hasStream("Workbook") || hasStream("Book"):
		return errors.New("this is an Excel 97-2003 .xls workbook, which cannot be read: " + saveAs)
	}
	return nil
}
