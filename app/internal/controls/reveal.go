package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// Holds reports whether target is in a tree of containers.
func Holds(tree, target fyne.CanvasObject) bool {
	_, found := scrollAround(tree, target)
	return found
}

// Reveal scrolls target into view, if a scroll in the tree holds it.
func Reveal(tree, target fyne.CanvasObject) {
	scroll, _ := scrollAround(tree, target)
	if scroll == nil {
		return
	}
	driver := fyne.CurrentApp().Driver()
	at := driver.AbsolutePositionForObject(target).Subtract(driver.AbsolutePositionForObject(scroll))
	dx := overhang(at.X, target.Size().Width, scroll.Size().Width)
	dy := overhang(at.Y, target.Size().Height, scroll.Size().Height)
	scroll.ScrollToOffset(scroll.Offset.AddXY(dx, dy))
}

// overhang returns how far to scroll so that a span is within a view, its beginning first.
func overhang(from, length, view float32) float32 {
	const margin = 8
	pastEnd := max(0, from+length+margin-view)
	return min(from-margin, pastEnd)
}

// scrollAround reports whether target is in the tree, and the innermost scroll that holds it.
func scrollAround(tree, target fyne.CanvasObject) (around *container.Scroll, found bool) {
	if tree == target {
		return nil, true
	}
	for _, child := range Children(tree) {
		around, found = scrollAround(child, target)
		if !found {
			continue
		}
		if around == nil {
			around, _ = tree.(*container.Scroll)
		}
		return around, true
	}
	return nil, false
}

// positionIn returns where target is, measured as the tree's own position is.
func positionIn(tree, target fyne.CanvasObject) (at fyne.Position, found bool) {
	if tree == target {
		return tree.Position(), true
	}
	for _, child := range Children(tree) {
		if at, found = positionIn(child, target); found {
			return at.Add(tree.Position()), true
		}
	}
	return fyne.Position{}, false
}

// Children lists what a container, a scroll or the selected one of some tabs holds.
func Children(object fyne.CanvasObject) []fyne.CanvasObject {
	switch object := object.(type) {
	case *fyne.Container:
		return object.Objects
	case *container.AppTabs:
		return []fyne.CanvasObject{object.Selected().Content}
	case *container.ThemeOverride:
		return []fyne.CanvasObject{object.Content}
	case *Tappable:
		return []fyne.CanvasObject{object.content}
	case *container.Scroll:
		return []fyne.CanvasObject{object.Content}
	}
	return nil
}
