package capacitydialog

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/capacities"
	"maoa/app/internal/controls"
)

var columns = controls.Shares{0.05, 0.25, 0.07, 0.1, 0.1, 0.08, 0.35}

var steps = map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -9, fyne.KeyPageDown: 9}

// row shows one line at a time: the list hands it another as it scrolls.
type row struct {
	widget.BaseWidget
	dialog *dialog
	line   *capacities.Line

	tick                             *controls.Check
	limit                            *controls.Entry
	name, peak, need, stated, remark *widget.Label
}

func newRow(d *dialog) *row {
	r := &row{dialog: d}
	for _, label := range []**widget.Label{&r.name, &r.peak, &r.need, &r.stated, &r.remark} {
		*label = controls.Clipped("")
	}
	r.tick = d.host.Dialogs.NewCheck("", func(ticked bool) {
		r.line.Levelled = ticked
		r.edited()
	})
	r.limit = d.host.Dialogs.NewEntry("", "none")
	r.limit.OnChanged = func(text string) {
		r.line.Type(text)
		r.edited()
	}
	r.limit.OnKey = r.step
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(columns, r.tick, r.name, r.peak, r.need, r.stated, r.limit, r.remark))
}

func (r *row) show(line *capacities.Line) {
	// What is typed next must not go to a resource that has merely scrolled into this place.
	if canvas := r.dialog.host.Canvas; r.line != line && (canvas.Focused() == r.limit || canvas.Focused() == r.tick) {
		canvas.Unfocus()
	}
	r.line = line
	r.dialog.showing[line] = r
	stated := line.Capacity.String()
	if line.Guessed {
		stated += " (a guess)"
	}
	controls.SetText(r.name, line.Name)
	controls.SetText(r.peak, line.Peak.String())
	controls.SetText(r.need, line.DescribeNeed())
	controls.SetText(r.stated, stated)
	r.limit.ShowText(line.Typed)
	r.tick.ShowTicked(line.Levelled)

	remark, wrong := line.Remark()
	r.remark.Importance = widget.LowImportance
	if wrong {
		r.remark.Importance = widget.DangerImportance
	}
	controls.SetText(r.remark, remark)
}

func (r *row) edited() {
	r.show(r.line)
	r.dialog.edited()
}

// step moves the keyboard to another line's limit, and reports whether the key is one for that.
func (r *row) step(key fyne.KeyName) bool {
	step, moves := steps[key]
	if at := slices.Index(r.dialog.form.Shown, r.line); moves && at >= 0 {
		r.dialog.focus(at + step)
	}
	return moves
}
