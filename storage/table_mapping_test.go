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

func TestLinksThatAreLeftOutAreReportedFirst(t *testing.T) {
	f := mustParse(t, "Task,Days,After,Zed\nA,0.333,,\nB,1,A,\nC,1,A,B\n")
	if want := "“Zed” looks like links, but was left out"; !strings.Contains(f.Notes[0], want) {
		t.Errorf("the notes are %q", f.Notes)
	}
}

func TestTrackersOwnWaysOfWriting(t *testing.T) {
	for content, want := range map[string]string{
		"ID,Title 1,Title 2,Days\n1,Base,,\n2,,Dig,2\n3,,Pour,3\n4,Roof,,1\n": "1|Base|0d||\n 2|Dig|2d||\n 3|Pour|3d||\n4|Roof|1d||\n",
		"#,Subject,Days,Related issues\n7,Dig,2,Precedes (1 day) #8\n" +
			"8,Pour,3,\"Follows (1 day) #7, Related to #2\"\n": "7|Dig|2d||\n8|Pour|3d|7FS+1d|\n",
		"Name,Days,Blocked by\nDig,2,\nPour,3,Dig (https://example.org/Dig-2b?v=1)\n": "1|Dig|2d||\n2|Pour|3d|1|\n",
		",,Time (weeks),,\nActivity,Pred,a,m,b\nA,-,1,2,3\n":                          "1|A|10d||\n",
		"Start,End,Duration\n1,2,3\n1,3,4\n2,3,5\n":                                   "1|1-2|3d||\n2|1-3|4d||\n3|2-3|5d|1|\n",
	} {
		wantDigest(t, content, mustParse(t, content), want)
	}
}
