// Package smoothdialog asks which resources to smooth, runs the search, and shows what it would change.
package smoothdialog

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/smoothing"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

const title = "Smooth resources"

// flow leads from the choice, through the search, to its result.
type flow struct {
	bench    *workbench.Workbench
	smoother *workbench.Smoother
	host     *panel.Host
}

type chooser struct {
	flow
	sheet      *controls.Sheet
	all, shown []*smoothing.Candidate
	list       *widget.List
	count      *widget.Label
	// current is the shown line that the arrow keys have reached, or -1.
	current int
}

// Ask shows the dialog. ticked names the resources to begin with; nil leaves that to the selection.
func Ask(bench *workbench.Workbench, smoother *workbench.Smoother, host *panel.Host, ticked []string) {
	if !smoother.Ready() {
		return
	}
	doc := bench.Document()
	c := &chooser{flow: flow{bench, smoother, host}, current: -1}
	c.all = smoothing.Candidates(doc.Project, doc.Timetable, bench.Selection().IDs)
	if len(c.all) == 0 {
		bench.Tell(smoothing.NothingToSmooth)
		return
	}
	for _, candidate := range c.all {
		if ticked != nil {
			candidate.Ticked = slices.Contains(ticked, candidate.Name)
		}
	}
	bench.Dismiss()
	c.show()
}

func (c *chooser) show() {
	const width, mostRows = 820, 10
	c.shown, c.count = c.all, controls.Clipped(c.describeCount())
	c.list = widget.NewList(
		func() int { return len(c.shown) },
		func() fyne.CanvasObject { return newRow(c) },
		func(i int, item fyne.CanvasObject) { item.(*row).show(c.shown[i], i == c.current) },
	)
	c.list.OnSelected = func(i int) {
		c.list.UnselectAll()
		c.toggle(i)
	}
	filter := c.host.Dialogs.NewEntry("", "Filter by name")
	filter.OnChanged, filter.OnKey = c.filter, c.typedKey
	tools := container.NewHBox(
		controls.WithWidth(240, filter),
		layout.NewSpacer(),
		controls.NewButton("Tick all listed", nil, func() { c.tickShown(true) }),
		controls.NewButton("Tick none", nil, func() { c.tickShown(false) }),
	)
	rowHeight := newRow(c).MinSize().Height + theme.Padding()
	body := controls.TightColumn(
		widgets.NewNote(smoothing.Prospect(c.all)),
		controls.Inset(4, tools),
		columns.Headings("", "Resource", "Peak", "Average", "Largest need", "Capacity"),
		widget.NewSeparator(),
		controls.WithHeight(rowHeight*float32(min(mostRows, len(c.all))), c.list),
		widget.NewSeparator(),
		c.count,
	)
	start := func() { c.search(smoothing.Ticked(c.all), 1) }
	smooth := controls.Choice{Label: "Smooth", Check: c.check, Then: start}
	c.sheet = c.host.Dialogs.Ask(title, width, body, controls.Choice{Label: "Cancel"}, smooth)
	c.host.Canvas.Focus(filter)
}

func (c *chooser) check() error {
	if len(smoothing.Ticked(c.all)) == 0 {
		return errors.New("tick at least one resource")
	}
	return nil
}

func (c *chooser) describeCount() string {
	return fmt.Sprintf("%d of %d ticked. The arrow keys choose a line, and Right or Left ticks or clears it.",
		len(smoothing.Ticked(c.all)), len(c.all))
}

func (c *chooser) filter(text string) {
	text = strings.ToLower(strings.TrimSpace(text))
	c.shown = slices.DeleteFunc(slices.Clone(c.all), func(candidate *smoothing.Candidate) bool {
		return !strings.Contains(strings.ToLower(candidate.Name), text)
	})
	c.current = -1
	c.list.ScrollToTop()
	c.refresh()
}

// typedKey works the list from the filter, since Tab would reach only the lines that are in view.
func (c *chooser) typedKey(key fyne.KeyName) bool {
	steps := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -9, fyne.KeyPageDown: 9}
	switch {
	case steps[key] != 0 && len(c.shown) > 0:
		c.current = max(0, min(c.current+steps[key], len(c.shown)-1))
		c.list.ScrollTo(c.current)
	case c.current >= 0 && (key == fyne.KeyRight || key == fyne.KeyLeft):
		c.shown[c.current].Ticked = key == fyne.KeyRight
	default:
		return false
	}
	c.refresh()
	return true
}

func (c *chooser) toggle(i int) {
	c.shown[i].Ticked = !c.shown[i].Ticked
	c.refresh()
}

// tickShown ticks all that pass the filter, or clears every tick.
func (c *chooser) tickShown(ticked bool) {
	lines := c.all
	if ticked {
		lines = c.shown
	}
	for _, candidate := range lines {
		candidate.Ticked = ticked
	}
	c.refresh()
}

func (c *chooser) refresh() {
	c.list.Refresh()
	controls.SetText(c.count, c.describeCount())
	c.sheet.Edited()
}
