package workbench

import (
	"cmp"
	"strings"

	"maoa/app/internal/document"
	"maoa/storage"
	"maoa/widgets/picture"
)

// Save writes the project file. If that fails, the document and any old file are as they were.
func (b *Workbench) Save(path string) error {
	if err := b.doc.Save(path); err != nil {
		return err
	}
	b.autosaver.Track(b.doc, nil)
	b.publish(Saved)
	return nil
}

// KeepTyping adds what is being typed to the copy of unsaved work. With no text, it takes that out again.
func (b *Workbench) KeepTyping(t document.Typing) { b.autosaver.TrackTyping(b.doc, t) }

// Export writes Scene in the background, in the format of the path's extension. It supplies the layout's titles.
// A layout with any View gets Listing in its place.
func (b *Workbench) Export(path string, layout picture.Export, done func(error)) {
	scene := b.Scene()
	settings, imported := b.doc.Settings, b.doc.Imported
	layout.Title = b.exportTitle()
	layout.Subtitle = document.Finishes(scene)
	if b.ignoresResources {
		layout.Subtitle += " Resources are ignored."
	} else if b.doc.Unlevelled() {
		layout.Subtitle += " Resources are not levelled."
	}
	if layout.View != nil {
		layout.View = new(b.Listing())
		layout.Subtitle = strings.TrimSpace(b.DescribeView() + " " + layout.Subtitle)
		if b.view.Colour != "" {
			layout.Subtitle += " Coloured by " + b.view.Colour.String() + "."
		}
	}
	b.export(done, func() error { return document.Export(path, scene, settings, imported, layout) })
}

// ExportChanges writes the table of old and new dates, in the background.
func (b *Workbench) ExportChanges(path string, done func(error)) {
	scene, imported := b.Scene(), b.doc.Imported
	b.export(done, func() error { return document.ExportChanges(path, scene, imported) })
}

// ExportNetwork writes the network diagram as a PNG, in the background.
func (b *Workbench) ExportNetwork(path string, done func(error)) {
	scene, scheduled := b.Unlevelled(), b.Levelled()
	title := b.exportTitle()
	b.export(done, func() error {
		data, err := picture.RenderScheduledNetwork(scene, scheduled, title)
		if err != nil {
			return err
		}
		return storage.WriteFile(path, data)
	})
}

func (b *Workbench) exportTitle() string {
	return cmp.Or(b.doc.Project.Name, document.Stem(b.doc.Name))
}

func (b *Workbench) export(done func(error), write func() error) {
	b.exports.Go(func() {
		err := write()
		b.Send(func() { done(err) })
	})
}
