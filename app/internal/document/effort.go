package document

import (
	"fmt"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"maoa/solver/project"
)

// CountSchedules writes a count such as "50,000 schedules".
func CountSchedules(n int64) string {
	if n == 1 {
		return "1 schedule"
	}
	return message.NewPrinter(language.English).Sprintf("%d schedules", n)
}

// DescribeEffort writes a search's budget, of time or of schedules.
func DescribeEffort(s project.Settings) string {
	switch {
	case s.Schedules > 0:
		return CountSchedules(s.Schedules)
	case s.Time >= time.Minute && s.Time%(time.Minute/2) == 0:
		return fmt.Sprintf("%g min", s.Time.Minutes())
	}
	return fmt.Sprintf("%g s", s.Time.Seconds())
}
