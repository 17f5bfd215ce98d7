package prose

import (
	"strings"
	"testing"
)

func TestAShortListCountsWhatItLeavesOut(t *testing.T) {
	for items, want := range map[string]string{
		"":          "",
		"A":         "A",
		"A B":       "A and B",
		"A B C D":   "A, B, C and D",
		"A B C D E": "A, B, C and 2 more",
	} {
		if got := ShortList(strings.Fields(items)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
