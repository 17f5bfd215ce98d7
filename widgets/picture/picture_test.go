package picture

import (
	"reflect"
	"testing"

	"maoa/solver/project"
)

func TestEveryFieldOfAnExportReachesThePage(t *testing.T) {
	e := Export{
		Title: "Hall", Subtitle: "Draft", Width: 900, Paper: "A3",
		From: project.LimitAt(1), To: project.LimitAt(2), Today: project.LimitAt(3),
	}
	given, passed := reflect.ValueOf(e), reflect.ValueOf(e.layout())
	for i := range given.NumField() {
		name := given.Type().Field(i).Name
		if want, got := given.Field(i), passed.FieldByName(name); want.IsZero() || !got.Equal(want) {
			t.Errorf("%s is %v, want %v and not zero", name, got, want)
		}
	}
}
