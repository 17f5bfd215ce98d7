package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/roster"
)

// teamFlags say which outputs hold the resources' work, and whose.
type teamFlags struct {
	sheets    bool
	resources []string
}

func declareTeam(set *pflag.FlagSet) *teamFlags {
	f := &teamFlags{}
	set.BoolVar(&f.sheets, "team", false, "make a PDF a sheet for each resource, rather than the chart")
	set.StringArrayVar(&f.resources, "resource", nil,
		"keep sheets and a calendar to the resource of this `NAME`; implies --team (repeatable)")
	return f
}

func (f *teamFlags) given() bool { return f.sheets || len(f.resources) > 0 }

// writes reports whether an output is sheets or a calendar.
func (f *teamFlags) writes(output string) bool {
	extension := document.Extension(output)
	return extension == document.CalendarExtension || f.given() && slices.Contains(document.TeamExtensions(), extension)
}

func (f *teamFlags) check(outputs []string) error {
	if f.given() && !slices.ContainsFunc(outputs, f.writes) {
		return usagef("--team and --resource need an --output that ends in .pdf or .ics")
	}
	return nil
}

// checkPlan finds a missing start date or a wrong name before the search.
func (f *teamFlags) checkPlan(outputs []string, p *project.Project) error {
	i := slices.IndexFunc(outputs, f.writes)
	if i < 0 {
		return nil
	}
	chosen, err := roster.Choose(p, f.resources)
	sheets := slices.IndexFunc(outputs, func(output string) bool { return document.Extension(output) == ".pdf" })
	switch {
	case err == nil && len(chosen) == 0 && f.given() && sheets >= 0:
		return fmt.Errorf("cannot write %s: the plan has no resources to make sheets for", outputs[sheets])
	case err == nil:
		return nil
	case !p.Calendar.Dated:
		return fmt.Errorf("cannot write %s: %w, with --start", outputs[i], err)
	}
	return fmt.Errorf("--resource: %w", err)
}
