package p6

import (
	"cmp"
	"strings"

	"maoa/storage/internal/text"
)

type xerReader struct {
	values
	*File
	tables map[string][]*xerTable
	nodeOf map[key]*node
}

// ReadXER reads the text of an XER file.
func ReadXER(content string) (*File, error) {
	tables, err := splitTables(content)
	if err != nil {
		return nil, err
	}
	x := &xerReader{File: newFile(), tables: tables, nodeOf: map[key]*node{}}
	x.currency = xerCurrency(content)
	x.each("CALENDAR", []string{"clndr_id"}, x.readCalendar)
	x.each("PROJECT", []string{"proj_id"}, x.readProject)
	x.readOptions()
	x.each("PROJWBS", []string{"wbs_id", "proj_id"}, x.readNode)
	x.each("TASK", []string{"task_id", "proj_id", "task_code"}, x.readActivity)
	x.each("TASKPRED", []string{"task_id", "pred_task_id", "pred_type"}, x.readRelationship)
	x.readResources()
	x.readTexts()
	x.readNotes()
	if x.Err != nil {
		return nil, x.Err
	}
	return x.File, x.listProjects()
}

func (x *xerReader) readCalendar(r *record) {
	c := &calendar{
		name: r.text("clndr_name"), base: r.cell("base_clndr_id"), isDefault: r.cell("default_flag") == "Y",
		dayLength: r.hours("day_hr_cnt"), weekLength: r.hours("week_hr_cnt"),
	}
	c.readData(r.cell("clndr_data"))
	x.calendars[r.cell("clndr_id")] = c
}

func (x *xerReader) readProject(r *record) {
	x.all = append(x.all, &Project{
		key: r.cell("proj_id"), ShortName: r.text("proj_short_name"), calendar: r.cell("clndr_id"),
		Start: r.date("plan_start_date"), DataDate: r.date("last_recalc_date"), mustFinishBy: r.date("plan_end_date"),
		original: r.cell("orig_proj_id"), baseline: r.cell("sum_base_proj_id"), stub: r.cell("export_flag") != "Y",
	})
}

func (x *xerReader) readOptions() {
	picking := map[key]*options{}
	x.each("SCHEDOPTIONS", nil, func(r *record) {
		p := x.projectWith(r.cell("proj_id"))
		if p == nil {
			return
		}
		const lagColumn = "sched_calendar_on_relationship_lag"
		p.options = options{
			lagCalendar:          word(r.values, lagColumn, r.cell(lagColumn), lagCalendars),
			lagFromActualStart:   r.cell("sched_lag_early_start_flag") == "N",
			ignoresOtherProjects: r.cell("sched_outer_depend_type") == "SD_None",
		}
		if r.cell("sched_progress_override") == "Y" {
			p.options.outOfSequence = progressOverride
		} else if r.cell("sched_retained_logic") == "N" {
			p.options.outOfSequence = actualDates
		}
		if r.cell("level_all_rsrc_flag") == "N" {
			picking[r.cell("schedoptions_id")] = &p.options
		}
	})
	x.each("RSRCLEVELLIST", nil, func(r *record) {
		if o := picking[r.cell("schedoptions_id")]; o != nil {
			o.levelled = append(o.levelled, r.cell("rsrc_id"))
		}
	})
}

func (x *xerReader) readNode(r *record) {
	if p := x.projectWith(r.cell("proj_id")); p != nil && r.cell("proj_node_flag") == "Y" {
		p.Name, p.root = r.text("wbs_name"), r.cell("wbs_id")
		return
	}
	n := &node{
		key: r.cell("wbs_id"), project: r.cell("proj_id"), parent: r.cell("parent_wbs_id"),
		code: r.text("wbs_short_name"), name: r.text("wbs_name"), sequence: r.number("seq_num"),
	}
	x.nodes, x.nodeOf[n.key] = append(x.nodes, n), n
}

func (x *xerReader) readActivity(r *record) {
	a := &activity{
		line: r.Line, key: r.cell("task_id"), id: r.text("task_code"), name: r.text("task_name"),
		project: r.cell("proj_id"), node: r.cell("wbs_id"), calendar: r.cell("clndr_id"),
		kind:          word(r.values, "task_type", r.cell("task_type"), activityTypes),
		planned:       r.hours("target_drtn_hr_cnt"),
		constraints:   [2]constraint{r.constraint("cstr_type", "cstr_date"), r.constraint("cstr_type2", "cstr_date2")},
		actual:        r.dates("act_start_date", "act_end_date"),
		early:         r.dates("early_start_date", "early_end_date"),
		plannedDates:  r.dates("target_start_date", "target_end_date"),
		externalStart: r.date("external_early_start_date"),
		resume:        r.date("resume_date"),
	}
	a.status = r.statusOf("status_code", r.cell("status_code"), a.actual)
	if a.remaining = a.planned; r.cell("remain_drtn_hr_cnt") != "" {
		a.remaining = r.hours("remain_drtn_hr_cnt")
	}
	if r.cell("remain_drtn_hr_cnt")+r.cell("target_drtn_hr_cnt") == "" && !a.isMilestone() && a.status != completed {
		r.Fail("the activity %s has no duration: neither remain_drtn_hr_cnt nor target_drtn_hr_cnt", text.Excerpt(a.id))
	}
	a.scheduled = r.dates("restart_date", "reend_date")
	x.Err = cmp.Or(x.Err, x.addActivity(a))
}

func (x *xerReader) readRelationship(r *record) {
	// Some versions number a second link between the same two activities, as in PR_FF1.
	// Other tools leave out the prefix.
	kind := "PR_" + strings.TrimPrefix(strings.TrimRight(r.cell("pred_type"), "0123456789"), "PR_")
	x.relationships = append(x.relationships, relationship{
		predecessor: r.cell("pred_task_id"), successor: r.cell("task_id"),
		kind: word(r.values, "pred_type", kind, linkTypes), lag: r.hours("lag_hr_cnt"), earliest: r.date("aref"),
	})
}

func (x *xerReader) readResources() {
	units := x.lookup("UMEASURE", "unit_id", "unit_abbrev")
	x.each("RSRC", []string{"rsrc_id"}, func(r *record) {
		x.resources[r.cell("rsrc_id")] = &resource{
			id: r.text("rsrc_short_name"), name: r.text("rsrc_name"), calendar: r.cell("clndr_id"),
			material: r.cell("rsrc_type") == "RT_Mat", unit: units[r.cell("unit_id")],
		}
	})
	x.each("ROLES", []string{"role_id"}, func(r *record) {
		x.roles[r.cell("role_id")] = &resource{id: r.text("role_short_name"), name: r.text("role_name")}
	})
	readRates := func(table, column string, owners map[key]*resource) {
		x.each(table, nil, func(r *record) {
			r.addRate(owners[r.cell(column)], r.date("start_date"), r.cell("max_qty_per_hr"), r.cell("cost_per_qty"))
		})
	}
	readRates("RSRCRATE", "rsrc_id", x.resources)
	readRates("ROLERATE", "role_id", x.roles)
	readRates("ROLELIMIT", "role_id", x.roles)
	x.each("TASKRSRC", []string{"task_id"}, func(r *record) {
		x.assignments = append(x.assignments, assignment{
			activity: r.cell("task_id"), resource: r.cell("rsrc_id"), role: r.cell("role_id"),
			planned: r.number("target_qty"), remaining: r.number("remain_qty"), perHour: r.number("target_qty_per_hr"),
			cost:        r.costOf(r.cell("target_cost"), r.cell("remain_cost"), r.cell("act_reg_cost"), r.cell("act_ot_cost")),
			costIsTyped: r.cell("cost_qty_link_flag") == "N",
		})
	})
	x.each("PROJCOST", nil, func(r *record) {
		cost := r.costOf(r.cell("target_cost"), r.cell("remain_cost"), r.cell("act_cost"))
		x.expenses = append(x.expenses, expense{r.cell("task_id"), cost})
	})
}

// lookup returns one column of a table by another.
func (x *xerReader) lookup(table, keyColumn, column string) map[key]string {
	found := map[key]string{}
	x.each(table, nil, func(r *record) { found[r.cell(keyColumn)] = r.text(column) })
	return found
}

func (x *xerReader) readTexts() {
	fields := x.lookup("ACTVTYPE", "actv_code_type_id", "actv_code_type")
	x.each("ACTVCODE", nil, func(r *record) {
		field := fields[r.cell("actv_code_type_id")]
		x.codes[r.cell("actv_code_id")] = code{field, r.text("short_name"), r.text("actv_code_name")}
	})
	x.each("TASKACTV", nil, func(r *record) {
		if a := x.activityOf[r.cell("task_id")]; a != nil {
			a.codes = append(a.codes, r.cell("actv_code_id"))
		}
	})
	x.each("UDFTYPE", nil, func(r *record) {
		if r.cell("table_name") == "TASK" && r.cell("logical_data_type") == "FT_TEXT" {
			x.labels[r.cell("udf_type_id")] = r.text("udf_type_label")
		}
	})
	x.each("UDFVALUE", nil, func(r *record) {
		if a := x.activityOf[r.cell("fk_id")]; a != nil {
			a.texts = append(a.texts, userText{r.cell("udf_type_id"), r.text("udf_text")})
		}
	})
}

func (x *xerReader) readNotes() {
	x.topics = x.lookup("MEMOTYPE", "memo_type_id", "memo_type")
	x.each("TASKMEMO", nil, func(r *record) {
		if a := x.activityOf[r.cell("task_id")]; a != nil {
			a.notes = append(a.notes, note{r.cell("memo_type_id"), r.text("task_memo")})
		}
	})
	x.each("WBSMEMO", nil, func(r *record) {
		memo := note{r.cell("memo_type_id"), r.text("wbs_memo")}
		if n := x.nodeOf[r.cell("wbs_id")]; n != nil {
			n.notes = append(n.notes, memo)
		} else if p := x.projectWith(r.cell("proj_id")); p != nil && p.root == r.cell("wbs_id") {
			p.notes = append(p.notes, memo)
		}
	})
}
