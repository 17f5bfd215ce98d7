package project

import (
	"errors"
	"slices"
)

// Progress is what has happened to an activity. The zero value has not begun.
type Progress struct {
	// Start and Finish are the actual dates. A milestone has both or neither, and they are equal.
	Start, Finish Limit
	// Remaining is the duration that is left of work under way. It is 0 for any other.
	Remaining Work
	// Resume keeps what is left of work under way from going on before a date, as after a split.
	Resume Limit
	// Idle is how long finished work stood still between its actual dates, counted as its duration is.
	// Its resources are not paid for that.
	Idle Work
}

// Begun reports whether there is an actual start.
func (p Progress) Begun() bool { return p.Start.Set }

// Finished reports whether there is an actual finish.
func (p Progress) Finished() bool { return p.Finish.Set }

// UnderWay reports whether the work has begun and is not finished.
func (p Progress) UnderWay() bool { return p.Start.Set && !p.Finish.Set }

// Remaining returns how much of the activity is still to be done.
func (a *Activity) Remaining() Work {
	if a.Progress.Begun() {
		return a.Progress.Remaining
	}
	return a.Duration
}

// Done returns how much of the duration is not remaining.
func (a *Activity) Done() Work { return max(0, a.Duration-a.Remaining()) }

// RemainingAt returns the remaining duration that a percentage below 100 stands for.
func (a *Activity) RemainingAt(percent int) Work {
	return max(1, (a.Duration*Work(100-percent)+50)/100)
}

// PercentComplete returns each row's. A phase weighs its activities by their durations, or counts its
// milestones if it has nothing else. Only what is finished is 100.
func (p *Project) PercentComplete() []int {
	type tally struct{ done, all, finished, count Work }
	tallies, percents := make([]tally, len(p.Activities)), make([]int, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		t := &tallies[row]
		if a := &p.Activities[row]; !p.IsPhase(row) {
			*t = tally{done: a.Done(), all: a.Duration, count: 1}
			if a.Elapsed {
				t.done, t.all = p.Calendar.ShareOfWork(t.done), p.Calendar.ShareOfWork(t.all)
			}
			if a.Progress.Finished() {
				t.finished = 1
			}
		}
		switch {
		case t.finished == t.count:
			percents[row] = 100
		case t.all == 0:
			percents[row] = int(100 * t.finished / t.count)
		default:
			percents[row] = min(99, int((100*t.done+t.all/2)/t.all))
		}
		if parent >= 0 {
			sum := &tallies[parent]
			*sum = tally{sum.done + t.done, sum.all + t.all, sum.finished + t.finished, sum.count + t.count}
		}
	}
	return percents
}

// HasProgress reports whether any activity has begun.
func (p *Project) HasProgress() bool {
	for row := range p.Activities {
		if p.Activities[row].Progress.Begun() && !p.IsPhase(row) {
			return true
		}
	}
	return false
}

// Pinned reports whether a row has a pin that still counts: it has not begun, and the status date has
// not passed the pin.
func (p *Project) Pinned(row int) bool {
	a := &p.Activities[row]
	passed := p.StatusDate.Set && a.Pin.At < p.StatusDate.At
	return a.Pin.Set && !passed && !a.Progress.Begun() && !a.LevelOfEffort && !p.IsPhase(row)
}

func (a *Activity) validateProgress() error {
	switch p := a.Progress; {
	case p.Finished() && !p.Begun():
		return errors.New("it has an actual finish but no actual start")
	case p.Finished() && p.Finish.At < p.Start.At:
		return errors.New("its actual finish is before its actual start")
	case a.Duration == 0 && !a.LevelOfEffort && p.Begun() && p.Finish != p.Start:
		return errors.New("it is a milestone, so its actual start and finish must be the same")
	case p.UnderWay() && (p.Remaining <= 0 || p.Remaining > MaxWork):
		return errors.New("it is under way, so it needs a remaining duration above 0 and within the limit")
	case !p.UnderWay() && (p.Remaining != 0 || p.Resume.Set):
		return errors.New("only work that is under way has a remaining duration or a date to resume")
	case p.Idle != 0 && !p.Finished():
		return errors.New("only finished work has idle time")
	case p.Idle < 0 || p.Idle > MaxWork:
		return errors.New("its idle time must be from 0 to the limit of a duration")
	}
	return nil
}
