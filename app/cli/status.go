package cli

import (
	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
)

// statusFlag replans from a date.
type statusFlag struct {
	text string
	read *readFlags
}

func declareStatus(set *pflag.FlagSet, read *readFlags) *statusFlag {
	f := &statusFlag{read: read}
	set.StringVar(&f.text, "status", "", "replan what remains from this `DATE`, or working time")
	return f
}

// apply gives the file's plan its status date. It returns the plan as people last saw it, whose
// timetable is nil if they saw none.
func (f *statusFlag) apply(t *terminal, path string, file *storage.File) (document.State, error) {
	before := document.NewState(file.Project, file.Settings)
	if f.text == "" {
		if file.Native || file.Levelled {
			before = before.Booked(file.Timetable)
		}
		return before, nil
	}
	status, err := file.Project.Calendar.ParseLimit(f.text, project.Start)
	if err != nil {
		return before, usagef("--status: %w", err)
	}
	present := file.Timetable
	if present == nil && f.read.start == "" {
		present = document.StatedTimetable(file)
	}
	if present == nil {
		present, _ = solver.For(file.Project).Level() // its faults come with the search
	}
	file.Project = file.Project.Clone()
	file.Project.StatusDate = status
	if err := file.Project.Validate(); err != nil {
		return before, usagef("--status: %w", err)
	}
	for _, notice := range document.FirmUp(file.Project) {
		t.warn("%s: warning: %s", path, notice)
	}
	return before.Booked(present), nil
}

type moveJSON struct {
	ID project.ID `json:"id"`
	// Start and Finish are how much later each is.
	Start         float64 `json:"start_shift"`
	Finish        float64 `json:"finish_shift"`
	OldStartDate  string  `json:"old_start_date,omitempty"`
	OldFinishDate string  `json:"old_finish_date,omitempty"`
}

func (m measure) moves(p *project.Project, moves document.Moves) []moveJSON {
	line, list := p.Calendar.Timeline(), []moveJSON{}
	for _, move := range moves.List {
		list = append(list, moveJSON{
			ID:            move.ID,
			Start:         m.of(line.Work(move.After.Start) - line.Work(move.Before.Start)),
			Finish:        m.of(line.Work(move.After.Finish) - line.Work(move.Before.Finish)),
			OldStartDate:  m.date(move.Before.Start),
			OldFinishDate: m.date(move.Before.Finish),
		})
	}
	return list
}
