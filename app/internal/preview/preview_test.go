package preview

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"maoa/storage"
)

func read(t *testing.T, content string) *Reading {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	source, err := storage.Read(path)
	if err != nil {
		t.Fatal(err)
	}
	return Of(path, source)
}

const plain = "ID,Name,Duration,Notes\n1,Dig,2d,\n2,Pour,1d,1\n"

func TestACorrectionLeavesTheEarlierReadingAsItWas(t *testing.T) {
	guess := read(t, plain)
	linked := guess.WithColumn(3, "Predecessors")
	if got := linked.Try(); got.Contents != "2 activities, 1 link and 0 resources" {
		t.Errorf("the correction gives %+v", got)
	}
	if got := guess.Try(); !strings.Contains(got.Contents, "0 links") || !guess.Sure() {
		t.Errorf("the guess now gives %+v", got)
	}
}

func TestAnotherEncodingRedrawsTheCellsAndKeepsCorrections(t *testing.T) {
	guess := read(t, "ID,Name,Duration,Notes\n1,P\xf8\xedkop,2d,deep\n").WithColumn(3, Text)
	if guess.Sure() || len(guess.Doubts()) != 1 {
		t.Errorf("the doubts are %q", guess.Doubts())
	}
	czech, err := guess.WithEncoding("windows-1250")
	if err != nil {
		t.Fatal(err)
	}
	if columns := czech.Columns(); columns[1].Cells[0] != "Příkop" || columns[3].Field != Text || !czech.Sure() {
		t.Errorf("the columns are %+v", columns)
	}
}

func TestAnotherSheetIsGuessedAnew(t *testing.T) {
	book := excelize.NewFile()
	_, err := book.NewSheet("Later")
	for sheet, name := range map[string]string{"Sheet1": "Dig", "Later": "Paint"} {
		err = errors.Join(err,
			book.SetSheetRow(sheet, "A1", &[]string{"Name", "Duration"}),
			book.SetSheetRow(sheet, "A2", &[]string{name, "2d"}))
	}
	data, writeErr := book.WriteToBuffer()
	if err := errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	first := read(t, data.String())
	later, err := first.WithSheet("Later")
	if err != nil {
		t.Fatal(err)
	}
	if a, b := first.Columns()[0].Cells[0], later.Columns()[0].Cells[0]; a != "Dig" || b != "Paint" {
		t.Errorf("the sheets begin with %q and %q", a, b)
	}
}

func TestWithoutHeadingsColumnsGoByLetter(t *testing.T) {
	columns := read(t, plain+strings.Repeat("x,", 27)+"x\n").WithHeader(-1).Columns()
	if last := columns[len(columns)-1]; last.Label() != "column AB" || columns[0].Cells[0] != "ID" {
		t.Errorf("the last is %s, and the first cell %q", last.Label(), columns[0].Cells[0])
	}
}

func TestTheGroupsOfferEachMeaningOnce(t *testing.T) {
	var offered []storage.Field
	for _, group := range Groups() {
		offered = append(offered, group.Fields...)
	}
	slices.Sort(offered)
	if want := slices.Sorted(slices.Values(storage.Fields())); !slices.Equal(offered, want) {
		t.Errorf("\n got %q\nwant %q", offered, want)
	}
}

func TestASessionKeepsEveryChangeAndShowsOnlyTheLastOutcome(t *testing.T) {
	var jobs []func() func()
	var outcomes []string
	var s *Session
	s = NewSession(read(t, plain), func(work func() func()) { jobs = append(jobs, work) }, func() {
		if s.Outcome != nil {
			outcomes = append(outcomes, s.Outcome.Contents)
		}
	})
	refusal := errors.New("refused")
	s.Apply(func(r *Reading) (*Reading, error) { return r.WithColumn(3, "Predecessors"), nil })
	s.Apply(func(r *Reading) (*Reading, error) { return r.WithDateOrder(storage.DayFirst), nil })
	s.Apply(func(*Reading) (*Reading, error) { return nil, refusal })
	for i := 0; i < len(jobs); i++ {
		jobs[i]()()
	}
	if !slices.Equal(outcomes, []string{"2 activities, 1 link and 0 resources"}) || len(jobs) != 5 {
		t.Errorf("after %d jobs it has shown %q", len(jobs), outcomes)
	}
	if s.Reading.Table().DateOrder != storage.DayFirst || !errors.Is(s.Refused, refusal) {
		t.Errorf("the order is %q, and the refusal %v", s.Reading.Table().DateOrder, s.Refused)
	}
}

func TestTheCellsShownEndWithTheActivities(t *testing.T) {
	if got := read(t, plain+"\nResource,Capacity\nCrew,2\n").Columns()[0].Cells; !slices.Equal(got, []string{"1", "2"}) {
		t.Errorf("the cells are %q", got)
	}
}

func TestAnErrorNamesNoFlag(t *testing.T) {
	for _, field := range []storage.Field{"Predecessors", "Duration"} {
		err := read(t, "ID,Name,Duration,Notes\n1,Dig,2d,deep\n2,Pour,1d,wet\n").WithColumn(3, field).Try().Err
		if err == nil || !strings.Contains(err.Error(), "deep") || strings.Contains(err.Error(), "--") {
			t.Errorf("as %s it gives %v", field, err)
		}
	}
}
