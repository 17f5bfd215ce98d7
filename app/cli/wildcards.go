package cli

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// operandsOf gives the files that the words name. Windows' shells leave wildcards to the program.
func operandsOf(words []string) ([]string, error) {
	if runtime.GOOS != "windows" {
		return words, nil
	}
	var operands []string
	for _, word := range words {
		if !strings.ContainsAny(filepath.Base(word), "*?") {
			operands = append(operands, word)
			continue
		}
		matches := matchWildcards(word)
		if len(matches) == 0 {
			return nil, fmt.Errorf("%s: no file matches", word)
		}
		operands = append(operands, matches...)
	}
	return operands, nil
}

// matchWildcards lists the files that a name with * or ? stands for, as Windows reads it: in any case, with
// brackets as plain letters, and with wildcards only after the last separator.
func matchWildcards(path string) []string {
	folder, pattern := filepath.Split(path)
	pattern = strings.ReplaceAll(strings.ToLower(pattern), "[", "[[]")
	entries, _ := os.ReadDir(filepath.Clean(folder)) // a folder that cannot be read holds no match
	var matches []string
	for _, entry := range entries {
		if matched, _ := filepath.Match(pattern, strings.ToLower(entry.Name())); matched && mayBePlan(entry) {
			matches = append(matches, folder+entry.Name())
		}
	}
	return matches
}

// mayBePlan leaves out folders, and the hidden file that Excel keeps beside an open workbook.
func mayBePlan(entry fs.DirEntry) bool {
	return !entry.IsDir() && !strings.HasPrefix(entry.Name(), "~$")
}
