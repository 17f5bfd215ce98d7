package document

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"maoa/app/internal/ical"
	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/chart"
	"maoa/widgets/picture"
	"maoa/widgets/roster"
)

// CalendarExtension is that of a calendar of the resources' work.
const CalendarExtension = ".ics"

// NotLevelled is the subtitle of sheets on which work may clash.
const NotLevelled = "not levelled"

// TeamExtensions lists what ExportTeam writes.
func TeamExtensions() []string { return []string{".pdf", CalendarExtension} }

// ExportTeam writes the work of the named resources, or with no names everyone's: as a calendar, or as a PDF with
// a sheet for each. Of the layout, a calendar uses the title and the range of dates.
func ExportTeam(path string, scene *chart.Scene, resources []string, layout picture.Export) error {
	now := time.Now()
	layout.Today = project.LimitAt(project.TimeOf(now))
	var data []byte
	var err error
	if Extension(path) == CalendarExtension {
		data, err = teamCalendar(scene, resources, layout, now)
	} else {
		data, err = picture.RenderSheets(scene, resources, layout)
	}
	if err != nil {
		return err
	}
	return storage.WriteFile(path, data)
}

func teamCalendar(scene *chart.Scene, names []string, layout picture.Export, now time.Time) ([]byte, error) {
	chosen, err := roster.Choose(scene.Project, names)
	if err != nil {
		return nil, err
	}
	within, err := roster.Range(scene, layout.From, layout.To)
	if err != nil {
		return nil, err
	}
	work, unstaffed := roster.Work(scene)
	var rows []int
	var who []string
	for _, k := range chosen {
		rows, who = append(rows, work[k]...), append(who, scene.Project.Resources[k].Name)
	}
	name := layout.Title + ": " + strings.Join(who, ", ")
	if len(names) == 0 {
		name, rows = layout.Title, append(rows, unstaffed...)
	}
	slices.Sort(rows)
	var events []ical.Event
	for _, row := range slices.Compact(rows) {
		events = append(events, eventsOf(scene, row, layout.Title, within, len(names) != 1)...)
	}
	if len(events) == 0 {
		return nil, errors.New("there is no such work in that range of dates, and a calendar cannot be empty")
	}
	return ical.Write(name, events, now), nil
}

// eventsOf returns an event for each of a row's spells within a range. Its UID holds nothing that replanning
// changes, and counts the spells from the activity's first, so that it does not depend on the range either.
func eventsOf(scene *chart.Scene, row int, plan string, within project.Interval, nameCrew bool) (events []ical.Event) {
	a := &scene.Project.Activities[row]
	identity := sha256.Sum256([]byte(plan + "\x00" + string(a.ID)))
	summary, facts := roster.Name(a), []string{fmt.Sprintf("%s, activity %s", plan, a.ID)}
	if crew := roster.Crew(a, ""); crew != "" {
		if facts = append(facts, "Who: "+crew); nameCrew {
			summary += " (" + crew + ")"
		}
	}
	facts = append(facts, scene.Timing(row)[0])
	if a.Notes != "" {
		facts = append(facts, "", a.Notes)
	}
	for i, spell := range roster.Spells(scene, row) {
		if roster.Overlap(spell.Interval, within) {
			events = append(events, ical.Event{
				Interval:    spell.Interval,
				AllDay:      spell.WholeDays,
				UID:         fmt.Sprintf("maoa-%x-%d", identity[:12], i+1),
				Summary:     summary,
				Description: strings.Join(facts, "\n"),
			})
		}
	}
	return events
}
