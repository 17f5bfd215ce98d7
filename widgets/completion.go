package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Completion is one way to complete what is being typed.
type Completion struct {
	// Label names it, and Detail tells it from others.
	Label, Detail string
	// Text is all that is typed once it is taken, and Cursor the number of letters before the cursor.
	Text   string
	Cursor int
}

// Completer returns the completions, best first, for a text with the cursor after so many letters.
type Completer func(text string, cursor int) []Completion

// completing offers completions for an entry. Nothing is taken unless it is picked, and what is picked is
// written into the entry at once: so Enter and Tab always enter just the text that is shown.
type completing struct {
	entry *widget.Entry
	// control is the widget around entry, which is what the canvas knows.
	control fyne.Widget
	list    *completionList
	// prepare makes the completer once there is something to complete. It may return nil.
	prepare  func() Completer
	complete Completer

	offers []Completion
	// picked is the index of the offer that is in the entry, or -1 while that holds typed.
	picked int
	typed  Completion
	// footer, if set, is a last line that calls onFooter.
	footer   string
	onFooter func()
	// clicking says that the entry is about to lose the focus only to a click on the list.
	clicking bool
}

// edit passes a key or a letter to the entry, and brings the list up to date.
func (c *completing) edit(pass func()) {
	text, cursor := c.entry.Text, c.entry.CursorColumn
	pass()
	switch {
	case c.list == nil:
	case c.entry.Text != text:
		c.search()
	case c.entry.CursorColumn != cursor:
		c.dropOffers()
	}
}

func (c *completing) search() {
	if c.complete == nil {
		c.complete = c.prepare()
	}
	c.offers, c.picked = nil, -1
	c.typed = Completion{Text: c.entry.Text, Cursor: c.entry.CursorColumn}
	if c.complete != nil {
		c.offers = c.complete(c.typed.Text, c.typed.Cursor)
	}
	c.list.show(c)
}

func (c *completing) dropOffers() {
	if len(c.offers) > 0 {
		c.offers = nil
		c.list.show(c)
	}
}

// close takes the list away, and forgets the completer, since the plan may change.
func (c *completing) close() {
	c.offers, c.complete, c.footer, c.clicking = nil, nil, "", false
	if c.list != nil && c.list.owner == c {
		c.list.show(c)
	}
}

// takesKey answers the keys that belong to an open list.
func (c *completing) takesKey(key fyne.KeyName) bool {
	last := len(c.offers) - 1
	switch {
	case last < 0:
		return false
	case key == fyne.KeyDown:
		c.pick(min(c.picked+1, last))
	case key == fyne.KeyPageDown:
		c.pick(min(c.picked+listLines, last))
	case key == fyne.KeyUp && c.picked >= 0:
		c.pick(c.picked - 1)
	case key == fyne.KeyPageUp && c.picked >= 0:
		c.pick(max(0, c.picked-listLines))
	case key == fyne.KeyEscape:
		c.pick(-1)
		c.dropOffers()
	default:
		return false
	}
	return true
}

func (c *completing) pick(index int) {
	shown := c.typed
	if c.picked = index; index >= 0 {
		shown = c.offers[index]
	}
	c.entry.SetText(shown.Text)
	c.entry.CursorColumn = shown.Cursor
	c.entry.Refresh()
	c.list.show(c)
}

// regainsFocus reports whether the focus was lost to a click on the list, and then takes it back.
func (c *completing) regainsFocus() bool {
	if !c.clicking {
		return false
	}
	c.clicking = false
	fyne.Do(func() {
		if c.control.Visible() {
			c.list.picture.Focus(c.control.(fyne.Focusable))
		}
	})
	return true
}
