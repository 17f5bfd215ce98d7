package workbench

// Change is a set of things that have happened. Combine them with |.
type Change uint

const (
	// Opened is another document. SceneChanged, SelectionChanged and SettingsChanged follow it.
	Opened Change = 1 << iota
	// SceneChanged is any change to what Scene returns: the plan, its schedule, or whether resources are ignored.
	SceneChanged
	// IgnoringChanged says that resources are now ignored, or no longer.
	IgnoringChanged
	// SelectionChanged also comes with every SceneChanged, since rows and reasons may differ.
	SelectionChanged
	// SettingsChanged says that the solver's settings may differ.
	SettingsChanged
	// Saved says that the document was written, perhaps under another name.
	Saved
	// NoticeChanged is a new notice, or none.
	NoticeChanged
	// SearchBegan is a press of Optimise.
	SearchBegan
	// SearchChanged is a search's report, or its end.
	SearchChanged
	// StudyChanged says that a what-if study began or ended.
	StudyChanged
	// StudyProgressed says that it has come further.
	StudyProgressed
	// SuggestionChanged is another suggestion, or none, for the same plan.
	SuggestionChanged
	// ProgressUpdated says that the plan was brought up to a status date, so that the exceptions come next.
	ProgressUpdated
	// MovesWanted says that the planner has taken up the offer of a list of what moved.
	MovesWanted
	// CapacitiesWanted says that the planner has asked for the form in which limits are set.
	CapacitiesWanted
	// ViewChanged says that the planner has chosen another filter, or another way to list or draw the rows.
	ViewChanged
	// ShownChanged says that Shows may answer otherwise for the same scene.
	ShownChanged
	// RiskChanged says that trials, or a search for a safer order, began or ended.
	RiskChanged
	// RiskProgressed says that they have come further.
	RiskProgressed

	// Anything is all of these.
	Anything = ^Change(0)

	documentChanged = SceneChanged | SelectionChanged | SettingsChanged
)

type subscriber struct {
	changes Change
	notify  func()
}

// Subscribe has notify called after any of the changes, and only once for those that come together.
// Subscribers are called in the order that they subscribed, on the workbench's goroutine.
func (b *Workbench) Subscribe(changes Change, notify func()) {
	b.subscribers = append(b.subscribers, subscriber{changes, notify})
}

func (b *Workbench) publish(changes Change) {
	for _, s := range b.subscribers {
		if s.changes&changes != 0 {
			s.notify()
		}
	}
}
