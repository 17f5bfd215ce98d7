package workbench

// Notice tells the planner what has just happened. There is one at a time, and the next edit dismisses it.
type Notice struct {
	// Text is what it says, unless Err is set.
	Text string
	Err  error
	// Problem marks one that stays until it is dismissed. News may go once there has been time to read it.
	Problem bool

	// Offer, if set, labels a button, which calls Accept or Retry.
	Offer  string
	Accept func()
	// Retry makes a refused edit in another way, and reports whether it did. It replaces what is being typed.
	Retry func() bool
}

// Notice returns the notice to show, or nil.
func (b *Workbench) Notice() *Notice { return b.notice }

// Notify replaces the notice.
func (b *Workbench) Notify(n Notice) {
	b.notice = &n
	b.publish(NoticeChanged)
}

// Tell gives news.
func (b *Workbench) Tell(text string) { b.Notify(Notice{Text: text}) }

// Warn tells of a problem.
func (b *Workbench) Warn(text string) { b.Notify(Notice{Text: text, Problem: true}) }

// Dismiss takes the notice away.
func (b *Workbench) Dismiss() {
	if b.notice != nil {
		b.notice = nil
		b.publish(NoticeChanged)
	}
}
