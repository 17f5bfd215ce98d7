package table

import "fmt"

// tally counts the values of one column that could not be read. A few cost only themselves, but many
// mean that the column is not what it was taken for.
type tally struct {
	values, lost int
	place        string // of the first that was lost
	fault        error
}

// count adds a value, which is lost if there is a fault.
func (t *tally) count(place string, fault error) {
	t.values++
	if fault == nil {
		return
	}
	if t.lost++; t.lost == 1 {
		t.place, t.fault = place, fault
	}
}

// verdict refuses the column if more than a third of it was lost, unless that is a single value beside good ones.
func (t *tally) verdict(heading, noun, advice string) error {
	if 3*t.lost <= t.values || t.lost == 1 && t.values > 1 {
		return nil
	}
	return fmt.Errorf("%s, column %s: %w. %d of the column's %d %s cannot be read: %s",
		t.place, heading, t.fault, t.lost, t.values, noun, advice)
}
