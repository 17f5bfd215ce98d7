package storage

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

func TestChooseProjects(t *testing.T) {
	s := &Source{Projects: []SourceProject{{ShortName: "North"}, {ShortName: "South"}}}
	if _, err := s.Plan(); !errors.Is(err, ErrChooseProject) || !strings.Contains(err.Error(), "“North”, “South”") {
		t.Errorf("with no choice: %v", err)
	}
	if err := s.ChooseProjects("south", "North", "South"); err != nil {
		t.Fatal(err)
	}
	if err := s.ChooseProjects("East"); err == nil || !strings.Contains(err.Error(), "no project “East”") {
		t.Errorf("an unknown name: %v", err)
	}
	if chosen, err := s.projectsToRead(); err != nil || !slices.Equal(chosen, []int{0, 1}) {
		t.Errorf("chosen: %v, %v", chosen, err)
	}
	if err := new(Source).ChooseProjects("North"); err == nil {
		t.Error("a file of another format has projects")
	}
}
