package app

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/widgets"
)

// followTyping keeps the copy of unsaved work up with what is being typed, until the workbench ends. It needs a
// goroutine of its own. Looking catches every way in which text can change, in every panel.
func (w *window) followTyping() {
	for tick := time.Tick(100 * time.Millisecond); !w.bench.Ended(); <-tick {
		w.bench.Send(w.keepTyping)
	}
}

func (w *window) keepTyping() {
	if w.bench.Document() == nil {
		return
	}
	typing := w.gantt.Typing()
	if field, inField := w.Canvas().Focused().(*widgets.Field); inField && field.Text != field.Value() {
		typing = w.inspector.Typing(field)
	}
	w.bench.KeepTyping(typing)
}

// retype puts recovered text back where it was being typed, or else shows it.
func (w *window) retype(t document.Typing) {
	if t.Text == "" || t.Column != "" && w.gantt.Retype(t) || t.Activity != "" && w.inspector.Retype(t) {
		return
	}
	text := container.NewVScroll(controls.Paragraph(t.Text))
	text.SetMinSize(fyne.NewSize(0, 72))
	body := container.NewVBox(controls.Hint("This had not been entered, and is not in the plan:"), text)
	w.host.Dialogs.Ask("You were typing", 480, body,
		controls.Choice{Label: "Discard"},
		controls.Choice{Label: "Copy", Then: func() { w.app.Clipboard().SetContent(t.Text) }},
	)
}
