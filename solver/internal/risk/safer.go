package risk

import (
	"context"
	"math"
	"slices"

	"maoa/solver/internal/general"
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

// Percent is the percentile that the search brings forward.
const Percent = 80

const (
	walks = 4
	// A walk compares orders on mostSample trials or, if its budget would allow few comparisons, on fewer.
	mostSample, leastSample, leastComparisons = 512, 64, 60
	// screenShare is the part of the sample after which a plainly worse order is dropped.
	screenShare = 8
	// finalSamples is how many samples' worth of new trials choose among the walks' results.
	finalSamples = 8
	// A walk ends after this many attempts in a row, for each node, that gain nothing.
	patience   = 200
	mostShifts = 24
	// searchTrials numbers the trials of the search far from those of any report.
	searchTrials = 1 << 40
)

// Safer searches, with a budget of passes, for a timetable that is no worse than a valid one and has an earlier
// P80. It returns nil if it finds none. Once ctx is done it returns nil too.
func (s *Study) Safer(ctx context.Context, m *general.Model, present project.Timetable, budget int) project.Timetable {
	if !m.Competes() {
		return nil
	}
	sample := max(leastSample, min(mostSample, budget/walks/leastComparisons))
	finalists := make([]project.Timetable, walks+1)
	finalists[0] = present
	s.share(walks, func() func(int) {
		return func(i int) {
			w := walk{Study: s, first: uint64(i+1) * searchTrials, sample: sample, budget: budget / walks}
			finalists[i+1] = w.from(ctx, m, present)
		}
	})
	// Each walk has fitted its own luck, so they are compared on other trials.
	scores := make([]project.Work, len(finalists))
	s.share(len(finalists), func() func(int) {
		return func(i int) {
			judge := walk{Study: s, first: (walks + 1) * searchTrials}
			trier := s.Trials.NewTrier(s.Trials.OrderOf(finalists[i]))
			scores[i] = score(judge.try(ctx, trier, nil, finalSamples*sample))
		}
	})
	if best := slices.Index(scores, slices.Min(scores)); best > 0 && ctx.Err() == nil {
		return finalists[best]
	}
	return nil
}

// walk moves from order to order, and tries them all on the same trials.
type walk struct {
	*Study
	// first is the number of its first trial.
	first          uint64
	sample, budget int
	spent          int
}

func (w *walk) from(ctx context.Context, m *general.Model, best project.Timetable) project.Timetable {
	random := wyrand.New(w.Seed, w.first-1)
	neighbours := m.NewNeighbours(best, random.Next())
	finishes := w.try(ctx, w.Trials.NewTrier(w.Trials.OrderOf(best)), nil, w.sample)
	told := 0
	for idle, unmoved := 0, 0; w.spent < w.budget && idle < patience*m.Size() && ctx.Err() == nil; idle++ {
		if w.spent-told > w.budget/32 {
			w.Tell(w.spent - told)
			told = w.spent
		}
		// Where small steps lead nowhere, they grow.
		other := neighbours.Next(1 + random.Below(min(mostShifts, 4+unmoved/16)))
		w.spent++
		unmoved++
		if other == nil {
			continue
		}
		trier := w.Trials.NewTrier(w.Trials.OrderOf(other))
		tried := w.try(ctx, trier, nil, w.sample/screenShare)
		switch {
		case slices.Equal(tried, finishes[:len(tried)]): // it differs where it seldom matters, and may lead on
			neighbours.Accept()
		case !plainlyWorse(tried, finishes):
			if tried = w.try(ctx, trier, tried, w.sample); score(tried) < score(finishes) {
				best, finishes = other, tried
				idle, unmoved = 0, 0
				neighbours.Accept()
			}
		}
	}
	w.Tell(max(0, w.budget-told))
	return best
}

// try goes on with an order's trials until there are so many finishes, in working time.
func (w *walk) try(ctx context.Context, trier general.Trier, finishes []project.Work, count int) []project.Work {
	durations := make([]project.Work, len(w.Trials.Estimates))
	for len(finishes) < count && ctx.Err() == nil {
		draw(durations, w.Trials.Estimates, w.Seed, w.first+uint64(len(finishes)))
		finish, _ := trier.Try(durations)
		finishes = append(finishes, w.Trials.Work(finish))
		w.spent++
	}
	return finishes
}

// plainlyWorse reports whether some first trials end later than another order's, by more than half the standard
// error of their mean difference.
func plainlyWorse(tried, against []project.Work) bool {
	var differences moments
	for i, finish := range tried {
		differences.add(float64(finish-against[i]), 0)
	}
	return differences.sum > math.Sqrt(differences.squares)/2
}

// score sums the finishes around the percentile. That alone would follow the luck of a single trial.
func score(finishes []project.Work) (sum project.Work) {
	const around = 10
	sorted := slices.Sorted(slices.Values(finishes))
	for i := Rank(len(sorted), Percent-around); i < len(sorted) && i <= Rank(len(sorted), Percent+around); i++ {
		sum += sorted[i]
	}
	return sum
}

// Gain returns how much earlier the percentile is after than before, and the half-width of a 95% confidence
// interval for that. Both hold the finishes of the same trials, in order. The interval comes from the gains within
// twenty sections of the trials, which are independent.
func (s *Study) Gain(before, after []project.Time) (gain, margin project.Work) {
	const sections, studentsT = 20, 2.093
	within := func(from, to int) project.Work {
		percentile := func(finishes []project.Time) project.Work {
			return s.Trials.Work(slices.Sorted(slices.Values(finishes[from:to]))[Rank(to-from, Percent)])
		}
		return percentile(before) - percentile(after)
	}
	count := len(before)
	gain = within(0, count)
	var deviations moments
	for i := range sections {
		deviations.add(float64(within(i*count/sections, (i+1)*count/sections)-gain), 0)
	}
	return gain, project.Work(math.Ceil(studentsT * math.Sqrt(deviations.squares/(sections*(sections-1)))))
}
