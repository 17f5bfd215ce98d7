// Package text turns the bytes of a user's file into UTF-8 with plain line ends.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// ErrBinary marks a file that is not text.
var ErrBinary = errors.New("the file is not text")

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decoded is a file's text, and how it was read.
type Decoded struct {
	Text     string
	Encoding string
	// Guessed says that neither the file nor the user named the encoding, and that it is not one of Unicode's.
	Guessed bool
	// BadLine is the first line with bytes that mean nothing in the encoding, or 0.
	BadLine int
}

// Decode reads UTF-8, or UTF-16 or UTF-32 with or without a byte-order mark. Anything else is read in
// the declared encoding or, failing that, the likeliest legacy one. isKnown tells the cells that are
// evidence for an encoding, such as headings.
func Decode(data []byte, declared string, isKnown func(cell string) bool) (Decoded, error) {
	return decodeAmong(encodings, data, declared, isKnown)
}

// DecodeWindows is Decode for what a Windows program wrote in the system's code page, or in Unicode.
func DecodeWindows(data []byte) (Decoded, error) {
	codePages := slices.DeleteFunc(slices.Clone(encodings), func(e namedEncoding) bool {
		eastAsian := []string{"GBK", "Big5", "Shift-JIS", "EUC-KR"}
		return !strings.HasPrefix(e.name, "Windows-") && !slices.Contains(eastAsian, e.name)
	})
	return decodeAmong(codePages, data, "", func(string) bool { return false })
}

func decodeAmong(candidates []namedEncoding, data []byte, declared string, isKnown func(string) bool) (Decoded, error) {
	if name := wideEncoding(data); name != "" {
		return DecodeAs(data, name)
	}
	if utf8.Valid(data) {
		return tidy(data, utf8Name)
	}
	if named, err := find(declared); err == nil && named.name != utf8Name {
		return DecodeAs(data, declared)
	}
	var decoded Decoded
	var err error
	if isMostlyUTF8(data) {
		decoded, err = tidy(mendUTF8(data), westernName)
	} else {
		decoded, err = DecodeAs(data, guess(candidates, data, isKnown))
	}
	decoded.Guessed = true
	return decoded, err
}

// DecodeAs reads text in a named encoding.
func DecodeAs(data []byte, name string) (Decoded, error) {
	named, err := find(name)
	if err != nil {
		return Decoded{}, err
	}
	converted, err := named.NewDecoder().Bytes(data)
	if err != nil {
		return Decoded{}, ErrBinary
	}
	decoded, err := tidy(converted, named.name)
	if before, _, found := strings.Cut(decoded.Text, "\ufffd"); found {
		if named.name != utf8Name || !utf8.Valid(data) {
			decoded.BadLine = 1 + strings.Count(before, "\n")
		}
	}
	return decoded, err
}

func tidy(data []byte, encoding string) (Decoded, error) {
	// Old tools end a file with Ctrl+Z or pad it with zeros, and some write the mark twice.
	content := strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a\x00")
	if before, _, found := strings.Cut(content, "\x00"); found {
		return Decoded{}, fmt.Errorf("line %d has a zero byte, so %w", 1+strings.Count(before, "\n"), ErrBinary)
	}
	return Decoded{Text: lineEnds.Replace(content), Encoding: encoding}, nil
}

// isMostlyUTF8 allows for legacy East Asian text, parts of which are valid UTF-8 by chance.
func isMostlyUTF8(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0 && !hasRunOfBadBytes(data) || bytes.HasPrefix(data, []byte("\ufeff"))
}

// hasRunOfBadBytes reports whether bytes that are not UTF-8 mostly come beside others that are not ASCII.
// A Western letter pasted into UTF-8 stands among ASCII ones.
func hasRunOfBadBytes(data []byte) bool {
	balance := 0
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 {
			if i > 0 && data[i-1] >= utf8.RuneSelf {
				balance++
			} else if i+1 == len(data) || data[i+1] < utf8.RuneSelf {
				balance--
			}
		}
		i += size
	}
	return balance > 0
}

// mendUTF8 takes the bytes that are not UTF-8 for Windows-1252.
func mendUTF8(data []byte) []byte {
	converted := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		converted, data = utf8.AppendRune(converted, r), data[size:]
	}
	return converted
}

func wideEncoding(data []byte) string {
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
		return "UTF-32LE"
	case starts("\x00\x00\xfe\xff"):
		return "UTF-32BE"
	case starts("\xff\xfe"), zeros[1] > len(head)/8 && zeros[0] <= zeros[1]/8:
		return "UTF-16LE"
	case starts("\xfe\xff"), zeros[0] > len(head)/8 && zeros[1] <= zeros[0]/8:
		return "UTF-16BE"
	}
	return ""
}

// Excerpt shortens what a message quotes from a file.
func Excerpt(s string) string {
	const most = 40
	if runes := []rune(s[:min(len(s), 4*most+4)]); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return s
}
