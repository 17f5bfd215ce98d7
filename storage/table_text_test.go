package storage

import (
	"strings"
	"testing"
)

func TestTablesInPlainText(t *testing.T) {
	const want = "1|Dig|2d||Ann\n2|Pour|1d||\n3|Cure, cover|3d|1;2|Bob\nAnn=1\nBob=1\n"
	const start = "ID,Name,Duration,Predecessors,Resources\n1,Dig,2,,Ann\n2,Pour,1,,\n"
	for name, content := range map[string]string{
		"Markdown": "# Plan\n\n| Term | Meaning |\n|-|-|\n| a | b |\n\nSome words, and more.\n\n" +
			"| ID | Name | Duration | Predecessors | Resources |\n|:--|---|--:|---|---|\n" +
			"| 1 | **Dig** | 2 | | Ann |\n| 2 | Pour | 1 | | |\n| 3 | Cure, cover | 3 | 1, 2 | Bob |\n\nThe end.\n",
		"boxes": "+--+\n|ID|Name|Duration|Predecessors|Resources|\n+--+--+\n|1|Dig|2||Ann|\n|2|Pour|1|||\n" +
			"|3|Cure, cover|3|1,2|Bob|\n+--+\n",
		"spaces": "ID  Name         Duration  Predecessors  Resources\n--  ----\n" +
			"1   Dig          2                       Ann\n2   Pour         1\n3   Cure, cover  3         1,2           Bob\n",
		"each line in quotes": "\"ID,Name,Duration,Predecessors,Resources\"\n\"1,Dig,2,,Ann\"\n\"2,Pour,1,,\"\n" +
			"\"3,\"\"Cure, cover\"\",3,1;2,Bob\"\n",
		"links without quotes":  start + "3,\"Cure, cover\",3,1,2,Bob\n",
		"a name without quotes": start + "3,Cure, cover,3,1;2,Bob\n",
		"a remark at the side":  start + "3,\"Cure, cover\",3,1;2,Bob,,ask the site\n",
		"spare delimiters":      start + "3,\"Cure, cover\",3,1;2,Bob,,\n",
	} {
		wantDigest(t, name, mustParse(t, content), want)
	}
}

func TestALinkIsNotPushedIntoTheNextColumn(t *testing.T) {
	f := mustParse(t, "ID,Name,Duration,Predecessors,Resources\n1,Dig,2,,\n2,Pour,1,,\n3,Cure,3,1,2,\n")
	wantDigest(t, "mended", f, "1|Dig|2d||\n2|Pour|1d||\n3|Cure|3d|1;2|\n")
	wantNotes(t, f, "line 4 has more cells than there are headings, so “1,2” was read as one, under “Predecessors”")
}

func TestALongRowThatIsUnclearIsRefused(t *testing.T) {
	_, err := parse("ID,Name,Duration,Predecessors\n1,Dig,2,\n2,Pour,1,5,7,1\n")
	if err == nil || !strings.Contains(err.Error(), "line 3 has 6 cells") {
		t.Errorf("got %v", err)
	}
}

func TestAnEncodingCanBeNamed(t *testing.T) {
	data := []byte("Name,Duration\nPe\xe8,1\n")
	for encoding, want := range map[string]string{"": "Peè", "cp1250": "Peč"} {
		source, err := parseAs(data, encoding)
		if err != nil {
			t.Fatal(err)
		}
		if got := source.Table.Rows[1].Cell(0); got != want || source.EncodingGuessed != (encoding == "") {
			t.Errorf("in %q it is %s, read as %s", encoding, got, source.Encoding)
		}
	}
	wantNotes(t, mustParse(t, string(data)), "was read as Windows-1252")
}
