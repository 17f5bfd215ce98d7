package report

import (
	"slices"
	"testing"
)

func TestALossLeadsTheReport(t *testing.T) {
	var r Report
	r.Add("a remark")
	r.Lead(nil, "link %d is lost", 1)
	r.Lead(nil, "a need is lost")
	r.Lead(nil, "link %d is lost", 2)
	if want := []string{"link 1 is lost", "a need is lost", "link 2 is lost", "a remark"}; !slices.Equal(r.Notes, want) {
		t.Errorf("the notes are %q", r.Notes)
	}
	want := []string{"link 1 is lost", "link 2 is lost", "a need is lost", "a remark"}
	if got := r.Causes.Items(); !slices.Equal(got, want) {
		t.Errorf("by cause, they are %q", got)
	}
}
