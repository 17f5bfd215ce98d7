// Package xlsx streams the cells of an Excel workbook. It keeps only cells that hold something, so its
// memory follows the file's content and never the sizes or positions that the file claims.
package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

const (
	maxUnzipped = 512 << 20
	// maxListing limits the parts that are decoded whole.
	maxListing = 16 << 20
	maxSheets  = 2000
)

// Book is an open workbook.
type Book struct {
	// Sheets are those with cells, in the order of their tabs.
	Sheets []Sheet

	parts    map[string]*zip.File // by path in lower case
	shared   []string
	styles   []style
	names    map[string]string // what each defined name, in lower case, stands for
	from1904 bool
	// recalculates says that the writer left it to Excel to work the formulas out.
	recalculates bool
	spent        int // of the effort that formulas may take
}

// Sheet is a tab of a workbook.
type Sheet struct {
	Name   string
	Hidden bool
	part   string
}

// Open reads what the sheets have in common.
func Open(data []byte) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errors.New("the workbook is damaged or cut short: it is not a whole ZIP archive")
	}
	b := &Book{parts: map[string]*zip.File{}, names: map[string]string{}}
	var size uint64
	main := ""
	for _, f := range archive.File {
		name := partName(f.Name)
		b.parts[name] = f
		if path.Base(name) == "workbook.xml" && (main == "" || name == "xl/workbook.xml") {
			main = name
		}
		if size += min(f.UncompressedSize64, maxUnzipped+1); size > maxUnzipped {
			return nil, fmt.Errorf("the workbook unzips to more than the limit of %d MB", maxUnzipped>>20)
		}
	}
	if main == "" {
		return nil, b.otherFormat()
	}
	if err := b.readWorkbook(main); err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	return b, nil
}

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

type workbookPart struct {
	Properties struct {
		From1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Names []struct {
		Name    string `xml:"name,attr"`
		Formula string `xml:",chardata"`
	} `xml:"definedNames>definedName"`
	Calculation struct {
		OnLoad string `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

func (b *Book) readWorkbook(name string) error {
	var workbook workbookPart
	if err := b.decode(name, &workbook); err != nil {
		return err
	}
	if len(workbook.Sheets) > maxSheets {
		return fmt.Errorf("it lists more than %d sheets", maxSheets)
	}
	b.from1904 = isTrue(workbook.Properties.From1904)
	b.recalculates = isTrue(workbook.Calculation.OnLoad)
	for _, defined := range workbook.Names {
		key := strings.ToLower(defined.Name)
		if other, taken := b.names[key]; taken && other != defined.Formula {
			defined.Formula = "#NAME?" // it means something else on each sheet
		}
		b.names[key] = defined.Formula
	}
	sheets, others, err := b.relatedParts(name)
	if err != nil {
		return err
	}
	for _, tab := range workbook.Sheets {
		if part, hasCells := sheets[tab.ID]; hasCells {
			hidden := tab.State == "hidden" || tab.State == "veryHidden"
			b.Sheets = append(b.Sheets, Sheet{Name: tab.Name, Hidden: hidden, part: part})
			delete(sheets, tab.ID)
		}
	}
	if len(b.Sheets) == 0 {
		return errors.New("it has no sheet of cells")
	}
	if err := b.readSharedStrings(cmp.Or(others["sharedStrings"], "xl/sharedstrings.xml")); err != nil {
		return err
	}
	return b.readStyles(cmp.Or(others["styles"], "xl/styles.xml"))
}

// relatedParts returns the workbook's worksheets by their IDs, and its other parts by their kinds.
func (b *Book) relatedParts(workbook string) (sheets, others map[string]string, err error) {
	var list struct {
		Parts []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	folder, file := path.Split(workbook)
	if err := b.decode(folder+"_rels/"+file+".rels", &list); err != nil {
		return nil, nil, err
	}
	sheets, others = map[string]string{}, map[string]string{}
	seen := map[string]bool{}
	for _, related := range list.Parts {
		part := partName(related.Target)
		if !strings.HasPrefix(related.Target, "/") {
			part = path.Join(folder, part)
		}
		if kind := path.Base(related.Type); kind != "worksheet" {
			others[kind] = part
		} else if !seen[part] {
			sheets[related.ID], seen[part] = part, true
		}
	}
	return sheets, others, nil
}

// decode reads a small part whole.
func (b *Book) decode(name string, into any) error {
	if f := b.parts[name]; f != nil && f.UncompressedSize64 > maxListing {
		return fmt.Errorf("its part %s is larger than the limit of %d MB", name, maxListing>>20)
	}
	return b.withPart(name, func(d *xml.Decoder) error { return d.Decode(into) })
}

func (b *Book) withPart(name string, read func(*xml.Decoder) error) error {
	f := b.parts[name]
	if f == nil {
		return fmt.Errorf("its part %s is missing", name)
	}
	content, err := f.Open()
	if err == nil {
		defer content.Close() //nolint:errcheck // Nothing was written.
		err = read(newDecoder(content))
	}
	if err == nil {
		_, err = io.Copy(io.Discard, content) // the checksum is tested at the end
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}
