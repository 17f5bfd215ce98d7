package inspector

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// Typing returns what is being typed in a field. It has a place only if that is one of a single activity's.
func (p *Panel) Typing(field *widgets.Field) document.Typing {
	t := document.Typing{Text: field.Text, Was: field.Value(), Hint: field.PlaceHolder}
	if path, found := pathTo(p.activity.view, field); found {
		t.Activity, t.Field = p.activity.shown, path
	}
	return t
}

// Retype comes forward with the text in the field that Typing told of, and reports whether that is still there.
func (p *Panel) Retype(t document.Typing) bool {
	if _, found := p.bench.Scene().Row(t.Activity); !found {
		return false
	}
	p.bench.Select(chart.Select(t.Activity))
	p.host.Show(p.Name())
	var object fyne.CanvasObject = p.activity.view
	for _, i := range t.Field {
		children := controls.Children(object)
		if i < 0 || i >= len(children) {
			return false
		}
		object = children[i]
		if opener := openerAmong(children); opener != nil && !object.Visible() {
			opener.OnTapped()
		}
		if !object.Visible() {
			return false
		}
	}
	field, isField := object.(*widgets.Field)
	if !isField || field.Value() != t.Was || field.PlaceHolder != t.Hint {
		return false
	}
	p.view.Refresh()
	field.SetText("")
	p.host.Canvas.Focus(field)
	field.SetText(t.Text)
	for _, key := range []fyne.KeyName{fyne.KeyPageDown, fyne.KeyEnd} {
		field.Entry.TypedKey(&fyne.KeyEvent{Name: key})
	}
	return true
}

// openerAmong returns the button that brings out hidden siblings, or nil: a closed fold's heading, or More details.
func openerAmong(siblings []fyne.CanvasObject) *controls.Button {
	for _, sibling := range siblings {
		button, isButton := sibling.(*controls.Button)
		if isButton && button.Visible() && (button.Icon == theme.MenuExpandIcon() || button.Text == "More details") {
			return button
		}
	}
	return nil
}

// pathTo returns the index of the child to take at each level of a tree.
func pathTo(tree, target fyne.CanvasObject) (path []int, found bool) {
	for i, child := range controls.Children(tree) {
		if path, found = pathTo(child, target); found {
			return slices.Insert(path, 0, i), true
		}
	}
	return nil, tree == target
}
