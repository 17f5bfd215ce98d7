package calendardialog

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/holidays"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// AskHolidays adds, changes or removes the public holidays of the project's calendar.
func AskHolidays(bench *workbench.Workbench, host *panel.Host) {
	plan := bench.Document().Project
	askHolidays(bench, host, calendars.NewForm(plan).Pages[0], bench.HolidaysOf, func(change holidayChange) error {
		form := calendars.NewForm(plan)
		form.Pages[0].ChangeHolidays(change.remove, change.add)
		if err := try(bench, plan, "Change public holidays", form.Apply); err != nil {
			return err
		}
		change.applied()
		bench.Tell(change.news)
		return nil
	})
}

// holidayChange is what the planner chose.
type holidayChange struct {
	remove, add []project.Exception
	news        string
	// applied is to be called once the plan has the change.
	applied func()
}

// holidayForm chooses a place and some years, and shows what they hold.
type holidayForm struct {
	locality *workbench.Locality
	page     *calendars.Page
	// present is the set that the calendar has. It has no Place if there is none.
	present holidays.Set

	country, region *controls.Select
	first, last     *controls.Entry
	// usual is ticked to give new plans the same.
	usual   *controls.Check
	list    *dayList
	outcome *widget.Label
}

// askHolidays shows the form for a page. yearsFor gives the years to begin with, and accept may refuse.
func askHolidays(
	bench *workbench.Workbench, host *panel.Host, page *calendars.Page,
	yearsFor func(*holidays.Place) holidays.Set, accept func(holidayChange) error,
) {
	f := &holidayForm{locality: &bench.Locality, page: page}
	f.present, _ = holidays.Recognise(page.Exceptions(), f.locality.Usual)
	body := f.layOut(host.Dialogs)
	f.begin(yearsFor(nil))

	choices := []controls.Choice{cancel}
	label := "Add"
	if f.present.Place != nil {
		label = "Change"
		choices = append(choices, controls.Choice{Label: "Remove them", Check: func() error { return accept(f.removal()) }})
	}
	add := func() error {
		set, err := f.chosen()
		if err != nil {
			return err
		}
		return accept(f.addition(set))
	}
	sheet := host.Dialogs.Ask("Public holidays", 500, body, append(choices, controls.Choice{Label: label, Check: add})...)
	sheet.List = f.list.view
	host.Canvas.Focus(f.country)
}

func (f *holidayForm) layOut(dialogs *controls.Dialogs) fyne.CanvasObject {
	f.country = dialogs.NewSelect(holidays.Countries(), "", func(int) { f.showCountry(f.country.Selected, nil) })
	f.country.PlaceHolder = "Choose a country"
	f.region = dialogs.NewSelect(nil, "", func(int) { f.preview() })
	f.region.PlaceHolder = " "
	f.first, f.last = dialogs.NewEntry("", ""), dialogs.NewEntry("", "")
	f.first.OnChanged = func(string) { f.preview() }
	f.last.OnChanged = f.first.OnChanged
	f.usual = dialogs.NewCheck("Give new plans these holidays too", nil)
	f.list = newDayList(nil, "")
	f.list.view.SetMinSize(fyne.NewSize(0, 220))
	f.outcome = widgets.NewNote("")

	years := container.NewHBox(controls.WithWidth(64, f.first), widget.NewLabel("to"), controls.WithWidth(64, f.last))
	return container.NewVBox(
		controls.Form(
			widget.NewLabel("Country"), f.country,
			widget.NewLabel("Region"), f.region,
			widget.NewLabel("Years"), years,
		),
		widget.NewSeparator(),
		f.list.view,
		widget.NewSeparator(),
		controls.TightColumn(f.outcome, controls.Hint("Check the list: it may lack local days, and newly declared ones.")),
		f.usual,
	)
}

// begin fills the form with the calendar's own holidays, else the planner's usual ones, else the system's.
func (f *holidayForm) begin(set holidays.Set) {
	set.Place = f.locality.Usual
	if f.present.Place != nil {
		set.Place = f.present.Place
		set.FirstYear = min(set.FirstYear, f.present.FirstYear)
		set.LastYear = max(set.LastYear, f.present.LastYear)
	}
	f.first.ShowText(strconv.Itoa(set.FirstYear))
	f.last.ShowText(strconv.Itoa(set.LastYear))
	// One plan abroad should not change what new plans get, unless the planner says so.
	f.usual.Checked = f.locality.Usual == nil && f.present.Place == nil || f.locality.Usual == set.Place
	f.usual.Hidden = f.page.Named()
	if set.Place != nil {
		f.showCountry(set.Country, set.Place)
	} else {
		f.showCountry(f.locality.Country, nil)
	}
}

// showCountry lists a country's regions, and selects a place or else the first.
func (f *holidayForm) showCountry(country string, place *holidays.Place) {
	controls.SetChoice(&f.country.Select, country)
	places := holidays.PlacesIn(country)
	var regions []string
	for _, p := range places {
		if p.Region == "" {
			regions = append(regions, "The whole country")
		} else {
			regions = append(regions, p.Region)
		}
	}
	if len(regions) > 0 {
		f.region.ShowOptions(regions, max(0, slices.Index(places, place)))
	}
	controls.SetEnabled(f.region, len(regions) > 1)
	f.preview()
}

func (f *holidayForm) chosen() (holidays.Set, error) {
	places := holidays.PlacesIn(f.country.Selected)
	if len(places) == 0 {
		return holidays.Set{}, errors.New("choose a country")
	}
	return holidays.ParseSet(places[f.region.SelectedIndex()], f.first.Text, f.last.Text)
}

func (f *holidayForm) preview() {
	set, err := f.chosen()
	if err != nil {
		f.list.show(nil)
		controls.SetText(f.outcome, widgets.Sentence(err))
		return
	}
	var lines []dayLine
	for _, day := range (holidays.Set{Place: set.Place, FirstYear: set.FirstYear, LastYear: set.FirstYear}).Days() {
		lines = append(lines, dayLine{calendars.DayOf(day.From), day.Name})
	}
	f.list.show(lines)

	change := f.addition(set)
	outcome := "the calendar has them all already"
	if len(change.add)+len(change.remove) > 0 {
		outcome = "this adds " + document.Count(len(change.add), "day off", "days off")
	}
	if len(change.remove) > 0 {
		outcome += fmt.Sprintf(", and removes %d", len(change.remove))
	}
	text := fmt.Sprintf("The list shows %d. With the years up to %d, %s.", set.FirstYear, set.LastYear, outcome)
	controls.SetText(f.outcome, text)
}

func (f *holidayForm) addition(set holidays.Set) holidayChange {
	change := holidayChange{news: fmt.Sprintf("The plan has the public holidays of %s.", set)}
	change.remove, change.add = set.Replacing(f.present, f.page.Exceptions())
	forNewPlans := f.usual.Checked
	change.applied = func() {
		switch {
		case f.page.Named():
		case forNewPlans:
			f.locality.Remember(set.Place)
		case f.locality.Usual == set.Place:
			f.locality.Remember(nil)
		}
	}
	return change
}

func (f *holidayForm) removal() holidayChange {
	forNewPlans := f.usual.Checked
	return holidayChange{
		remove: f.present.Among(f.page.Exceptions()),
		news:   fmt.Sprintf("Removed the public holidays of %s.", f.present),
		applied: func() {
			if !f.page.Named() && !forNewPlans && f.locality.Usual == f.present.Place {
				f.locality.Remember(nil)
			}
		},
	}
}
