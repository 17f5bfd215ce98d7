package app

import (
	"cmp"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/solver/project"
	"maoa/widgets/picture"
)

var (
	pictureSizes  = []string{"Small", "Medium", "Large", "Poster"}
	pictureWidths = []int{1100, 1600, 2400, 4000}
)

// pageForm asks for the time to show, and the size to show it at.
type pageForm struct {
	window      *window
	from, to    *dialogEntry
	paper, size *dialogSelect
	// layout is set by check.
	layout picture.Export
}

func (w *window) newPageForm() *pageForm {
	papers := picture.Papers()
	paper := papers[max(0, slices.Index(papers, w.prefs.paper()))]
	return &pageForm{
		window: w, from: w.newEntry("", "the start"), to: w.newEntry("", "the finish"),
		paper: w.newSelect(papers, paper, func(i int) { w.prefs.setPaper(papers[i]) }), size: w.newSelect(pictureSizes, pictureSizes[1], nil),
	}
}

// fields returns the labels and the controls, in turn.
func (f *pageForm) fields() []fyne.CanvasObject {
	return []fyne.CanvasObject{widget.NewLabel("From"), f.from, widget.NewLabel("To"), f.to, widget.NewLabel("Size"), container.NewStack(f.paper, f.size)}
}

func (f *pageForm) adapt(format exportFormat) {
	gantt := slices.Contains(picture.Extensions(), format.extension) && !format.network
	setEnabled(f.from, gantt)
	setEnabled(f.to, gantt)
	setEnabled(f.size, gantt)
	setVisible(f.paper, format.extension == ".pdf")
	setVisible(f.size, format.extension != ".pdf")
}

func (f *pageForm) check(format exportFormat) error {
	w := f.window
	calendar := &w.doc.Project.Calendar
	if len(w.doc.Faults) > 0 && !w.ignoreResources.Checked && !format.network && format.extension != ".sm" {
		return errors.New("the plan has no schedule yet: mend it, or tick Ignore resources to take it as it is drawn")
	}
	if format.extension == ".xml" && !calendar.Dated {
		return errors.New("MS Project needs real dates: first give the plan a start date, under Calendar")
	}
	var fromErr, toErr error
	f.layout = picture.Export{Paper: f.paper.Selected, Width: pictureWidths[f.size.SelectedIndex()]}
	f.layout.From, fromErr = calendar.ParseLimit(f.from.Text, project.Start)
	f.layout.To, toErr = calendar.ParseLimit(f.to.Text, project.Finish)
	return cmp.Or(fromErr, toErr)
}
