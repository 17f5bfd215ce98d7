package resources

import (
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

const (
	lineHeight = 26
	noResource = -1
)

// table shows a line for each resource under a fixed heading, and builds only the lines that are in view.
type table struct {
	widget.BaseWidget
	bench *workbench.Workbench
	host  *panel.Host
	// onSelected is called after the selection has changed, and onDelete for the Delete key.
	onSelected, onDelete func()

	list    *listing
	columns []*column
	// edges holds the left edge of each column, and then the right edge of the last.
	edges  []float32
	search string
	order  order
	// listed holds the resources in the order of their lines.
	listed []int

	// The cursor is on one column of the current resource. anchor is where a run of selected lines begins.
	current, anchor int
	column          *column
	selected        map[int]bool
	focused         bool

	view    *fyne.Container
	heading *line
	lines   []*line
	body    *fyne.Container
	scroll  *container.Scroll

	editor *widgets.Field
	// editing holds the editor between its two tab stops, and is hidden unless a cell is being typed in.
	editing *fyne.Container
	// next is the resource that Enter moves on to, once it has changed something.
	next int
}

func newTable(bench *workbench.Workbench, host *panel.Host) *table {
	t := &table{bench: bench, host: host, heading: newLine()}
	t.ExtendBaseWidget(t)
	t.buildEditor()
	t.body = container.New(bodyLayout{t}, container.NewWithoutLayout(), t.editing)
	t.scroll = container.NewVScroll(t.body)
	t.scroll.OnScrolled = func(fyne.Position) { t.draw() }
	// The table lies under its lines, which let the mouse through, so that the host can find the editor.
	t.view = container.New(tableLayout{t}, t, t.heading.view, t.scroll)
	t.reset()
	return t
}

// reset forgets all about a plan.
func (t *table) reset() {
	t.closeEditor()
	t.list, t.columns, t.listed = nil, nil, nil
	t.search, t.order, t.column = "", order{}, nameColumn
	t.current, t.anchor, t.selected = noResource, noResource, map[int]bool{}
	t.scroll.Offset = fyne.Position{}
}

// show lists another state of the plan. A column that has been shown stays, even if its last value is cleared.
func (t *table) show(list *listing) {
	old := t.list
	t.list = list
	if old != nil && len(old.plan.Resources) != len(list.plan.Resources) {
		t.closeEditor()
		t.followNames(old)
	}
	t.unfold()
	t.arrange()
	if t.editing.Visible() {
		t.editor.Update(t.cursorCell().text)
	}
}

// unfold adds some columns, and those that the plan now has a use for.
func (t *table) unfold(more ...*column) {
	t.columns = slices.DeleteFunc(slices.Clone(columns), func(c *column) bool {
		asked := slices.Contains(t.columns, c) || slices.Contains(more, c)
		return !asked && c.wanted != nil && !c.wanted(t.list.plan)
	})
}

// followNames keeps the selection on the same resources after others were added or removed.
func (t *table) followNames(old *listing) {
	index := t.list.plan.ResourceIndex()
	moved := func(k int) int {
		if k != noResource {
			if now, found := index[old.plan.Resources[k].Name]; found {
				return now
			}
		}
		return noResource
	}
	selected := map[int]bool{}
	for k := range t.selected {
		selected[moved(k)] = true
	}
	delete(selected, noResource)

	place := max(0, t.place())
	t.current = moved(t.current)
	for i := place; i < len(t.listed) && t.current == noResource; i++ {
		t.current = moved(t.listed[i])
	}
	for i := place - 1; i >= 0 && t.current == noResource; i-- {
		t.current = moved(t.listed[i])
	}
	t.anchor, t.selected = t.current, selected
}

// arrange filters and sorts the lines. The current one stays, even if an edit has made it differ from the search.
func (t *table) arrange() {
	words := strings.Fields(strings.ToLower(t.search))
	t.listed = t.listed[:0]
	for k := range t.list.plan.Resources {
		if k == t.current || t.list.entry(k).matches(words) {
			t.listed = append(t.listed, k)
		}
	}
	t.order.sort(t.list, t.listed)
	if t.current == noResource && len(t.listed) > 0 {
		t.current, t.anchor = t.listed[0], t.listed[0]
	}
	if len(t.selected) == 0 && t.current != noResource {
		t.selected[t.current] = true
	}
	t.layOut(t.view.Size())
}

func (t *table) find(search string) {
	if t.list == nil || search == t.search {
		return
	}
	t.closeEditor()
	t.search, t.current, t.selected = search, noResource, map[int]bool{}
	t.scroll.Offset = fyne.Position{}
	t.arrange()
	t.onSelected()
}

func (t *table) sortBy(c *column) {
	t.order = t.order.after(c)
	t.scroll.Offset = fyne.Position{}
	t.arrange()
}

// place returns the current resource's line, or -1.
func (t *table) place() int { return slices.Index(t.listed, t.current) }

func (t *table) cursorCell() cell { return t.column.cellOf(t.list.entry(t.current)) }

// selection returns the selected resources in the plan's order.
func (t *table) selection() []int { return slices.Sorted(maps.Keys(t.selected)) }

// choose selects one resource.
func (t *table) choose(k int) {
	t.selected, t.anchor = map[int]bool{k: true}, k
	t.moveTo(k)
}

// extendTo selects the lines from the anchor to a resource.
func (t *table) extendTo(k int) {
	from, to := max(0, slices.Index(t.listed, t.anchor)), slices.Index(t.listed, k)
	t.selected = map[int]bool{}
	for _, between := range t.listed[min(from, to) : max(from, to)+1] {
		t.selected[between] = true
	}
	t.moveTo(k)
}

// flip adds a resource to the selection or takes it out, unless it is the only one.
func (t *table) flip(k int) {
	if t.selected[k] && len(t.selected) > 1 {
		delete(t.selected, k)
		k = t.selection()[0]
	}
	t.selected[k], t.anchor = true, k
	t.moveTo(k)
}

func (t *table) moveTo(k int) {
	t.closeEditor()
	t.current = k
	t.onSelected() // the details may take room from the table
	t.reveal()
}

func (t *table) reveal() {
	top := float32(t.place()) * lineHeight
	least := top + lineHeight - t.scroll.Size().Height
	if offset := max(0, min(top, max(least, t.scroll.Offset.Y))); offset != t.scroll.Offset.Y {
		t.scroll.Offset.Y = offset
		t.scroll.Refresh()
	}
	t.draw()
}

// toggle ticks or clears the box under the cursor.
func (t *table) toggle() {
	c, k := t.column, t.current
	t.bench.Do(c.undo, func(d *document.Draft) error { return c.toggle(d, k) })
}
