package cli

import (
	"strings"
	"testing"
)

func TestProgressIsClearedWithoutEscapeSequences(t *testing.T) {
	var screen strings.Builder
	console := &terminal{out: &screen, err: &screen, interactive: true}
	console.progress("工程: 5%")
	console.printf("done\n")
	console.progress("")
	if want := "\r\r工程: 5%\r        \rdone\n"; screen.String() != want {
		t.Errorf("the console got %q, want %q", screen.String(), want)
	}
}
