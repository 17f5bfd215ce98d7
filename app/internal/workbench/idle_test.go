package workbench_test

import (
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// stalled has ten days' work from 1 March, at 1 an hour. By the 8th only two are done, so it stood still for three.
func stalled(t *testing.T) tracked {
	p := projecttest.Plan("Crew", "Dig|10d||Crew")
	p.Resources[0].Rate = project.MoneyUnit
	r := tracked{workbenchtest.New(t), t}
	r.Open(workbenchtest.Dated(p))
	r.update("08", asPlanned)
	r.Set(0, document.Percent, "20")
	r.wantDaysPaid(10)
	return r
}

func (r tracked) wantDaysPaid(days project.Money) {
	r.t.Helper()
	if got, want := r.Bench.Levelled().Costs().Total, days*8*project.MoneyUnit; got != want {
		r.t.Errorf("it costs %s, want %s", got, want)
	}
}

func TestAnUpdateAsPlannedChangesNoCost(t *testing.T) {
	r := stalled(t)
	r.update("15", asPlanned)
	r.wantDaysPaid(10)
	r.update("22", asPlanned)
	r.wantProgress("100% 01 17")
	r.wantDaysPaid(10)
	const told = "· Not charged: 24h in which it stood still"
	if lines := r.Bench.Levelled().DescribeCost(0); lines[len(lines)-1] != told {
		t.Errorf("its cost is told as %q", lines)
	}
}

func TestATypedFinishIsPaidForButForTheDaysThatItStoodStill(t *testing.T) {
	for finish, days := range map[string]project.Money{"19": 12, "17": 10, "15": 10, "11": 9} {
		for _, update := range []document.Update{asPlanned, {}} {
			r := stalled(t)
			r.update("22", update)
			r.Set(0, document.ActualFinish, "2027-03-"+finish)
			r.wantDaysPaid(days)
		}
	}
}

func TestWorkThatIsReopenedHasNoIdleTime(t *testing.T) {
	r := stalled(t)
	r.update("22", asPlanned)
	r.Set(0, document.Percent, "90")
	r.wantProgress("90% 01")
	r.wantDaysPaid(10)
}
