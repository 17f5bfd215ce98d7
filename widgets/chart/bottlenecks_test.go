package chart_test

import (
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/widgets/internal/charttest"
)

func TestABusyUnlimitedResourceRanksAboveAnIdleLimitedOne(t *testing.T) {
	p := charttest.Plan("Mixer;Hands;Crane", "Mix|1d||Mixer", "Build|20d||Hands[4]", "Lift|10d||Crane")
	p.Resources[0].Capacity, p.Resources[1].Unlimited = 8*project.One, true
	if got := charttest.Scene(t, p).Ranked(); !slices.Equal(got, []int{2, 1, 0}) {
		t.Errorf("the order is %v", got)
	}
}
