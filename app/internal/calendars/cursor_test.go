package calendars

import "testing"

func TestTheCursorSelectsAcrossMonths(t *testing.T) {
	var c Cursor
	for _, step := range []struct {
		do              func()
		selected, first string
	}{
		{func() { c.Go(march(31, 31).Start+90, false) }, "Wed 31 Mar 2027", "Mon 1 Mar"},
		{func() { c.Leap(-1, true) }, "Sun 28 Feb to Wed 31 Mar 2027", "Mon 1 Feb"},
		{func() { c.Turn(-1) }, "Sun 28 Feb to Wed 31 Mar 2027", "Mon 28 Dec"},
		{func() { c.Point(c.DayAt(0), true) }, "Mon 28 Dec 2026 to Wed 31 Mar 2027", "Mon 28 Dec"},
	} {
		step.do()
		selected, first := DescribeDays(c.Selection()), AbbreviateDays(DayOf(c.DayAt(0)))
		if selected != step.selected || first != step.first {
			t.Errorf("got %s in a view from %s; want %s and %s", selected, first, step.selected, step.first)
		}
	}
}
