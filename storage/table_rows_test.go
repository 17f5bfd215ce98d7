package storage

import (
	"strings"
	"testing"
)

func TestRowsAsPeopleArrangeThem(t *testing.T) {
	for name, c := range map[string]struct{ table, want string }{
		"levels on phases only": {
			"Level,Name,Duration\n1,House,\n2,Ground,\n,Dig,2\n2,Walls,\n,Build,3",
			"1|House|0d||\n 2|Ground|0d||\n  3|Dig|2d||\n 4|Walls|0d||\n  5|Build|3d||\n",
		},
		"lettered groups": {
			"ID,Name,Duration,Remark\nA,Ground,,wet\nA1,Dig,2,wet\nB,Walls,3,dry\nB1,Paint,1,dry",
			"A|Ground|0d||\n A1|Dig|2d||\nB|Walls|3d||\nB1|Paint|1d||\n",
		},
		"planned and actual rows": {
			"Name,Kind,Duration\nDig,Planned,2\n,Actual,4\nPour,Planned,3\nPour,Actual,5",
			"1|Dig|2d||\n2|Pour|3d||\n",
		},
		"parents without headings": {
			"10,Ground,0\n11,Dig,10,2d\n12,Fill,10,4d\n20,Walls,0\n21,Build,20,3d\n22,Paint,20,3d",
			"10|Ground|0d||\n 11|Dig|2d||\n 12|Fill|4d||\n20|Walls|0d||\n 21|Build|3d||\n 22|Paint|3d||\n",
		},
		"links that run on, one to a cell, without headings": {
			"A,4\nB,5,A\nC,5,A\nD,6,A\nE,2,B,C,D\nF,1,B,E",
			"A||4d||\nB||5d|A|\nC||5d|A|\nD||6d|A|\nE||2d|B;C;D|\nF||1d|B;E|\n",
		},
		"numbered links that run on": {
			"1,Dig,4\n2,Pour,7,1\n3,Cure,9,1\n4,Build,7,2,3\n5,Roof,9,4",
			"1|Dig|4d||\n2|Pour|7d|1|\n3|Cure|9d|1|\n4|Build|7d|2;3|\n5|Roof|9d|4|\n",
		},
		"a first activity called Start, and listed estimates": {
			"Type,Code,Description,Duration,Predecessors\nGate,Start\nTask,A,Dig,\"(1, 2, 6)\",Start",
			"Start||0d||\nA|Dig|2d|Start|\n",
		},
		"links to codes under a heading that means something else": {
			"Jalon;Tache;Duree;Lien\nJ1;Creuser;2;\nJ2;Couler;3;J1",
			"J1|Creuser|2d||\nJ2|Couler|3d|J1|\n",
		},
		"names parted by a middle dot": {
			"Name,Duration,Resources\nDig,2,山田\nPour,3,山田・佐藤",
			"1|Dig|2d||山田\n2|Pour|3d||山田;佐藤\n山田=1\n佐藤=1\n",
		},
		"outline numbers that are padded to line up": {
			"ID,Name,Duration\n   1,Ground,5\n 1.1,Dig,2\n 1.2,Fill,3\n   2,Walls,4\n   3,Roof,4",
			"1|Ground|0d||\n 1.1|Dig|2d||\n 1.2|Fill|3d||\n2|Walls|4d||\n3|Roof|4d||\n",
		},
		"a link to the first words of a name": {
			"Name,Duration,Predecessors\nDig the trench,2,\nDig a pit,1,\nPour,3,Dig the",
			"1|Dig the trench|2d||\n2|Dig a pit|1d||\n3|Pour|3d|1|\n",
		},
		"a description after the links, in a row that is too long": {
			"ID,Name,Duration,Predecessors,Description,Why\n1,Dig,2,,By hand,For drains\n2,Pour,3,1,By pump,For a, b",
			"1|Dig|2d||\n2|Pour|3d|1|\n",
		},
		"commas in the texts after the schedule's columns": {
			"ID,Name,Duration,Why,How\n1,Dig,2,For drains,By hand\n2,Pour,3,For walls, and floors, by pump, slowly",
			"1|Dig|2d||\n2|Pour|3d||\n",
		},
	} {
		t.Run(name, func(t *testing.T) {
			wantDigest(t, name, mustParse(t, c.table), c.want)
		})
	}
}

func TestAFiveDayWeekMayBeginOnAnyDay(t *testing.T) {
	// 3 March 2027 is a Wednesday.
	rows := strings.Repeat("Stock,2,2027-03-06,2027-03-07,\n", 7) + "Sell,2,2027-03-07,2027-03-10,"
	f := mustParse(t, measuredHeadings+rows)
	wantNotes(t, f, "Wednesday to Sunday")
	if got := earliestDays(t, f); !strings.HasSuffix(got, "2d Mar 7-Mar 10") {
		t.Errorf("got %s", got)
	}
}
