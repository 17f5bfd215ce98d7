package datetext

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
)

const (
	halfBefore = `(?P<half>上午|下午|午前|午後|오전|오후)?\s*`
	hourMinute = `(?P<hour>\d{1,2})(?:[:h時时시] ?(?P<minute>\d\d)[分분]?)(?::\d\d(?:[.,]\d+)?)?`
	halfAfter  = `\s*(?P<half>[ap]\.? ?m\b\.?)`
	zone       = `\s*(?P<zone>Z\b|(?:GMT|UTC)? ?[+-]\d\d?(?::?\d\d)?\b|(?-i:\b(?:UTC|MSK|[A-Z]{2,3}T)\b))?` +
		`(?:\s*\([A-Z][^)]{2,}\))?`
)

var clocks = []*regexp.Regexp{
	regexp.MustCompile(`(?i)(?:^|T|[^\d\pL])` + halfBefore + hourMinute + `(?:` + halfAfter + `)?` + zone),
	regexp.MustCompile(`(?i)\s(?P<hour>\d{1,2})(?:\.(?P<minute>\d\d))?` + halfAfter + zone),
	regexp.MustCompile(`\s(?P<hour>\d{1,2})\.(?P<minute>\d\d)(?:\.00)?$`), // Italian and Finnish
}

// afterDay parts a date from the clock, in scripts that use no spaces.
var afterDay = strings.NewReplacer("日", "日 ", "일", "일 ")

var afternoons = []string{"pm", "下午", "午後", "오후"}

// cutClock takes the time of day out of a text. It reports false if no clock shows that time.
func (d *Date) cutClock(text string) (rest string, ok bool) {
	text = afterDay.Replace(text)
	for _, pattern := range clocks {
		match := pattern.FindStringSubmatchIndex(text)
		if match == nil {
			continue
		}
		parts := map[string]string{}
		for i, name := range pattern.SubexpNames() {
			if match[2*i] >= 0 {
				parts[name] = text[match[2*i]:match[2*i+1]]
			}
		}
		rest = text[:match[0]] + " " + text[match[1]:]
		if len(digitRuns.FindAllString(rest, 2)) < 2 && !strings.Contains(parts[""], ":") && parts["half"] == "" {
			break // in "Mo 1.03.27" or "1. 3.27" these are the date's own numbers
		}
		return rest, d.setClock(parts)
	}
	return text, true
}

var digitRuns = regexp.MustCompile(`\d+`)

func (d *Date) setClock(parts map[string]string) bool {
	hour, _ := strconv.Atoi(parts["hour"])
	minute, _ := strconv.Atoi(parts["minute"])
	if half := vocabulary.Squash(parts["half"]); half != "" && hour <= 12 {
		hour %= 12
		if slices.Contains(afternoons, half) {
			hour += 12
		}
	}
	d.Clock = project.Time(hour)*project.Hour + project.Time(minute)
	// Spreadsheets and scripts add midnight to a date that has no time of day.
	d.HasClock = d.Clock > 0
	d.Universal = slices.Contains([]string{"Z", "UTC", "GMT", "+00:00", "+0000", "+00"}, parts["zone"])
	return minute < 60 && d.Clock <= project.Day
}
