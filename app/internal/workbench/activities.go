package workbench

import (
	"fmt"
	"slices"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// ApplyToSelection is Apply for a change to the selected activities.
func (b *Workbench) ApplyToSelection(label string, change func(*document.Draft, document.Selection)) bool {
	selected := b.selection.IDs
	return b.Apply(label, func(d *document.Draft) { change(d, selected) })
}

// SettingRows returns the edit that types one text into a field of some rows. A phase's progress is that of
// all in it, so it is refused while the filter hides any of that.
func (b *Workbench) SettingRows(rows []int, f document.Field, text string) Edit {
	return func(d *document.Draft) error {
		for _, row := range rows {
			if f == document.Percent && d.IsPhase(row) && b.hiddenUnder(row) > 0 {
				return fmt.Errorf("that would change the rows of %s that the filter hides: select without it",
					d.Activities[row].Label())
			}
		}
		return d.SetRows(rows, f, text)
	}
}

// InsertActivity adds an activity before a row, selects it, and reports whether it did.
func (b *Workbench) InsertActivity(row int) bool {
	return b.Apply("Add activity", func(d *document.Draft) { d.Insert(row, "New activity") })
}

// DeleteSelection deletes the selected link or activities, and reports whether any activity went.
func (b *Workbench) DeleteSelection() bool {
	if link := b.selection.Link; link != nil {
		b.Select(chart.Select())
		b.Apply("Delete link", func(d *document.Draft) {
			a := &d.Activities[link.Row]
			a.Predecessors = slices.Delete(a.Predecessors, link.Index, link.Index+1)
		})
		return false
	}
	return len(b.selection.IDs) > 0 && b.SparesHidden() && b.ApplyToSelection("Delete", (*document.Draft).Delete)
}

// PinSelection pins the selected activities where they are. A phase cannot be pinned.
func (b *Workbench) PinSelection() {
	dates := b.Levelled().Dates
	b.ApplyToSelection("Pin", func(d *document.Draft, s document.Selection) {
		for _, row := range s.Rows(d.Project) {
			var pin project.Limit
			if !d.IsPhase(row) {
				pin = project.LimitAt(dates[row].Start)
			}
			d.Activities[row].Pin = pin
		}
	})
}

// UnpinSelection frees the selected activities.
func (b *Workbench) UnpinSelection() {
	b.ApplyToSelection("Unpin", func(d *document.Draft, s document.Selection) {
		for _, row := range s.Rows(d.Project) {
			d.Activities[row].Pin = project.Limit{}
		}
	})
}

// Link makes one row follow another.
func (b *Workbench) Link(from, to int) {
	b.Do("Link", func(d *document.Draft) error { return d.Link(from, to, project.FS) })
}

// SetLinkType changes the selected link's type.
func (b *Workbench) SetLinkType(t project.LinkType) {
	b.Do("Change link", b.editLink(func(_ *project.Calendar, link *project.Link) error {
		link.Type = t
		return nil
	}))
}

// SetLag changes the selected link's lag from text, and returns the reason if that is refused.
func (b *Workbench) SetLag(text string) error {
	return b.Try("Change lag", b.editLink(func(c *project.Calendar, link *project.Link) error {
		return link.ParseLag(c, text, project.Days)
	}))
}

func (b *Workbench) editLink(change func(*project.Calendar, *project.Link) error) Edit {
	ref := b.selection.Link
	return func(d *document.Draft) error {
		if ref == nil {
			return nil
		}
		return change(&d.Calendar, &d.Activities[ref.Row].Predecessors[ref.Index])
	}
}
