package cli

import (
	"encoding/json"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var samplePlans = map[string]string{
	"lifts.csv":  lifts,
	"frame.csv":  frame,
	"loop.csv":   "ID,Name,Duration,After\n1,A,1,1\n",
	"pinned.csv": "ID,Name,Duration,Pinned\n1,A,1d,2d\n",
	"chain.rcp":  "3 0\n0 1 2\n4 1 3\n0 0\n",
	// With two cranes, there is still a schedule with one fewer.
	"pair.csv":  strings.Replace(lifts, "Crane,1", "Crane,2", 1),
	"seams.csv": seams,
	"priced.csv": "ID,Name,Way,Duration,Cost\n1,Lift,Hoist,2d,€50\n1,Lift,Crane,1d,€90\n" +
		"\nPlan setting,Value\nDaily cost,10\n",
	"tracked.csv": "ID,Name,Duration,After,Start,Baseline start,Baseline finish,Actual start,% complete,Area\n" +
		"1,Dig,4d,,2027-03-01,2027-03-01,2027-03-04,2027-03-01,25%,North\n" +
		"2,Pour,2d,1,2027-03-05,2027-03-05,2027-03-08,,,North\n",
	"stocked.csv": "ID,Name,Way,Duration,Needs,Cost\n1,Lift,Hoist,2d,Crew,50\n1,Lift,Crane,1d,Crew;Fuel[5],90\n" +
		"2,Sweep,,2d,Crew,\n\nResource,Capacity,Used up,Rate\nCrew,1,,10\nFuel,8,yes,\n",
	// Dates, a phase and a missed deadline bring out the fields that other plans leave out.
	"dated.csv": `ID,Name,Level,Duration,Resources,Start,Deadline
1,Lifting,1,,,2027-03-01,
2,Lift A,2,2d,Crane,,2027-03-01
3,Lift B,2,2d,Crane,,

Resource,Capacity
Crane,1
`,
}

// jsonSamples holds command lines that between them print every field, by the kind of document they print.
// The promises are read from real output, so they hold however the types behind it are arranged.
var jsonSamples = map[string][]string{
	"solve": {
		"solve lifts.csv dated.csv chain.rcp frame.csv",
		"solve dated.csv --ignore-resources",
		"solve priced.csv seams.csv stocked.csv",
		"solve tracked.csv --status 2027-03-08",
		"solve pair.csv --smooth all",
	},
	"solve failure": {"solve loop.csv"},
	"what-if": {
		"what-if lifts.csv",
		"what-if priced.csv --cost",
		"what-if stocked.csv --cost --start 2027-03-01 --target 2027-03-02",
		"what-if dated.csv",
		"what-if lifts.csv --resource Crane",
		"what-if dated.csv --resource Crane",
		"what-if lifts.csv --target 3d",
		"what-if lifts.csv --target 1d",
		"what-if dated.csv --target 2027-03-02",
		"what-if pair.csv --start 2027-03-01",
		"what-if seams.csv --rank-skills --start 2027-03-01",
		"what-if seams.csv --skill Ann=Welder",
	},
	"risk": {
		"risk lifts.csv --range 10,30 --runs 500",
		"risk pinned.csv --range 10,30 --runs 500",
		"risk dated.csv --range 10,30 --runs 500 --safer --safer-runs 1000",
	},
	"tune": {"tune lifts.csv"},
}

// shape gathers what the values at one place in a kind of document have in common.
type shape struct {
	count    int
	types    map[string]bool
	fields   map[string]*shape
	elements *shape
}

// with returns the shape, which may be nil, once it has seen one more value.
func (s *shape) with(value any) *shape {
	if s == nil {
		s = &shape{types: map[string]bool{}, fields: map[string]*shape{}}
	}
	s.count++
	switch value := value.(type) {
	case map[string]any:
		s.types["object"] = true
		for name, field := range value {
			s.fields[name] = s.fields[name].with(field)
		}
	case []any:
		s.types["array"] = true
		for _, element := range value {
			s.elements = s.elements.with(element)
		}
	case string:
		s.types["string"] = true
	case float64:
		s.types["number"] = true
	case bool:
		s.types["boolean"] = true
	default:
		s.types["null"] = true
	}
	return s
}

func (s *shape) promises(path string) []string {
	promises := []string{path + ": " + strings.Join(slices.Sorted(maps.Keys(s.types)), " or ")}
	if s.elements != nil {
		promises = append(promises, s.elements.promises(path+"[]")...)
	}
	for _, name := range slices.Sorted(maps.Keys(s.fields)) {
		field := s.fields[name]
		if field.count == s.count {
			promises = append(promises, path+"."+name+": is in every sample")
		}
		promises = append(promises, field.promises(path+"."+name)...)
	}
	return promises
}

func jsonPromises(t *testing.T) (promises []string) {
	folder := folderWith(t, samplePlans)
	for _, kind := range slices.Sorted(maps.Keys(jsonSamples)) {
		var seen *shape
		for _, line := range jsonSamples[kind] {
			for _, document := range printedJSON(t, folder, line) {
				seen = seen.with(document)
			}
		}
		promises = append(promises, seen.promises(kind+" JSON $")...)
	}
	return promises
}

func printedJSON(t *testing.T, folder, line string) (documents []any) {
	t.Helper()
	args := strings.Fields(line + " --json --schedules 50 --workers 1")
	for i, arg := range args {
		if _, isPlan := samplePlans[arg]; isPlan {
			args[i] = filepath.Join(folder, arg)
		}
	}
	var out, errs strings.Builder
	Run(t.Context(), args, &out, &errs) // a file that fails has its JSON too
	for _, text := range lines(out.String()) {
		var document any
		if err := json.Unmarshal([]byte(text), &document); err != nil {
			t.Fatalf("%s: %v in %s", line, err, text)
		}
		documents = append(documents, document)
	}
	if len(documents) == 0 {
		t.Fatalf("%s prints no JSON: %s", line, &errs)
	}
	return documents
}

var jsonTag = regexp.MustCompile("`json:\"(\\w+)")

// requireSamplesOfAllJSON keeps a release from being recorded with a command or a field that no sample shows.
func requireSamplesOfAllJSON(t *testing.T, promises []string) {
	for _, c := range commands {
		if flagsOf(c).Lookup("json") != nil && jsonSamples[c.name] == nil {
			t.Fatalf("jsonSamples has nothing for %s", c.name)
		}
	}
	all := strings.Join(promises, "\n")
	for _, source := range mustGlob(t, "*.go") {
		for _, tag := range jsonTag.FindAllStringSubmatch(mustRead(t, source), -1) {
			if !strings.Contains(all, "."+tag[1]+":") {
				t.Errorf("nothing in jsonSamples prints the field %q of %s", tag[1], source)
			}
		}
	}
	if t.Failed() {
		t.FailNow()
	}
}
