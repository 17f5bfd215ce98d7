package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// These settings are written only to a workbook.
const (
	nameSetting    = "Plan name"
	periodsSetting = "Show days as periods"
)

// searchSetting is a row for one of the solver's settings.
type searchSetting struct {
	name  string
	write func(s *project.Settings) string
	read  func(s *project.Settings, value string) error
}

var searchSettings = []searchSetting{
	{
		"Search variant",
		func(s *project.Settings) string { return string(s.Variant) },
		func(s *project.Settings, value string) error {
			s.Variant = project.Variant(strings.ToLower(value))
			return nil
		},
	},
	{
		"Search schedules",
		func(s *project.Settings) string { return strconv.FormatInt(s.Schedules, 10) },
		func(s *project.Settings, value string) (err error) {
			s.Schedules, err = strconv.ParseInt(value, 10, 64)
			return err
		},
	},
	{
		"Search time",
		func(s *project.Settings) string { return s.Time.String() },
		func(s *project.Settings, value string) (err error) {
			s.Time, err = time.ParseDuration(value)
			return err
		},
	},
	{
		"Search seed",
		func(s *project.Settings) string { return strconv.FormatUint(s.Seed, 10) },
		func(s *project.Settings, value string) (err error) {
			s.Seed, err = strconv.ParseUint(value, 10, 64)
			return err
		},
	},
	{
		"Search groups",
		func(s *project.Settings) string { return strconv.Itoa(s.Groups) },
		func(s *project.Settings, value string) (err error) {
			s.Groups, err = strconv.Atoi(value)
			return err
		},
	},
	{
		"Search group size",
		func(s *project.Settings) string { return strconv.Itoa(s.GroupSize) },
		func(s *project.Settings, value string) (err error) {
			s.GroupSize, err = strconv.Atoi(value)
			return err
		},
	},
	{
		"Search rho",
		func(s *project.Settings) string {
			if !s.RhoSet {
				return ""
			}
			return strconv.FormatFloat(s.Rho, 'g', -1, 64)
		},
		func(s *project.Settings, value string) (err error) {
			s.Rho, err = strconv.ParseFloat(strings.Replace(value, ",", ".", 1), 64)
			s.RhoSet = true
			return err
		},
	},
}

// workbookSettingRows adds the plan's name, and the solver's settings that are not the default.
func (e *export) workbookSettingRows() [][]cell {
	rows := [][]cell{texts(settingHeading, "Value"), texts(nameSetting, e.Project.Name)}
	if shared := e.settingRows(); shared != nil {
		rows = append(rows, shared[1:]...)
	}
	if e.Project.Calendar.Periods {
		rows = append(rows, texts(periodsSetting, yes))
	}
	if e.Settings.Validate() != nil { // the caller gave none
		return rows
	}
	standard := project.DefaultSettings()
	for _, setting := range searchSettings {
		if value := setting.write(&e.Settings); value != setting.write(&standard) {
			rows = append(rows, texts(setting.name, value))
		}
	}
	return rows
}

// readWorkbookSetting reports whether the name is that of a setting.
func (b *builder) readWorkbookSetting(name, value string) (known bool, err error) {
	switch squash(name) {
	case squash(nameSetting):
		b.p.Name = report.OneLine(value)
		return true, nil
	case squash(periodsSetting):
		b.p.Calendar.Periods, err = parseFlag(value)
		return true, err
	}
	i := slices.IndexFunc(searchSettings, func(s searchSetting) bool { return squash(s.name) == squash(name) })
	if i < 0 {
		return false, nil
	}
	if b.notes.Settings == nil {
		b.notes.Settings = new(project.DefaultSettings())
	}
	if searchSettings[i].read(b.notes.Settings, value) != nil {
		return true, fmt.Errorf("“%s” is not a value for %s: a time is written like 30s, and a number in digits",
			text.Excerpt(value), searchSettings[i].name)
	}
	return true, nil
}
