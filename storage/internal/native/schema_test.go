package native

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"maoa/storage/internal/report"
)

// These fixtures are what version 2 writes. They must never be changed. It takes two, since a plan that counts
// periods cannot have dates.
var version2Fixtures = []string{"version2-every-field.maoa", "version2-periods.maoa"}

func fixture(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("../../testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// markUsed records, for each field of each of the schema's types under v, whether it is anywhere other than zero.
func markUsed(used map[string]bool, v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			name := v.Type().Name() + "." + v.Type().Field(i).Name
			used[name] = used[name] || !v.Field(i).IsZero()
			markUsed(used, v.Field(i))
		}
	case reflect.Pointer:
		markUsed(used, reflect.Zero(v.Type().Elem()))
		markUsed(used, v.Elem())
	case reflect.Slice:
		markUsed(used, reflect.Zero(v.Type().Elem()))
		for i := range v.Len() {
			markUsed(used, v.Index(i))
		}
	}
}

func TestTheFixturesUseEveryFieldOfTheSchema(t *testing.T) {
	used := map[string]bool{}
	for _, name := range version2Fixtures {
		var doc document
		if err := decode(fixture(t, name), &doc); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		markUsed(used, reflect.ValueOf(doc))
	}
	if !used["assignment.As"] {
		t.Error("the deepest fields were not reached")
	}
	for name, isUsed := range used {
		if !isUsed {
			t.Errorf("no fixture has %s", name)
		}
	}
}

func TestTheFixturesAreWrittenBackAsTheyAre(t *testing.T) {
	for _, name := range version2Fixtures {
		content := strings.ReplaceAll(fixture(t, name), "\r\n", "\n") // as Git may check it out on Windows
		read, err := Read(content, &report.Report{})
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if again, err := Write(read); err != nil || string(again) != content {
			t.Errorf("saved again, %s is\n%s%v", name, again, err)
		}
	}
}
