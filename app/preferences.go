package app

import (
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"maoa/app/internal/holidays"
	"maoa/app/internal/workbench"
)

// preferences are what is remembered from one run to the next.
type preferences struct{ store fyne.Preferences }

// The default leaves room for a frame on a screen of 1280x720.
func (p preferences) size() fyne.Size {
	width := p.store.FloatWithFallback("width", 1272)
	height := p.store.FloatWithFallback("height", 684)
	return fyne.NewSize(float32(width), float32(height))
}

func (p preferences) setSize(size fyne.Size) {
	p.store.SetFloat("width", float64(size.Width))
	p.store.SetFloat("height", float64(size.Height))
}

func (p preferences) appearance() string {
	return p.store.StringWithFallback("appearance", systemAppearance)
}
func (p preferences) setAppearance(a string) { p.store.SetString("appearance", a) }

func (p preferences) paper() string        { return p.store.String("paper") }
func (p preferences) setPaper(size string) { p.store.SetString("paper", size) }

// locality is where the planner works, as the system says and as the planner last chose.
func (p preferences) locality(locales []string) workbench.Locality {
	return workbench.Locality{
		Country:      holidays.Home(locales...),
		Usual:        holidays.WithCode(p.store.String("holidays")),
		OnRemembered: func(code string) { p.store.SetString("holidays", code) },
	}
}

// folder is where file dialogs begin. Without one, GTK would show an empty list of recent files.
func (p preferences) folder() string {
	working, _ := os.Getwd()
	return p.store.StringWithFallback("folder", working)
}

func (p preferences) setFolder(file string) { p.store.SetString("folder", filepath.Dir(file)) }

// recent lists the files used lately that still exist.
func (p preferences) recent() []string {
	return slices.DeleteFunc(slices.Clone(p.store.StringList("recent")), func(path string) bool {
		_, err := os.Stat(path)
		return err != nil
	})
}

func (p preferences) addRecent(file string) {
	const most = 8
	recent := slices.Clone(p.store.StringList("recent"))
	recent = slices.DeleteFunc(recent, func(path string) bool { return path == file })
	p.store.SetStringList("recent", append([]string{file}, recent[:min(len(recent), most-1)]...))
	p.setFolder(file)
}
