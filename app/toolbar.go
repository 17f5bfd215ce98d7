package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
)

// toolbar gives the common commands buttons, with Find and Optimise at the far end.
func (c *commands) toolbar(find, optimise fyne.CanvasObject) fyne.CanvasObject {
	button := func(cmd *command, text string, icon fyne.Resource) fyne.CanvasObject {
		cmd.button = controls.FlatButton(text, icon, cmd.Action)
		return cmd.button
	}
	buttons := container.NewHBox(
		button(c.newPlan, "New", theme.FileIcon()),
		button(c.open, "Open", theme.FolderOpenIcon()),
		button(c.save, "Save", theme.DocumentSaveIcon()),
		widget.NewSeparator(),
		button(c.undo, "Undo", theme.ContentUndoIcon()),
		button(c.redo, "Redo", theme.ContentRedoIcon()),
		widget.NewSeparator(),
		button(c.add, "Activity", theme.ContentAddIcon()),
		button(c.link, "Link", theme.MailAttachmentIcon()),
		widget.NewSeparator(),
		button(c.zoomOut, "", theme.ZoomOutIcon()),
		button(c.zoomIn, "", theme.ZoomInIcon()),
		button(c.fit, "Fit", theme.ZoomFitIcon()),
		widget.NewSeparator(),
		button(c.settings, "Calendar", theme.CalendarIcon()),
		button(c.update, "Update progress", theme.HistoryIcon()),
		button(c.export, "Export", theme.UploadIcon()),
	)
	return container.NewBorder(nil, nil, buttons, controls.WithWidth(132, optimise), find)
}
