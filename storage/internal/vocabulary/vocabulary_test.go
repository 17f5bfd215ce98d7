package vocabulary

import (
	"testing"
	"time"
)

func TestCodesThatCollideNeedALanguage(t *testing.T) {
	for language, want := range map[Language]string{"de": "SS", "sv": "FF", "": ""} {
		if code, _ := language.LinkCode("aa"); code != want {
			t.Errorf("AA in %q is %q, want %q", language, code, want)
		}
	}
	if code, _ := English.LinkCode("ОН"); code != "FS" {
		t.Errorf("a code of one language alone is %q", code)
	}
}

func TestWordsAreFoundWithoutCaseOrAccents(t *testing.T) {
	if month, _ := English.Month("FEVR."); month != time.February {
		t.Errorf("month %v", month)
	}
	if day, known := Language("ja").Weekday("日"); day != time.Sunday || !known {
		t.Errorf("weekday %v", day)
	}
	if unit, elapsed, _ := English.Unit("fTage"); unit != Days || !elapsed {
		t.Errorf("unit %v, elapsed %v", unit, elapsed)
	}
	if !IsNothing("—") || !IsNothing("Keine") || IsNothing("A") || !IsUnknown("t.b.d.") {
		t.Error("nothing and unknown are not told from values")
	}
}
