package storage_test

import (
	"slices"
	"testing"

	"maoa/storage"
)

func TestGuessedCapacitiesAreUnconfirmed(t *testing.T) {
	source, err := storage.Parse([]byte("Name,Duration,Needs\nDig,2d,Crew[3];Crane\n\nResource,Capacity\nCrane,2\n"))
	if err != nil {
		t.Fatal(err)
	}
	for range 2 { // a table's plan can be asked for again
		file, err := source.Plan()
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(file.Unconfirmed, []string{"Crew"}) {
			t.Errorf("unconfirmed: %q", file.Unconfirmed)
		}
	}
}
