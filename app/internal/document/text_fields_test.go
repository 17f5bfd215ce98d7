package document

import (
	"maps"
	"testing"

	"maoa/solver/project/projecttest"
)

func TestTextsGoWithCopiedAndDuplicatedRows(t *testing.T) {
	source := &Draft{Project: projecttest.Plan("", "Dig|2d")}
	want := map[string]string{"Duration": "long", "Area": "North\twing"}
	for _, letter := range "ABCDEFGHIJKL" { // more than there are other headings
		want[string(letter)] = "x"
	}
	for name, text := range want {
		source.Activities[0].SetField(source.AddField(name), text)
	}
	other := &Draft{Project: projecttest.Plan("", "Pour|1d")}
	other.Fields = []string{"Zone", "Area"}
	if err := other.Paste(Copy(source.Project, Selection{"1": true}), Target{WholeRows: true}); err != nil {
		t.Fatal(err)
	}
	source.Duplicate(Selection{"1": true})
	for _, d := range []*Draft{source, other} {
		copied := &d.Activities[1]
		if got := d.FieldsOf(copied); !maps.Equal(got, want) || copied.Duration != 2*d.Calendar.DayLength {
			t.Errorf("the copy has %q, and lasts %d minutes", got, copied.Duration)
		}
	}
}

func TestAPastedHeadingMayNameATextField(t *testing.T) {
	d := &Draft{Project: projecttest.Plan("", "Pour|1d")}
	d.Fields = []string{"Zone"}
	if err := d.Paste("Name\tzone\tDuration\nDig\tNorth\t2d\n", Target{}); err != nil {
		t.Fatal(err)
	}
	if got := d.Activities[1].Field(0); got != "North" || len(d.Notes) > 0 {
		t.Errorf("it has %q, with the notes %q", got, d.Notes)
	}
}
