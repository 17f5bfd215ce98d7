package risk

import (
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

// draw sets the durations of one trial. They depend on nothing but the seed and the trial's number, so that any
// worker may make it, and any order be tried on the same luck.
func draw(durations []project.Work, estimates []project.Estimate, seed, trial uint64) {
	random := wyrand.New(seed, trial)
	for j := range estimates {
		durations[j] = triangular(&estimates[j], random.Next())
	}
}

// triangular weighs the lesser and the greater of two uniform numbers (Stein and Keblis, 2009), which needs no
// root. A third rounds up or down by chance, so that even an estimate of a few minutes keeps its mean.
func triangular(e *project.Estimate, random uint64) project.Work {
	const bits, mask = 21, 1<<21 - 1
	u, v, rounding := project.Work(random&mask), project.Work(random>>bits&mask), project.Work(random>>(2*bits)&mask)
	return e.Least + ((e.Most-e.Likely)*min(u, v)+(e.Likely-e.Least)*max(u, v)+rounding)>>bits
}
