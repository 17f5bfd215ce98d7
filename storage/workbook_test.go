package storage

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"maps"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"maoa/storage/internal/xlsx"
)

// testFormats are the styles of a test's workbook, by index. The one after them is an indent.
var testFormats = []string{
	"General", "yyyy-mm-dd", `0" hrs"`, `_-* #,##0.00\ _C_H_F_-;\-* #,##0.00\ _C_H_F_-`, "0%", "[h]:mm",
	`0\ "Wochen"`, `[Red]0.0 "kg"`, `[$-409]mmm`, `0 [$CHF]`, "h:mm",
}

const indented = "@11"

// sheetXML makes a sheet of rows like `1|Dig|16@2|=A2`, where @ gives a style and an apostrophe marks text.
// A row that begins with > is grouped, and one that begins with < is XML.
func sheetXML(rows ...string) string {
	var out, after strings.Builder
	for i, row := range rows {
		if strings.HasPrefix(row, "<merge") {
			after.WriteString(row)
			continue
		}
		cells := strings.TrimLeft(row, ">")
		fmt.Fprintf(&out, `<row r="%d" outlineLevel="%d">`, i+1, len(row)-len(cells))
		for column, cell := range strings.Split(cells, "|") {
			out.WriteString(cellXML(xlsx.CellName(i+1, column), cell))
		}
		out.WriteString("</row>")
	}
	return "<worksheet><sheetData>" + out.String() + "</sheetData>" +
		"<mergeCells>" + after.String() + "</mergeCells></worksheet>"
}

func cellXML(name, cell string) string {
	value, style, _ := strings.Cut(cell, "@")
	start := fmt.Sprintf(`<c r="%s" s="0%s"`, name, style)
	switch _, err := strconv.ParseFloat(value, 64); {
	case value == "":
		return ""
	case value[0] == '<':
		return value
	case err == nil:
		return start + "><v>" + value + "</v></c>"
	case value[0] == '=':
		return start + "><f>" + html.EscapeString(value[1:]) + "</f><v/></c>"
	case value[0] == '#':
		return start + ` t="e"><v>` + value + "</v></c>"
	}
	return start + ` t="inlineStr"><is><t>` + html.EscapeString(strings.TrimPrefix(value, "'")) + "</t></is></c>"
}

// workbookParts takes names and sheets in turn. A name in brackets is hidden.
func workbookParts(sheets ...string) map[string]string {
	parts := map[string]string{}
	var tabs, related, formats, styles string
	for i := 0; i < len(sheets); i += 2 {
		name, state := strings.Trim(sheets[i], "()"), "visible"
		if name != sheets[i] {
			state = "hidden"
		}
		tabs += fmt.Sprintf(`<sheet name="%s" state="%s" r:id="r%d"/>`, name, state, i)
		related += fmt.Sprintf(`<Relationship Id="r%d" Type="x/worksheet" Target="sheet%d.xml"/>`, i, i)
		parts[fmt.Sprintf("xl/sheet%d.xml", i)] = sheets[i+1]
	}
	for i, code := range testFormats {
		formats += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, 200+i, html.EscapeString(code))
		styles += fmt.Sprintf(`<xf numFmtId="%d"/>`, 200+i)
	}
	parts["xl/workbook.xml"] = "<workbook><sheets>" + tabs + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + related + "</Relationships>"
	parts["xl/styles.xml"] = "<styleSheet><numFmts>" + formats + "</numFmts><cellXfs>" + styles +
		`<xf><alignment indent="1"/></xf></cellXfs></styleSheet>`
	parts["xl/sharedStrings.xml"] = "<sst><si><r><t>基礎</t></r><r><t> _x0041_</t></r><rPh><t>キソ</t></rPh></si></sst>"
	return parts
}

func zipped(parts map[string]string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = part.Write([]byte(parts[name]))
	}
	_ = archive.Close() // a Buffer cannot fail
	return out.String()
}

func oneSheet(rows ...string) string { return zipped(workbookParts("Plan", sheetXML(rows...))) }

// withInWorkbook adds elements to the list of sheets.
func withInWorkbook(elements string, parts map[string]string) string {
	parts["xl/workbook.xml"] = strings.Replace(parts["xl/workbook.xml"], "<sheets>", elements+"<sheets>", 1)
	return zipped(parts)
}

func merged(area string) string { return `<mergeCell ref="` + area + `"/>` }

func cellsOf(t *testing.T, content string) string {
	t.Helper()
	source, err := Parse([]byte(content))
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	for _, row := range source.Table.Rows {
		rows = append(rows, strings.Join(row.Cells, "|"))
	}
	return strings.Join(rows, "\n")
}

const planHeadings = "ID|Name|Duration|Predecessors|Resources"

func TestACellIsReadAsItsFormatShowsIt(t *testing.T) {
	for cell, want := range map[string]string{
		"0.29999999999999999": "0.3", "46447.5@1": "2027-03-01 12:00", "16@2": "16 hrs", "5@3": "5", "0.07@4": "7%",
		"1.25@5": "1800m", "2@6": "2 Wochen", "3@7": "3", "46447@8": "2027-03-01", "4@9": "4", "#REF!": "#REF!",
		"46447.25@10": "2027-03-01 06:00", "'1.10": "1.10",

		`<c t="s"><v>0</v></c>`:                   "基礎 A",
		`<c t="b"><v>1</v></c>`:                   "TRUE",
		`<c t="d"><v>2027-03-01T08:00:00</v></c>`: "2027-03-01 08:00",
		`<x:c><x:f>1+1</x:f><x:v>7</x:v></x:c>`:   "7",
	} {
		if got := cellsOf(t, oneSheet(cell)); got != want {
			t.Errorf("%s is read as %q, want %q", cell, got, want)
		}
	}
	from1904 := withInWorkbook(`<workbookPr date1904="1"/>`, workbookParts("Plan", sheetXML("44985@1")))
	if got := cellsOf(t, from1904); got != "2027-03-01" {
		t.Errorf("in the 1904 system, the date is %s", got)
	}
}

func TestFormulasWithoutValuesAreWorkedOut(t *testing.T) {
	plan := sheetXML(
		`=B1+1|=ROW()+1|=A1&","&B1|=SUM(A1:B1)*Rate|=VLOOKUP("b",'My data'!A:B,2,FALSE)|=IF(A1>9,"x","")|z`,
		`46447@1|=WORKDAY(A2,5)@1|=B2-A2|=D2|=REPT("a",9)|=D2+1`,
		`<c><f t="shared" si="0">$A$1+A1</f></c>|<c><f t="shared" si="0"/></c>`,
		`=IF(OR(Y1<>"",Z1<>""),1,IF(Z1="",2,3))|=Z1&"x"|=Z1+1`,
	)
	const rate = `<definedNames><definedName name="Rate">'My data'!$B$1</definedName></definedNames>`
	got := cellsOf(t, withInWorkbook(rate, workbookParts("Plan", plan, "(My data)", sheetXML("a|=5*2", "b|20"))))
	if want := "3|2|3,2|50|20||z\n2027-03-01|2027-03-08|7|=D2|=REPT(\"a\",9)|=D2+1\n6|5\n2|x|1"; got != want {
		t.Errorf("the cells are\n%s\nwant\n%s", got, want)
	}
	placeholder := workbookParts("Plan", sheetXML("4|<c><f>A1*2</f><v>0</v></c>"))
	if got := cellsOf(t, withInWorkbook(`<calcPr fullCalcOnLoad="1"/>`, placeholder)); got != "4|8" {
		t.Errorf("with 0 stored for every formula, the cells are %s", got)
	}
}

func TestWorkbooksGiveThePlanThatTheyShow(t *testing.T) {
	const codes = "ID|WBS|Name|Duration|Predecessors"
	for name, c := range map[string]struct {
		rows       []string
		want, note string
	}{
		"merged down, but not across": {
			[]string{"Shed", "", planHeadings, "1|A|1||Crane", "2|B|2", merged("A1:E2"), merged("E4:E5")},
			"1|A|1d||Crane\n2|B|2d||Crane\nCrane=1\n", "",
		},
		"headings in two rows": {
			[]string{"Task|Planned", "|Start|Finish", "A|46447@1|46448@1", merged("A1:A2"), merged("B1:C1")},
			"1|A|2d||\n", "",
		},
		"two rows for each activity": {
			[]string{
				"No|Task|Row|Start|End", "1|A|Plan|46447@1|46448@1", "||Actual|46447@1|46449@1",
				merged("A2:A3"), merged("B2:B3"),
			},
			"1|A|2d||\n", "row 3 of “Plan” shares its ID and name",
		},
		"a list of row numbers that count blank rows": {
			[]string{"Name|Duration|Predecessors", "A|1", "", "", "B|2", "C|1", "D|1|4.5"},
			"1|A|1d||\n4|B|2d||\n5|C|1d||\n6|D|1d|4;5|\n", "read as “4,5”",
		},
		"a list as a decimal": {
			[]string{planHeadings, "1|A|1", "2|B|1", "10|C|1|1.2", "4|D|1|1.1"},
			"1|A|1d||\n2|B|1d||\n10|C|1d|1;2|\n4|D|1d|1;10|\n", "the number 1.2, which was read as “1,2”",
		},
		"a list as thousands": {
			[]string{planHeadings, "101|A|1", "102|B|1", "103|C|1|101102"},
			"101|A|1d||\n102|B|1d||\n103|C|1d|101;102|\n", "read as “101,102”",
		},
		"a list or an outline number": {
			[]string{codes, "1|1|P", "2|1.1|A|1", "3|1.2|B|1", "4|2|C|1", "5|3|D|1|2.3", "6|4|E|1|1.2"},
			"1|P|0d||\n 2|A|1d||\n 3|B|1d||\n4|C|1d||\n5|D|1d|2;3|\n6|E|1d|1;2|\n", "1.2 is ambiguous",
		},
		"an ID that lost its zero": {
			[]string{planHeadings, "2.9|A|1", "2.1|B|1", "2.11|C|1|2.1"},
			"2.9|A|1d||\n2.10|B|1d||\n2.11|C|1d|2.10|\n", "read as 2.10, since it follows 2.9",
		},
		"a link as a date": {
			[]string{planHeadings, "3-4|A|1", "3-5|B|1|46450@1"},
			"3-4|A|1d||\n3-5|B|1d|3-4|\n", "the date 2027-03-04, which was read as “3-4”",
		},
		"a duration in a date's format": {[]string{planHeadings, "1|A|5@1"}, "1|A|5d||\n", "is a date by its format"},
		"a duration as a date": {
			[]string{planHeadings, "1|A|46450@1", "2|B|1", "3|C|1"},
			"1|A|0d||\n2|B|1d||\n3|C|1d||\n", "row 2 of “Plan”, column Duration: “2027-03-04” is a date",
		},
		"an unknown function": {
			[]string{planHeadings, "", "1|A|=GUESS()", "2|B|1", "3|C|1"},
			"1|A|0d||\n2|B|1d||\n3|C|1d||\n", "row 3 of “Plan”, column Duration: the formula “=GUESS()” has no stored value",
		},
		"one link of several lost": {
			[]string{planHeadings, "1|A|1", "2|B|1|1", "3|C|1|2", "4|D|1|46389@1"},
			"1|A|1d||\n2|B|1d|1|\n3|C|1d|2|\n4|D|1d||\n", "a link was lost (row 5 of “Plan”, column Predecessors)",
		},
		"an error for a link": {[]string{planHeadings, "1|A|1", "2|B|1|#N/A"}, "1|A|1d||\n2|B|1d||\n", "#N/A"},
		"indents": {
			[]string{"Name|Duration", "P", "A" + indented + "|1", "B|2"}, "1|P|0d||\n 2|A|1d||\n3|B|2d||\n", "",
		},
		"grouped rows": {
			[]string{"Name|Duration", "P", ">Q", ">>A|1", "B|2"}, "1|P|0d||\n 2|Q|0d||\n  3|A|1d||\n4|B|2d||\n", "",
		},
		"rows that are only folded": {
			[]string{"Name|Duration", "A|1", ">B|2"}, "1|A|1d||\n2|B|2d||\n", "was not read as an outline",
		},
		"a note beside the table": {[]string{"Name|Duration", "A|1|||ask Ann", "B|2"}, "1|A|1d||\n2|B|2d||\n", ""},
	} {
		t.Run(name, func(t *testing.T) {
			f, err := parse(oneSheet(c.rows...))
			if err != nil {
				t.Fatal(err)
			}
			wantDigest(t, name, f, c.want)
			if c.note != "" {
				wantNotes(t, f, c.note)
			}
		})
	}
}

func TestAGanttGridOfAnyWidthIsLeftOut(t *testing.T) {
	const days = 5000
	var dates, numbers string
	for day := range days {
		dates += fmt.Sprintf("|%d@1", 46447+day)
		numbers += fmt.Sprintf("|%d", day+1)
	}
	for note, calendar := range map[string]string{"are a chart's calendar": dates, "columns": numbers} {
		f, err := parse(oneSheet("Name|Duration|After"+calendar, "A|1|"+strings.Repeat("|x", days), "B|2|A||x"))
		if err != nil {
			t.Fatal(err)
		}
		wantDigest(t, note, f, "1|A|1d||\n2|B|2d|1|\n")
		wantNotes(t, f, note)
	}
}

func TestTheBestVisibleSheetIsThePlanUnlessAnotherIsChosen(t *testing.T) {
	source, err := Parse([]byte(zipped(workbookParts(
		"Read me", sheetXML("Fill in the plan"),
		"(Old)", sheetXML(planHeadings, "1|Old|1", "2|Older|1|1"),
		"Links", sheetXML("Predecessor|Successor", "1|2"),
		"Actions", sheetXML("Task|Resource", "Phone the bank|Ann"),
		"Tasks", sheetXML("ID|Name|Duration", "1|A|1", "2|B|2"),
		"Who", sheetXML("Task name|Resource name", "B|Crew"),
		"Crew", sheetXML("Resource|Capacity", "Crew|3"),
		"Empty", sheetXML(),
	))))
	if err != nil {
		t.Fatal(err)
	}
	f, err := source.Plan()
	if err != nil || source.Sheet() != "Tasks" || len(source.Sheets()) != 7 {
		t.Fatalf("the plan is from %s of %q: %v", source.Sheet(), source.Sheets(), err)
	}
	wantDigest(t, "the best", f, "1|A|1d||\n2|B|2d|1|Crew\nCrew=3\n")
	wantNotes(t, f, "hidden sheet “Old” was not imported; the plan is from “Tasks”", "“Actions” was not imported")
	if err := source.SetSheet("Newer"); err == nil || source.Sheet() != "Tasks" {
		t.Errorf("a sheet that is not there gives %v", err)
	}
	if err := source.SetSheet("old"); err != nil {
		t.Fatal(err)
	}
	if f, err = source.Plan(); err != nil || f.Project.Activities[0].Name != "Old" {
		t.Errorf("the chosen sheet gives %v", err)
	}
}

func TestBadWorkbooksAreRefusedWithTheCause(t *testing.T) {
	whole := sheetXML(planHeadings, "1|A|1")
	compound := func(stream string) string { return "\xd0\xcf\x11\xe0" + utf16Text(stream+"\x00", true) }
	for want, content := range map[string]string{
		"97-2003 .xls":          compound("Workbook"),
		"protected by a passwo": compound("EncryptedPackage"),
		"such as .ods":          zipped(map[string]string{"mimetype": "", "content.xml": ""}),
		".xlsb":                 zipped(map[string]string{"xl/workbook.bin": ""}),
		"not a whole ZIP":       oneSheet("A")[:200],
		"checksum":              strings.Replace(oneSheet(planHeadings, "1|A|7"), "<v>7", "<v>8", 1),
		"it is cut short":       zipped(workbookParts("Plan", strings.TrimSuffix(whole, "</worksheet>"))),
		"no sheet has a row":    zipped(workbookParts("Plan", strings.Replace(whole, `r="2"`, `r="9999999999"`, 1))),
		"outside the sheet":     oneSheet(`<c r="ZZZZZZ1"><v>1</v></c>`),
		"cell A1 refers to":     oneSheet(`<c t="s"><v>99</v></c>`),

		"column Predecessors: “2027-01-02” is a date":   oneSheet(planHeadings, "1|A|1", "2|B|1", "3|C|1|46389@1"),
		"column Predecessors: the formula “=D3” has no": oneSheet(planHeadings, "1|A|1", "2|B|1|=D3"),
	} {
		if _, err := parse(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestNoNumberInAWorkbookSizesAnAllocation(t *testing.T) {
	sheet := sheetXML(planHeadings, "1|A|1|||=SUM(G1:XFD1048576)|=XFD199999", merged("B2:XFD1048576"))
	far := `<row r="1048576"><c r="XFD1048576"><f>1+1</f></c></row></sheetData>`
	content := zipped(workbookParts("Plan", strings.Replace(sheet, "</sheetData>", far, 1)))
	_, _ = parse(oneSheet(planHeadings, "1|A|=1")) // loads the vocabularies
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := parse(content)
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; err != nil || used > 16<<20 {
		t.Errorf("reading it allocates %d bytes: %v", used, err)
	}
}

// FuzzWorkbook changes the parts, since nearly any change to an archive only breaks its checksum.
func FuzzWorkbook(f *testing.F) {
	parts := workbookParts("Plan", "", "Links", sheetXML("Predecessor|Successor", "1|2"))
	for _, rows := range [][]string{
		{planHeadings, "1|A|16@2||Crane", "2|B|=SUM(C2,1)|=A2", `3|<c t="s"><v>0</v></c>|5@1|1.2`, merged("E2:E3")},
		{"Task|Planned", "|Start|Finish", "P", ">A|46447@1|=WORKDAY(B4,Links!B2)@1", merged("A1:A2"), merged("B1:C1")},
	} {
		f.Add(sheetXML(rows...), parts["xl/styles.xml"], parts["xl/workbook.xml"])
	}
	f.Fuzz(func(t *testing.T, sheet, styles, workbook string) {
		changed := maps.Clone(parts)
		changed["xl/sheet0.xml"], changed["xl/styles.xml"], changed["xl/workbook.xml"] = sheet, styles, workbook
		if file, err := parse(zipped(changed)); err == nil {
			wantDigest(t, "saved and opened", roundTrip(t, ".maoa", file), digest(file.Project))
		}
	})
}

// FuzzWorkbookCells reaches what cells mean sooner than changes to XML do.
func FuzzWorkbookCells(f *testing.F) {
	f.Add(planHeadings + "\n1.9|A|16@2||Crane\n1.1|B|=IF(C2>1,MAX(A:A),ROUND(C2/3,1))|=A2\n" +
		">3|C|5@1|46450@1\n" + merged("E2:E3"))
	f.Add("Task|Start|Finish\nA|46447@1|=WORKDAY(B2,9)@1\nB|=DATE(YEAR(C2),4,1)@1|=B3+NETWORKDAYS(B2,C2)@1")
	f.Fuzz(func(t *testing.T, rows string) {
		if file, err := parse(oneSheet(strings.Split(rows, "\n")...)); err == nil {
			wantDigest(t, "saved and opened", roundTrip(t, ".maoa", file), digest(file.Project))
		}
	})
}
