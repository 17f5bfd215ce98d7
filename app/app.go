// Package app is the window: its layout, its menus and its dialogs. The state is in internal/workbench,
// and what shows it in internal/panel.
package app

import (
	"errors"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/lang"

	"maoa/app/cli"
	_ "maoa/app/internal/quiet" // for its effect as the program loads
	"maoa/app/internal/workbench"
	"maoa/assets"
)

const (
	appID   = "org.maoa.planner"
	appName = "MAOA Planner"
)

// Run opens the window, with a file if one is given, and returns when it is closed.
func Run(files []string) error {
	if !hasDisplay() {
		return errors.New("there is no display to open a window on. " +
			"Without one, use 'maoa solve FILE'; see 'maoa --help'")
	}
	// A plain go build does not embed FyneApp.toml.
	icon := fyne.NewStaticResource("icon.png", assets.Icon)
	fyneapp.SetMetadata(fyne.AppMetadata{
		ID:         appID,
		Name:       appName,
		Version:    cli.Version,
		Icon:       icon,
		Migrations: map[string]bool{"fyneDo": true},
	})
	a := fyneapp.NewWithID(appID)
	a.SetIcon(icon)

	bench := workbench.New(doUntilSignalled(), recoveryFolder())
	w := newWindow(a, bench, system{openURL: launcher(a), locales: locales()})
	a.Lifecycle().SetOnStarted(func() {
		w.files.useDialogsOver(w.Window)
		go w.host.FollowFocus()
		go w.followTyping()
		w.files.start(files, w.retype)
		quitOnHangUp()
	})
	w.ShowAndRun()
	w.keepTyping()
	bench.Close()
	return nil
}

// locales asks the environment first, since on Linux Fyne gives the language of messages, and knows
// nothing of a locale that is not installed.
func locales() []string {
	return []string{os.Getenv("LC_ALL"), os.Getenv("LC_TIME"), os.Getenv("LANG"), lang.SystemLocale().String()}
}

func recoveryFolder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	return filepath.Join(config, "maoa-planner", "recovery")
}
