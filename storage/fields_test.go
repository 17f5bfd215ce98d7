package storage

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"maoa/solver/project"
)

// withFields returns a dated plan of two activities, of which the first has a text in each field.
func withFields(t *testing.T, names ...string) *File {
	t.Helper()
	f := mustParse(t, `{"format": "maoa-planner", "version": 2, "calendar": {"start": "2027-03-01"},
		"activities": [{"id": "1", "name": "Dig", "duration": "2d"}, {"id": "2", "name": "Pour", "duration": "1d"}],
		"schedule": [{"id": "1", "start": "2027-03-01 08:00"}, {"id": "2", "start": "2027-03-01 08:00"}]}`)
	for _, name := range names {
		f.Project.Activities[0].SetField(f.Project.AddField(name), "2")
	}
	return f
}

func wantSameFields(t *testing.T, got, want *project.Project) {
	t.Helper()
	if !slices.Equal(got.Fields, want.Fields) {
		t.Fatalf("the fields are %q, want %q", got.Fields, want.Fields)
	}
	for row := range want.Activities {
		if a, b := got.Activities[row].Fields, want.Activities[row].Fields; !slices.Equal(a, b) {
			t.Errorf("row %d has %q, want %q", row, a, b)
		}
	}
}

func TestAProjectFileRefusesATextOfNoField(t *testing.T) {
	_, err := parse(strings.Replace(fixture(t, "version2.maoa"), `"Area":`, `"Zone":`, 1))
	if err == nil || !strings.Contains(err.Error(), "“Pour” (3): its text field “Zone”") {
		t.Errorf("got %v", err)
	}
}

func TestMSProjectXMLKeepsTheFieldsThatFitAndNamesTheRest(t *testing.T) {
	var names []string
	for n := range 29 {
		names = append(names, "Code "+strconv.Itoa(n+1))
	}
	names[1], names[2] = "MAOA ID", strings.Repeat("n", 51)
	f := withFields(t, names...)
	f.Project.Activities[1].SetField(0, strings.Repeat("é", 256))
	said := strings.Join(Omissions("plan.XML", f.Project), "\n")
	for _, want := range []string{"left out: “Code 28”, “Code 29”", "50 characters", "255 characters for “Pour” (2)"} {
		if !strings.Contains(said, want) {
			t.Errorf("%q is not in\n%s", want, said)
		}
	}
	got := roundTrip(t, ".xml", f).Project
	want := f.Project
	want.RemoveField(28)
	want.RemoveField(27)
	want.Fields[2] = strings.Repeat("n", 50)
	want.Activities[1].SetField(0, strings.Repeat("é", 255))
	wantSameFields(t, got, want)
	if notes := Omissions("plan.xml", want); notes != nil {
		t.Errorf("of a plan that fits it says %q", notes)
	}
}

func TestMSProjectTextFieldsAreNamedByTheirAliases(t *testing.T) {
	p := mustParse(t, `<Project><StartDate>2027-03-01T08:00:00</StartDate><ExtendedAttributes>
		<ExtendedAttribute><FieldID>188743731</FieldID><Alias>Trade</Alias></ExtendedAttribute>
		<ExtendedAttribute><FieldID>188744016</FieldID><Alias>Area</Alias></ExtendedAttribute>
		<ExtendedAttribute><FieldID>188743734</FieldID></ExtendedAttribute>
		</ExtendedAttributes><Tasks><Task><UID>1</UID><Name>Dig</Name><Duration>PT8H0M0S</Duration>
		<ExtendedAttribute><FieldID>188743731</FieldID><Value>Mason</Value></ExtendedAttribute>
		<ExtendedAttribute><FieldID>188743747</FieldID><Value>B-12</Value></ExtendedAttribute>
		<ExtendedAttribute><FieldID>188744016</FieldID><Value>North</Value></ExtendedAttribute>
		</Task></Tasks></Project>`).Project
	want := map[string]string{"Trade": "Mason", "Text7": "B-12", "Area": "North"}
	if got := p.FieldsOf(&p.Activities[0]); !maps.Equal(got, want) || len(p.Fields) != 3 {
		t.Errorf("of the fields %q it has %q", p.Fields, got)
	}
}

func TestGanttProjectCustomColumnsBecomeFields(t *testing.T) {
	p := mustParse(t, `<project><tasks><taskproperties>
		<taskproperty id="tpd3" name="name" type="default" valuetype="text"/>
		<taskproperty id="tpc0" name="Area" type="custom" valuetype="text" defaultvalue="North"/>
		</taskproperties>
		<task id="1" name="Dig" start="2027-03-01" duration="1"/>
		<task id="2" name="Pour" start="2027-03-01" duration="1"><customproperty taskproperty-id="tpc0" value="South"/></task>
		</tasks></project>`).Project
	want := project.Project{
		Fields:     []string{"Area"},
		Activities: []project.Activity{{Fields: []string{"North"}}, {Fields: []string{"South"}}},
	}
	wantSameFields(t, p, &want)
}

func TestTextFieldsComeBackFromTablesWhateverTheirNames(t *testing.T) {
	f := withFields(t, "Zone", "Duration", "Successors", "Float", "Dauer", "Capacity", "Size (text)", "=Sum", "Owner")
	f.Project.AddField("Unused")
	f.Project.Activities[1].SetField(0, "-first\nsecond, \"third\"")
	f.Project.Activities[1].SetField(1, "007")
	for _, extension := range []string{".csv", ".xlsx"} {
		got := roundTrip(t, extension, f).Project
		wantSameFields(t, got, f.Project)
		if digest(got) != digest(f.Project) {
			t.Errorf("from %s the plan is\n%s", extension, digest(got))
		}
	}
}

func TestAnExportedFieldThatLooksLikeLinksRaisesNoDoubt(t *testing.T) {
	f := withFields(t, "Waits", "Zone")
	f.Project.Activities[0].Fields = []string{"", "North"}
	f.Project.Activities[1].Fields = []string{"1", "South"}
	data, err := encode(".csv", f)
	if err != nil {
		t.Fatal(err)
	}
	source, err := Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	if doubts := source.Table.Doubts(); len(doubts) > 0 || !strings.Contains(string(data), ",Zone\r\n") {
		t.Errorf("the doubts are %q about\n%s", doubts, data)
	}
	wantSameFields(t, mustParse(t, string(data)).Project, f.Project)
}
