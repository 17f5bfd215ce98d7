package doctest

import (
	"encoding/json"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"maoa/storage"
)

func TestEveryBlockWorks(t *testing.T) {
	blocks, _ := examples(t)
	samples := sampleFiles(t, blocks)
	printed := map[string]string{} // by the latest command on each page
	for _, block := range blocks {
		t.Run(block.place(), func(t *testing.T) {
			enterFolderWith(t, samples)
			switch block.language {
			case "sh":
				for line := range strings.Lines(strings.ReplaceAll(block.text, "\\\n", " ")) {
					if words := splitCommand(t, line); len(words) > 0 {
						printed[block.page] = runCommand(t, words)
					}
				}
			case "csv":
				solveAs(t, "example.csv", block.text)
			case "json":
				checkJSON(t, block.text, printed[block.page])
			default:
				t.Errorf("no test runs a block of the kind %q: add a case for it here", block.language)
			}
		})
	}
}

// solveAs requires that all of a file is understood, and that it has a schedule.
func solveAs(t *testing.T, name, content string) {
	t.Helper()
	write(t, name, content)
	runCommand(t, []string{"maoa", "solve", name, "--schedules", "100"})
	file, err := storage.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	wantNothingLeftOut(t, file)
}

func wantNothingLeftOut(t *testing.T, file *storage.File) {
	t.Helper()
	for _, note := range file.Notes {
		for _, loss := range []string{"not imported", "skipped", "dropped"} {
			if strings.Contains(note, loss) {
				t.Errorf("part of the example is lost: %s", note)
			}
		}
	}
}

// checkJSON takes a project file, or the first document that the command before it printed.
func checkJSON(t *testing.T, text, printed string) {
	var shown, got map[string]any
	if err := json.Unmarshal([]byte(text), &shown); err != nil {
		t.Fatal(err)
	}
	if _, isProject := shown["format"]; isProject {
		solveAs(t, "example.maoa", text)
		return
	}
	if err := json.NewDecoder(strings.NewReader(printed)).Decode(&got); err != nil {
		t.Fatalf("this is not a project file, and the command before it prints no JSON: %v", err)
	}
	wantExcerpt(t, "$", shown, got)
}

// wantExcerpt lets an example leave out fields, and the ends of lists.
func wantExcerpt(t *testing.T, path string, shown, got any) {
	if reflect.TypeOf(shown) != reflect.TypeOf(got) {
		t.Errorf("%s is shown as %#v, but is %#v", path, shown, got)
		return
	}
	switch shown := shown.(type) {
	case map[string]any:
		for name, field := range shown {
			wantExcerpt(t, path+"."+name, field, got.(map[string]any)[name])
		}
	case []any:
		list := got.([]any)
		if len(list) < len(shown) {
			t.Fatalf("%s is shown with %d items, but has %d", path, len(shown), len(list))
		}
		for i, item := range shown {
			wantExcerpt(t, path+"["+strconv.Itoa(i)+"]", item, list[i])
		}
	default:
		if varies := path == "$.seconds"; !varies && shown != got {
			t.Errorf("%s is shown as %v, but is %v", path, shown, got)
		}
	}
}
