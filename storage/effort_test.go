package storage

import (
	"testing"

	"maoa/solver/project"
)

func TestLevelOfEffortAndRatesComeBackFromEveryFormat(t *testing.T) {
	f := mustParse(t, fixture(t, "progress.maoa"))
	for _, extension := range []string{".csv", ".xlsx", ".xml"} {
		back := roundTrip(t, extension, f).Project
		if row := back.Row("7"); row < 0 || !back.IsLevelOfEffort(row) {
			t.Errorf("%s: the guard is no level of effort", extension)
		}
		if rate := back.Resources[0].Rate; rate != 425*project.MoneyUnit/10 {
			t.Errorf("%s: the rate is %s", extension, rate)
		}
	}
}
