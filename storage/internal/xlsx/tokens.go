package xlsx

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// newDecoder reads UTF-8 or, after a byte-order mark, UTF-16: the two that the format allows.
func newDecoder(content io.Reader) *xml.Decoder {
	d := xml.NewDecoder(transform.NewReader(content, unicode.BOMOverride(transform.Nop)))
	d.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return d
}

// visitor is told of a part's elements, by their names without a prefix.
type visitor interface {
	open(element xml.StartElement) error
	text(data []byte)
	close(name string) error
}

// walk visits a part to the end of its root.
func walk(d *xml.Decoder, v visitor) error {
	for depth := 0; ; {
		token, err := d.RawToken()
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			err = v.open(token)
		case xml.CharData:
			v.text(token)
		case xml.EndElement:
			depth--
			if err = v.close(token.Name.Local); depth <= 0 {
				return err
			}
		}
		if errors.Is(err, io.EOF) {
			return errors.New("it is cut short")
		}
		if err != nil {
			return err
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// integer returns 0 for an attribute that is absent or no number.
func integer(element xml.StartElement, name string) int {
	value := attribute(element, name)
	if value == "" {
		return 0
	}
	n, _ := strconv.Atoi(value)
	return n
}

// richText joins the runs of a string, without the readings that Japanese text carries.
type richText struct {
	joined            []byte
	inText, inReading bool
}

func (r *richText) mark(element string, inside bool) {
	switch element {
	case "t":
		r.inText = inside
	case "rPh":
		r.inReading = inside
	}
}

func (r *richText) text(data []byte) {
	if r.inText && !r.inReading {
		r.joined = append(r.joined, data...)
	}
}

func (r *richText) take() string {
	joined := string(r.joined)
	r.joined = r.joined[:0]
	return unescape(joined)
}

// escaped is how a workbook holds a character that XML cannot.
var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(code string) string {
		n, _ := strconv.ParseUint(code[2:6], 16, 16)
		return string(rune(n))
	})
}

type sharedStrings struct {
	richText
	all []string
}

func (s *sharedStrings) open(element xml.StartElement) error {
	s.mark(element.Name.Local, true)
	return nil
}

func (s *sharedStrings) close(name string) error {
	s.mark(name, false)
	if name != "si" {
		return nil
	}
	if len(s.all) == maxCells {
		return errTooManyCells
	}
	s.all = append(s.all, s.take())
	return nil
}

func (b *Book) readSharedStrings(part string) error {
	if b.parts[part] == nil {
		return nil
	}
	var shared sharedStrings
	err := b.withPart(part, func(d *xml.Decoder) error { return walk(d, &shared) })
	b.shared = shared.all
	return err
}
