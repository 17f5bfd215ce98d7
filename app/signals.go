package app

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"fyne.io/fyne/v2"
)

// doUntilSignalled is fyne.Do, but drops what comes after a signal. Fyne then quits without telling the window,
// and would run each function on its caller's goroutine, with the toolkit gone.
func doUntilSignalled() func(func()) {
	signalled, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	return func(f func()) {
		if signalled.Err() != nil {
			return
		}
		fyne.Do(func() {
			if signalled.Err() == nil {
				f()
			}
		})
	}
}

// quitOnHangUp turns SIGHUP into SIGTERM, which Fyne answers. Quitting here as well would panic when both come,
// as they do at logging out.
func quitOnHangUp() {
	if signal.Ignored(syscall.SIGHUP) { // as under nohup
		return
	}
	hungUp, _ := signal.NotifyContext(context.Background(), syscall.SIGHUP)
	context.AfterFunc(hungUp, func() {
		if self, err := os.FindProcess(os.Getpid()); err == nil {
			_ = self.Signal(syscall.SIGTERM) // a process may always signal itself
		}
	})
}
