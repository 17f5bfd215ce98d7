package optimiser

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets"
)

const (
	byTime      = "By time"
	bySchedules = "By count"
)

var variantNames = map[project.Variant]string{project.Tuned: "Tuned", project.Classic: "Classic"}

// sliders edits the document's settings for a search.
type sliders struct {
	bench *workbench.Workbench
	// more holds the settings that are folded away.
	view, more                *fyne.Container
	auto                      *widget.Check
	groups, size, rho, effort *widgets.Slider
	budget, variant           *widget.Select
	seed                      *widgets.Field
	// shown has Auto's choices filled in.
	shown project.Parameters
}

func isAuto(s project.Settings) bool { return s.Parameters == project.Parameters{} }

func newSliders(bench *workbench.Workbench) *sliders {
	s := &sliders{bench: bench}
	s.view = s.buildSliders()
	s.more = s.buildMore()
	return s
}

func (s *sliders) buildSliders() *fyne.Container {
	whole := func(v float64) string { return fmt.Sprintf("%.0f", v) }
	hundredths := func(v float64) string { return fmt.Sprintf("%.2f", v/100) }
	s.effort = widgets.NewSlider("Effort", 0, float64(len(effortTimes)-1), 1, whole, func(v float64) {
		s.change(func(t *project.Settings) { setEffort(t, int(v), t.Schedules > 0) })
	})
	s.auto = widget.NewCheck("Auto", s.setAuto)
	s.groups = widgets.NewSlider("Groups", 1, 20, 1, whole, func(v float64) {
		s.setParameter(func(t *project.Settings) { t.Groups = int(v) })
	})
	s.size = widgets.NewSlider("Group size", 2, 100, 1, whole, func(v float64) {
		s.setParameter(func(t *project.Settings) { t.GroupSize = int(v) })
	})
	s.rho = widgets.NewSlider("Acceptance", 0, 100, 5, hundredths, func(v float64) {
		s.setParameter(func(t *project.Settings) { t.Rho = v / 100 })
	})
	return controls.TightColumn(s.effort.View, s.auto, s.groups.View, s.size.View, s.rho.View)
}

func (s *sliders) buildMore() *fyne.Container {
	variants := []project.Variant{project.Tuned, project.Classic}
	s.variant = widget.NewSelect([]string{variantNames[variants[0]], variantNames[variants[1]]}, func(string) {
		s.change(func(t *project.Settings) { t.Variant = variants[s.variant.SelectedIndex()] })
	})
	s.budget = widget.NewSelect([]string{byTime, bySchedules}, func(kind string) {
		s.change(func(t *project.Settings) { setEffort(t, effortStop(*t), kind == bySchedules) })
	})
	s.seed = widgets.NewField("", s.setSeed)
	startOver := controls.NewButton("Start over", theme.MediaReplayIcon(), s.bench.Optimiser.StartOver)
	seedRow := container.NewBorder(nil, nil, widget.NewLabel("Seed"), startOver, s.seed)
	s.seed.View = controls.TightColumn(seedRow, s.seed.Problem)
	return container.NewVBox(container.NewGridWithColumns(2, s.variant, s.budget), s.seed.View)
}

func (s *sliders) change(edit func(*project.Settings)) {
	settings := s.bench.Document().Settings
	edit(&settings)
	s.bench.SetSettings(settings)
}

// setParameter turns Auto off, leaving the other sliders where they stand.
func (s *sliders) setParameter(edit func(*project.Settings)) {
	s.change(func(t *project.Settings) {
		t.Parameters = s.shown
		edit(t)
	})
}

func (s *sliders) setAuto(auto bool) {
	parameters := s.shown
	if auto {
		parameters = project.Parameters{}
	}
	s.change(func(t *project.Settings) { t.Parameters = parameters })
}

func (s *sliders) setSeed(text string) error {
	seed, err := strconv.ParseUint(strings.TrimSpace(text), 10, 64)
	if err != nil {
		return errors.New("the seed must be a whole number, 0 or more")
	}
	s.change(func(t *project.Settings) { t.Seed = seed })
	return nil
}

// refresh shows the settings. Under Auto that is what the latest search chose, if it had the same.
func (s *sliders) refresh(latest *workbench.Search) {
	doc := s.bench.Document()
	settings := doc.Settings
	s.shown = solver.Foresee(doc.Project, settings)
	if latest != nil && latest.Settings == settings && latest.Result.Parameters.Groups > 0 {
		s.shown = latest.Result.Parameters
	}
	budget := byTime
	if settings.Schedules > 0 {
		budget = bySchedules
	}
	controls.SetChecked(s.auto, isAuto(settings))
	s.groups.Set(float64(s.shown.Groups))
	s.size.Set(float64(s.shown.GroupSize))
	s.rho.Set(100 * s.shown.Rho)
	s.effort.SetAs(float64(effortStop(settings)), document.DescribeEffort(settings))
	controls.SetChoice(s.budget, budget)
	controls.SetChoice(s.variant, variantNames[settings.Variant])
	s.seed.Update(strconv.FormatUint(settings.Seed, 10))
}
