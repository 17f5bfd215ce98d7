package text

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrUnknownEncoding marks a name that is no encoding's.
var ErrUnknownEncoding = errors.New("is not a known encoding")

const (
	utf8Name    = "UTF-8"
	westernName = "Windows-1252"
)

type namedEncoding struct {
	name string
	encoding.Encoding
	// languages are those that it may be guessed to hold.
	languages []language
	// rarity is how much less often files have it than Windows-1252, as a cost.
	rarity float64
}

var encodings = []namedEncoding{
	{name: utf8Name, Encoding: unicode.UTF8},
	{name: "UTF-16LE", Encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{name: "UTF-16BE", Encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{name: "UTF-32LE", Encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{name: "UTF-32BE", Encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"Windows-1250", charmap.Windows1250, central, 4},
	{"Windows-1251", charmap.Windows1251, cyrillic, 3},
	{westernName, charmap.Windows1252, western, 0},
	{"Windows-1253", charmap.Windows1253, greek, 5},
	{"Windows-1254", charmap.Windows1254, turkish, 3},
	{"Windows-1255", charmap.Windows1255, hebrew, 7},
	{"Windows-1256", charmap.Windows1256, arabic, 7},
	{"Windows-1257", charmap.Windows1257, baltic, 8},
	{"Windows-874", charmap.Windows874, thai, 8},
	{"ISO-8859-2", charmap.ISO8859_2, central, 7},
	{"KOI8-R", charmap.KOI8R, cyrillic, 6},
	{"CP437", charmap.CodePage437, western, 6},
	{"CP850", charmap.CodePage850, western, 5},
	{"CP852", charmap.CodePage852, central, 8},
	{"CP866", charmap.CodePage866, cyrillic, 6},
	{"Macintosh", charmap.Macintosh, western, 5},
	{"GBK", simplifiedchinese.GB18030, simplified, 3},
	{"Big5", traditionalchinese.Big5, traditional, 4},
	{"Shift-JIS", japanese.ShiftJIS, kanji, 3},
	{"EUC-JP", japanese.EUCJP, kanji, 8},
	{"EUC-KR", korean.EUCKR, hangul, 4},
}

// Encodings lists the usual names that DecodeAs takes.
func Encodings() []string {
	names := make([]string, len(encodings))
	for i, e := range encodings {
		names[i] = e.name
	}
	return names
}

var (
	nameNoise = regexp.MustCompile(`^(windows|win|cp|ibm|ms|dos)|[-_ ]`)
	codePages = map[string]string{"932": "shiftjis", "936": "gbk", "949": "euckr", "950": "big5", "65001": "utf8"}
)

// plainName makes one of Windows-1250, cp1250 and 1250.
func plainName(name string) string {
	name = nameNoise.ReplaceAllString(strings.ToLower(name), "")
	if usual, found := codePages[name]; found {
		return usual
	}
	return name
}

func find(name string) (namedEncoding, error) {
	other, _ := htmlindex.Get(name)
	if other == nil {
		other, _ = ianaindex.IANA.Encoding(name)
	}
	for _, e := range encodings {
		if plainName(e.name) == plainName(name) || e.Encoding == other {
			return e, nil
		}
	}
	if other == nil || other == encoding.Replacement {
		known := strings.Join(Encodings(), ", ")
		return namedEncoding{}, fmt.Errorf("“%s” %w: use one of %s", Excerpt(name), ErrUnknownEncoding, known)
	}
	return namedEncoding{name: name, Encoding: other}, nil
}
