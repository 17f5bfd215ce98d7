package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

var (
	dashedPair  = regexp.MustCompile(`^([\pL\d.]+)\s*-\s*([\pL\d.]+)$`)
	rangeOfRows = regexp.MustCompile(`^(?i)(\S+?)\s*(?:\.{2,3}|…|[–—~〜:]|\s(?:to|through|thru|bis|à)\s)\s*(\S+)$`)
	dottedPair  = regexp.MustCompile(`^(\d+)\.(\d+)$`)
	// weakSeparators part a text only if every part is then an activity, since names may hold them.
	weakSeparators = regexp.MustCompile(`\s*[,/|&+、\\]\s*|\s+`)
)

// each reads every part as one activity, or returns nil.
func (r *linkReader) each(parts []string) (all []mention) {
	for _, part := range parts {
		found, known := r.single(strings.TrimSpace(part))
		if !known {
			return nil
		}
		all = append(all, found)
	}
	return all
}

// dashed reads `2-5` as a range or a list, unless the column's other cells show that it is a link with a lead.
func (r *linkReader) dashed(item string) []mention {
	if r.notes.Levelled || !strings.Contains(item, "-") || strings.HasPrefix(item, "-") {
		return nil
	}
	if _, known := r.directory.find(item); known {
		return nil
	}
	list := r.each(strings.Split(item, "-"))
	if len(list) == 2 && list[0] == list[1] { // an ID and its name
		return nil
	}
	if len(list) != 2 || !dashedPair.MatchString(item) {
		if r.hasCodes {
			return nil
		}
		return list
	}
	first, last := list[0].row, list[1].row
	isNumeric := isDigits(item[len(item)-1:]) && isDigits(item[:1])
	if isNumeric && (first >= last || first <= r.holder && r.holder <= last) {
		return nil
	}
	if lead, isLead := r.single(item); isLead && (r.hasCodes || list[0].code != "") {
		if lead.code == "" {
			lead.guess = item
		}
		return []mention{lead}
	}
	if span := r.between(list[0], list[1]); span != nil && (isNumeric || r.hasLists) {
		list = span
	}
	if isNumeric || last != first+1 {
		list[0].guess = item
	}
	return list
}

// above reads "previous" and "all above".
func (r *linkReader) above(item string) (all []mention) {
	extent, known := r.language.Meaning("above", item)
	if !known || r.holder > longestRange {
		return nil
	}
	for row := range max(0, r.holder) {
		if !r.p.IsPhase(row) {
			all = append(all, mention{row: row})
		}
	}
	if len(all) == 0 {
		return nil
	}
	if extent == "one" {
		all = all[len(all)-1:]
	}
	all[0].guess = item
	return all
}

func (r *linkReader) ranged(item string) []mention {
	if parts := rangeOfRows.FindStringSubmatch(item); parts != nil {
		if ends := r.each(parts[1:]); ends != nil {
			return r.between(ends[0], ends[1])
		}
	}
	return nil
}

// between lists the activities from one to another, or returns nil if that is no range.
func (r *linkReader) between(first, last mention) (all []mention) {
	if first.fault != nil || last.fault != nil || last.row-first.row > longestRange ||
		first.row <= r.holder && r.holder <= last.row {
		return nil
	}
	for row := first.row; row <= last.row; row++ {
		if !r.p.IsPhase(row) || row == first.row || row == last.row {
			all = append(all, mention{row: row, code: last.code, lag: last.lag})
		}
	}
	return all
}

// separated reads activities between spaces, slashes or words such as "and". It takes the longest
// activity at each place, so that one may have spaces in its name or before its lag.
func (r *linkReader) separated(item string) (all []mention) {
	const mostWords = 16
	gaps := append(weakSeparators.FindAllStringIndex(item, -1), []int{len(item), len(item)})
	if len(gaps) == 1 {
		return nil
	}
	unknown := 0
	for start := 0; len(gaps) > 0; {
		found, used := r.longestAt(item, start, gaps[:min(len(gaps), mostWords)])
		switch word := item[start:gaps[0][0]]; {
		case used > 0:
			all = append(all, found)
		case word == "" || vocabulary.Is("and", word):
		case isDigits(word) || serialOf(word) != "" || utf8.RuneCountInString(word) == 1:
			unknown++
			all = append(all, mention{fault: fmt.Errorf("there is no activity “%s”", text.Excerpt(word))})
		default:
			return nil
		}
		used = max(used, 1)
		start, gaps = gaps[used-1][1], gaps[used:]
	}
	if unknown == len(all) {
		return nil
	}
	return all
}

// longestAt reads the longest activity that begins at start and ends at one of the gaps, and counts its words.
func (r *linkReader) longestAt(item string, start int, gaps [][]int) (found mention, words int) {
	for words = len(gaps); words > 0; words-- {
		candidate := quotes.Replace(item[start:gaps[words-1][0]])
		found, known := r.single(candidate)
		// In `1FS 2` the 2 is another activity, and in `1+2+3` none is a lag.
		isList := words > 1 && found.lag != "" && isDigits(strings.TrimPrefix(found.lag, "+")) &&
			(found.code == "" || isDigits(found.lag))
		if known && !isList {
			return found, words
		}
	}
	return mention{}, 0
}

// runTogether reads `ABD` where the activities are single capitals.
func (r *linkReader) runTogether(item string) []mention {
	if strings.ContainsFunc(item, func(c rune) bool { return !unicode.IsLetter(c) }) {
		return nil
	}
	parts := strings.Split(item, "")
	if distinct := slices.Compact(slices.Sorted(slices.Values(parts))); len(distinct) < len(parts) {
		return nil
	}
	var all []mention
	for _, part := range parts {
		found, known := r.named(part)
		if !known || found.row == r.holder {
			return nil
		}
		all = append(all, found)
	}
	return all
}

// splitAtDot reads `2.3` as the list 2,3, which a spreadsheet with a decimal comma takes for a number.
func (r *linkReader) splitAtDot(item string) []mention {
	parts := dottedPair.FindStringSubmatch(item)
	if parts == nil || parts[1] == parts[2] {
		return nil
	}
	first, isFirst := r.directory.rows[project.ID(parts[1])]
	second, isSecond := r.directory.rows[project.ID(parts[2])]
	if !isFirst || !isSecond || r.hasOutlineNumbers {
		return nil
	}
	return []mention{{row: first, guess: item}, {row: second}}
}

// doubtOfDot returns the cell if it was read as an outline number, but may be a list of two IDs.
func (r *linkReader) doubtOfDot(cell string) string {
	if _, isID := r.directory.rows[project.ID(cell)]; !isID && strings.Contains(cell, ".") && r.splitAtDot(cell) != nil {
		return cell
	}
	return ""
}
