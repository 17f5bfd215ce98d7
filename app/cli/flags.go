package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"maoa/solver/project"
)

// searchFlags are the flags of every command that searches.
type searchFlags struct {
	set *pflag.FlagSet
	project.Settings
	workers int
}

func declareVariant(set *pflag.FlagSet) *searchFlags {
	f := &searchFlags{set: set}
	set.StringVar((*string)(&f.Variant), "variant", string(project.Tuned),
		"`NAME` of the algorithm: tuned, or classic as the paper prints it")
	set.Uint64Var(&f.Seed, "seed", 1, "seed `N` of the random choices")
	set.IntVar(&f.workers, "workers", 0, "search on `N` cores (default all)")
	return f
}

func (f *searchFlags) withBudget() *searchFlags {
	f.set.Int64Var(&f.Schedules, "schedules", 0, "stop each search after `N` schedules")
	f.set.DurationVar(&f.Time, "time", 0, "stop each search after a `TIME` such as 500ms or 1m (default 2s, without --schedules)")
	return f
}

func (f *searchFlags) withParameters() *searchFlags {
	f.set.IntVar(&f.Groups, "groups", 0, "the paper's `N` (default: from size and budget)")
	f.set.IntVar(&f.GroupSize, "group-size", 0, "the paper's `S` (default: from size and budget)")
	f.set.Float64Var(&f.Rho, "rho", 0, "the chance `P` of refusing a leader's worse child (default 0.9)")
	return f
}

// check completes the settings once the flags are parsed.
func (f *searchFlags) check() error {
	const mostWorkers = 256
	for _, name := range []string{"schedules", "time", "groups", "group-size", "workers"} {
		if !f.set.Changed(name) {
			continue
		}
		if value := f.set.Lookup(name).Value.String(); value == "0" || value == "0s" || value[0] == '-' {
			return usagef("--%s must be above 0", name)
		}
	}
	if f.workers > mostWorkers {
		return usagef("--workers must be at most %d", mostWorkers)
	}
	if f.RhoSet = f.set.Changed("rho"); f.Schedules == 0 && f.Time == 0 {
		f.Time = project.DefaultSettings().Time
	}
	if err := f.Validate(); err != nil {
		return usageError{err}
	}
	return nil
}

// about names the file in an error, unless the command line is at fault.
func about(path string, err error) error {
	if err == nil || errors.As(err, &usageError{}) {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}
