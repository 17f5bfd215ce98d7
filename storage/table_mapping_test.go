package storage

import (
	"strings"
	"testing"
)

func mustParseTable(t *testing.T, content string) *Source {
	t.Helper()
	source, err := Parse([]byte(content))
	if err != nil {
		t.Fatal(err)
	}
	return source
}

func TestAColumnIsMappedByHeadingLetterOrNumber(t *testing.T) {
	for _, setting := range []string{"after=Zed two", "PREDECESSORS=zedtwo", "After=D", "after=4"} {
		source := mustParseTable(t, "ID,Name,Duration,Zed two\n1,Dig,2,\n2,Pour,3,1\n")
		if err := source.Table.MapColumn(setting); err != nil {
			t.Fatal(err)
		}
		f, err := source.Plan()
		if err != nil {
			t.Fatal(err)
		}
		wantDigest(t, setting, f, "1|Dig|2d||\n2|Pour|3d|1|\n")
		if doubts := source.Table.Doubts(); len(doubts) > 0 {
			t.Errorf("%s leaves %v", setting, doubts)
		}
	}
}

func TestABadMappingNamesItsFault(t *testing.T) {
	for setting, want := range map[string]string{
		"after": "is not FIELD=HEADING", "colour=ID": "“colour” is not a field", "after=9": "its columns are A to E",
		"needs=Zed": "columns D and E are both headed",
	} {
		source := mustParseTable(t, "ID,Name,Duration,Zed,Zed\n1,Dig,2,p,q\n")
		if err := source.Table.MapColumn(setting); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", setting, err, want)
		}
	}
}
