package mpp

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/mspdi"
	"maoa/storage/internal/rtf"
)

const (
	taskCost                    field = 5
	taskBaselineCost            field = 6
	taskFixedCost               field = 8
	taskName                    field = 14
	taskNotes                   field = 15
	taskConstraintType          field = 17
	taskConstraintDate          field = 18
	taskLevellingDelay          field = 20
	taskID                      field = 23
	taskMilestone               field = 24
	taskPriority                field = 25
	taskActualDuration          field = 28
	taskDuration                field = 29
	taskRemainingDuration       field = 31
	taskPercentComplete         field = 32
	taskStart                   field = 35
	taskFinish                  field = 36
	taskActualStart             field = 41
	taskActualFinish            field = 42
	taskUID                     field = 86
	taskResume                  field = 99
	taskType                    field = 128
	taskSubproject              field = 131
	taskDurationFormat          field = 181
	taskExternal                field = 232
	taskLevel                   field = 249
	taskIgnoresResourceCalendar field = 399
	taskCalendar                field = 401
	taskDeadline                field = 437
	taskSortKey                 field = 1145
	taskActive                  field = 1279
	taskManual                  field = 1280
	taskManualStart             field = 1283
	taskManualFinish            field = 1284
	taskManualDuration          field = 1288
	taskManualDurationFormat    field = 1289
)

// baselineStarts is by the baseline's number. Each one's finish is the next field and, but for the first,
// its cost the one after.
var baselineStarts = [...]field{43, 482, 493, 504, 515, 526, 544, 555, 566, 577, 588}

var taskTable = tableKind{
	name: "tasks", storage: "TBkndTask", mapKey: 131092, firstBlockKey: 50331668, uid: taskUID,
	required: []field{
		taskID, taskLevel, taskStart, taskFinish, taskDuration, taskDurationFormat, taskCalendar, taskDeadline,
		taskActive, taskManual, taskManualDurationFormat,
	},
}

func (d *decoder) readTasks() error {
	t, err := d.table(taskTable)
	if err != nil {
		return err
	}
	if count := len(t.rows) - 1; count > project.MaxActivities { // one is the project's summary
		return fmt.Errorf("the file has %d tasks; the limit is %d", count, project.MaxActivities)
	}
	textFields := mspdi.TextFields()
	custom, err := d.defineTexts(taskTable, slices.Concat(textFields, mspdi.DurationFields()))
	if err != nil {
		return err
	}
	texts, durations := custom[:len(textFields)], custom[len(textFields):]
	sortTasks(t.rows)
	d.taskIndex = map[int]int{}
	for i, id := range rowNumbers(t) {
		r := t.rows[i]
		task := taskOf(r)
		task.ID = strconv.Itoa(id)
		if task.Attributes, err = d.textsOf(r, texts); err != nil {
			return err
		}
		task.Attributes = append(task.Attributes, durationsOf(r, durations)...)
		d.taskIndex[r.uid] = i
		d.doc.Tasks = append(d.doc.Tasks, placed(d, task, named("task", task.ID, task.Name)))
	}
	return nil
}

// sortTasks puts rows in outline order. Their stored numbers can be stale, so the keys come first if all have one.
func sortTasks(rows []row) {
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.int(taskID), b.int(taskID)) })
	if !slices.ContainsFunc(rows, func(r row) bool { return r.uid != 0 && !(r.float(taskSortKey) > 0) }) {
		slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.float(taskSortKey), b.float(taskSortKey)) })
	}
}

// rowNumbers returns the IDs that MS Project shows for sorted rows. Blank rows have theirs too.
func rowNumbers(t *table) []int {
	blank := map[int]bool{}
	for _, data := range t.blanks {
		if uid, id := data.int32(0), data.int32(4); uid > 0 {
			blank[id] = true
		}
	}
	numbers, last := make([]int, len(t.rows)), 0
	for i, r := range t.rows {
		if r.uid == 0 {
			continue // the project's summary is row 0
		}
		last++
		for blank[last] {
			last++
		}
		numbers[i] = last
	}
	return numbers
}

func taskOf(r row) mspdi.Task {
	task := mspdi.Task{
		UID:                    r.number(taskUID),
		Name:                   r.text(taskName),
		Notes:                  plainNotes(r.value(taskNotes)),
		OutlineLevel:           r.number(taskLevel),
		Active:                 flag(r.is(taskActive)),
		Manual:                 flag(r.is(taskManual)),
		Milestone:              flag(r.is(taskMilestone)),
		ExternalTask:           flag(r.is(taskExternal)),
		IsSubproject:           flag(r.is(taskSubproject)),
		Type:                   r.number(taskType),
		Priority:               r.number(taskPriority),
		Start:                  r.date(taskStart),
		Finish:                 r.date(taskFinish),
		Duration:               r.duration(taskDuration),
		DurationFormat:         durationFormat(r.int(taskDurationFormat)),
		ConstraintType:         r.number(taskConstraintType),
		ConstraintDate:         r.date(taskConstraintDate),
		Deadline:               r.date(taskDeadline),
		LevelingDelay:          r.number(taskLevellingDelay),
		CalendarUID:            r.number(taskCalendar),
		IgnoreResourceCalendar: flag(r.is(taskIgnoresResourceCalendar)),
		PercentComplete:        r.number(taskPercentComplete),
		ActualStart:            r.date(taskActualStart),
		ActualFinish:           r.date(taskActualFinish),
		ActualDuration:         r.duration(taskActualDuration),
		RemainingDuration:      r.duration(taskRemainingDuration),
		Cost:                   r.cost(taskCost),
		FixedCost:              r.cost(taskFixedCost),
		Resume:                 r.date(taskResume),
	}
	if r.is(taskManual) {
		useTypedTimes(&task, r)
	}
	for number, start := range baselineStarts {
		b := mspdi.Baseline{Number: strconv.Itoa(number), Start: r.date(start), Finish: r.date(start + 1)}
		if b.Cost = r.cost(start + 2); number == 0 {
			b.Cost = r.cost(taskBaselineCost)
		}
		if b.Start != "" || b.Cost != "" {
			task.Baselines = append(task.Baselines, b)
		}
	}
	return task
}

// useTypedTimes gives a manual task what the planner typed. Where that is blank or a word, the scheduled value stays.
func useTypedTimes(task *mspdi.Task, r row) {
	task.Start = cmp.Or(r.date(taskManualStart), task.Start)
	task.Finish = cmp.Or(r.date(taskManualFinish), task.Finish)
	if typed := r.duration(taskManualDuration); typed != "" {
		task.Duration = typed
		task.DurationFormat = durationFormat(r.int(taskManualDurationFormat))
	}
}

// durationFormat keeps the unit of a duration or lag, without the marks above it.
func durationFormat(stored int) string {
	const unitBits = 0x1f
	return strconv.Itoa(stored & unitBits)
}

func plainNotes(stored block) string {
	if !rtf.Is(stored) {
		plain, _, _ := strings.Cut(string(stored), "\x00")
		return strings.ToValidUTF8(plain, "\ufffd")
	}
	return strings.TrimRight(rtf.Text(stored), "\n")
}
