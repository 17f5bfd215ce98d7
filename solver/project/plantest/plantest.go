// Package plantest adds calendars, choices and progress to the plans of tests, which projecttest builds.
package plantest

import (
	"time"

	"maoa/solver/project"
)

// Week returns a week that has the same hours on each of the days.
func Week(hours string, days ...time.Weekday) (week [7][]project.Shift) {
	for _, day := range days {
		week[day] = must(project.ParseShifts(hours))
	}
	return week
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
