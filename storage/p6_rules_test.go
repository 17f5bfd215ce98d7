package storage

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

// xerOf writes a small XER file. Each row is a table's name and its cells, as in "TASK task_id=1 task_code=A",
// and takes what it leaves out from usualCells. A date is a day of March 2027 and an hour, as in 8@17.
// Calendar 5 works Monday to Friday, and calendar 7 every day, from 08:00 to 16:00.
func xerOf(rows ...string) string {
	calendar := func(days string) string {
		data := "CALENDAR clndr_id=" + string(rune('0'+len(days))) + " clndr_name=" + days
		data += " clndr_data=(0||CalendarData()((0||DaysOfWeek()("
		for _, day := range days {
			data += "(0||" + string(day) + "()((0||0(s|08:00|f|16:00)())))"
		}
		return data + "))))"
	}
	if !slices.ContainsFunc(rows, func(row string) bool { return strings.HasPrefix(row, "PROJECT ") }) {
		rows = append(rows, "PROJECT")
	}
	out := "ERMHDR\t20.12\n"
	for _, row := range append(rows, calendar("23456"), calendar("1234567")) {
		table, cells, _ := strings.Cut(row, " ")
		var columns, values []string
		for cell := range strings.FieldsSeq(cells + " " + usualCells[table]) {
			column, value, _ := strings.Cut(cell, "=")
			if day, hour, isDate := strings.Cut(value, "@"); isDate {
				value = "2027-03-" + strings.Repeat("0", 2-len(day)) + day + " " + hour + ":00"
			}
			if !slices.Contains(columns, column) {
				columns, values = append(columns, column), append(values, value)
			}
		}
		out += "%T\t" + table + "\n%F\t" + strings.Join(columns, "\t") + "\n%R\t" + strings.Join(values, "\t") + "\n"
	}
	return out + "%E\n"
}

var usualCells = map[string]string{
	"PROJECT":      "proj_id=1 proj_short_name=P clndr_id=5 plan_start_date=1@0 last_recalc_date=8@0 export_flag=Y",
	"SCHEDOPTIONS": "proj_id=1 schedoptions_id=1",
	"TASK":         "proj_id=1 clndr_id=5 remain_drtn_hr_cnt=16 target_drtn_hr_cnt=16",
	"TASKPRED":     "pred_type=PR_FS",
	"RSRC":         "rsrc_id=1 rsrc_name=Crew clndr_id=5",
	"RSRCRATE":     "rsrc_id=1 start_date=1@0",
	"TASKRSRC":     "rsrc_id=1 remain_qty=16",
}

func xerTask(id, cells string) string { return "TASK task_id=" + id + " task_code=" + id + " " + cells }

func xerLink(from, to, cells string) string {
	return "TASKPRED pred_task_id=" + from + " task_id=" + to + " " + cells
}

// Each gives the dates of Z, worked out from P6's rules. The data date is Monday 8 March.
func TestP6Dates(t *testing.T) {
	const (
		begun = "act_start_date=4@8 "
		done  = "act_start_date=4@8 act_end_date=5@16 "
	)
	a, z, aToZ := xerTask("A", ""), xerTask("Z", ""), xerLink("A", "Z", "")
	limited := func(kind, date string) string { return xerTask("Z", "cstr_type=CS_"+kind+" cstr_date="+date) }
	lagged := func(calendar, cells string) []string {
		return []string{
			"SCHEDOPTIONS sched_calendar_on_relationship_lag=rcal_" + calendar,
			xerTask("A", "clndr_id=7 remain_drtn_hr_cnt=40 early_start_date=8@8 early_end_date=12@16"),
			xerTask("Z", cells), xerTask("B", ""), xerTask("C", ""), xerLink("A", "Z", "lag_hr_cnt=16"),
		}
	}
	throughB := func(progress, link string) []string {
		return []string{a, xerTask("B", progress), z, xerLink("A", "B", ""), xerLink("B", "Z", link)}
	}
	onEveryDay := func(cells string) []string {
		return []string{xerTask("Z", "remain_drtn_hr_cnt=48 "+cells), "RSRC clndr_id=7", "TASKRSRC task_id=Z"}
	}
	other := "PROJECT proj_id=2 proj_short_name=Q export_flag=N"
	outsider := []string{"PROJECT ", other, xerTask("A", "proj_id=2 early_start_date=9@8 early_end_date=10@16"), z, aToZ}
	for name, c := range map[string]struct {
		rows []string
		want string
	}{
		"start on":            {[]string{limited("MSO", "10@8")}, "Wed 03-10 08:00 to Thu 03-11 16:00"},
		"but a link wins":     {[]string{a, aToZ, limited("MSO", "9@8")}, "Wed 03-10 08:00 to Thu 03-11 16:00"},
		"finish on or after":  {[]string{limited("MEOA", "15@16")}, "Fri 03-12 08:00 to Mon 03-15 16:00"},
		"start on or before":  {[]string{limited("MSOB", "10@8")}, "Mon 03-08 08:00 to Tue 03-09 16:00"},
		"mandatory start":     {[]string{a, aToZ, limited("MANDSTART", "9@8")}, "Tue 03-09 08:00 to Wed 03-10 16:00"},
		"mandatory finish":    {[]string{a, aToZ, limited("MANDFIN", "10@16")}, "Tue 03-09 08:00 to Wed 03-10 16:00"},
		"predecessor's lag":   {lagged("Predecessor", ""), "Mon 03-15 08:00 to Tue 03-16 16:00"},
		"successor's lag":     {lagged("Successor", ""), "Wed 03-17 08:00 to Thu 03-18 16:00"},
		"project's lag":       {lagged("ProjDefault", "clndr_id=7"), "Wed 03-17 08:00 to Thu 03-18 16:00"},
		"24-hour lag":         {lagged("24Hour", "clndr_id=7"), "Sat 03-13 08:00 to Sun 03-14 16:00"},
		"retained logic":      {[]string{a, aToZ, xerTask("Z", begun)}, "Thu 03-04 08:00 to Thu 03-11 16:00"},
		"past finished work":  {throughB(done, "lag_hr_cnt=8"), "Thu 03-11 08:00 to Fri 03-12 16:00"},
		"past a begun start":  {throughB(begun, "pred_type=PR_SS lag_hr_cnt=24"), "Thu 03-11 08:00 to Fri 03-12 16:00"},
		"a later planned day": {[]string{"PROJECT plan_start_date=10@0", z}, "Wed 03-10 08:00 to Thu 03-11 16:00"},
		"progress override": {
			[]string{"SCHEDOPTIONS sched_progress_override=Y", a, aToZ, xerTask("Z", begun)},
			"Thu 03-04 08:00 to Tue 03-09 16:00"},
		"actual dates": {
			append(throughB(done, ""), "SCHEDOPTIONS sched_retained_logic=N"), "Mon 03-08 08:00 to Tue 03-09 16:00"},
		"lag left for begun work": {
			[]string{xerTask("A", done), xerLink("A", "Z", "lag_hr_cnt=8"), xerTask("Z", begun)},
			"Thu 03-04 08:00 to Wed 03-10 16:00"},
		"suspended": {[]string{xerTask("Z", begun+"resume_date=11@8")}, "Thu 03-04 08:00 to Fri 03-12 16:00"},
		"begun after the data date": {
			[]string{xerTask("Z", "act_start_date=9@8 early_start_date=8@8")}, "Tue 03-09 08:00 to Tue 03-09 16:00"},
		"task-dependent":     {onEveryDay(""), "Mon 03-08 08:00 to Mon 03-15 16:00"},
		"resource-dependent": {onEveryDay("task_type=TT_Rsrc"), "Mon 03-08 08:00 to Sat 03-13 16:00"},
		"but not on a role": {
			[]string{
				xerTask("Z", "task_type=TT_Rsrc clndr_id=7 remain_drtn_hr_cnt=48"), a, xerTask("B", ""),
				"ROLES role_id=1 role_name=Welder", "TASKRSRC task_id=Z rsrc_id= role_id=1",
			}, "Mon 03-08 08:00 to Sat 03-13 16:00"},
		"and measured again": {
			onEveryDay("task_type=TT_Rsrc early_start_date=8@8 early_end_date=15@16"), "Mon 03-08 08:00 to Mon 03-15 16:00"},
		"a link from another project": {outsider, "Thu 03-11 08:00 to Fri 03-12 16:00"},
		"unless those are ignored": {
			append(outsider[:5:5], "SCHEDOPTIONS sched_outer_depend_type=SD_None"), "Mon 03-08 08:00 to Tue 03-09 16:00"},
		"an external early start": {
			[]string{xerTask("Z", "external_early_start_date=11@8")}, "Thu 03-11 08:00 to Fri 03-12 16:00"},
	} {
		if got := earliestDates(t, mustParse(t, xerOf(c.rows...))); !strings.Contains(got, "Z "+c.want+"\n") {
			t.Errorf("%s: got\n%swant %s", name, got, c.want)
		}
	}
}

func TestOnlyLimitsThatAreMeantAreLevelled(t *testing.T) {
	const together = "early_start_date=8@8 early_end_date=9@16"
	picked := []string{"SCHEDOPTIONS level_all_rsrc_flag=N", "RSRCLEVELLIST schedoptions_id=1 rsrc_id=1"}
	for name, c := range map[string]struct {
		rows    []string
		hours   string
		trusted bool
	}{
		"the default":          {[]string{"RSRCRATE max_qty_per_hr=1"}, "4", false},
		"one a day":            {[]string{"RSRCRATE max_qty_per_hr=0.125"}, "0.5", false},
		"none":                 {nil, "16", false},
		"zero":                 {[]string{"RSRCRATE max_qty_per_hr=0"}, "16", false},
		"set":                  {[]string{"RSRCRATE max_qty_per_hr=3"}, "32", true},
		"set, but far too low": {[]string{"RSRCRATE max_qty_per_hr=2"}, "32", false},
		"picked for levelling": {append(picked[:2:2], "RSRCRATE max_qty_per_hr=1"), "16", true},
		"below one need":       {append(picked[:2:2], "RSRCRATE max_qty_per_hr=1"), "32", false},
		"zero during the work": {
			[]string{"RSRCRATE max_qty_per_hr=0", "RSRCRATE max_qty_per_hr=4 start_date=9@0"}, "16", false},
	} {
		f := mustParse(t, xerOf(append(c.rows, "RSRC", xerTask("A", together), xerTask("B", together),
			"TASKRSRC task_id=A remain_qty="+c.hours, "TASKRSRC task_id=B remain_qty="+c.hours)...))
		if f.Project.Resources[0].Unlimited == c.trusted || (len(f.Unconfirmed) == 0) != c.trusted {
			t.Errorf("%s: %+v, with %q unconfirmed", name, f.Project.Resources[0], f.Unconfirmed)
		}
		if got := earliestDates(t, f); !strings.HasPrefix(got, "A Mon 03-08 08:00 to Tue 03-09 16:00") {
			t.Errorf("%s: the limit moves work:\n%s", name, got)
		}
	}
}

func TestSeveralP6ProjectsBecomePhases(t *testing.T) {
	source, err := Parse([]byte(xerOf(
		"PROJECT ", "PROJECT proj_id=2 proj_short_name=Q last_recalc_date=9@0 plan_end_date=19@16",
		"PROJECT proj_id=3 proj_short_name=Empty",
		xerTask("A", ""), "TASK task_id=2 task_code=A proj_id=2", xerTask("B,1", "proj_id=2"), xerLink("A", "B,1", ""),
		"RSRC", "TASKRSRC task_id=A", "TASKRSRC task_id=2")))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := source.Plan(); !errors.Is(err, ErrChooseProject) || len(source.Projects) != 2 {
		t.Errorf("with no choice among %v: %v", source.Projects, err)
	}
	plan := func(shortNames ...string) *File {
		chooseErr := source.ChooseProjects(shortNames...)
		f, err := source.Plan()
		if err := errors.Join(chooseErr, err); err != nil {
			t.Fatal(err)
		}
		return f
	}
	both := plan("P", "Q")
	wantDigest(t, "both", both, `P|P|0d||
 A||2d||Crew
Q|Q|0d|||from 2027-03-09|due 2027-03-19 16:00
 Q.A||2d||Crew
 B_1||2d|A|
Crew=1
`)
	wantNotes(t, both, "its Activity ID is “A” in P6", "its Activity ID is “B,1” in P6")
	wantNotes(t, plan("P"), "its link to B,1 of the project “Q” was left out")
	wantNotes(t, plan("Q"), "its link from A of the project “P” was left out", "must finish by 2027-03-19 16:00")
}

func TestFaultsInAP6FileThatLeaveAPlanAreReported(t *testing.T) {
	f := mustParse(t, xerOf(
		"CALENDAR clndr_id=9 clndr_name=Torn clndr_data=(0||CalendarData()(",
		"PROJWBS wbs_id=1 proj_id=1 parent_wbs_id=1 wbs_short_name=W wbs_name=Loop",
		xerTask("A", "clndr_id=9 wbs_id=1"), xerTask("B", "clndr_id=8"), xerLink("B", "B", ""), xerLink("X", "B", ""),
		xerTask("C", "act_start_date=4@8 remain_drtn_hr_cnt=0"), "TASKRSRC task_id=B"))
	wantNotes(t, f, "no working hours for the calendar “Torn”", "“Loop” lies within itself",
		"its calendar is not in the file", "its link from itself", "an activity that is not in the file",
		"taken as finished", "its resource is not in the file")
}
