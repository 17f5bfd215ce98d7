package cli

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// operandsOf gives the files that the words name. Windows' shells leave wildcards to the program.
func operandsOf(words []string) []string {
	if runtime.GOOS != "windows" {
		return words
	}
	var operands []string
	for _, word := range words {
		matches := matchWildcards(word)
		if len(matches) == 0 {
			matches = []string{word} // opening it will say what is wrong
		}
		operands = append(operands, matches...)
	}
	return operands
}

// matchWildcards lists the files that a name with * or ? stands for, as Windows reads it: in any case, with
// brackets as plain letters, and with wildcards only after the last separator.
func matchWildcards(path string) []string {
	folder, pattern := filepath.Split(path)
	if !strings.ContainsAny(pattern, "*?") {
		return nil
	}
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
