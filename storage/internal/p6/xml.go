package p6

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

// XMLRoot is the first element of a P6 XML file.
const XMLRoot = "APIBusinessObjects"

type xmlReader struct {
	values
	*File
	codeFields map[key]string
}

// ReadXML reads the text of a P6 XML file.
func ReadXML(content string) (*File, error) {
	var doc xmlDocument
	if err := xmlfile.Decode(content, "<Activity>", &doc); err != nil {
		return nil, err
	}
	x := &xmlReader{File: newFile(), codeFields: map[key]string{}}
	x.currency = doc.Currency
	x.readShared(&doc.xmlShared)
	x.readResources(&doc)
	for _, field := range doc.UDFType {
		if field.SubjectArea == "Activity" && field.DataType == "Text" {
			x.labels[field.Key] = field.Title
		}
	}
	for _, topic := range doc.NotebookTopic {
		x.topics[topic.Key] = topic.Name
	}
	for _, p := range doc.Project {
		x.Line = p.Line
		x.readProject(&p.Value)
	}
	for _, p := range doc.BaselineProject {
		x.Line = p.Line
		x.readProject(&p.Value).stub = true
	}
	if x.Err != nil {
		return nil, x.Err
	}
	return x.File, x.listProjects()
}

func (x *xmlReader) readShared(shared *xmlShared) {
	for _, c := range shared.Calendar {
		x.Line = c.Line
		x.readCalendar(&c.Value)
	}
	for _, field := range shared.ActivityCodeType {
		x.codeFields[field.Key] = field.Name
	}
	for _, c := range shared.ActivityCode {
		x.codes[c.Key] = code{x.codeFields[c.Type], c.CodeValue, c.Description}
	}
	for _, lined := range shared.Relationship {
		x.Line = lined.Line
		r := lined.Value
		x.relationships = append(x.relationships, relationship{
			predecessor: r.Predecessor, successor: r.Successor,
			kind: word(&x.values, "Type", r.Type, linkTypes), lag: x.hours("Lag", r.Lag),
		})
	}
}

func (x *xmlReader) readCalendar(in *xmlCalendar) {
	c := &calendar{
		name: in.Name, base: in.Base, isDefault: xmlfile.True(in.IsDefault),
		dayLength: x.hours("HoursPerDay", in.HoursPerDay), weekLength: x.hours("HoursPerWeek", in.HoursPerWeek),
	}
	for _, day := range in.Week {
		for weekday := range c.week {
			if strings.EqualFold(strings.TrimSpace(day.DayOfWeek), time.Weekday(weekday).String()) {
				c.week[weekday] = c.readWorkTimes(&day)
			}
		}
	}
	for _, day := range in.Exceptions {
		// A date beyond our years is passed over, as in an XER file.
		date, _, _ := strings.Cut(strings.TrimSpace(day.Date), "T")
		if t, err := time.Parse(time.DateOnly, date); err == nil {
			c.setException(project.TimeOf(t), c.readWorkTimes(&day))
		} else {
			c.damaged = true
		}
	}
	x.calendars[in.Key] = c
}

func (c *calendar) readWorkTimes(day *xmlDay) []project.Shift {
	var shifts []project.Shift
	for _, shift := range day.WorkTime {
		from, hasStart := clockTime(shift.Start)
		to, hasFinish := clockTime(shift.Finish)
		if !hasStart || !hasFinish {
			c.damaged = c.damaged || shift.Start+shift.Finish != ""
			continue
		}
		// P6 names a shift's last minute, such as 15:59. Other tools name its end.
		if to%5 == 4 {
			to++
		}
		shifts = append(shifts, project.Shift{From: from, To: to})
	}
	return tidyShifts(shifts)
}

func (x *xmlReader) readResources(doc *xmlDocument) {
	units := map[key]string{}
	for _, unit := range doc.UnitOfMeasure {
		units[unit.Key] = unit.Abbreviation
	}
	for _, r := range doc.Resource {
		x.resources[r.Key] = &resource{
			id: r.ID, name: r.Name, calendar: r.Calendar, material: r.ResourceType == "Material", unit: units[r.Unit],
		}
	}
	for _, r := range doc.Role {
		x.roles[r.Key] = &resource{id: r.ID, name: r.Name}
	}
	for _, lined := range slices.Concat(doc.ResourceRate, doc.RoleRate, doc.RoleRateNew, doc.RoleLimit) {
		x.Line = lined.Line
		rate := lined.Value
		owner := cmp.Or(x.resources[rate.Resource], x.roles[rate.Role])
		x.addRate(owner, x.date("EffectiveDate", rate.EffectiveDate), rate.MaxUnitsPerTime, rate.PricePerUnit)
	}
}

func (x *xmlReader) readProject(in *xmlProject) *Project {
	p := &Project{
		key: in.Key, root: in.Root, ShortName: in.ID, Name: in.Name, calendar: in.Default,
		original: in.Original, baseline: in.Baseline, stub: xmlfile.True(in.External),
		Start:        x.date("PlannedStartDate", in.PlannedStartDate),
		DataDate:     x.date("DataDate", in.DataDate),
		mustFinishBy: x.date("MustFinishByDate", in.MustFinishByDate),
		options:      x.readOptions(cmp.Or(in.ScheduleOptions, &in.xmlOptions)),
	}
	x.all = append(x.all, p)
	x.readShared(&in.xmlShared)
	notes := map[key]*[]note{"": &p.notes, p.root: &p.notes}
	for _, lined := range in.WBS {
		x.Line = lined.Line
		w := lined.Value
		n := &node{key: w.Key, project: p.key, parent: w.Parent, code: w.Code, name: w.Name}
		n.sequence = x.number("SequenceNumber", w.SequenceNumber)
		x.nodes, notes[n.key] = append(x.nodes, n), &n.notes
		x.readActivities(p, n.key, w.Activity)
	}
	x.readActivities(p, "", in.Activity)
	x.readAssignments("", in.ResourceAssignment)
	x.readExpenses("", in.ActivityExpense)
	for _, n := range in.ProjectNote {
		if list := notes[n.Node]; list != nil {
			*list = append(*list, note{n.Topic, n.Note})
		}
	}
	for _, n := range in.ActivityNote {
		if a := x.activityOf[n.Activity]; a != nil {
			a.notes = append(a.notes, note{n.Topic, n.Note})
		}
	}
	return p
}

func (x *xmlReader) readOptions(in *xmlOptions) options {
	isFalse := func(flag string) bool { return strings.TrimSpace(flag) != "" && !xmlfile.True(flag) }
	o := options{
		lagCalendar:          word(&x.values, "RelationshipLagCalendar", in.RelationshipLagCalendar, lagCalendars),
		outOfSequence:        word(&x.values, "OutOfSequenceScheduleType", in.OutOfSequenceScheduleType, outOfSequenceRules),
		lagFromActualStart:   isFalse(in.StartToStartLagCalculationType),
		ignoresOtherProjects: xmlfile.True(in.IgnoreOtherProjectRelationships),
	}
	if isFalse(in.LevelAllResources) {
		o.levelled = strings.FieldsFunc(in.ResourceList, func(r rune) bool { return r < '0' || r > '9' })
	}
	return o
}

// readActivities takes those of a project, or of one element of its work breakdown.
func (x *xmlReader) readActivities(p *Project, within key, list []xmlfile.Lined[xmlActivity]) {
	for i := range list {
		x.Line = list[i].Line
		a := x.readActivity(&list[i].Value)
		a.project, a.node = p.key, cmp.Or(a.node, within)
		x.Err = cmp.Or(x.Err, x.addActivity(a))
		x.readAssignments(a.key, list[i].Value.ResourceAssignment)
		x.readExpenses(a.key, list[i].Value.ActivityExpense)
	}
}

func (x *xmlReader) readActivity(in *xmlActivity) *activity {
	both := func(name, start, finish string) dates {
		return dates{x.date(name+"StartDate", start), x.date(name+"FinishDate", finish)}
	}
	limit := func(name, kind, date string) constraint {
		return constraint{word(&x.values, name+"Type", kind, constraintTypes), x.date(name+"Date", date)}
	}
	a := &activity{
		line: x.Line, key: cmp.Or(in.Key, in.ID), id: in.ID, name: in.Name, node: in.Node, calendar: in.Calendar,
		kind:      word(&x.values, "Type", in.Type, activityTypes),
		planned:   x.hours("PlannedDuration", in.PlannedDuration),
		remaining: x.hours("RemainingDuration", cmp.Or(in.RemainingDuration, in.PlannedDuration)),
		constraints: [2]constraint{
			limit("PrimaryConstraint", in.PrimaryConstraintType, in.PrimaryConstraintDate),
			limit("SecondaryConstraint", in.SecondaryConstraintType, in.SecondaryConstraintDate),
		},
		actual:        both("Actual", in.ActualStartDate, in.ActualFinishDate),
		early:         both("Early", in.EarlyStartDate, in.EarlyFinishDate),
		scheduled:     both("RemainingEarly", in.RemainingEarlyStartDate, in.RemainingEarlyFinishDate),
		plannedDates:  both("Planned", in.PlannedStartDate, in.PlannedFinishDate),
		externalStart: x.date("ExternalEarlyStartDate", in.ExternalEarlyStartDate),
		resume:        x.date("ResumeDate", in.ResumeDate),
	}
	a.status = x.statusOf("Status", in.Status, a.actual)
	for _, c := range in.Code {
		a.codes = append(a.codes, c.Value)
	}
	for _, field := range in.UDF {
		a.texts = append(a.texts, userText{field.Type, field.TextValue})
	}
	return a
}

func (x *xmlReader) readAssignments(activity key, list []xmlfile.Lined[xmlAssignment]) {
	for _, lined := range list {
		x.Line = lined.Line
		in := lined.Value
		actuals := []string{in.ActualCost}
		if in.ActualCost == "" {
			actuals = []string{in.ActualRegularCost, in.ActualOvertimeCost}
		}
		x.assignments = append(x.assignments, assignment{
			activity: cmp.Or(in.Activity, activity), resource: in.Resource, role: in.Role,
			planned:     x.number("PlannedUnits", in.PlannedUnits),
			remaining:   x.number("RemainingUnits", cmp.Or(in.RemainingUnits, in.PlannedUnits)),
			perHour:     x.number("PlannedUnitsPerTime", in.PlannedUnitsPerTime),
			cost:        x.costOf(in.PlannedCost, in.RemainingCost, actuals...),
			costIsTyped: in.IsCostUnitsLinked != "" && !xmlfile.True(in.IsCostUnitsLinked),
		})
	}
}

func (x *xmlReader) readExpenses(activity key, list []xmlfile.Lined[xmlExpense]) {
	for _, lined := range list {
		x.Line = lined.Line
		in := lined.Value
		cost := x.costOf(in.PlannedCost, in.RemainingCost, in.ActualCost)
		x.expenses = append(x.expenses, expense{cmp.Or(in.Activity, activity), cost})
	}
}
