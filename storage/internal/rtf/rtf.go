// Package rtf takes the plain text out of Rich Text Format.
package rtf

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"regexp"
	"strconv"
	"unicode/utf16"

	"maoa/storage/internal/text"
)

// Is reports whether the data begins as RTF does.
func Is(data []byte) bool { return bytes.HasPrefix(data, []byte(`{\rtf`)) }

// group is the state that a pair of braces saves and restores.
type group struct {
	hidden bool
	font   int
	// fallback is how many characters follow each Unicode one, for readers that know only code pages.
	fallback int
}

// deepest bounds the groups that are saved. Those inside them share one state.
const deepest = 1000

type scanner struct {
	rest []byte
	group
	outer   []group
	unsaved int

	codePage    int
	defaultFont int
	fontPages   map[int]int

	// encoded holds bytes until their run ends, since a character may take two.
	encoded []byte
	toSkip  int
	out     []uint16
}

// Text returns a document's text, without pictures and embedded objects. It reads what it can of a damaged one.
func Text(document []byte) string {
	s := scanner{rest: document, group: group{fallback: 1}, fontPages: map[int]int{}}
	for len(s.rest) > 0 {
		switch c := s.take(1)[0]; c {
		case '{':
			s.open()
		case '}':
			s.close()
		case '\\':
			s.control()
		case '\r', '\n', 0:
		default:
			s.addByte(c)
		}
	}
	s.flush()
	return string(utf16.Decode(s.out))
}

func (s *scanner) take(n int) []byte {
	n = max(0, min(n, len(s.rest)))
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	return taken
}

func (s *scanner) open() {
	s.flush()
	if len(s.outer) == deepest {
		s.unsaved++
		return
	}
	s.outer = append(s.outer, s.group)
}

func (s *scanner) close() {
	s.flush()
	s.toSkip = 0
	switch last := len(s.outer) - 1; {
	case s.unsaved > 0:
		s.unsaved--
	case last <= 0:
		s.rest = nil // what follows the document is padding
	default:
		s.group, s.outer = s.outer[last], s.outer[:last]
	}
}

var controlWord = regexp.MustCompile(`^([a-zA-Z]+)(-?\d+)? ?`)

func (s *scanner) control() {
	if parts := controlWord.FindSubmatch(s.rest); parts != nil {
		s.take(len(parts[0]))
		number, _ := strconv.Atoi(string(parts[2])) // absent is zero
		s.flush()
		s.word(string(parts[1]), number)
		return
	}
	switch symbol := string(s.take(1)); symbol {
	case "'":
		if code, err := hex.DecodeString(string(s.take(2))); err == nil && len(code) == 1 {
			s.addByte(code[0])
		}
	case `\`, "{", "}":
		s.addByte(symbol[0])
	default:
		s.flush()
		s.word(symbol, 0)
	}
}

var characters = map[string]uint16{
	"par": '\n', "line": '\n', "row": '\n', "\n": '\n', "\r": '\n', "tab": '\t', "cell": '\t',
	"~": '\u00a0', "_": '-', "emspace": ' ', "enspace": ' ', "emdash": '—', "endash": '–', "bullet": '•',
	"lquote": '‘', "rquote": '’', "ldblquote": '“', "rdblquote": '”',
}

// charsetPages gives the Windows code page of a font's character set.
var charsetPages = map[int]int{
	0: 1252, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258,
	177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250,
}

func (s *scanner) word(name string, number int) {
	switch name {
	case "*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "fldinst":
		s.hidden = true
	case "bin":
		s.take(number)
	case "ansicpg":
		s.codePage = number
	case "deff":
		s.defaultFont, s.font = number, number
	case "plain":
		s.font = s.defaultFont
	case "f":
		s.font = number
	case "fcharset":
		s.fontPages[s.font] = charsetPages[number]
	case "uc":
		s.fallback = number
	case "u":
		s.addCharacter(uint16(number)) // those above 32767 are written as negative
		s.toSkip = s.fallback
	default:
		if c, known := characters[name]; known {
			s.addCharacter(c)
		}
	}
}

func (s *scanner) addCharacter(c uint16) {
	s.toSkip = 0
	if !s.hidden && c != 0 {
		s.out = append(s.out, c)
	}
}

func (s *scanner) addByte(c byte) {
	if s.toSkip > 0 {
		s.toSkip--
	} else if !s.hidden && c != 0 {
		s.encoded = append(s.encoded, c)
	}
}

func (s *scanner) flush() {
	run := string(s.encoded)
	if bytes.ContainsFunc(s.encoded, func(c rune) bool { return c > '~' }) {
		const western = 1252
		page := cmp.Or(s.fontPages[s.font], s.codePage, western)
		if decoded, err := text.DecodeAs(s.encoded, "windows-"+strconv.Itoa(page)); err == nil {
			run = decoded.Text
		}
	}
	s.out = append(s.out, utf16.Encode([]rune(run))...)
	s.encoded = s.encoded[:0]
}
