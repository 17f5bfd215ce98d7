package gantt

import "maoa/widgets"

// NewTeamChart returns a chart of the resources that always shows the same dates as this one.
func (p *Panel) NewTeamChart() *widgets.Team { return widgets.NewTeam(p.board) }
