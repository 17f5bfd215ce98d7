package project

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// roundTheClock gives elapsed units their lengths.
var roundTheClock = Calendar{DayLength: Work(Day), WeekLength: Work(7 * Day)}

var (
	// unitAfterNumber finds each unit, and the e or "elapsed" that puts it on the clock.
	unitAfterNumber = regexp.MustCompile(`(?i)([\d.,]\s*)(elapsed\s+|e)?(\pL+)`)
	unitLetter      = regexp.MustCompile(`[dhmw]$`)
)

// measure returns the calendar that gives the text's units their lengths, and the text in plain units.
func (c *Calendar) measure(text string) (lengths *Calendar, plain string, err error) {
	if !strings.ContainsAny(text, "eE") {
		return c, text, nil
	}
	var elapsed, working bool
	for _, term := range unitAfterNumber.FindAllStringSubmatch(text, -1) {
		if _, known := ParseUnit(term[3]); known {
			elapsed = elapsed || term[2] != ""
			working = working || term[2] == ""
		}
	}
	switch {
	case !elapsed:
		return c, text, nil
	case working:
		return c, text, fmt.Errorf("“%s” mixes elapsed and working time: write one like 2ed 4eh", strings.TrimSpace(text))
	}
	return &roundTheClock, unitAfterNumber.ReplaceAllString(text, "$1$3"), nil
}

func markElapsed(text string) string { return unitLetter.ReplaceAllString(text, "e$0") }

// ParseDuration sets the duration from text such as `3d`, or `7ed` for elapsed time. On an error other
// than ErrRounded it changes nothing.
func (a *Activity) ParseDuration(c *Calendar, text string, bare Unit) error {
	lengths, plain, err := c.measure(text)
	if err != nil {
		return err
	}
	duration, unit, err := lengths.ParseDuration(plain, bare)
	if err == nil || errors.Is(err, ErrRounded) {
		a.Duration, a.Unit, a.Elapsed = duration, unit, lengths != c && duration > 0
	}
	return err
}

// FormatDuration writes the duration as ParseDuration reads it.
func (a *Activity) FormatDuration(c *Calendar) string {
	if a.Elapsed {
		return markElapsed(roundTheClock.FormatDuration(a.Duration, a.Unit))
	}
	return c.FormatDuration(a.Duration, a.Unit)
}

// ParseLag sets the lag from text such as `-4h`, or `+2ed` for elapsed time. Empty text is no lag.
func (l *Link) ParseLag(c *Calendar, text string, bare Unit) error {
	lengths, plain, err := c.measure(text)
	if err != nil {
		return err
	}
	l.Lag, err = lengths.ParseLag(plain, bare)
	l.Elapsed = lengths != c && l.Lag != 0
	return err
}

// FormatLag writes the lag as ParseLag reads it.
func (l *Link) FormatLag(c *Calendar) string {
	if l.Elapsed {
		return markElapsed(roundTheClock.FormatWork(l.Lag))
	}
	return c.FormatWork(l.Lag)
}

// DescribeElapsed writes minutes on the clock for a sentence, such as "2 elapsed days".
func DescribeElapsed(minutes Work) string {
	return strings.Replace(roundTheClock.Describe(minutes), " ", " elapsed ", 1)
}
