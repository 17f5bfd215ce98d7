package capacities

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
)

func sampleForm() *Form {
	use := func(name string, stated, need, peak project.Amount, unlimited bool) Use {
		r := project.Resource{Name: name, Capacity: stated, Unlimited: unlimited}
		return Use{Resource: r, Need: need, Peak: peak, Neediest: "“Pour”"}
	}
	return NewForm([]Use{
		use("Crane", 100, 100, 200, true),
		use("Idle", 100, 0, 0, true),
		use("Steel crew", 100, 450, 1100, true),
		use("Form crew", 300, 300, 300, false),
	}, []string{"Crane", "Steel crew", "Form crew"})
}

func wantSettings(t *testing.T, f *Form, want ...string) {
	t.Helper()
	settings, _, err := f.Settings()
	var got []string
	for _, s := range settings {
		if !s.Unlimited {
			got = append(got, s.Resource+"="+s.Limit.String())
		}
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestAFormLevelsNothingUnasked(t *testing.T) {
	f := sampleForm()
	wantSettings(t, f, "Form crew=3")
	if f.Shown[0].Name != "Steel crew" || f.Shown[0].Guessed || !f.Shown[2].Guessed || f.Unused != 1 {
		t.Errorf("%+v, %+v, %d unused", f.Shown[0], f.Shown[2], f.Unused)
	}
}

func TestManyLimitsAreSetAtOnce(t *testing.T) {
	f := sampleForm()
	if tooLow := f.UseStated(); tooLow != 1 {
		t.Errorf("%d are too low", tooLow)
	}
	wantSettings(t, f, "Crane=1", "Form crew=3")
	if err := f.UseShareOfPeaks("60%"); err != nil {
		t.Fatal(err)
	}
	wantSettings(t, f, "Steel crew=7", "Crane=2", "Form crew=3")
	f.Filter(" CREW")
	f.UseLargestNeeds()
	wantSettings(t, f, "Steel crew=4.5", "Crane=2", "Form crew=3")
	f.LevelNone()
	wantSettings(t, f, "Crane=2")
	if f.UseShareOfPeaks("0") == nil || f.UseShareOfPeaks("half") == nil {
		t.Error("a share that is none was taken")
	}
}

func TestAWrongLimitIsExplainedOnItsLine(t *testing.T) {
	f := sampleForm()
	line := f.Shown[0]
	for typed, says := range map[string]string{"4": "4.5 is needed by one activity alone, “Pour”", "x": "not an amount"} {
		line.Type(typed)
		remark, wrong := line.Remark()
		if _, refused, _ := f.Settings(); !wrong || !strings.Contains(remark, says) || refused != line {
			t.Errorf("%s: %s", typed, remark)
		}
	}
	line.Type("")
	wantSettings(t, f, "Form crew=3")
}
