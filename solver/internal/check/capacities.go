package check

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// event is a change in a resource's load. With none, it marks a change of capacity.
type event struct {
	at     project.Time
	change project.Amount
	row    int
}

func sortEvents(events []event) {
	slices.SortFunc(events, func(a, b event) int { return cmp.Compare(a.at, b.at) })
}

func (c *checker) capacities() error {
	events := make([][]event, len(c.p.Resources))
	for row, booking := range c.t {
		if c.p.IsPhase(row) || c.resumes[row] == booking.Finish {
			continue
		}
		for _, d := range c.p.Activities[row].Demands {
			k := c.resources[d.Resource]
			events[k] = append(events[k], event{c.resumes[row], d.Amount, row}, event{booking.Finish, -d.Amount, row})
		}
	}
	for k := range c.p.Resources {
		r := &c.p.Resources[k]
		if at, over := c.firstOverload(r, events[k]); over {
			return fmt.Errorf("“%s” is overloaded at %s", r.Name, c.p.Calendar.FormatTime(at, project.Start))
		}
	}
	return nil
}

// firstOverload counts all remaining work from its start to its finish. Only where that is too much
// does it look at when they really work.
func (c *checker) firstOverload(r *project.Resource, events []event) (project.Time, bool) {
	for _, change := range r.Changes {
		events = append(events, event{at: change.From}, event{at: change.To})
	}
	sortEvents(events)
	capacityAt := capacitiesOf(r)
	var load project.Amount
	var begun []int
	for i, e := range events {
		load += e.change
		if e.change > 0 {
			begun = append(begun, e.row)
		}
		if i+1 == len(events) || events[i+1].at == e.at || load <= capacityAt(e.at) {
			continue
		}
		begun = slices.DeleteFunc(begun, func(row int) bool { return c.t[row].Finish <= e.at })
		if at, over := c.overloadWithin(r, begun, project.Interval{Start: e.at, Finish: events[i+1].at}); over {
			return at, true
		}
	}
	return 0, false
}

// overloadWithin takes an interval in which the capacity is constant, and the rows that span it.
func (c *checker) overloadWithin(r *project.Resource, rows []int, within project.Interval) (project.Time, bool) {
	var events []event
	for _, row := range rows {
		a := &c.p.Activities[row]
		amount := a.Needs(r.Name)
		for _, stretch := range c.working(a, within) {
			events = append(events, event{stretch.Start, amount, row}, event{stretch.Finish, -amount, row})
		}
	}
	sortEvents(events)
	// Firm pins may overload a resource, but then nothing else may use it.
	var load, others project.Amount
	capacity := capacityAt(r, within.Start)
	for i, e := range events {
		load += e.change
		if !c.firm(e.row) {
			others += e.change
		}
		if settled := i+1 == len(events) || events[i+1].at > e.at; settled && load > capacity && others > 0 {
			return e.at, true
		}
	}
	return 0, false
}
