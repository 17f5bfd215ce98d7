package inspector

import (
	"maoa/app/internal/document"
	"maoa/app/internal/namedialog"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// naming serves the fields in which names are typed.
type naming struct {
	bench *workbench.Workbench
	host  *panel.Host
	layer *widgets.CompletionLayer
}

// complete has a field offer the names that suit some rows.
func (n *naming) complete(field *widgets.Field, f document.Field, rows func() []int) {
	field.CompleteWith(n.layer, func() widgets.Completer { return namedialog.Completer(n.bench, f, rows()) })
}

// rowOf returns the row of an activity, as a list that is empty once it has gone.
func (n *naming) rowOf(id project.ID) []int {
	return document.Selection{id: true}.Rows(n.bench.Document().Project)
}

// try makes a field's edit. If it has to ask first, the field is settled after the answer.
func (n *naming) try(field *widgets.Field, label string, edit workbench.Edit) error {
	return namedialog.Try(n.bench, n.host, label, edit, func() {
		field.Cancel()
		if n.host.Canvas.Focused() == field {
			n.host.FocusView()
		}
	})
}
