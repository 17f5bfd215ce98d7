package mpp

import (
	"cmp"
	"slices"

	"maoa/storage/internal/mspdi"
)

const (
	assignmentUID               field = 0
	assignmentTask              field = 1
	assignmentResource          field = 2
	assignmentUnits             field = 7
	assignmentWork              field = 8
	assignmentActualWork        field = 10
	assignmentRegularWork       field = 11
	assignmentRemainingWork     field = 12
	assignmentRemainingOvertime field = 14
	assignmentStart             field = 20
	assignmentFinish            field = 21
	assignmentCost              field = 26
	assignmentLevellingDelay    field = 145
)

var assignmentTable = tableKind{
	name: "assignments", storage: "TBkndAssn", mapKey: 131095, firstBlockKey: 50331671, uid: assignmentUID,
	required: []field{
		assignmentTask, assignmentResource, assignmentUnits, assignmentWork, assignmentRegularWork,
		assignmentStart, assignmentFinish, assignmentLevellingDelay,
	},
}

func (d *decoder) readAssignments() error {
	t, err := d.table(assignmentTable)
	if err != nil {
		return err
	}
	slices.SortFunc(t.rows, func(a, b row) int { return cmp.Compare(a.uid, b.uid) })
	for _, r := range t.rows {
		i, known := d.taskIndex[r.int(assignmentTask)]
		if !known {
			continue
		}
		out := mspdi.Assignment{
			TaskUID:               r.number(assignmentTask),
			ResourceUID:           r.number(assignmentResource),
			Units:                 r.units(assignmentUnits),
			Start:                 r.date(assignmentStart),
			Finish:                r.date(assignmentFinish),
			LevelingDelay:         r.number(assignmentLevellingDelay),
			Cost:                  r.cost(assignmentCost),
			Work:                  r.work(assignmentWork),
			ActualWork:            r.work(assignmentActualWork),
			RemainingWork:         r.work(assignmentRemainingWork),
			OvertimeWork:          minutes((r.float(assignmentWork) - r.float(assignmentRegularWork)) / workPerMinute),
			RemainingOvertimeWork: r.work(assignmentRemainingOvertime),
		}
		task := &d.doc.Tasks[i].Value
		d.doc.Assignments = append(d.doc.Assignments, placed(d, out, named("an assignment of task", task.ID, task.Name)))
	}
	return nil
}
