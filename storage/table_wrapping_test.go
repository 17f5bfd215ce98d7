package storage

import "testing"

func TestWhatStandsAroundATableDoesNotChangeIt(t *testing.T) {
	const table = "Activity,Description,Predecessors,Weeks\nA,Design,-,3\nB,Buy parts,A,2\nC,Build frame,A,4\nD,Test,\"B, C\",1\n"
	want := digest(mustParse(t, table).Project)
	wantDigest(t, "in a fence", mustParse(t, "```csv\n"+table+"```\n"), want)
	wantDigest(t, "with a total", mustParse(t, table+"Total,,,10\n"), want)
}
