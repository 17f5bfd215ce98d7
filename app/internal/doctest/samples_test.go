package doctest

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// Every search on this plan is proved optimal at once, so no example waits for its budget.
const lifts = `ID,Name,Duration,Predecessors,Resources,Start
1,Lift A,2d,,Crane,2027-03-01
2,Lift B,2d,,Crane
3,Bolt,1d,1,

Resource,Capacity
Crane,1
`

// sampleFiles returns the files that the examples name, with their contents. FILE and DIR stand for themselves.
func sampleFiles(t *testing.T, blocks []example) map[string]string {
	t.Helper()
	table := slices.IndexFunc(blocks, func(b example) bool { return b.page == "tables.md" && b.language == "csv" })
	if table < 0 {
		t.Fatal("tables.md has no table to save as plan.csv")
	}
	enterFolderWith(t, map[string]string{"lifts.csv": lifts})
	runCommand(t, splitCommand(t, "maoa solve lifts.csv --output plan.xml --output plan.maoa --output plan.sm"))
	return map[string]string{
		"plan.csv":       blocks[table].text,
		"plan.xml":       read(t, "plan.xml"),
		"plan.maoa":      read(t, "plan.maoa"),
		"j120/a.sm":      read(t, "plan.sm"),
		"j120/b.sm":      read(t, "plan.sm"),
		"FILE":           read(t, "plan.maoa"),
		"DIR/a.sm":       read(t, "plan.sm"),
		"DIR/bounds.csv": "instance,best_known\na,4\n",
	}
}

func enterFolderWith(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		write(t, name, content)
	}
}

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
