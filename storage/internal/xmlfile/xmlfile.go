// Package xmlfile holds what the XML readers share.
package xmlfile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

var declaration = regexp.MustCompile(`^\W*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)`)

// DeclaredEncoding returns the encoding that the data's XML declaration names, if any.
func DeclaredEncoding(data []byte) string {
	if match := declaration.FindSubmatch(data[:min(len(data), 200)]); match != nil {
		return string(match[1])
	}
	return ""
}

func newDecoder(content string) *xml.Decoder {
	d := xml.NewDecoder(strings.NewReader(content))
	// The content is UTF-8 by now, whatever it declares.
	d.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return d
}

// Root returns the name of the document's first element.
func Root(content string) (string, error) {
	for d := newDecoder(content); ; {
		token, err := d.Token()
		if err != nil {
			return "", explain(err)
		}
		if start, ok := token.(xml.StartElement); ok {
			return start.Name.Local, nil
		}
	}
}

// Decode fills v from the document. It first refuses one with too many of the tag that opens an activity.
func Decode(content, activityTag string, v any) error {
	const blankRows = 1000
	if n := strings.Count(content, activityTag); n > project.MaxActivities+blankRows {
		return fmt.Errorf("the file has %d tasks; the limit is %d", n, project.MaxActivities)
	}
	return explain(newDecoder(content).Decode(v))
}

func explain(err error) error {
	var syntax *xml.SyntaxError
	switch {
	case errors.As(err, &syntax) && syntax.Msg == "unexpected EOF":
		return fmt.Errorf("line %d: the XML ends too soon; the file may be cut short", syntax.Line)
	case errors.As(err, &syntax):
		return fmt.Errorf("line %d: the XML is malformed: %s", syntax.Line, syntax.Msg)
	case errors.Is(err, io.EOF):
		return errors.New("the XML has no elements")
	case err != nil && strings.Contains(err.Error(), "max depth"):
		return fmt.Errorf("the XML is nested deeper than the limit of %d phases", project.MaxLevel)
	}
	return err
}

// Lined is an element with the line on which it opens.
type Lined[T any] struct {
	Line  int
	Value T
}

// UnmarshalXML implements xml.Unmarshaler.
func (l *Lined[T]) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	l.Line, _ = d.InputPos()
	return d.DecodeElement(&l.Value, &start)
}

// MarshalXML implements xml.Marshaler.
func (l Lined[T]) MarshalXML(e *xml.Encoder, start xml.StartElement) error {
	return e.EncodeElement(l.Value, start)
}

// Fields converts the text of elements, and keeps the first error with the line at which it arose.
type Fields struct {
	Line int
	Err  error
	// Places, if the file has no lines, says what each Line stands for, counted from 1.
	Places []string
}

// Place names where in the file the reader is.
func (f *Fields) Place() string {
	line := max(1, f.Line)
	if line <= len(f.Places) {
		return f.Places[line-1]
	}
	return "line " + strconv.Itoa(line)
}

// Fail records an error, unless there is one already.
func (f *Fields) Fail(format string, args ...any) {
	if f.Err == nil {
		f.Err = fmt.Errorf("%s: %s", f.Place(), fmt.Sprintf(format, args...))
	}
}

// Number reads a number of sane size. Empty text is absent.
func (f *Fields) Number(name, value string, absent float64) float64 {
	if value = strings.TrimSpace(value); value == "" {
		return absent
	}
	n, err := strconv.ParseFloat(value, 64)
	if err != nil || !(n > -1e12 && n < 1e12) {
		f.Fail("%s is “%s”, which is not a number, or is too large", name, text.Excerpt(value))
		return absent
	}
	return n
}

// Int is Number for a whole number.
func (f *Fields) Int(name, value string, absent int) int {
	n := f.Number(name, value, float64(absent))
	if n != float64(int(n)) {
		f.Fail("%s is “%s”, which is not a whole number", name, value)
	}
	return int(n)
}

// Date reads an ISO date. Empty text, and MS Project's NA, is not set.
func (f *Fields) Date(name, value string) project.Limit {
	if value = strings.TrimSpace(value); value == "" || value == "NA" {
		return project.Limit{}
	}
	t, err := project.ParseDate(value, project.Start)
	if err != nil {
		f.Fail("%s: %v", name, err)
		return project.Limit{}
	}
	return project.LimitAt(t)
}

// True reads a flag.
func True(value string) bool {
	value = strings.TrimSpace(value)
	return value == "1" || strings.EqualFold(value, "true")
}
