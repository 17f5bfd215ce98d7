package table

import (
	"fmt"
	"strings"
	"testing"
)

func rowsOfText(tb testing.TB, content string) []Row {
	tb.Helper()
	rows, err := Split(content, ',')
	if err != nil {
		tb.Fatal(err)
	}
	return rows
}

// fieldsOf names the columns' fields as the command line does, with a dash for one that is not imported.
func fieldsOf(l Layout) string {
	var names []string
	for _, field := range l.Columns {
		names = append(names, strings.Replace(field.option(), Ignored.option(), "-", 1))
	}
	return strings.Join(names, " ")
}

// wantLayouts takes tables, and the fields that each must be given without a doubt.
func wantLayouts(t *testing.T, tables map[string]string) {
	t.Helper()
	for content, want := range tables {
		rows := rowsOfText(t, content)
		l := Detect(rows)
		if got := fieldsOf(l); got != want {
			t.Errorf("%s\n got %s\nwant %s", content, got, want)
		}
		if doubts := Doubts(rows, l); len(doubts) > 0 {
			t.Errorf("%s\nhas the doubts %v", content, doubts)
		}
	}
}

func TestHeadingsAreReadByTheirWords(t *testing.T) {
	const values = "\nA,Dig,2,,Ann\nB,Pour,3,A,Bo"
	tables := map[string]string{}
	for _, headings := range []string{
		"Activity code,Task titles,Est. duration (wks),Immediate predecessor(s),Task owner",
		"taskID,task,expectedHours,predecessorTaskIDs,assigned_to",
		"Vorgang,Tätigkeit,Vorgangsdauer in Tagen,Unmittelbare Vorgänger,Zuständig",
		"Repère,Libellé,DUREE PREVUE,Tâches antérieures,Affecté à",
		"Actividad,Descripción,Duración (semanas),Actividades predecesoras,Recursos",
		"Código,Nome da tarefa,Duração estimada,Predecessoras,Responsável",
		"Codice,Nome attività,Durata prevista,Attività precedenti,Nomi risorse",
		"Nummer,Taaknaam,Geplande duur,Voorafgaande taken,Resourcenamen",
		"Шифр,Наименование работ,Продолжительность (дн.),Предшествующие работы,Исполнитель",
		"工作代号,工作名称,持续时间(天),紧前工作,负责人",
		"作業代號,作業名稱,預計工期,前置作業,負責人",
		"作業記号,作業内容,所要日数,先行作業,担当者",
		"기호,작업명,예상 소요 기간,선행작업,담당자",
		"Kod,Nazwa zadania,Czas trwania,Poprzedniki,Zasoby",
		"Kod,Görev Adı,Süre (gün),Öncüller,Sorumlu",
		"Kode,Uraian pekerjaan,Durasi (hari),Kegiatan pendahulu,Pelaksana",
	} {
		tables[headings+values] = "id name duration predecessors resources"
	}
	wantLayouts(t, tables)
}

func TestValuesIdentifyColumnsWithoutKnownHeadings(t *testing.T) {
	wantLayouts(t, map[string]string{
		"A,Dig,3,\nB,Pour,2,A\nC,Order,6,\nD,Fit,1,B;C":           "id name duration predecessors",
		"1,Dig,3,2\n2,Pour,2,4SS+1\n3,Order,6,4\n4,Fit,1,":        "id name duration successors",
		"Dig,2027-03-04,2027-03-01\nPour,2027-03-09,2027-03-05":   "name finish start",
		"ac,pr,du\nA,-,3\nB,A,4\nC,A,2\nD,BC,5":                   "id predecessors duration",
		"Task,Days,Zed\nDig,2,Crew[2]\nPour,3,Crane":              "name duration resources",
		"Zed,Task,Days\n1,Base,\n1.1,Dig,2\n1.2,Pour,3\n2,Roof,1": "outline-number name duration",
		"ID,Task,Days,Zed\nP,Base,,\nA,Dig,2,P\nB,Pour,3,P":       "id name duration parent",
		"Tehtävä,Hinta,Kesto,Alkaa,Päättyy\nKaivuu,70,3,15.3.2027,17.3.2027\n" +
			"Valu,90,2,18.3.2027,19.3.2027\nSeinät,40,5,22.3.2027,26.3.2027": "name text duration start finish",
	})
}

func TestValuesOverruleAHeadingThatMisleads(t *testing.T) {
	wantLayouts(t, map[string]string{
		",Task,Days,After\n0,Dig,2,\n1,Pour,3,0\n2,Fit,1,1":                         "id name duration predecessors",
		"Summary,Task,Days,Level\nNo,Dig,2,High\nNo,Pour,3,Low":                     "text name duration text",
		"Item,Description,Days\n10,Dig,2\n20,Pour,3":                                "id name duration",
		"Activity,Days,Precedence\nA,2,B\nB,3,C\nC,1,":                              "name duration successors",
		"Activity,Days,No. of workers\nA,2,4\nB,3,6":                                "name duration one-resource",
		"ID,Code,Task,Days,After\n7,K1,Dig,2,\n8,K2,Pour,3,K1":                      "text id name duration predecessors",
		"ID,WBS Code,Name,Days\nA1,P.1,Dig,2\nA2,P.1,Pour,3\nA3,P.1.2,Fit,1":        "id section name duration",
		"Task,Start,Start date,Days\nDig,0,2027-03-01,2\nPour,2,2027-03-03,1":       "name text start duration",
		"Task,Start,Due,Estimated time\nDig,2027-03-01,2027-03-02,16":               "name start finish text",
		"Task,Days,Due date\nDig,2,2027-03-31":                                      "name duration deadline",
		"Task,Begin,Deadline\nDig,2027-03-01,2027-03-02":                            "name start finish",
		"Task,Date\nDig,1 March 2027 → 2 March 2027":                                "name start",
		"Task,From,To\nMix,0,3\nBake,3,7":                                           "name start finish",
		"Task,Sub task,Days\nBase,Dig,2\nBase,Pour,3\nTop,Roof,1\nTop,Tile,1":       "section name duration",
		"Task,Days,Assignee,Assignee Id\nDig,2,Ann,5f1\nPour,3,Bo,5f2":              "name duration resources text",
		"Task,Days,Resource,Qty,Machine\nDig,2,Mason,2,Digger\nPour,3,Mason,1,Pump": "name duration resources units resources",
	})
}

func TestTextbookTables(t *testing.T) {
	wantLayouts(t, map[string]string{
		"Activity,Pred,a,m,b\nA,-,1,2,3\nB,A,2,4,12":                         "name predecessors optimistic duration pessimistic",
		"Activity,a,m,b,Expected time\nA,1,2,3,2\nB,2,4,12,5":                "name optimistic text pessimistic duration",
		"Activity,Crash time,Normal time,Crash cost\nA,1,2,90\nB,2,3,70":     "name text duration text",
		"Activity,Time,ES,EF,Late start,Slack\nA,2,0,2,0,0\nB,3,2,5,2,0":     "name duration - - - -",
		"Activity,i,j,Duration\nA,1,2,3\nB,1,3,4\nC,2,4,5\nD,3,4,1":          "name from-node to-node duration",
		"Start,End,Duration\n1,2,3\n1,3,4\n2,4,5\n3,4,1":                     "from-node to-node duration",
		"Task,Start,End,Duration\nA,0,3,3\nB,3,7,4\nC,7,8,1":                 "name start finish duration",
		"job,duration,R1,R2,successors\n1,0,0,0,2\n2,8,4,0,3\n3,4,10,1,":     "name duration one-resource one-resource successors",
		"Task,Days,Crew,Crane\nDig,2,2,\nLift,1,1,1\nCapacity,,3,1":          "name duration one-resource one-resource",
		"Task,Days,Masons\nDig,2,2\nLift,1,1\n\nResource,Capacity\nMasons,3": "name duration one-resource",
	})
}

func TestTheTableIsFoundAmongTitlesAndMargins(t *testing.T) {
	wantLayouts(t, map[string]string{
		"Start:,2027-03-01,End:,2027-04-01,Duration:,23\nTask,Days\nDig,2": "name duration",
		",Planned,,Actual,\nTask,Start,End,Start,End\n" +
			"Dig,2027-03-01,2027-03-02,2027-03-01,2027-03-03": "name start finish actual-start actual-finish",
		"Activity,Pred,Time (weeks),,\n,,Optimistic,Most likely,Pessimistic\n" +
			"A,-,1,2,3": "name predecessors optimistic duration pessimistic",
		"task_code,task_name,target_drtn_hr_cnt\nActivity ID,Activity Name,Original Duration(d)\n" +
			"A10,Dig,3": "id name duration",
		"Task,Days,W1,W2,W3\nDig,2,x,,\nPour,3,,x,x": "name duration - - -",
		"Task,Days,,\nDig,2,,ask Bo\nPour,3,,":       "name duration - -",
		"Task,Days,Colour,Spare\nDig,2,red,":         "name duration text -",
	})
}

func TestDoubtsSayWhatWouldSettleThem(t *testing.T) {
	for content, want := range map[string]string{
		"Task,Foo,Bar\nDig,3,100\nPour,2,250":                        "duration=Bar",
		"Task,Cost\nDig,3\nPour,2":                                   "duration=Cost",
		"Task,Days,After,Zed\nA,2,,\nB,1,A,\nC,1,A,B":                "predecessors=Zed",
		"Task,Days,Owner,Team\nDig,2,Ann,Civil\nRoof,1,Bo,Roofers":   "resources=Team",
		"Task,Days,Zed\nDig,2,Ann\nPour,1,Bo\nFit,1,Ann\nSweep,1,Bo": "resources=Zed",
	} {
		rows := rowsOfText(t, content)
		l := Detect(rows)
		doubts := Doubts(rows, l)
		if len(doubts) != 1 || doubts[0].Setting != want {
			t.Errorf("%s\nhas the doubts %v, want %s", content, doubts, want)
			continue
		}
		if settled, err := Map(rows, l, want); err != nil || len(Doubts(rows, settled)) > 0 {
			t.Errorf("%s leaves %v, %v", want, Doubts(rows, settled), err)
		}
	}
}

func TestPastedValuesAreNotHeadings(t *testing.T) {
	for cells, want := range map[string]bool{
		"Task,Duration,After": true, "Vorgangsname,Dauer": true, "Start,Finish": true,
		"Design,Team": false, "Work,Owner": false, "Start,3d,Resource": false, "Task,Task": false, "Fin,Recursos": false,
	} {
		if IsHeader(strings.Split(cells, ",")) != want {
			t.Errorf("%s: want %v", cells, want)
		}
	}
}

func BenchmarkDetect(b *testing.B) {
	var content strings.Builder
	content.WriteString("ID,Name,Duration,Predecessors,Resources,Ticket,Remark\n")
	for i := range 100_000 {
		fmt.Fprintf(&content, "T%d,Job %[1]d,%d,T%d,Crew %d,K%[1]d,some words\n", i+1, i%9, i, i%5)
	}
	rows := rowsOfText(b, content.String())
	for b.Loop() {
		Detect(rows)
	}
}
