// Package app is the window: it owns the document, and connects the widgets to it.
package app

import (
	"errors"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"maoa/app/cli"
	_ "maoa/app/internal/quiet" // for its effect as the program loads
	"maoa/assets"
)

const (
	appID   = "org.maoa.planner"
	appName = "MAOA Planner"
)

// Run opens the window, with a file if one is given, and returns when it is closed.
func Run(files []string) error {
	if !hasDisplay() {
		return errors.New("there is no display to open a window on. Without one, use 'maoa solve FILE'; see 'maoa --help'")
	}
	// A plain go build does not embed FyneApp.toml.
	icon := fyne.NewStaticResource("icon.png", assets.Icon)
	fyneapp.SetMetadata(fyne.AppMetadata{ID: appID, Name: appName, Version: cli.Version, Icon: icon, Migrations: map[string]bool{"fyneDo": true}})
	a := fyneapp.NewWithID(appID)
	a.SetIcon(icon)
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	w := newWindow(a, environment{
		post: fyne.Do, files: newNativeDialogs(), openURL: a.OpenURL, recoveryFolder: filepath.Join(config, "maoa-planner", "recovery"),
	})
	a.Lifecycle().SetOnStarted(func() {
		go w.followFocus()
		w.start(files)
	})
	w.ShowAndRun()
	w.shutDown()
	return nil
}
