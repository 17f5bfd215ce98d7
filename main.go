// MAOA Planner finds the shortest schedule that a project's people and machines allow.
package main

import (
	"fmt"
	"os"

	"maoa/app"
	"maoa/app/cli"
	"maoa/app/stopping"
)

func main() {
	args := os.Args[1:]
	if cli.WantsWindow(args) {
		if err := app.Run(args); err != nil {
			fmt.Fprintln(os.Stderr, "maoa:", err)
			os.Exit(1)
		}
		return
	}
	// The toolkit ties this goroutine to a thread, which would slow every meeting of a search's workers.
	status := make(chan int)
	go func() { status <- cli.Run(stopping.Context(), args, os.Stdout, os.Stderr) }()
	os.Exit(<-status)
}
