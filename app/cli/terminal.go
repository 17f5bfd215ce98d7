package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"unicode"
)

// terminal is a command's output. It remembers a failure to write, so that a full disk is not success.
type terminal struct {
	out, err    io.Writer
	interactive bool
	busy        bool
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

// progress replaces the line of progress, or with empty text clears it.
func (t *terminal) progress(text string) {
	if t.interactive && (text != "" || t.busy) {
		_, _ = fmt.Fprint(t.err, "\r\x1b[K", printable(text))
		t.busy = text != ""
	}
}

func (t *terminal) json(v any) error {
	encoder := json.NewEncoder(t)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(v)
}

func (t *terminal) table(rows [][]string) {
	w := tabwriter.NewWriter(t, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(w, printable(strings.Join(row, "\t")))
	}
	_ = w.Flush()
}
