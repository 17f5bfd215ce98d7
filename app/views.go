package app

import (
	"maoa/app/internal/panel"
	"maoa/app/internal/panel/network"
	"maoa/app/internal/panel/resources"
	"maoa/app/internal/panel/risk"
	"maoa/app/internal/panel/team"
	"maoa/app/internal/panel/whatif"
)

// views makes the tabs in the middle of the window. Each also gets an item and a shortcut in the View menu.
func (w *window) views() []panel.Panel {
	return []panel.Panel{
		w.gantt,
		team.New(w.bench, w.host, w.gantt.NewTeamChart()),
		network.New(w.bench, w.host),
		resources.New(w.bench, w.host),
		whatif.New(w.bench, w.host),
		risk.New(w.bench, w.host),
	}
}
