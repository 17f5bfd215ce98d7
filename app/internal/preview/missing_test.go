package preview

import (
	"strings"
	"testing"
)

func TestMissingDurationsAreToldOnce(t *testing.T) {
	r := read(t, "Task;Who\nDig;Ann\nPour;Ben\n")
	if err := r.Try().Err; err == nil || !strings.Contains(err.Error(), "Duration column") {
		t.Errorf("trying it gives %v", err)
	}
	if doubts := r.Doubts(); len(doubts) > 0 || r.Sure() {
		t.Errorf("the doubts are %q", doubts)
	}
}
