package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// mention is one item of a cell of links, as it is written.
type mention struct {
	row      int
	code     string // the type of link, if it has one
	lag      string
	fault    error  // why the item names no activity
	guess    string // the text that it is one reading of, if that has others
	isAbsent bool   // the cell says that its links are not known
}

// noHolder stands for the row of a cell that is not on an activity's own.
const noHolder = -1

// longestRange is the most rows that one item may stand for.
const longestRange = 1000

// linkReader reads the cells of one column of links.
type linkReader struct {
	*builder
	// holder is the row whose cell is being read.
	holder int
	// hasCodes and hasLists say how the column's cells are written, which tells what a dash means.
	hasCodes, hasLists bool
	// hasOutlineNumbers says that some cell can only be an outline number.
	hasOutlineNumbers bool
	// suffixes has the matches of codeAndLag, since a long table repeats a few.
	suffixes map[string][]string
}

var (
	// ganttProjectLink is `3-SS`, `3-FS=P2D` or `3-FS>P-1D`.
	ganttProjectLink = regexp.MustCompile(`^(.+)-(FS|SS|FF|SF)(?:[=>](-?)P(-?\d+)D)?$`)
	// codeAndLag is what may follow an activity: `SS+2d`, ` (FS, 2)`, `: FF 3`, `+50%`.
	codeAndLag = regexp.MustCompile(
		`^[\s:(\[_|/-]*?(?:(\pL[\pL\s_-]*?)[\s:,()\]]*([-+−]?\s*[\d.,][^)\]]*)?|([-+−]\s*[\d.,][^)\]]*))[)\]]?$`)
	codeFirst   = regexp.MustCompile(`^(?i)\(?(FS|SS|FF|SF)[\s:()]+([^)]+)\)?\s*([-+].*)?$`)
	codeOrUnit  = regexp.MustCompile(`(?i)\d\s*(FS|SS|FF|SF|[dhw%])`)
	remarkAfter = regexp.MustCompile(`\s*\([^()\d]*\)$`)

	quotes = strings.NewReplacer(`'`, "", `"`, "", "‘", "", "’", "", "“", "", "”", "")
)

func (b *builder) newLinkReader(rows []Row, column int) *linkReader {
	r := &linkReader{builder: b, suffixes: map[string][]string{}}
	for _, row := range rows {
		cell := row.Cell(column)
		r.hasCodes = r.hasCodes || codeOrUnit.MatchString(cell)
		r.hasLists = r.hasLists || strings.ContainsAny(cell, ",;")
		if strings.Contains(cell, ".") && !r.hasOutlineNumbers {
			r.hasOutlineNumbers = plainID(cell) == cell && r.splitAtDot(cell) == nil
		}
	}
	return r
}

// isErrorValue knows what a spreadsheet shows for a formula that failed.
func isErrorValue(cell string) bool {
	return strings.HasPrefix(cell, "#") && (strings.ContainsAny(cell, "!?") || strings.EqualFold(cell, "#N/A"))
}

// isUnknown reports whether a cell stands for a value that exists, but is not given.
func isUnknown(cell string) bool { return isErrorValue(cell) || vocabulary.IsUnknown(cell) }

// isNothing is for cells whose words have been found to name nothing in the plan.
func isNothing(cell string) bool { return empty(cell) || vocabulary.IsNothing(cell) }

// read returns what a cell of the holder's row refers to.
func (r *linkReader) read(holder int, cell string) []mention {
	if cell == "" {
		return nil
	}
	r.holder = holder
	if found, known := r.named(cell); known {
		found.guess = r.doubtOfDot(cell)
		return []mention{found}
	}
	var all []mention
	if !r.notes.Levelled {
		cell = listMarks.Replace(plainLinks(cell))
	}
	items := project.SplitList(unwrap(cell), func(item string) bool {
		_, known := r.directory.exact(item)
		return known
	})
	for len(items) > 0 {
		found, used := r.leading(items)
		all, items = append(all, found...), items[used:]
	}
	return all
}

// unwrap takes the brackets from a list as a program prints it.
func unwrap(cell string) string {
	for _, pair := range []string{"[]", "()", "{}"} {
		if len(cell) > 1 && cell[0] == pair[0] && strings.IndexByte(cell, pair[1]) == len(cell)-1 {
			return strings.TrimSpace(cell[1 : len(cell)-1])
		}
	}
	return cell
}

// leading reads the first item or, if it was cut at a comma of its own, the first few.
func (r *linkReader) leading(items []string) (found []mention, used int) {
	const mostCommas = 4
	found = r.item(items[0])
	isOpen := strings.Count(items[0], "(") > strings.Count(items[0], ")")
	if len(found) == 1 && found[0].fault == nil && !isOpen {
		return found, 1
	}
	for used = min(len(items), mostCommas+1); used > 1; used-- {
		joined := strings.Join(items[:used], ", ")
		if one, known := r.single(joined); known && (one.lag == "" || strings.HasSuffix(joined, ")")) {
			return []mention{one}, used
		}
	}
	return found, 1
}

// item reads a text that has no certain separator in it.
func (r *linkReader) item(item string) []mention {
	if one, known := r.named(item); known {
		return []mention{one}
	}
	if found := r.dashed(item); found != nil {
		return found
	}
	if one, known := r.single(item); known {
		return []mention{one}
	}
	if isUnknown(item) {
		return []mention{{isAbsent: true, fault: fmt.Errorf("it is “%s”", item)}}
	}
	if isNothing(item) || plainID(item) == "0" || item == "-1" || vocabulary.Is("unlinked", item) {
		return nil
	}
	for _, reading := range []func(string) []mention{r.above, r.ranged, r.separated, r.runTogether, r.splitAtDot} {
		if found := reading(item); found != nil {
			return found
		}
	}
	if bare := strings.TrimSpace(unwrap(quotes.Replace(width.Fold.String(item)))); bare != item {
		return r.item(bare)
	}
	if bare := strings.TrimRight(remarkAfter.ReplaceAllString(item, ""), ".*"); bare != item && bare != "" {
		if one, known := r.single(bare); known {
			one.guess = item
			return []mention{one}
		}
	}
	if row, known := r.directory.findShortened(item); known && row != r.holder {
		return []mention{{row: row, guess: item}}
	}
	return []mention{{fault: fmt.Errorf("there is no activity “%s”", text.Excerpt(item))}}
}

func (r *linkReader) named(name string) (mention, bool) {
	row, known := r.directory.exact(name)
	return r.refer(row, name), known
}

func (r *linkReader) refer(row int, name string) mention {
	if row == shared {
		row = r.directory.beside(r.holder, name)
	}
	if row == shared {
		return mention{fault: fmt.Errorf("several activities are named as in “%s”: use an ID", text.Excerpt(name))}
	}
	return mention{row: row}
}

// single reads one activity, with any type and lag. The longest name that is known wins, so an activity
// may be called `A-1` or `Boss`.
func (r *linkReader) single(item string) (mention, bool) {
	const longestSuffix = 48
	if len(item) > 2*r.directory.longest+2*longestSuffix {
		return mention{}, false
	}
	if row, known := r.directory.find(item); known {
		return r.refer(row, item), true
	}
	item = usualOrder(item)
	for cut := len(item) - 1; cut > max(0, len(item)-longestSuffix); cut-- {
		if isDigits(item[cut-1 : cut+1]) {
			continue
		}
		row, known := r.directory.find(item[:cut])
		if !known {
			continue
		}
		if code, lag, isSuffix := r.suffix(item[:cut], item[cut:]); isSuffix {
			found := r.refer(row, item[:cut])
			found.code, found.lag = code, lag
			return found, true
		}
	}
	row, known := r.directory.findPhrase(item)
	// "Design, Review" is two activities, even if a third is called "Design review".
	return r.refer(row, item), known && row != shared && !r.namesEach(item, ",/&+")
}

// usualOrder rewrites GanttProject's links, and those that begin with their type.
func usualOrder(item string) string {
	if strings.Contains(item, "-") {
		if parts := ganttProjectLink.FindStringSubmatch(item); parts != nil {
			lag := strings.Replace("+"+parts[3]+cmp.Or(parts[4], "0")+"d", "+-", "-", 1)
			return parts[1] + parts[2] + lag
		}
	}
	if parts := codeFirst.FindStringSubmatch(item); parts != nil {
		return parts[2] + " " + parts[1] + parts[3]
	}
	return item
}

// namesEach reports whether every part of a text, between any of the separators, is an activity.
func (r *linkReader) namesEach(list, separators string) bool {
	return !slices.ContainsFunc(splitAt(list, separators), func(part string) bool {
		_, known := r.directory.exact(strings.TrimSpace(part))
		return !known
	})
}

func splitAt(list, separators string) []string {
	return strings.FieldsFunc(list, func(c rune) bool { return strings.ContainsRune(separators, c) })
}

// suffix reads what follows an activity's name as a type of link, a lag, or both.
func (r *linkReader) suffix(name, rest string) (code, lag string, isSuffix bool) {
	parts, isKnown := r.suffixes[rest]
	if !isKnown {
		parts = codeAndLag.FindStringSubmatch(rest)
		r.suffixes[rest] = parts
	}
	if parts == nil {
		return "", "", false
	}
	code, lag = strings.TrimRight(parts[1], " -"), strings.TrimSpace(parts[2]+parts[3])
	if strings.HasSuffix(parts[1], "-") && lag != "" {
		lag = "-" + lag
	}
	if _, isEnglish := project.ParseLinkType(code); code != "" && !isEnglish {
		// ABE and "A B E" are more likely three activities than A with the Dutch for FS.
		isList := r.namesEach(code, " -_") || r.runTogether(name+rest) != nil
		if _, isCode := r.linkType(code); !isCode || lag == "" && isList {
			return "", "", false
		}
	}
	return code, lag, lag == "" || r.isLag(lag)
}

func (r *linkReader) isLag(lag string) bool {
	size := strings.TrimSpace(strings.TrimLeft(lag, "+-−"))
	return strings.HasSuffix(size, "%") && strings.Count(size, "%") == 1 || r.isLength(size)
}

// linkType reads a code in the table's language or any other.
func (b *builder) linkType(word string) (project.LinkType, bool) {
	if linkType, known := project.ParseLinkType(word); known {
		return linkType, true
	}
	code, known := b.language.LinkCode(word)
	if !known {
		// Of the languages that disagree on a code, this one's planners are by far the most.
		code, _ = vocabulary.Language("de").LinkCode(word)
	}
	return project.ParseLinkType(code)
}
