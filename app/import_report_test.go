package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/workbench/workbenchtest"
)

const overloadedGan = `<project><tasks>
	<task id="0" name="Dig" start="2027-03-01" duration="3"/>
	<task id="1" name="Pour" start="2027-03-02" duration="1"/>
	<task id="2" name="Tidy" start="2027-03-03" duration="1"/></tasks>
	<resources><resource id="0" name="Ann"/></resources>
	<allocations><allocation task-id="0" resource-id="0"/><allocation task-id="1" resource-id="0"/></allocations></project>`

func TestAFilesStatusDateIsOfferedNotApplied(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "plan.xml", `<Project>
		<StartDate>2027-03-01T08:00:00</StartDate><StatusDate>2027-03-03T17:00:00</StatusDate><Tasks>
		<Task><UID>1</UID><ID>1</ID><Name>Dig</Name><OutlineLevel>1</OutlineLevel><Duration>PT8H0M0S</Duration></Task>
		</Tasks></Project>`))
	r.Until("the import", func() bool { return r.Doc() != nil })
	r.WantFinish("Mon 1 Mar")
	r.WantText("status date, Wed 3 Mar 2027, is not applied")
	r.run("Do as Offered")
	r.WantFinish("Thu 4 Mar")
	if strings.Contains(r.Text(), "is not applied") {
		t.Error("the offer stays")
	}
}

func TestAnOverloadedImportIsReportedByCauseAndLevelledInOneStep(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "plan.gan", overloadedGan))
	r.awaitDialog()
	r.WantText("2 activities, such as “Pour” (1): no strong link")
	if strings.Contains(r.Text(), "“Tidy” (2)") {
		t.Error("the list shows before it is asked for")
	}
	r.Press("List 2")
	r.WantText("“Tidy” (2): no strong link")
	r.Press("Copy all")
	if copied := fyne.CurrentApp().Clipboard().Content(); strings.Count(copied, "\n") != 2 {
		t.Errorf("it copies %q", copied)
	}
	r.Press("Close")

	r.WantText("1 resource is overloaded on these dates. Levelling would finish 1 day later")
	r.WantFinish("Wed 3 Mar")
	r.run("Do as Offered")
	r.WantFinish("Thu 4 Mar")
	if strings.Contains(r.Text(), "overloaded") {
		t.Error("the banner stays")
	}
}
