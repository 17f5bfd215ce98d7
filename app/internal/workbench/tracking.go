package workbench

import (
	"slices"
	"strings"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// rounds remembers the update in hand for each state of the document, so that undoing takes that back too.
type rounds struct {
	current   document.Round
	byVersion map[int]document.Round
}

func firstRounds(doc *document.Document) rounds {
	r := rounds{current: document.FirstRound(doc.State), byVersion: map[int]document.Round{}}
	r.keep(doc)
	return r
}

func (r *rounds) keep(doc *document.Document) { r.byVersion[doc.Version()] = r.current }

func (r *rounds) recall(doc *document.Document) { r.current = r.byVersion[doc.Version()] }

// EffectOf says what UpdateProgress would do.
func (b *Workbench) EffectOf(u document.Update) document.UpdateEffect {
	return b.doc.EffectOf(u, b.rounds.current)
}

// UpdateProgress brings the plan up to a status date as one step, and returns the reason if it cannot.
func (b *Workbench) UpdateProgress(u document.Update) error {
	effect := b.EffectOf(u)
	err := b.Try("Update progress", func(d *document.Draft) error {
		d.Update(u)
		return nil
	})
	if err != nil {
		return err
	}
	b.publish(ProgressUpdated)
	news := []string{effect.String(), "Type the exceptions, then Optimise."}
	if b.notice != nil {
		news[1] = b.notice.Text
	}
	b.Tell(strings.Join(news, " "))
	return nil
}

// SetStatusDate moves the status date, or clears it, and leaves progress as it is. It reports whether it did.
func (b *Workbench) SetStatusDate(date project.Limit) bool {
	label := "Clear status date"
	if date.Set {
		label = "Set status date"
	}
	return b.Apply(label, func(d *document.Draft) {
		d.Update(document.Update{StatusDate: date, OverrideLinks: d.ProgressOverridesLinks})
	})
}

// KeepBaseline keeps the present dates as the baseline.
func (b *Workbench) KeepBaseline() {
	b.Apply("Keep baseline", (*document.Draft).AgreeOnPresentDates)
}

// offerTakenBack lets the planner say that the work which followed a slip was done all the same.
func (b *Workbench) offerTakenBack(n *Notice, had []project.Activity) {
	if len(had) == 0 {
		return
	}
	n.Offer = "Put it back"
	n.Accept = func() { b.Apply("Put progress back", func(d *document.Draft) { d.RestoreProgress(had) }) }
}

// CanCompare reports whether there are dates that people were told, and a schedule to compare with them.
func (b *Workbench) CanCompare() bool {
	if b.doc == nil || len(b.doc.Faults) > 0 || b.Told().Project == nil {
		return false
	}
	return document.Tracked(b.doc.Project) || document.HasBaseline(b.doc.Project)
}

// Told returns the plan as it was before the update in hand or, if there is none, when it was opened or
// given its baseline.
func (b *Workbench) Told() document.State { return b.rounds.current.Told }

// Moves lists what has moved since then. It needs CanCompare.
func (b *Workbench) Moves() document.Moves { return document.Compare(b.Told(), b.doc.State) }

// datesToKeep returns what a search should stay near: the dates that people were told, since the edits
// of an update have already pushed the present ones about.
func (b *Workbench) datesToKeep() project.Timetable {
	dates, told := slices.Clone(b.doc.Timetable), b.Told()
	if !b.CanCompare() || len(told.Faults) > 0 || told.Project.Calendar.Dated != b.doc.Project.Calendar.Dated {
		return dates
	}
	rows, staff := told.Project.Rows(), b.doc.Project.Staff()
	for row := range dates {
		a := &b.doc.Project.Activities[row]
		if old, found := rows[a.ID]; found && !a.Progress.Begun() {
			dates[row].Interval = told.Timetable[old].Interval
			if chosen := told.Timetable[old].Choice; !chosen.IsZero() && staff.Allows(a, chosen) {
				dates[row].Choice = chosen
			}
		}
	}
	return dates
}

// tellChoices says which ways and people a search has changed, and offers to select their activities.
func (b *Workbench) tellChoices(began document.State) {
	if !b.Levelled().HasChoices() || len(began.Faults) > 0 {
		return
	}
	before := chart.SceneOf(began.Project, began.Timetable, nil, nil)
	if ids := document.Rechosen(before, b.Levelled()); len(ids) > 0 {
		b.Notify(Notice{
			Text:   document.DescribeRechosen(before, b.Levelled()),
			Offer:  "Select",
			Accept: func() { b.Select(chart.Select(ids...)) },
		})
	}
}

// tellMoves sums up a replan, and offers the list.
func (b *Workbench) tellMoves(began document.State) {
	if !b.CanCompare() {
		return
	}
	moves := b.Moves()
	notice := Notice{Text: moves.Summary()}
	// An unchanged or a later finish would seem to deny what the search has just gained.
	if len(began.Faults) == 0 && moves.FinishBefore <= moves.Finish &&
		moves.Finish < began.Timetable.Extent(began.Project).Finish {
		notice.Text = "Against the dates before your changes: " + notice.Text
	}
	if len(moves.List) > 0 {
		notice.Offer = "What moved"
		notice.Accept = func() { b.publish(MovesWanted) }
	}
	b.Notify(notice)
}
