package project_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestDurations(t *testing.T) {
	c := project.StandardCalendar()
	for text, want := range map[string]project.Work{
		"3": 1440, "3d": 1440, " 4 hrs ": 240, "1.5w": 3600, "1,5 Days": 720, "3 days?": 1440, "1d 4h": 720, ".5h": 30, "0": 0, "90 mins": 90,
	} {
		if got, _, err := c.ParseDuration(text, project.Days); got != want || err != nil {
			t.Errorf("%q gives %d, %v; want %d", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"": "not a duration", "d": "not a duration", "3x": "not a duration", "1 2": "not a duration", "1e3": "not a duration",
		"-1d": "negative", "1,500h": "ambiguous", "99999999999w": "limit", "0.33d": "158m",
	} {
		if _, _, err := c.ParseDuration(text, project.Days); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want an error with %q", text, err, want)
		}
	}
	for w := range project.Work(5000) {
		text := c.FormatDuration(w, project.Unit(w%4))
		if got, _, err := c.ParseDuration(text, project.Days); got != w || err != nil {
			t.Fatalf("%d is written %s, and read as %d, %v", w, text, got, err)
		}
	}
}

func TestLinks(t *testing.T) {
	c := project.StandardCalendar()
	find := func(name string) (project.ID, bool) {
		return project.ID(name), slices.Contains([]string{"3", "5", "A-1", "Boss", "Dig, fill"}, name)
	}
	for text, want := range map[string]string{
		"3;5SS+2d": "3;5SS+2d", " 3 , 5 ff - 4 h": "3;5FF-4h", "3+1,5d": "3FS+1.5d", "3+1,5": "3FS+1d;5", "3-1": "3FS-1d",
		"A-1-1d": "A-1FS-1d", "Boss;BossSS": "Boss;BossSS", "Dig, fill": "Dig, fill", "": "",
	} {
		if links, err := c.ParseLinks(text, find); err != nil || c.FormatLinks(links) != want {
			t.Errorf("%q gives %q, %v; want %q", text, c.FormatLinks(links), err, want)
		}
	}
	if _, err := c.ParseLinks("3;9SS+1d", find); err == nil || !strings.Contains(err.Error(), "“9”") {
		t.Errorf("an unknown predecessor gives %v", err)
	}
}

func TestDemands(t *testing.T) {
	known := func(name string) bool { return name == "Doe, J." }
	for text, want := range map[string]string{
		"Crew[2];Crane": "Crew[2];Crane", "Crew [200%], Crane[0,5]": "Crew[2];Crane[0.5]", "Doe, J.[50%]": "Doe, J.[0.5]", "Crew[0]": "",
	} {
		if demands, err := project.ParseDemands(text, known); err != nil || project.FormatDemands(demands) != want {
			t.Errorf("%q gives %q, %v; want %q", text, project.FormatDemands(demands), err, want)
		}
	}
	if demands, err := project.ParseDemands("Crew[0.333]", known); !errors.Is(err, project.ErrRounded) || demands[0].Amount != 33 {
		t.Errorf("a third gives %v, %v", demands, err)
	}
	for _, text := range []string{"Crew[", "Crew[]", "[2]", "Crew[-1]"} {
		if _, err := project.ParseDemands(text, known); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func TestDates(t *testing.T) {
	for text, want := range map[string]string{
		"2027-03-01": "2027-03-01", "Mon 1 Mar 2027 1:30 pm": "2027-03-01 13:30", "March 1, 2027 12:05 AM": "2027-03-01 00:05", "2027-03-01T08:00:00": "2027-03-01 08:00",
	} {
		for _, edge := range []project.Edge{project.Start, project.Finish} {
			if at, err := project.ParseDate(text, edge); err != nil || project.FormatDate(at, edge) != want {
				t.Errorf("%q gives %s, %v; want %s", text, project.FormatDate(at, edge), err, want)
			}
		}
	}
	for _, text := range []string{"01/02/2027", "2027-02-30", "2027-03-01 25:00", "0027-03-01"} {
		if _, err := project.ParseDate(text, project.Start); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func TestValidateNamesThePlaceAndTheCause(t *testing.T) {
	for want, spoil := range map[string]func(p *project.Project){
		"two activities have the ID 1":        func(p *project.Project) { p.Activities[1].ID = "1" },
		"“B” (2): its predecessor 9":          func(p *project.Project) { p.Activities[1].Predecessors[0].From = "9" },
		"“B” (2): its level is 2":             func(p *project.Project) { p.Activities[1].Level = 2 },
		"“A” (1): its resource “Crew” does":   func(p *project.Project) { p.Resources = nil },
		"resource “Crew”: a capacity change":  func(p *project.Project) { p.Resources[0].Changes = []project.CapacityChange{{From: 5, To: 5}} },
		"the working week has no working":     func(p *project.Project) { p.Calendar.Week = [7][]project.Shift{} },
		"“A” (1): its duration is past the l": func(p *project.Project) { p.Activities[0].Duration = project.MaxWork + 1 },
	} {
		p := projecttest.Plan("Crew", "A|1d||Crew", "B|1d|1")
		spoil(p)
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
