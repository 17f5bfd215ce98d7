package inspector

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendardialog"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// varies stands in a field whose text the selected rows do not share.
const varies = "Varies"

// severalForm shows what the selected activities share, and sets a field for all of them.
type severalForm struct {
	bench *workbench.Workbench
	host  *panel.Host
	names *naming
	view  *fyne.Container
	shown document.Selection

	heading         *widget.Label
	fields          map[document.Field]*sharedField
	pickers         map[document.Field]*controls.DatePicker
	calendar        *calendardialog.Chooser
	progress, texts *planFold
	estimating      *estimatingForm
	// textFields are those that textList was made for.
	textFields []document.Field
	textList   *fyne.Container
}

// sharedField has a button to clear it, since it looks empty already while its rows differ.
type sharedField struct {
	*widgets.Field
	clear *controls.Button
	row   *fyne.Container
}

func newSeveralForm(bench *workbench.Workbench, host *panel.Host, names *naming) *severalForm {
	s := &severalForm{
		bench:    bench,
		host:     host,
		names:    names,
		heading:  controls.Heading(""),
		fields:   map[document.Field]*sharedField{},
		pickers:  map[document.Field]*controls.DatePicker{},
		calendar: calendardialog.NewChooser(bench, host, "None of its own"),
		textList: container.NewVBox(),
	}
	s.calendar.PlaceHolder = varies
	s.view = container.NewVBox(controls.Overlapping(s.heading, controls.Hint("What you enter is set for all of them.")))
	for _, f := range document.Fields() {
		if f != document.Name {
			s.view.Add(s.newLabelledField(f))
		}
	}
	progress := container.NewVBox()
	for _, f := range document.ProgressFields() {
		progress.Add(s.newLabelledField(f))
	}
	s.progress = newPlanFold(bench, "Progress", progress)
	s.texts = newPlanFold(bench, "Text fields", s.textList)
	s.view.Add(labelledRow("Calendar", s.calendar.Select))
	s.estimating = newEstimatingForm(bench, host, s.newLabelledField)
	cost, durations := s.estimating.cost, s.estimating.durations
	more := newMoreButton(bench, host, s.progress, cost, durations) // the text fields show whenever there are any
	s.view.Add(controls.TightColumn(s.progress.View, cost.View, durations.View, s.texts.View, more))
	return s
}

func (s *severalForm) rows() []int { return s.shown.Rows(s.bench.Document().Project) }

func (s *severalForm) setAll(f document.Field, text string) workbench.Edit {
	return s.bench.SettingRows(s.rows(), f, text)
}

func (s *severalForm) newField(f document.Field) *sharedField {
	field := &sharedField{}
	field.Field = widgets.NewField("", func(text string) error {
		return s.names.try(field.Field, f.ChangeLabel(), s.setAll(f, text))
	})
	field.OnDone = s.host.FocusView
	s.names.complete(field.Field, f, s.rows)
	if slices.Contains(dateFields, f) {
		calendar := func() *project.Calendar { return &s.bench.Document().Project.Calendar }
		s.pickers[f] = s.host.Dialogs.AddDatePicker(field.Field, calendar)
	}
	field.clear = controls.FlatButton("", theme.ContentClearIcon(), func() {
		field.Cancel()
		s.host.FocusView()
		s.bench.Do("Clear", s.setAll(f, ""))
	})
	field.row = container.NewBorder(nil, nil, nil, field.clear, field.Field)
	s.fields[f] = field
	return field
}

func (s *severalForm) newLabelledField(f document.Field) fyne.CanvasObject {
	field := s.newField(f)
	if f == document.Notes {
		field.Wrapping = fyne.TextWrapWord
		field.MultiLine = true
		field.SetMinRowsVisible(2)
	}
	field.View = controls.TightColumn(labelledRow(cmp.Or(fieldLabels[f], string(f)), field.row), field.Problem)
	return field.View
}

func (s *severalForm) listTextFields(plan *project.Project) {
	fields := document.TextFields(plan)
	fields = fields[:min(len(fields), usualEntries)]
	if slices.Equal(fields, s.textFields) {
		return
	}
	for _, f := range s.textFields {
		delete(s.fields, f)
	}
	s.textFields, s.textList.Objects = fields, nil
	for i, f := range fields {
		field := s.newField(f)
		field.View = controls.TightColumn(widgets.NewNote(plan.Fields[i]), field.row, field.Problem)
		s.textList.Objects = append(s.textList.Objects, field.View)
	}
	s.texts.View.Refresh()
}

func (s *severalForm) show(selected document.Selection) {
	scene := s.bench.Scene()
	plan := scene.Plan
	same := maps.Equal(selected, s.shown)
	s.shown = selected
	rows := s.rows()
	work := document.Duration.RowsWith(plan, rows)

	controls.SetText(s.heading, countRows(len(work), len(rows)-len(work)))

	s.listTextFields(plan)
	for f, field := range s.fields {
		own := f.RowsWith(plan, rows)
		text, shared := f.Shared(scene, own)
		showValue(field.Field, text, same)
		controls.SetEnabled(field, len(own) > 0)
		// Without a duration they would all be milestones.
		field.showHint(shared, fieldHints[f], f != document.Duration)
	}
	for _, picker := range s.pickers {
		picker.SetAvailable(plan.Calendar.Dated)
	}
	s.showCalendar(work)
	s.progress.openIf(document.Tracked)
	s.estimating.openIfUsed(scene)
	s.texts.openIf(func(p *project.Project) bool { return len(p.Fields) > 0 })
	controls.SetVisible(s.texts.View, len(plan.Fields) > 0)
}

func countRows(activities, phases int) string {
	var counts []string
	if activities > 0 {
		counts = append(counts, document.Count(activities, "activity", "activities"))
	}
	if phases > 0 {
		counts = append(counts, document.Count(phases, "phase", "phases"))
	}
	return strings.Join(counts, " and ")
}

func (f *sharedField) showHint(shared bool, hint string, mayClear bool) {
	if !shared {
		hint = varies
	}
	if f.PlaceHolder != hint {
		f.SetPlaceHolder(hint)
	}
	if clears := !shared && mayClear; clears != f.clear.Visible() {
		controls.SetVisible(f.clear, clears)
		f.row.Refresh()
	}
}

func (s *severalForm) showCalendar(work []int) {
	scene, selected := s.bench.Scene(), s.shown
	name, shared := document.Calendar.Shared(scene, work)
	s.calendar.ShowFor(calendardialog.Owner{
		Name:     "New calendar",
		Calendar: name,
		Use: func(d *document.Draft, name string) {
			// It cannot fail: the list has only the plan's calendars, and is disabled for phases alone.
			_ = d.SetRows(selected.Rows(d.Project), document.Calendar, name)
		},
	})
	if !shared {
		controls.SetChoice(&s.calendar.Select.Select, "")
	}
	controls.SetEnabled(s.calendar, len(work) > 0 && scene.Plan.Calendar.Dated)
}
