package storage

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

func levelled(t *testing.T, f *File) *File {
	t.Helper()
	var err error
	if f.Timetable, err = solver.For(f.Project).Level(); err != nil {
		t.Fatal(err)
	}
	return f
}

// costDigest gives the currency, each row's fixed cost with those of its other ways, and the total.
func costDigest(t *testing.T, f *File) string {
	t.Helper()
	var fixed []string
	for _, a := range f.Project.Activities {
		item := a.Cost.String()
		for _, mode := range a.OtherModes {
			item += "/" + mode.Cost.String()
		}
		fixed = append(fixed, item)
	}
	total := hours.CostsOf(f.Project, levelled(t, f).Timetable).Total
	return strings.TrimSpace(fmt.Sprintf("%s %s = %s", f.Project.Currency, strings.Join(fixed, " "), total))
}

func wantCosts(t *testing.T, content, want string, notes ...string) *File {
	t.Helper()
	f := mustParse(t, content)
	if got := costDigest(t, f); got != want {
		t.Errorf("%q\ncosts %s, want %s; the notes are %q", content, got, want, f.Notes)
	}
	wantNotes(t, f, notes...)
	return f
}

func TestMoneyInLocalForms(t *testing.T) {
	for cells, want := range map[string]string{
		"1.200,50 €|1.200 €":   "€ 1200.50 1200 = 2400.50",
		"$1,200|$950":          "$ 1200 950 = 2150",
		"1,125|7,5":            "1.125 7.50 = 8.625",
		"1,125|7.5":            "1125 7.50 = 1132.50",
		"1.125|2.500":          "1125 2500 = 3625",
		"1.125|0.125":          "1.125 0.125 = 1.25",
		"CHF 1'200.-|CHF 3.5":  "CHF 1200 3.50 = 1203.50",
		"1\u202f200,5 zł|-":    "zł 1200.50 0 = 1200.50",
		"₹1,20,000|₹ 5":        "₹ 120000 5 = 120005",
		"R$ 1.000.000|R$ -":    "R$ 1000000 0 = 1000000",
		"Rs. 500|.5":           "Rs. 500 0.50 = 500.50",
		"33.333333333|1234,56": "33.3333 1234.56 = 1267.8933",
	} {
		first, second, _ := strings.Cut(cells, "|")
		wantCosts(t, "Name;Duration;Cost\nA;1;"+first+"\nB;2;"+second, want)
	}
	wantCosts(t, "Vorgang;Dauer;Kosten (EUR)\nA;1;1.125\nB;2;7", "EUR 1125 7 = 1132",
		"“1.125” (line 2) and its like were read as 1125, as is usual in the language")
	wantCosts(t, "Name;Duration;Cost\nA;1;€5\nB;2;$7", "€ 5 7 = 12", "marked € and $; none was converted")
}

func TestACostThatCannotBeReadIsKeptAsText(t *testing.T) {
	f := wantCosts(t, "Name,Duration,Cost\nA,1,5\nB,1,ask Bob\nC,1,(20)\nD,1,1.2.3\nE,1,7", "5 0 0 0 7 = 12",
		"“B” (2): its cell under “Cost” (line 3) was kept only as text", "“(20)” is negative", "“1.2.3” is not a sum")
	if got := f.Project.FieldsOf(&f.Project.Activities[1])["Cost"]; got != "ask Bob" {
		t.Errorf("its text is %q", got)
	}
	if f := mustParse(t, "Name,Duration,Cost\nA,1,High\nB,1,Low"); f.Project.HasCosts() || len(f.Notes) > 0 {
		t.Errorf("words under Cost give the notes %q", f.Notes)
	}
}

func TestNoCostInATableCountsTwice(t *testing.T) {
	const crew = "\n\nResource,Capacity,Rate\nCrew,1,10"
	wantCosts(t, "Name,Duration,Needs,Cost\nA,1,Crew,100\nB,2,Crew,"+crew, "100 0 = 340")
	wantCosts(t, "Name,Duration,Needs,Cost\nA,1,Crew,80\nB,2,Crew,200"+crew, "0 40 = 280", "includes what the resources cost")
	wantCosts(t, "Name,Duration,Needs,Fixed cost\nA,1,Crew,80"+crew, "80 = 160")
	wantCosts(t, "Name,Duration,Needs,Fixed Cost,Cost\nA,1,Crew,20,100"+crew, "20 = 100")
	wantCosts(t, "Name,Duration,Needs,Total cost\nA,1,Crew,100\nB,2,Crew,90"+crew, "20 0 = 260",
		"“B” (2): it costs 90 in the file, but its resources or activities come to 160 here")
	wantCosts(t, "Name,Level,Duration,Cost\nAll,1,,35\nP,2,,30\nA,3,1,10\nB,3,1,20\nC,2,1,5\nTotal,,,35", "0 0 10 20 5 = 35",
		"were not counted again")
	wantCosts(t, "Name,Level,Duration,Cost\nP,1,,7\nA,2,1,10", "7 10 = 17", "counts on top of theirs")
	wantCosts(t, "Name,Level,Duration,Total cost\nP,1,,17\nA,2,1,10", "7 10 = 17")
	wantCosts(t, "ID,Name,Way,Duration,Needs,Cost\n1,A,Slow,2,Crew,5\n1,A,Fast,1,Crew,50"+crew, "5/50 = 165")
	wantCosts(t, "ID,Name,Way,Duration,Needs,Total cost\n1,A,Slow,2,Crew,165\n1,A,Fast,1,Crew,130"+crew, "5/50 = 165")
}

func TestRatesAndPricesInATable(t *testing.T) {
	const plan = "Name;Duration;Needs\nA;1;Crew\n\n"
	for table, want := range map[string]string{
		"Resource;Capacity;Rate\nCrew;1;45,50 €/Std.":       "€ 0 = 364",
		"Resource;Capacity;Std. Rate\nCrew;1;$1,200.00/day": "$ 0 = 1200",
		"Resource;Day rate\nCrew;400":                       "0 = 400",
		"ID;Name;Default role;Standard rate\n0;Crew;;400":   "0 = 400",
		"Resource;Capacity;Used up;Price\nCrew;9;yes;2.5/t": "0 = 2.50",
	} {
		wantCosts(t, plan+table, want)
	}
	wantCosts(t, plan+"Resource;Capacity;Rate\nCrew;1;lots", "0 = 0", "the rate of “Crew” was dropped (line 5): “lots”")
	wantCosts(t, plan+"Plan setting;Value\nDaily cost;£1,200", "£ 0 = 1200")
	_, err := parse(plan + "Plan setting;Value\nPercent shorter;120")
	if err == nil || !strings.Contains(err.Error(), "line 5: durations may be") {
		t.Errorf("an impossible range gives %v", err)
	}
}

func TestRangesInATable(t *testing.T) {
	for content, want := range map[string][3]project.Work{
		"Name,Duration,Optimistic,Pessimistic\nA,2,1,4":        {480, 960, 1920},
		"Name,a,m,b\nA,1,2,4":                                  {480, 960, 1920},
		"Name,Duration,Min,Max\nA,2,1,4":                       {480, 960, 1920},
		"Name,Duration,Min,Max\nA,2,3,4":                       {0, 960, 0},
		"Name,Duration,Worst case (hours)\nA,2,20":             {0, 960, 1200},
		"Name,Duration,Optimistic cost\nA,2,1":                 {0, 960, 0},
		"Name,Duration,Optimistic,Pessimistic\nA,2ed,1,3ed":    {1440, 2880, 4320},
		"Namn,Varaktighet,Optimistisk,Pessimistisk\nA,2,4h,1w": {240, 960, 2400},
	} {
		a := mustParse(t, content).Project.Activities[0]
		if got := [3]project.Work{a.Optimistic, a.Duration, a.Pessimistic}; got != want {
			t.Errorf("%q gives %v, want %v", content, got, want)
		}
	}
	wantNotes(t, mustParse(t, "Name,Duration,Pessimistic\nA,2,1\nB,2,long\nC,1,2"),
		"“A” (1): its duration is outside its range (line 2)", "“B” (2): its cell under “Pessimistic” (line 3)")
	wantNotes(t, mustParse(t, "Name,Level,Duration,Pessimistic\nP,1,2,4\nA,2,2,4"), "“P” (1): its range (line 2) was not read")
}

func TestExportsKeepCostsAndRanges(t *testing.T) {
	f := levelled(t, mustParse(t, fixture(t, "costs.maoa")))
	for _, extension := range []string{".csv", ".xlsx"} {
		got := roundTrip(t, extension, f)
		got.Project.Name, got.Project.Calendar.Start = f.Project.Name, f.Project.Calendar.Start // a CSV has neither
		wantPlan(t, extension, got.Project, f.Project)
	}
	data, _ := encode(".csv", f)
	wantCosts(t, strings.Replace(string(data), "40.25", "40", 1), "€ 250 1200.125 0 500/2000 = 6899.125")

	// The bricks become part of the walls' fixed cost, and the roof has only its chosen way.
	data, _ = encode(".xml", f)
	got := wantCosts(t, string(data), "€ 250 1825.125 0 500 = 6921.125")
	p, want := got.Project, f.Project
	if p.Uncertainty != want.Uncertainty || p.BaselineRunningCost != want.BaselineRunningCost || len(got.Notes) > 0 {
		t.Errorf("it has %v, %s and the notes %q", p.Uncertainty, p.BaselineRunningCost, got.Notes)
	}
	if !slices.EqualFunc(p.Activities, want.Activities, func(a, b project.Activity) bool {
		return a.Optimistic == b.Optimistic && a.Pessimistic == b.Pessimistic && a.Baseline == b.Baseline
	}) {
		t.Errorf("its ranges or baselines differ: %v", p.Activities)
	}
}

const pricedProject = `<Project><StartDate>2027-03-01T08:00:00</StartDate><CurrencySymbol>£</CurrencySymbol>
<ExtendedAttributes><ExtendedAttribute><FieldID>188743955</FieldID><Alias>Pessimistic Dur.</Alias></ExtendedAttribute>
</ExtendedAttributes><Tasks>
<Task><UID>1</UID><Name>Phase</Name><OutlineLevel>1</OutlineLevel><FixedCost>700</FixedCost><Cost>1</Cost>
<Baseline><Number>0</Number><Cost>5000</Cost></Baseline></Task>
<Task><UID>2</UID><Name>Dig</Name><OutlineLevel>2</OutlineLevel><Duration>PT8H</Duration><FixedCost>1000</FixedCost>
<ExtendedAttribute><FieldID>188743955</FieldID><Value>PT12H0M0S</Value></ExtendedAttribute>
<Baseline><Number>0</Number><Cost>4500</Cost></Baseline></Task></Tasks><Resources>
<Resource><UID>1</UID><Name>Crew</Name><MaxUnits>2</MaxUnits><StandardRate>10</StandardRate><CostPerUse>300</CostPerUse></Resource>
<Resource><UID>2</UID><Name>Sand</Name><Type>0</Type><StandardRate>4</StandardRate></Resource>
<Resource><UID>3</UID><Name>Travel</Name><Type>0</Type><IsCostResource>1</IsCostResource></Resource></Resources><Assignments>
<Assignment><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID><Units>2</Units></Assignment>
<Assignment><TaskUID>2</TaskUID><ResourceUID>2</ResourceUID><Units>5</Units></Assignment>
<Assignment><TaskUID>2</TaskUID><ResourceUID>3</ResourceUID><Cost>5000</Cost></Assignment></Assignments></Project>`

func TestCostsInMSProjectXML(t *testing.T) {
	// Dig: 10 fixed, 2 × 3 for each use, 5 × 4 of sand and 50 of travel; then 2 × 8 h × 10.
	rows := wantCosts(t, pricedProject, "£ 7 86 = 253").Project.Activities
	if rows[0].Baseline.Cost.String() != "5" || rows[1].Baseline.Cost.String() != "45" || rows[1].Pessimistic != 720 {
		t.Errorf("its rows are %v", rows)
	}
	costing := func(cost string) string {
		return strings.Replace(pricedProject, "1000</FixedCost>", "1000</FixedCost><Cost>"+cost+"</Cost>", 1)
	}
	wantCosts(t, costing("30000"), "£ 7 140 = 307", "its fixed cost was set to £140, so that it costs £300 in all")
	wantCosts(t, costing("10000"), "£ 7 0 = 167", "it costs £100 in the file, but")
	wantCosts(t, costing("0"), "£ 7 86 = 253")
	wantCosts(t, strings.Replace(pricedProject, ">700<", ">-700<", 1), "£ 0 86 = 246", "its fixed cost of -7 was left out")
}

func TestCostsInP6Files(t *testing.T) {
	xer := strings.ReplaceAll(`ERMHDR|19.12|2027-03-01|Project|admin|Admin|db|Project Management|EUR
%T|PROJECT
%F|proj_id|plan_start_date
%R|1|2027-03-01 08:00
%T|TASK
%F|task_id|proj_id|task_code|target_drtn_hr_cnt
%R|1|1|A|8
%T|RSRC
%F|rsrc_id|rsrc_name|rsrc_type
%R|1|Crew|RT_Equip
%R|2|Sand|RT_Mat
%T|RSRCRATE
%F|rsrc_id|cost_per_qty
%R|1|10
%T|TASKRSRC
%F|task_id|rsrc_id|target_qty|remain_qty|target_cost|remain_cost|act_reg_cost
%R|1|1|8|8|80|95|0
%R|1|2|5|5|20|20|0
%T|PROJCOST
%F|task_id|target_cost|remain_cost|act_cost
%R|1|900|60,5|40
%E`, "|", "\t")
	const xml = `<APIBusinessObjects><DisplayCurrency><Currency><Id>EUR</Id></Currency></DisplayCurrency>
<Resource><ObjectId>1</ObjectId><Name>Crew</Name></Resource>
<Resource><ObjectId>2</ObjectId><Name>Sand</Name><ResourceType>Material</ResourceType></Resource>
<ResourceRate><ResourceObjectId>1</ResourceObjectId><PricePerUnit>10</PricePerUnit></ResourceRate>
<Project><ObjectId>1</ObjectId><PlannedStartDate>2027-03-01T08:00:00</PlannedStartDate>
<Activity><Id>A</Id><PlannedDuration>8</PlannedDuration>
<ResourceAssignment><ResourceObjectId>1</ResourceObjectId><PlannedUnits>8</PlannedUnits><PlannedCost>95</PlannedCost></ResourceAssignment>
<ResourceAssignment><ResourceObjectId>2</ResourceObjectId><RemainingCost>20</RemainingCost></ResourceAssignment></Activity>
<ActivityExpense><ActivityObjectId>A</ActivityObjectId><ActualCost>40</ActualCost><RemainingCost>60.5</RemainingCost></ActivityExpense>
</Project></APIBusinessObjects>`
	for _, content := range []string{xer, xml} {
		wantCosts(t, content, "EUR 135.50 = 215.50", "so that it costs EUR 215.50 in all")
	}
	eighth := strings.Replace(xer, "8\t8\t80\t95", "1\t1\t10\t10", 1)
	wantCosts(t, eighth, "EUR 120.90 = 130.50")
	typed := strings.NewReplacer("act_reg_cost", "cost_qty_link_flag", "80\t95\t0", "30\t30\tN").Replace(xer)
	wantCosts(t, typed, "EUR 150.50 = 150.50", "the costs of “Crew” were typed in P6")
}

func TestCostsInGanttProjectFiles(t *testing.T) {
	wantCosts(t, `<project><tasks>
<task id="0" name="A" start="2027-03-01" duration="2" cost-manual-value="999" cost-calculated="true"/>
<task id="1" name="B" start="2027-03-03" duration="1" cost-manual-value="500" cost-calculated="false"/></tasks>
<resources><resource id="0" name="Ann"><rate name="standard" value="200"/></resource></resources>
<allocations><allocation task-id="0" resource-id="0" load="50"/><allocation task-id="1" resource-id="0"/></allocations>
</project>`, "0 300 = 700")
}
