package calendardialog

import (
	"slices"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// Owner is a resource or an activity whose calendar is being chosen.
type Owner struct {
	// Name is what a new calendar for it is called.
	Name string
	// Calendar is the name of the one that it has, or empty.
	Calendar string
	// Use gives it a calendar by name, or none.
	Use func(d *document.Draft, calendar string)
}

// Chooser is a list of the plan's calendars, from which one can also be made or edited.
type Chooser struct {
	*controls.Select

	bench *workbench.Workbench
	host  *panel.Host
	// none is the option for having no calendar.
	none  string
	owner Owner
}

// NewChooser returns a list that needs ShowFor.
func NewChooser(bench *workbench.Workbench, host *panel.Host, none string) *Chooser {
	c := &Chooser{bench: bench, host: host, none: none}
	c.Select = host.Dialogs.NewSelect(nil, "", c.choose)
	return c
}

func (c *Chooser) calendars() []project.NamedCalendar { return c.bench.Document().Project.Calendars }

// ShowFor lists the plan's calendars, with the owner's selected.
func (c *Chooser) ShowFor(owner Owner) {
	c.owner = owner
	options := []string{c.none}
	for _, calendar := range c.calendars() {
		options = append(options, calendar.Name)
	}
	selected := 1 + slices.Index(options[1:], owner.Calendar)
	options = append(options, "New calendar…")
	if owner.Calendar != "" {
		options = append(options, "Edit this calendar…")
	}
	c.ShowOptions(options, selected)
}

func (c *Chooser) choose(option int) {
	owner, named := c.owner, c.calendars()
	c.ShowFor(owner) // until an edit is accepted, the list says what is so
	use := func(name string) {
		c.bench.Apply("Change calendar", func(d *document.Draft) { owner.Use(d, name) })
	}
	switch {
	case option == 0:
		use("")
	case option <= len(named):
		use(named[option-1].Name)
	case option == len(named)+1:
		askNew(c.bench, c.host, owner.Name, owner.Use)
	default:
		Ask(c.bench, c.host, owner.Calendar)
	}
}
