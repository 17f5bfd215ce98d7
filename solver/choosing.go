package solver

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"maoa/solver/internal/check"
	"maoa/solver/internal/general"
	"maoa/solver/internal/menu"
	"maoa/solver/project"
	"maoa/solver/project/unlimited"
)

// choosing schedules a plan that has modes, skills or stocks. It makes the choices; what follows from them is
// left to the plain engine of the plan that they resolve.
type choosing struct {
	project *project.Project
	menu    func() *menu.Menu
	model   func() (*general.OpenModel, error)
	// unlimited is the plan with unlimited resources and stocks, and its menu.
	unlimited func() (*project.Project, *menu.Menu)

	mutex sync.Mutex
	// latest is the engine for the choices that were last asked about, which an edit asks about several times.
	latest  *plain
	choices project.Timetable
}

func newChoosing(p *project.Project) *choosing {
	s := &choosing{project: p}
	s.menu = sync.OnceValue(func() *menu.Menu { return menu.New(p) })
	s.model = sync.OnceValues(func() (*general.OpenModel, error) {
		if faults := s.menu().Faults; faults != nil {
			return nil, s.withLinkFaults(faults)
		}
		m, faults := general.CompileOpen(p, s.menu()).OpenModel()
		if faults != nil {
			return nil, faults
		}
		return m, nil
	})
	s.unlimited = sync.OnceValues(func() (*project.Project, *menu.Menu) {
		free := unlimited.Plan(p)
		return free, menu.New(free)
	})
	return s
}

// withLinkFaults puts first any faults that no resource would mend.
func (s *choosing) withLinkFaults(faults project.Faults) project.Faults {
	var first project.Faults
	if _, err := s.EarliestFinish(); !errors.As(err, &first) {
		return faults
	}
	repeated := func(f project.Fault) bool {
		return slices.ContainsFunc(first, func(g project.Fault) bool { return f.Message == g.Message })
	}
	return slices.Concat(first, slices.DeleteFunc(slices.Clone(faults), repeated))
}

// resolved returns the engine for the plan as a timetable's choices do it.
func (s *choosing) resolved(t project.Timetable) *plain {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	sameChoice := func(a, b project.Booking) bool { return a.Choice.Equal(b.Choice) }
	if s.latest == nil || !slices.EqualFunc(t, s.choices, sameChoice) {
		s.latest, s.choices = newPlain(s.project.Resolved(t)), slices.Clone(t)
	}
	return s.latest
}

// within returns a function that gives the result of a resolved plan's engine the choices that resolved it.
func within(choices project.Timetable) func(project.Timetable, error) (project.Timetable, error) {
	return func(t project.Timetable, err error) (project.Timetable, error) { return t.WithChoicesOf(choices), err }
}

func (s *choosing) Check(t project.Timetable) error {
	if err := check.Choices(s.project, t); err != nil {
		return err
	}
	return s.resolved(t).Check(t)
}

// Earliest takes each activity's shortest mode, and people without regard to their other work.
func (s *choosing) Earliest() (project.Timetable, error) {
	free, m := s.unlimited()
	choices := m.Quickest()
	if len(m.Faults) == 0 && len(m.Jobs) > 0 { // a pass finds who is there soonest
		if model, faults := general.CompileOpen(free, m).OpenModel(); faults == nil {
			choices = model.NewPlacer().Place(latestFinishList(model.Problem), menu.Unstaffed(choices)).Timetable
		}
	}
	return within(choices)(s.resolved(choices).Earliest())
}

func (s *choosing) EarliestFinish() (project.Time, error) {
	free, m := s.unlimited()
	finish, faults := general.OpenCriticalPath(free, m)
	if faults != nil {
		return 0, faults
	}
	return finish, nil
}

// settled returns the choices if none is left to make.
func (s *choosing) settled() (choices project.Timetable, all bool) {
	m := s.menu()
	return m.Settled, len(m.Jobs) == 0 && len(m.Faults) == 0
}

// Level takes each activity's first mode as far as the stocks allow, and whoever finishes it soonest.
func (s *choosing) Level() (project.Timetable, error) {
	if choices, all := s.settled(); all {
		return within(choices)(s.resolved(choices).Level())
	}
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	o := m.NewPlacer().Place(latestFinishList(m.Problem), m.Settled)
	if o.Cost.Breach > 0 {
		if o, err = s.mend(m, nil); err != nil {
			return nil, err
		}
	}
	return s.checked(o)
}

// Reschedule keeps every choice that is still possible, unless they no longer allow a schedule together.
func (s *choosing) Reschedule(previous project.Timetable) (project.Timetable, error) {
	if held := s.holdingBegun(previous); held != s {
		return held.Reschedule(previous)
	}
	choices, err := s.completed(previous)
	if err != nil {
		return nil, err
	}
	t, err := within(choices)(s.resolved(choices).Reschedule(previous))
	if _, all := s.settled(); all || err == nil {
		return t, err
	}
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	o, err := s.mend(m, previous)
	if err != nil {
		return nil, err
	}
	if t, err = within(o.Timetable)(s.resolved(o.Timetable).Reschedule(previous)); err == nil {
		return t, nil
	}
	return s.checked(o)
}

// completed returns a timetable's choices, with new ones where they are missing or no longer possible.
func (s *choosing) completed(previous project.Timetable) (project.Timetable, error) {
	if choices, whole := s.menu().Kept(previous); whole {
		return choices, nil
	}
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	return m.NewPlacer().Place(m.OrderOf(withNewRowsLast(previous)), previous).Timetable, nil
}

// holdingBegun returns the engine for the plan with begun work fixed to the choices that it has in a timetable.
func (s *choosing) holdingBegun(t project.Timetable) *choosing {
	p, staff := s.project, s.project.Staff()
	var held []project.Activity
	for row := range min(len(t), len(p.Activities)) {
		a, chosen := &p.Activities[row], t[row].Choice
		if !a.Progress.Begun() || chosen.Equal(a.Fixed) || !staff.Allows(a, chosen) || !includes(chosen, a.Fixed) {
			continue
		}
		if held == nil {
			held = slices.Clone(p.Activities)
		}
		held[row].Fixed = chosen
	}
	if held == nil {
		return s
	}
	fixed := *p
	fixed.Activities = held
	return newChoosing(&fixed)
}

// includes reports whether a choice agrees with all that another says.
func includes(whole, part project.Choice) bool {
	lacks := func(one project.Assignment) bool {
		return !slices.ContainsFunc(whole.Assigned, func(other project.Assignment) bool {
			return other.Resource == one.Resource && other.As == one.As && other.Amount >= one.Amount
		})
	}
	return (part.Mode == 0 || part.Mode == whole.Mode) && !slices.ContainsFunc(part.Assigned, lacks)
}

// checked turns an outcome into a timetable that the checker has passed.
func (s *choosing) checked(o *general.Outcome) (project.Timetable, error) {
	if o.Cost.Breach > 0 {
		return nil, o.Breaches
	}
	if err := check.Choices(s.project, o.Timetable); err != nil {
		return nil, fmt.Errorf("internal error: the search made a wrong choice: %w", err)
	}
	resolved := s.resolved(o.Timetable)
	plan, err := resolved.plan()
	if err != nil {
		return nil, err
	}
	if len(plan.Faults) > 0 {
		return nil, plan.Faults
	}
	return within(o.Timetable)(resolved.checked(plan, plan.Solution(o.Timetable)))
}

func (s *choosing) Leeways(t project.Timetable) ([]project.Leeway, error) {
	return s.resolved(t).Leeways(t)
}

func (s *choosing) EarliestLeeways(t project.Timetable) ([]project.Leeway, error) {
	return s.resolved(t).EarliestLeeways(t)
}

func (s *choosing) Explain(t project.Timetable, row int) project.Reason {
	reason := s.resolved(t).Explain(t, row)
	if text := describeChoice(s.project, row, t[row].Choice); text != "" {
		reason.Text += " " + text
	}
	return reason
}

// Timetable tells each activity's mode from its length, and finds people who fit those dates.
func (s *choosing) Timetable(schedule project.Schedule) (project.Timetable, error) {
	dated := schedule.Timetable(s.project)
	for _, job := range s.menu().Jobs {
		length := schedule[job.Row].Finish - schedule[job.Row].Start
		if i := slices.IndexFunc(job.Modes, func(m menu.Mode) bool { return m.Duration == length }); i >= 0 {
			dated[job.Row].Choice.Mode = job.Modes[i].Number
		}
	}
	choices, err := s.completed(dated)
	if err != nil {
		return dated, err
	}
	return within(choices)(s.resolved(choices).Timetable(schedule))
}
