package project

import "slices"

// Equal reports whether two plans agree in every field.
func (p *Project) Equal(q *Project) bool {
	return p.Name == q.Name &&
		slices.Equal(p.Fields, q.Fields) &&
		p.DailyCost == q.DailyCost &&
		p.BaselineRunningCost == q.BaselineRunningCost &&
		p.Currency == q.Currency &&
		p.Uncertainty == q.Uncertainty &&
		p.sameRules(q) &&
		p.Calendar.equal(&q.Calendar) &&
		pairwise(p.Calendars, q.Calendars, (*NamedCalendar).equal) &&
		pairwise(p.Resources, q.Resources, (*Resource).equal) &&
		pairwise(p.Activities, q.Activities, (*Activity).Equal)
}

// SameTiming reports whether two plans agree in every field that a schedule depends on.
func (p *Project) SameTiming(q *Project) bool {
	if p == q {
		return true
	}
	// Without dates, the length of a week gives an elapsed time its share of working time.
	return (p.Calendar.Dated || p.Calendar.WeekLength == q.Calendar.WeekLength) &&
		p.sameRules(q) &&
		p.Calendar.sameTiming(&q.Calendar) &&
		pairwise(p.Calendars, q.Calendars, (*NamedCalendar).sameTiming) &&
		pairwise(p.Resources, q.Resources, (*Resource).sameTiming) &&
		pairwise(p.Activities, q.Activities, (*Activity).SameTiming)
}

func (p *Project) sameRules(q *Project) bool {
	return p.LagsOnPredecessor == q.LagsOnPredecessor &&
		p.StatusDate == q.StatusDate &&
		p.P6Rules == q.P6Rules &&
		p.ProgressOverridesLinks == q.ProgressOverridesLinks
}

// pairwise is slices.EqualFunc without copying the elements.
func pairwise[T any](a, b []T, agree func(*T, *T) bool) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range a {
		if !agree(&a[i], &b[i]) {
			return false
		}
	}
	return true
}

// Equal reports whether two activities agree in every field.
func (a *Activity) Equal(b *Activity) bool {
	return a.Name == b.Name &&
		a.Notes == b.Notes &&
		slices.Equal(withoutBlankEnd(a.Fields), withoutBlankEnd(b.Fields)) &&
		a.Unit == b.Unit &&
		a.Baseline == b.Baseline &&
		a.ModeName == b.ModeName &&
		a.Cost == b.Cost &&
		a.Optimistic == b.Optimistic &&
		a.Pessimistic == b.Pessimistic &&
		pairwise(a.OtherModes, b.OtherModes, (*Mode).equal) &&
		a.SameTiming(b)
}

// SameTiming reports whether two activities agree in every field that a schedule depends on.
func (a *Activity) SameTiming(b *Activity) bool {
	return a.ID == b.ID &&
		a.Level == b.Level &&
		a.Duration == b.Duration &&
		a.NotBefore == b.NotBefore &&
		a.Pin == b.Pin &&
		a.Deadline == b.Deadline &&
		a.Calendar == b.Calendar &&
		a.IgnoresResourceCalendars == b.IgnoresResourceCalendars &&
		a.Elapsed == b.Elapsed &&
		a.Pauses == b.Pauses &&
		a.Progress == b.Progress &&
		a.FirmPin == b.FirmPin &&
		a.AsLateAsPossible == b.AsLateAsPossible &&
		a.StartMilestone == b.StartMilestone &&
		a.LevelOfEffort == b.LevelOfEffort &&
		a.Work == b.Work &&
		a.Fixed.Equal(b.Fixed) &&
		pairwise(a.OtherModes, b.OtherModes, (*Mode).sameTiming) &&
		slices.Equal(a.Predecessors, b.Predecessors) &&
		slices.Equal(a.Demands, b.Demands)
}

func (r *Resource) equal(s *Resource) bool { return r.Rate == s.Rate && r.sameTiming(s) }

func (r *Resource) sameTiming(s *Resource) bool {
	return r.Name == s.Name &&
		r.Capacity == s.Capacity &&
		r.Calendar == s.Calendar &&
		r.Unlimited == s.Unlimited &&
		r.UsedUp == s.UsedUp &&
		slices.Equal(r.Skills, s.Skills) &&
		slices.Equal(r.Changes, s.Changes)
}

func (c *Calendar) equal(d *Calendar) bool {
	return c.Periods == d.Periods &&
		c.DayLength == d.DayLength &&
		c.WeekLength == d.WeekLength &&
		pairwise(c.Exceptions, d.Exceptions, sameName) &&
		c.sameTiming(d)
}

func (c *Calendar) sameTiming(d *Calendar) bool {
	return c.Dated == d.Dated &&
		c.Start == d.Start &&
		slices.EqualFunc(c.Week[:], d.Week[:], slices.Equal) &&
		pairwise(c.Exceptions, d.Exceptions, sameDays)
}

func (c *NamedCalendar) equal(d *NamedCalendar) bool {
	return c.sameTiming(d) && pairwise(c.Exceptions, d.Exceptions, sameName)
}

func (c *NamedCalendar) sameTiming(d *NamedCalendar) bool {
	return c.Name == d.Name &&
		c.WorksHolidays == d.WorksHolidays &&
		slices.EqualFunc(c.Week[:], d.Week[:], slices.Equal) &&
		pairwise(c.Exceptions, d.Exceptions, sameDays)
}

func sameName(e, f *Exception) bool { return e.Name == f.Name }

func sameDays(e, f *Exception) bool {
	return e.From == f.From && e.To == f.To && slices.Equal(e.Shifts, f.Shifts)
}
