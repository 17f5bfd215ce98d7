package preview

import (
	"errors"
	"fmt"
	"regexp"

	"maoa/app/internal/document"
	"maoa/storage"
)

// Outcome is what importing would give.
type Outcome struct {
	// Contents says what the plan would hold, unless Err says why there is none.
	Contents string
	Err      error
}

// flagAdvice is the end of an error that says what to pass on the command line.
var flagAdvice = regexp.MustCompile(`(, as in|[:;] [^:;]*, pass) --column .*`)

// Try imports the table, as far as a plan that is not yet scheduled.
func (r *Reading) Try() Outcome {
	file, err := r.source.Plan()
	if errors.Is(err, storage.ErrAmbiguousDate) {
		err = fmt.Errorf("%w: choose the order under Dates", err)
	}
	if err != nil {
		return Outcome{Err: errors.New(flagAdvice.ReplaceAllString(err.Error(), ""))}
	}
	contents := document.Contents(file.Project)
	if count := len(file.Project.Fields); count > 0 {
		contents += ", with " + document.Count(count, "text field", "text fields")
	}
	return Outcome{Contents: contents}
}

// Change makes one reading from another. It runs in the background.
type Change func(*Reading) (*Reading, error)

// Session applies the planner's changes in order, and tries the latest reading. A large table takes seconds to
// try, so a change never waits for a trial, and of the readings made meanwhile only the last is tried.
type Session struct {
	Reading *Reading
	// Outcome is nil until Reading has been tried and no change is waiting.
	Outcome *Outcome
	// Refused says why the last change was not made.
	Refused error

	background func(work func() (then func()))
	changed    func()
	// waiting begins with the change that is being made.
	waiting []Change
	trying  bool
}

// NewSession begins a trial. background runs work, and then its result on the caller's goroutine, where changed
// hears of each new Reading or Outcome.
func NewSession(r *Reading, background func(work func() (then func())), changed func()) *Session {
	s := &Session{Reading: r, background: background, changed: changed}
	s.try()
	return s
}

// Changing reports whether Reading is about to be replaced.
func (s *Session) Changing() bool { return len(s.waiting) > 0 }

// Apply makes a change after those that are waiting.
func (s *Session) Apply(change Change) {
	s.waiting, s.Outcome = append(s.waiting, change), nil
	if len(s.waiting) == 1 {
		s.applyNext()
	}
	s.changed()
}

func (s *Session) applyNext() {
	change, from := s.waiting[0], s.Reading
	s.background(func() func() {
		next, err := change(from)
		return func() {
			s.waiting, s.Refused = s.waiting[1:], err
			if err == nil {
				s.Reading = next
			}
			if s.Changing() {
				s.applyNext()
			}
			s.try()
			s.changed()
		}
	})
}

func (s *Session) try() {
	if s.trying || s.Changing() {
		return
	}
	s.trying = true
	tried := s.Reading
	s.background(func() func() {
		outcome := tried.Try()
		return func() {
			s.trying = false
			if tried != s.Reading || s.Changing() {
				s.try()
				return
			}
			s.Outcome = &outcome
			s.changed()
		}
	})
}
