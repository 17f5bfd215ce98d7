package maoa

import (
	"cmp"
	"math"
	"time"

	"maoa/solver/project"
)

// Foresee returns about the parameters that a search will choose. It takes a usual speed for granted,
// where the search measures it.
func Foresee(s project.Settings, jobs, workers int, choices bool) project.Parameters {
	const perJob = 25 * time.Nanosecond
	schedules := cmp.Or(s.Schedules, int64(workers)*int64(s.Time/(perJob*time.Duration(jobs+1))))
	return chooseParameters(s, jobs, workers, worthForOrder(schedules, choices))
}

// worthForOrder discounts a budget that must settle choices too, which takes fewer agents and more generations.
func worthForOrder(schedules int64, choices bool) int64 {
	if choices {
		return schedules / 8 * 3
	}
	return schedules
}

// chooseParameters fills in what the settings leave open, for a search of about so many schedules.
func chooseParameters(s project.Settings, jobs, workers int, schedules int64) project.Parameters {
	p := project.Parameters{Groups: 5, GroupSize: 10, Rho: 0.9, RhoSet: true} // Table 3
	if s.Variant == project.Tuned {
		// A longer search can afford more variety. Memory limits the agents of a very large plan.
		const mostJobCopies = 2_000_000
		agents := int(math.Sqrt(float64(schedules)) * 0.41)
		agents = max(6, min(agents, 1000, mostJobCopies/max(1, jobs*workers)))
		p.Groups = cmp.Or(s.Groups, max(2, int(math.Sqrt(float64(agents)/8))))
		p.GroupSize = max(2, min(200, agents/p.Groups))
		if s.Groups == 0 && s.GroupSize > 0 {
			p.Groups = max(1, min(100, agents/s.GroupSize))
		}
	} else if jobs <= 30 {
		p.Groups, p.GroupSize = 7, 5
	}
	p.Groups, p.GroupSize = cmp.Or(s.Groups, p.Groups), cmp.Or(s.GroupSize, p.GroupSize)
	if s.RhoSet {
		p.Rho = s.Rho
	}
	return p
}
