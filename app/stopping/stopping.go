// Package stopping hears the signals that ask a command to end.
package stopping

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"maoa/storage/safefile"
)

// Context returns a context that ends at Ctrl+C, SIGTERM or SIGHUP. A second signal ends the program, as soon
// as no file is half written.
func Context() context.Context {
	// One request may come twice: timeout and a closing terminal signal both the process and its group.
	const echo = 200 * time.Millisecond
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		latest := <-signals
		stop()
		for first := time.Now(); time.Since(first) < echo; {
			latest = <-signals
		}
		safefile.Halt()
		os.Exit(128 + int(latest.(syscall.Signal))) // as a shell reports it
	}()
	return ctx
}
