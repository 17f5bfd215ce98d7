package app

import (
	"cmp"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets/picture"
)

var (
	pictureSizes  = []string{"Small", "Medium", "Large", "Poster"}
	pictureWidths = []int{1100, 1600, 2400, 4000}
)

// pageForm asks for the time to show, and the size to show it at.
type pageForm struct {
	bench       *workbench.Workbench
	from, to    *controls.Entry
	paper, size *controls.Select
	asShown     *controls.Check
	// These hold labels and controls, in turn.
	rangeRows, sizeRow, viewRow []fyne.CanvasObject
	// layout is set by check.
	layout picture.Export
}

func newPageForm(bench *workbench.Workbench, dialogs *controls.Dialogs, prefs preferences) *pageForm {
	papers := picture.Papers()
	paper := papers[max(0, slices.Index(papers, prefs.paper()))]
	f := &pageForm{
		bench: bench,
		from:  dialogs.NewEntry("", "the start"),
		to:    dialogs.NewEntry("", "the finish"),
		paper: dialogs.NewSelect(papers, paper, func(i int) { prefs.setPaper(papers[i]) }),
		size:  dialogs.NewSelect(pictureSizes, pictureSizes[1], nil),
	}
	f.asShown = dialogs.NewCheck("As shown: its rows, columns, labels and colours", func(bool) { f.showRange() })
	f.asShown.ShowTicked(true)
	if calendar := &bench.Document().Project.Calendar; calendar.Dated {
		f.from.AddDatePicker(func() *project.Calendar { return calendar })
		last := f.to.AddDatePicker(func() *project.Calendar { return calendar })
		last.Near = func() project.Time { return bench.Scene().Extent().Finish }
	}
	f.rangeRows = []fyne.CanvasObject{widget.NewLabel("From"), f.from, widget.NewLabel("To"), f.to}
	f.sizeRow = []fyne.CanvasObject{widget.NewLabel("Size"), container.NewStack(f.paper, f.size)}
	f.viewRow = []fyne.CanvasObject{widget.NewLabel(""), f.asShown}
	return f
}

// fields returns the labels and the controls, in turn.
func (f *pageForm) fields() []fyne.CanvasObject {
	return slices.Concat(f.rangeRows, f.sizeRow, f.viewRow)
}

// adapt leaves only the rows that a format has a use for.
func (f *pageForm) adapt(format exportFormat) {
	show := func(rows []fyne.CanvasObject, visible bool) {
		for _, object := range rows {
			controls.SetVisible(object, visible)
		}
	}
	isChart, isPages := format.subject == chartSubject, format.extension == ".pdf"
	show(f.rangeRows, isChart || format.subject == teamSubject)
	show(f.sizeRow, isChart || isPages)
	show(f.viewRow, isChart)
	controls.SetVisible(f.paper, isPages)
	controls.SetVisible(f.size, !isPages)
	f.showRange()
}

func (f *pageForm) followsView() bool { return f.asShown.Checked && f.asShown.Visible() }

// showRange says what From and To mean while they are empty.
func (f *pageForm) showRange() {
	from, to := "the start", "the finish"
	if weeks, limited := f.bench.Window(); limited && f.followsView() {
		calendar := &f.bench.Document().Project.Calendar
		const note = ", as shown"
		from = calendar.FormatLimit(project.LimitAt(weeks.Start), project.Start) + note
		to = calendar.FormatLimit(project.LimitAt(weeks.Finish), project.Finish) + note
	}
	f.from.SetPlaceHolder(from)
	f.to.SetPlaceHolder(to)
}

func (f *pageForm) check(format exportFormat) error {
	doc := f.bench.Document()
	calendar := &doc.Project.Calendar
	if err := doc.RiskObstacle(); format.subject == riskSubject && err != nil {
		return err
	}
	needsSchedule := format.subject != networkSubject && format.extension != ".sm" && format.extension != ".mm"
	if needsSchedule && len(doc.Faults) > 0 && !f.bench.IgnoresResources() {
		return errors.New("the plan has no schedule yet: mend it, or tick Ignore resources to take it as it is drawn")
	}
	if format.extension == ".xml" && !calendar.Dated {
		return errors.New("MS Project needs real dates: first give the plan a start date, under Calendar")
	}
	if _, err := document.OldDates(doc.Project, doc.Imported); format.subject == changesSubject && err != nil {
		return err
	}
	f.layout = picture.Export{Paper: f.paper.Selected, Width: pictureWidths[f.size.SelectedIndex()]}
	if f.followsView() {
		f.layout.View = new(f.bench.Listing())
	}
	if !f.from.Visible() { // what was typed for another format cannot be corrected now
		return nil
	}
	var fromErr, toErr error
	f.layout.From, fromErr = calendar.ParseLimit(f.from.Text, project.Start)
	f.layout.To, toErr = calendar.ParseLimit(f.to.Text, project.Finish)
	return cmp.Or(fromErr, toErr)
}
