package app

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets"
)

// The stops of the Effort slider.
var (
	effortTimes = []time.Duration{
		100 * time.Millisecond, 200 * time.Millisecond, 500 * time.Millisecond, time.Second, 2 * time.Second, 5 * time.Second,
		10 * time.Second, 30 * time.Second, time.Minute, 2 * time.Minute, 10 * time.Minute,
	}
	effortSchedules = []int64{1000, 5000, 10_000, 50_000, 100_000, 500_000, 1_000_000, 5_000_000, 10_000_000, 50_000_000, 100_000_000}
)

const (
	byTime      = "By time"
	bySchedules = "By count"
)

var variantNames = map[project.Variant]string{project.Tuned: "Tuned", project.Classic: "Classic"}

// solverSliders edits the document's settings for a search.
type solverSliders struct {
	window                    *window
	view, more                *fyne.Container
	auto                      *widget.Check
	groups, size, rho, effort *widgets.Slider
	budget, variant           *widget.Select
	seed                      *widgets.Field
	// shown has Auto's choices filled in.
	shown project.Parameters
}

func countSchedules(n int64) string {
	if n == 1 {
		return "1 schedule"
	}
	return message.NewPrinter(language.English).Sprintf("%d schedules", n)
}

func describeEffort(s project.Settings) string {
	switch {
	case s.Schedules > 0:
		return countSchedules(s.Schedules)
	case s.Time >= time.Minute:
		return fmt.Sprintf("%g min", s.Time.Minutes())
	}
	return fmt.Sprintf("%g s", s.Time.Seconds())
}

// effortStop returns the stop that is nearest above the budget.
func effortStop(s project.Settings) int {
	stop, _ := slices.BinarySearch(effortTimes, s.Time)
	if s.Schedules > 0 {
		stop, _ = slices.BinarySearch(effortSchedules, s.Schedules)
	}
	return min(stop, len(effortTimes)-1)
}

func setEffort(s *project.Settings, stop int, counted bool) {
	if s.Time, s.Schedules = effortTimes[stop], 0; counted {
		s.Time, s.Schedules = 0, effortSchedules[stop]
	}
}

func newSolverSliders(w *window, startOver *button) *solverSliders {
	s := &solverSliders{window: w}
	whole := func(v float64) string { return fmt.Sprintf("%.0f", v) }
	s.auto = widget.NewCheck("Auto", func(auto bool) {
		if s.setParameter(func(*project.Settings) {}); auto {
			s.change(func(t *project.Settings) { t.Parameters = project.Parameters{} })
		}
	})
	s.groups = widgets.NewSlider("Groups", 1, 20, 1, whole, func(v float64) { s.setParameter(func(t *project.Settings) { t.Groups = int(v) }) })
	s.size = widgets.NewSlider("Group size", 2, 100, 1, whole, func(v float64) { s.setParameter(func(t *project.Settings) { t.GroupSize = int(v) }) })
	s.rho = widgets.NewSlider("Acceptance", 0, 100, 5, func(v float64) string { return fmt.Sprintf("%.2f", v/100) },
		func(v float64) { s.setParameter(func(t *project.Settings) { t.Rho = v / 100 }) })
	s.effort = widgets.NewSlider("Effort", 0, float64(len(effortTimes)-1), 1, whole, func(v float64) {
		s.change(func(t *project.Settings) { setEffort(t, int(v), t.Schedules > 0) })
	})
	s.budget = widget.NewSelect([]string{byTime, bySchedules}, func(kind string) {
		s.change(func(t *project.Settings) { setEffort(t, effortStop(*t), kind == bySchedules) })
	})
	variants := []project.Variant{project.Tuned, project.Classic}
	s.variant = widget.NewSelect([]string{variantNames[variants[0]], variantNames[variants[1]]}, func(string) {
		s.change(func(t *project.Settings) { t.Variant = variants[s.variant.SelectedIndex()] })
	})
	s.seed = widgets.NewField("", func(text string) error {
		seed, err := strconv.ParseUint(strings.TrimSpace(text), 10, 64)
		if err != nil {
			return errors.New("the seed must be a whole number, 0 or more")
		}
		s.change(func(t *project.Settings) { t.Seed = seed })
		return nil
	})
	s.seed.View = tightColumn(container.NewBorder(nil, nil, widget.NewLabel("Seed"), startOver, s.seed), s.seed.Problem)
	s.more = container.NewVBox(container.NewGridWithColumns(2, s.variant, s.budget), s.seed.View)
	s.view = tightColumn(s.effort.View, s.auto, s.groups.View, s.size.View, s.rho.View)
	return s
}

func (s *solverSliders) change(edit func(*project.Settings)) {
	settings := s.window.doc.Settings
	edit(&settings)
	s.window.setSettings(settings)
}

// setParameter turns Auto off, leaving the other sliders where they stand.
func (s *solverSliders) setParameter(edit func(*project.Settings)) {
	s.change(func(t *project.Settings) {
		t.Parameters = s.shown
		edit(t)
	})
}

// setSettings is lighter than changed, since the schedule stays as it is.
func (w *window) setSettings(settings project.Settings) {
	w.doc.SetSettings(settings)
	w.autosaver.Track(w.doc, nil)
	w.refreshTitle()
	w.optimiser.refresh()
	w.commands.refresh()
}

// refresh shows the settings. Under Auto that is what the latest search chose, if it had the same.
func (s *solverSliders) refresh(latest *search) {
	own := s.window.doc.Settings
	if s.shown = solver.Foresee(s.window.doc.Project, own); latest != nil && latest.Settings == own && latest.result.Parameters.Groups > 0 {
		s.shown = latest.result.Parameters
	}
	if auto := own.Parameters == (project.Parameters{}); s.auto.Checked != auto {
		s.auto.Checked = auto
		s.auto.Refresh()
	}
	s.groups.Set(float64(s.shown.Groups))
	s.size.Set(float64(s.shown.GroupSize))
	s.rho.Set(100 * s.shown.Rho)
	s.effort.SetAs(float64(effortStop(own)), describeEffort(own))
	setChoice(s.budget, map[bool]string{false: byTime, true: bySchedules}[own.Schedules > 0])
	setChoice(s.variant, variantNames[own.Variant])
	s.seed.Update(strconv.FormatUint(own.Seed, 10))
}
