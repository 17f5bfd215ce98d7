package table

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"

	"maoa/storage/internal/vocabulary"
)

// pointing counts how the items of one column's cells refer to the rows, by another column.
type pointing struct {
	items, backward, forward, self int
	// notated counts the cells that only links would be: lists, or items with a type or a lag.
	notated int
}

func (p pointing) share() float64 { return ratio(p.backward+p.forward, p.items) }

func (p pointing) resolves() bool { return p.share() >= 0.8 }

// direction returns the field that the references suggest, if nearly all point one way.
func (p pointing) direction() (Field, bool) {
	if p.forward > p.backward {
		return Successors, p.forward >= 4*p.backward
	}
	return Predecessors, p.backward >= 4*p.forward
}

// index finds rows by their cells in a column. Of a long table, only the IDs are indexed to the end.
func (s *survey) index(key *column) map[string]int {
	const mostRows = 10_000
	if key.rowOf == nil {
		count := len(s.rows)
		if key.field != ID {
			count = min(count, mostRows)
		}
		key.rowOf = make(map[string]int, count)
		for row := count - 1; row >= 0; row-- {
			if cell := s.rows[row].Cell(key.index); cell != "" {
				key.rowOf[strings.ToLower(plainID(cell))] = row
			}
		}
	}
	return key.rowOf
}

// refer follows a column's cells to the rows that have them in key. A nil key is the rows' numbers.
func (s *survey) refer(c, key *column) (p pointing) {
	if c == key {
		return p
	}
	find := func(item string) (int, bool) {
		number, err := strconv.Atoi(item)
		return number - 1, err == nil && number >= 1 && number <= len(s.rows)
	}
	if key != nil {
		find = func(item string) (int, bool) {
			row, known := s.index(key)[item]
			return row, known
		}
	}
	for _, v := range c.values {
		rows, isNotated := referredRows(strings.ToLower(plainLinks(v.text)), find)
		if isNotated {
			p.notated++
		}
		for _, row := range rows {
			switch p.items++; {
			case row < 0:
			case row < v.row:
				p.backward++
			case row > v.row:
				p.forward++
			default:
				p.self++
			}
		}
	}
	return p
}

var (
	itemSeparator   = regexp.MustCompile(`\s*(?:[,;\n|/、&]|\sand\s)\s*`)
	lettersTogether = regexp.MustCompile(`^[a-z]{2,4}$`)
	linkSuffix      = regexp.MustCompile(`^[\s:(-]*(\pL*)[\s)]*([-+=> ].*\d.*)?$`)
)

// referredRows returns a row for each item of a cell, or -1 for one that is not found.
func referredRows(cell string, find func(string) (int, bool)) (rows []int, isNotated bool) {
	if row, known := find(plainID(cell)); known {
		return []int{row}, false
	}
	if plainID(cell) == "0" {
		return nil, false
	}
	const mostItems = 20
	items := itemSeparator.Split(strings.Trim(width.Fold.String(cell), "[]{}"), mostItems)
	if words := strings.Fields(items[0]); len(items) == 1 && len(words) > 1 && len(words) < mostItems {
		if _, known := find(words[1]); known {
			items = words
		}
	}
	if _, isLettered := find("a"); isLettered && len(items) == 1 && lettersTogether.MatchString(cell) {
		if row, _ := referredRow(cell, find); row < 0 {
			items = strings.Split(cell, "")
		}
	}
	found := 0
	for _, item := range items {
		if item = strings.Trim(item, `'" `); item == "" {
			continue
		}
		row, hasSuffix := referredRow(item, find)
		if row >= 0 {
			found++
		}
		rows, isNotated = append(rows, row), isNotated || hasSuffix
	}
	return rows, isNotated || found > 1
}

func referredRow(item string, find func(string) (int, bool)) (row int, hasSuffix bool) {
	if row, known := find(item); known {
		return row, false
	}
	const longestSuffix = 30
	for cut := len(item) - 1; cut > max(0, len(item)-longestSuffix); cut-- {
		if !utf8.RuneStart(item[cut]) {
			continue
		}
		if row, known := find(item[:cut]); known {
			parts := linkSuffix.FindStringSubmatch(item[cut:])
			if parts != nil && (vocabulary.Is("link", parts[1]) || parts[1] == "" && strings.Contains(parts[2], "+")) {
				return row, true
			}
		}
	}
	return -1, false
}
