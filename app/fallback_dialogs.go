package app

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/storage/repository"
)

// newFallbackDialogs returns a chooser that shows Fyne's own dialogs, for where the system's cannot start.
func newFallbackDialogs(parent fyne.Window) fileChooser {
	registered, _ := repository.ForScheme("file") // every driver has one
	repository.Register("file", namesOnly{registered.(browsable)})
	return func(request fileRequest) (path string, err error) {
		var shown fyne.CanvasObject
		fyne.DoAndWait(func() {
			showFallbackDialog(parent, request, func(chosen string, failure error) { path, err = chosen, failure })
			shown = parent.Canvas().Overlays().Top()
		})
		// Esc hides it without an answer, so its end has to be watched for.
		for open := shown != nil; open; {
			time.Sleep(50 * time.Millisecond)
			fyne.DoAndWait(func() { open = shown.Visible() })
		}
		return path, err
	}
}

func showFallbackDialog(parent fyne.Window, request fileRequest, answer func(string, error)) {
	take := func(file interface {
		URI() fyne.URI
		Close() error
	}, err error,
	) {
		if err != nil || file == nil {
			answer("", err)
		} else {
			answer(file.URI().Path(), file.Close())
		}
	}
	// It has no choice of filters, so Open shows all files.
	d := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) { take(file, err) }, parent)
	if request.name != "" {
		d = dialog.NewFileSave(func(file fyne.URIWriteCloser, err error) { take(file, err) }, parent)
		d.SetFileName(request.name)
	}
	if folder, err := storage.ListerForURI(storage.NewFileURI(request.folder)); err == nil && request.folder != "" {
		d.SetLocation(folder)
	}
	d.SetView(dialog.ListView)
	d.Resize(fyne.NewSize(820, 560).Min(parent.Canvas().Size()))
	d.Show()
}

type browsable interface {
	repository.HierarchicalRepository
	repository.ListableRepository
	repository.WritableRepository
}

// namesOnly keeps Fyne's Save dialog from emptying the chosen file, which it opens before it answers.
type namesOnly struct{ browsable }

func (namesOnly) Writer(uri fyne.URI) (fyne.URIWriteCloser, error) { return unopened{uri}, nil }

type unopened struct{ uri fyne.URI }

func (u unopened) URI() fyne.URI { return u.uri }

func (unopened) Write([]byte) (int, error) { return 0, repository.ErrOperationNotSupported }

func (unopened) Close() error { return nil }
