package workbench_test

import (
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/holidays"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project/projecttest"
)

func wantOffer(t *testing.T, b *workbench.Workbench, want string) {
	t.Helper()
	var got string
	if s := b.Suggestion(); s != nil {
		got = s.Offer
	}
	if got != want {
		t.Fatalf("the offer is %q, not %q", got, want)
	}
}

func importInGermany(t *testing.T, rows ...string) *workbenchtest.Rig {
	r := workbenchtest.New(t)
	r.Bench.Locality.Country = "Germany"
	path := workbenchtest.WriteFile(t, "plan.csv", "Task,Start,Duration,Resources\n"+strings.Join(rows, "\n"))
	r.Bench.OpenIncoming(await(r, r.Bench.Read, path))
	return r
}

func TestATableThatWorksOnHolidaysIsOfferedThem(t *testing.T) {
	const overEaster, capacities = "Pack,2027-03-25,3d,Ann", "Set capacities…"
	r := importInGermany(t, overEaster)
	wantOffer(t, r.Bench, "Add the holidays of Germany")
	r.Bench.Suggestion().Accept()
	r.WantFinish("Wed 31 Mar")
	if text := r.Bench.Notice().Text; !strings.Contains(text, "29 Mar 2027 to ") {
		t.Errorf("the notice does not say how the finish moved: %s", text)
	}
	wantOffer(t, r.Bench, capacities)

	r = importInGermany(t, overEaster)
	r.Bench.DismissSuggestion()
	wantOffer(t, r.Bench, capacities)

	wantOffer(t, importInGermany(t, "Pack,2027-03-01,3d,Ann").Bench, capacities)
}

func TestAPlanThatOutgrowsItsHolidaysIsOfferedMore(t *testing.T) {
	for years, want := range map[int]string{
		2027: "Add Germany, 2028 to 2031",
		2028: "Add Germany, 2027",
	} {
		plan := workbenchtest.Dated(projecttest.Plan("", "A|5d"))
		plan.Calendar.Exceptions = holidays.Set{Place: holidays.WithCode("DE"), FirstYear: years, LastYear: years}.Days()
		r, b := open(t, plan)
		if years == 2027 {
			wantOffer(t, b, "")
		}
		r.Set(0, document.Duration, "300d")
		wantOffer(t, b, want)
		b.Suggestion().Accept()
		wantOffer(t, b, "")
		b.Undo()
		wantOffer(t, b, want)
	}
}
