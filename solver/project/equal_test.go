package project

import (
	"reflect"
	"strings"
	"testing"
)

// onlyWords lists the fields that no schedule depends on. Any other, a new one too, must count as timing.
var onlyWords = []string{
	".Name", ".Resources[].Rate", ".Fields", ".Fields[]", ".Activities[].Fields", ".Activities[].Fields[]",
	".Calendar.Periods", ".Calendar.DayLength", ".Calendar.WeekLength", ".Calendar.Exceptions[].Name",
	".Calendars[].Exceptions[].Name",
	".Activities[].Name", ".Activities[].Notes", ".Activities[].Unit", ".Activities[].Baseline",
	".Activities[].ModeName", ".Activities[].OtherModes[].Name", ".Activities[].OtherModes[].Unit",
	".DailyCost", ".BaselineRunningCost", ".Currency", ".Activities[].Cost", ".Activities[].OtherModes[].Cost",
	".Uncertainty", ".Activities[].Optimistic", ".Activities[].Pessimistic",
}

func isTiming(path string) bool {
	for _, word := range onlyWords {
		if path == word || strings.HasPrefix(path, word+".") {
			return false
		}
	}
	return true
}

// eachField visits everything that can change under v. It gives an empty slice an element first.
func eachField(path string, v reflect.Value, visit func(path string, v reflect.Value)) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			eachField(path+"."+v.Type().Field(i).Name, v.Field(i), visit)
		}
	case reflect.Slice, reflect.Array:
		if v.Len() == 0 {
			v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		}
		for i := range v.Len() {
			eachField(path+"[]", v.Index(i), visit)
		}
		if v.Kind() == reflect.Slice {
			visit(path, v)
		}
	default:
		visit(path, v)
	}
}

func change(t *testing.T, path string, v reflect.Value) {
	t.Helper()
	switch {
	case v.Kind() == reflect.Slice:
		v.SetLen(v.Len() - 1)
	case v.Kind() == reflect.Bool:
		v.SetBool(!v.Bool())
	case v.Kind() == reflect.String:
		v.SetString(v.String() + "x")
	case v.CanInt():
		v.SetInt(v.Int() + 1)
	case v.CanUint():
		v.SetUint(v.Uint() + 1)
	default:
		t.Fatalf("%s is a %s: teach this test to change one", path, v.Kind())
	}
}

// filled returns a plan in which no field is zero, and how many fields it has.
func filled(t *testing.T) (p *Project, fields int) {
	t.Helper()
	p = new(Project)
	eachField("", reflect.ValueOf(p).Elem(), func(path string, v reflect.Value) {
		fields++
		if v.Kind() != reflect.Slice {
			change(t, path, v)
		}
	})
	return p, fields
}

// A field that these miss would silently drop an edit, or let it change the undo history.
func TestCloneEqualAndSameTimingKnowEveryField(t *testing.T) {
	untouched, fields := filled(t)
	if clone := untouched.Clone(); !reflect.DeepEqual(clone, untouched) || !clone.Equal(untouched) || !clone.SameTiming(untouched) {
		t.Fatalf("the clone differs:\n%+v\n%+v", clone, untouched)
	}
	for target := range fields {
		original, _ := filled(t)
		edited := original.Clone()
		var field string
		visited := 0
		eachField("", reflect.ValueOf(edited).Elem(), func(path string, v reflect.Value) {
			if visited == target {
				field = path
				change(t, path, v)
			}
			visited++
		})
		if !reflect.DeepEqual(original, untouched) {
			t.Errorf("a clone shares %s with its original", field)
		}
		if edited.Equal(untouched) {
			t.Errorf("Equal ignores %s", field)
		}
		if seen := !edited.SameTiming(untouched); seen != isTiming(field) {
			t.Errorf("SameTiming sees %s: %v, want %v", field, seen, isTiming(field))
		}
	}
}
