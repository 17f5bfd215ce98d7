// Package text turns the bytes of a user's file into UTF-8 with plain line ends.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var errBinary = errors.New("the file is not text")

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode reads UTF-8, or UTF-16 or UTF-32 with or without a byte-order mark. Anything else is read in
// the declared encoding or, failing that, guessed to be Windows-1252.
func Decode(data []byte, declared string) (decoded string, guessed bool, err error) {
	enc := wideEncoding(data)
	if enc == nil && !utf8.Valid(data) {
		if enc, _ = htmlindex.Get(declared); enc == nil || enc == unicode.UTF8 {
			enc, data, guessed = nil, fromWindows1252(data), true
		}
	}
	if enc != nil {
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return "", false, errBinary
		}
	}
	// Old tools end a file with Ctrl+Z or pad it with zeros, and some write the mark twice.
	decoded = strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a\x00")
	if before, _, found := strings.Cut(decoded, "\x00"); found {
		return "", false, fmt.Errorf("line %d has a zero byte, so %w", 1+strings.Count(before, "\n"), errBinary)
	}
	return lineEnds.Replace(decoded), guessed, nil
}

// fromWindows1252 converts every byte or, in a file that is mostly UTF-8, only those that are not.
func fromWindows1252(data []byte) []byte {
	valid := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			valid--
		} else if r >= utf8.RuneSelf {
			valid++
		}
	}
	mostlyUTF8 := valid >= 0 || bytes.HasPrefix(data, []byte("\ufeff"))
	converted := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 || !mostlyUTF8 {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		converted, data = utf8.AppendRune(converted, r), data[size:]
	}
	return converted
}

func wideEncoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Without a mark, UTF-16 shows as zeros in every other byte of its digits and punctuation.
	var zeros [2]int
	head := bytes.TrimRight(data[:min(len(data), 512)], "\x00")
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), zeros[1] > len(head)/8 && zeros[0] <= zeros[1]/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > len(head)/8 && zeros[1] <= zeros[0]/8:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// Excerpt shortens what a message quotes from a file.
func Excerpt(s string) string {
	const most = 40
	if runes := []rune(s[:min(len(s), 4*most+4)]); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return s
}
