package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// terminal is a command's output. It remembers a failure to write, so that a full disk is not success.
type terminal struct {
	out, err    io.Writer
	interactive bool
	shown       int // the columns that the line of progress takes
	failed      error
}

func (t *terminal) Write(p []byte) (int, error) {
	t.progress("")
	n, err := t.out.Write(p)
	if t.failed == nil {
		t.failed = err
	}
	return n, err
}

// printable keeps names from a file from sending the terminal commands.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return ' '
		}
		return r
	}, text)
}

func (t *terminal) printf(format string, args ...any) {
	_, _ = io.WriteString(t, printable(fmt.Sprintf(format, args...)))
}

func (t *terminal) warn(format string, args ...any) {
	t.progress("")
	_, _ = fmt.Fprintln(t.err, "maoa:", printable(fmt.Sprintf(format, args...)))
}

// progress replaces the line of progress, or with empty text clears it. It writes spaces over the last,
// since Windows' console prints an escape sequence as it is.
func (t *terminal) progress(text string) {
	if !t.interactive || text == "" && t.shown == 0 {
		return
	}
	text = printable(text)
	_, _ = fmt.Fprint(t.err, "\r", strings.Repeat(" ", t.shown), "\r", text)
	t.shown = columns(text)
}

func (t *terminal) json(v any) error {
	encoder := json.NewEncoder(t)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(v)
}

// columns returns how many a terminal gives to a text. text/tabwriter would count each character as one.
func columns(text string) (count int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			count += 2
		default:
			count++
		}
	}
	return count
}

func (t *terminal) table(rows [][]string) {
	widths := map[int]int{}
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], columns(cell))
		}
	}
	oneLine := strings.NewReplacer("\t", " ", "\n", " ")
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			line.WriteString(oneLine.Replace(cell) + strings.Repeat(" ", widths[i]-columns(cell)+2))
		}
		t.printf("%s\n", strings.TrimRight(line.String(), " "))
	}
}
