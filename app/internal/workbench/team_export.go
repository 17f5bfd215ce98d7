package workbench

import (
	"maoa/app/internal/document"
	"maoa/widgets/picture"
)

// ExportTeam writes the work of the named resources, or everyone's, in the background: as sheets or as a calendar,
// by the path's extension.
func (b *Workbench) ExportTeam(path string, resources []string, layout picture.Export, done func(error)) {
	scene := b.Scene()
	layout.Title = b.exportTitle()
	if b.ignoresResources || b.doc.Unlevelled() {
		layout.Subtitle = document.NotLevelled
	}
	b.export(done, func() error { return document.ExportTeam(path, scene, resources, layout) })
}
