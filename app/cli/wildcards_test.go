package cli

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
)

func TestWildcardsMatchAsOnWindows(t *testing.T) {
	t.Chdir(t.TempDir())
	folder := "Pläne [neu]" + string(filepath.Separator)
	if err := os.MkdirAll(folder+"folder.xlsx", 0o755); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"a.xlsx", "B.XLSX", "~$a.xlsx", "c [1].csv", "c 1.csv"} {
		if err := os.WriteFile(folder+name, nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for pattern, want := range map[string][]string{
		folder + "*.xlsx":    {folder + "B.XLSX", folder + "a.xlsx"},
		folder + "c [?].csv": {folder + "c [1].csv"},
		folder + "*.mpp":     nil,
		"missing/*":          nil,
	} {
		if got := matchWildcards(pattern); !slices.Equal(got, want) {
			t.Errorf("%s matches %q, want %q", pattern, got, want)
		}
	}

	t.Chdir(folder)
	words := []string{"A*", "plan.maoa"}
	want := words
	if runtime.GOOS == "windows" {
		want = []string{"a.xlsx", "plan.maoa"}
	}
	if got, err := operandsOf(words); err != nil || !slices.Equal(got, want) {
		t.Errorf("the operands are %q, want %q: %v", got, want, err)
	}
	if _, err := operandsOf([]string{"*.mpp"}); (err != nil) != (runtime.GOOS == "windows") {
		t.Errorf("a wildcard that matches nothing gives %v", err)
	}
}
