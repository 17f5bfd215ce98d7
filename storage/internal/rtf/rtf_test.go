package rtf

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestTextIsTakenFromItsMarkup(t *testing.T) {
	const fonts = `{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset204{\*\fname Arial;}Arial CYR;}{\f2\fcharset128 Gothic;}}`
	for body, want := range map[string]string{
		`\pard\fs16 One\par` + "\r\n" + `Two\line\tab three`:        "One\nTwo\n\tthree",
		`a\{b\}\\c \ldblquote d\rdblquote\~\emdash`:                 "a{b}\\c “d”\u00a0—",
		`caf\'e9 {\f1 \'e4\'e0} \'e9`:                               "café да é",
		`\f2\'93\'fa\'96\{\plain\'e9`:                               "日本é",
		`\f9\'b9`:                                                   "ą",
		`\u8364?5 \uc2\u26085\'93\'fa! \uc0\u-10179\u-8704 x`:       "€5 日! 😀x",
		`a{\*\generator Riched20;}{\pict\bin3 }}}ff}{\object 01}b`:  "ab",
		`{\field{\*\fldinst HYPERLINK "x"}{\fldrslt site}}`:         "site",
		strings.Repeat("{", 5000) + strings.Repeat("}", 5000) + "a": "a",
	} {
		if got := Text([]byte(`{\rtf1\ansi\ansicpg1250\deff0` + fonts + body + "}\r\n\x00left over")); got != want {
			t.Errorf("%.60s gives %q, want %q", body, got, want)
		}
	}
}

func FuzzText(f *testing.F) {
	f.Add([]byte(`{\rtf1\ansicpg932{\fonttbl{\f1\fcharset204 A;}}\f1\'e4\uc1\u8364?\bin2 ab\par}`))
	f.Fuzz(func(t *testing.T, document []byte) {
		if got := Text(document); !utf8.ValidString(got) || strings.Contains(got, "\x00") {
			t.Errorf("%q is not text", got)
		}
	})
}
