// Package risk levels a plan many times with random durations, and searches for the order that bears them best.
//
// Work is dealt out in batches that do not depend on the number of workers, and summed in their order, so a seed
// gives one result on any machine.
package risk

import (
	"context"
	"math"
	"sync"
	"sync/atomic"

	"maoa/solver/internal/general"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Study is a plan with the luck that it is tried on.
type Study struct {
	Trials *general.Trials
	// Parents holds each row's phase, or -1.
	Parents []int
	Seed    uint64
	Workers int
	// Tell is given the number of trials made since it was last called, from any goroutine.
	Tell func(trials int)
}

// Tally sums up some trials.
type Tally struct {
	// Finishes are in the order of the trials.
	Finishes []project.Time
	// Critical counts trials by row, and Kept by promise.
	Critical, Kept []int
	Stranded       int

	// Durations count from the likely ones, and finishes from the planned one, to keep their squares small.
	durations []moments // by node
	finish    moments
}

// moments are the sums of a quantity, of its square, and of its product with the finish.
type moments struct{ sum, squares, products float64 }

// add rounds each product by itself, so that no processor fuses it with the sum.
func (m *moments) add(value, finish float64) {
	m.sum += value
	m.squares += float64(value * value)
	m.products += float64(value * finish)
}

func (m *moments) merge(other moments) {
	m.sum += other.sum
	m.squares += other.squares
	m.products += other.products
}

func (s *Study) newTally() *Tally {
	return &Tally{
		Critical:  make([]int, len(s.Parents)),
		Kept:      make([]int, len(s.Trials.Promises)),
		durations: make([]moments, len(s.Trials.Estimates)),
	}
}

func (t *Tally) merge(other *Tally) {
	t.Finishes = append(t.Finishes, other.Finishes...)
	t.Stranded += other.Stranded
	t.finish.merge(other.finish)
	for row, count := range other.Critical {
		t.Critical[row] += count
	}
	for i, count := range other.Kept {
		t.Kept[i] += count
	}
	for j, m := range other.durations {
		t.durations[j].merge(m)
	}
}

// Correlation returns Pearson's coefficient between a node's duration and the finish, or 0 if either never varied.
func (t *Tally) Correlation(j int) float64 {
	count, d, f := float64(len(t.Finishes)), t.durations[j], t.finish
	spread := func(m moments) float64 { return float64(count*m.squares) - float64(m.sum*m.sum) }
	if spread(d) <= 0 || spread(f) <= 0 {
		return 0
	}
	return max(-1, min(1, (float64(count*d.products)-float64(d.sum*f.sum))/math.Sqrt(spread(d)*spread(f))))
}

// Run makes the trials numbered from 0 or, once ctx is done, as many as it has.
func (s *Study) Run(ctx context.Context, timetable project.Timetable, planned project.Time, runs int) *Tally {
	const mostBatches, leastBatch = 64, 250
	order, size := s.Trials.OrderOf(timetable), max(leastBatch, (runs+mostBatches-1)/mostBatches)
	batches := make([]*Tally, (runs+size-1)/size)
	s.share(len(batches), func() func(int) {
		trier := s.Trials.NewTrier(order)
		return func(i int) { batches[i] = s.batch(ctx, trier, planned, i*size, min(runs, (i+1)*size)) }
	})
	total := s.newTally()
	for _, batch := range batches {
		total.merge(batch)
	}
	return total
}

// share has the workers take numbered tasks in turn.
func (s *Study) share(tasks int, newWorker func() (do func(task int))) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(s.Workers, tasks) {
		workers.Go(func() {
			do := newWorker()
			for task := int(next.Add(1)) - 1; task < tasks; task = int(next.Add(1)) - 1 {
				do(task)
			}
		})
	}
	workers.Wait()
}

func (s *Study) batch(ctx context.Context, trier general.Trier, planned project.Time, first, end int) *Tally {
	t, estimates := s.newTally(), s.Trials.Estimates
	durations, critical := rcpsp.Padded[project.Work](len(estimates)), rcpsp.Padded[bool](len(estimates))
	plannedWork := s.Trials.Work(planned)
	rows := make([]int, len(estimates))
	for j := range rows {
		rows[j] = s.Trials.Row(j)
	}
	// countedIn holds, by row, one more than the last trial that it was critical in. A phase counts once.
	countedIn := make([]int, len(s.Parents))
	for trial := first; trial < end && ctx.Err() == nil; trial++ {
		draw(durations, estimates, s.Seed, uint64(trial))
		finish, fits := trier.Try(durations)
		t.Finishes = append(t.Finishes, finish)
		if !fits {
			t.Stranded++
		}
		slip := float64(s.Trials.Work(finish) - plannedWork)
		t.finish.add(slip, slip)
		for j, duration := range durations {
			t.durations[j].add(float64(duration-estimates[j].Likely), slip)
		}
		trier.MarkCritical(critical)
		for j, isCritical := range critical {
			if !isCritical {
				continue
			}
			for row := rows[j]; row >= 0 && countedIn[row] <= trial; row = s.Parents[row] {
				countedIn[row] = trial + 1
				t.Critical[row]++
			}
		}
		for i := range s.Trials.Promises {
			if trier.Keeps(&s.Trials.Promises[i]) {
				t.Kept[i]++
			}
		}
	}
	s.Tell(len(t.Finishes))
	return t
}

// Rank returns the index, among so many sorted values, of the least that a percentage of them do not exceed.
func Rank(count, percent int) int { return max(0, min(count, (count*percent+99)/100)-1) }
