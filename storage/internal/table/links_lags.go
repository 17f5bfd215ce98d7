package table

import (
	"strings"

	"maoa/solver/project"
)

// parseLag reads a signed length of time, or a percentage of the predecessor's duration.
func (b *builder) parseLag(a *project.Activity, link *project.Link, cell string, bare measure) (err error) {
	size, isLead := strings.CutPrefix(strings.Replace(cell, "−", "-", 1), "-")
	size = strings.TrimSpace(strings.TrimPrefix(size, "+"))
	if strings.HasSuffix(size, "%") {
		before := &b.p.Activities[b.directory.rows[link.From]]
		if err = setShare(link, before, size); isRead(err) {
			b.notes.About(a, "its lag of %s after %s became a fixed %s",
				cell, before.Label(), link.FormatLag(&b.p.Calendar))
		}
	} else {
		lag := project.Activity{ID: a.ID, Name: a.Name}
		err = b.parseLength(&lag, size, bare)
		link.Lag, link.Elapsed = lag.Duration, lag.Elapsed
	}
	if isLead {
		link.Lag = -link.Lag
	}
	return err
}

// setShare makes the lag a percentage of the predecessor's duration. A share of clock time is clock time.
func setShare(link *project.Link, before *project.Activity, percentage string) error {
	size, elapsed := strings.CutSuffix(strings.ToLower(strings.TrimSuffix(percentage, "%")), "e")
	share, err := project.ParseAmount(size + "%")
	minutes := float64(before.Duration) * float64(share) / float64(project.One)
	link.Lag = project.Work(min(float64(project.MaxWork+1), minutes))
	link.Elapsed = (elapsed || before.Elapsed) && link.Lag != 0
	return err
}
