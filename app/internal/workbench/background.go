package workbench

// Send runs f on the workbench's goroutine, unless the workbench has ended. Any goroutine may call it.
func (b *Workbench) Send(f func()) {
	// Once its window has closed, Fyne would run what is posted on the caller.
	if b.Ended() {
		return
	}
	b.post(func() {
		if !b.Ended() {
			f()
		}
	})
}

// Go runs work in the background, and then sends the function that it returns.
func (b *Workbench) Go(work func() (then func())) {
	go func() { b.Send(work()) }()
}

// Ended reports whether Abandon or Close has been called. Any goroutine may ask.
func (b *Workbench) Ended() bool { return b.life.Err() != nil }

// Abandon ends background work after the planner has chosen to close, so that nothing is left to recover.
func (b *Workbench) Abandon() {
	b.abandoned = true
	b.end()
}

// Close ends background work, and waits for exports and autosave. Without Abandon, as after a signal,
// nobody was asked, so unsaved work stays to be recovered.
func (b *Workbench) Close() {
	if b.closed {
		return
	}
	b.closed = true
	b.end()
	b.exports.Wait()
	if b.abandoned {
		b.autosaver.Abandon()
	} else {
		b.autosaver.Close()
	}
}
