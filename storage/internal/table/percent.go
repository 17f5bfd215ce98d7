package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// percentWords are what people write in place of a number.
var percentWords = map[string]int{
	"done": 100, "complete": 100, "completed": 100, "finished": 100, "not started": 0,
}

// percentNumberOf returns the number in a cell, and whether it has a percent sign.
func percentNumberOf(cell string) (n float64, signed, ok bool) {
	digits := strings.Trim(cell, "%")
	n, err := strconv.ParseFloat(strings.Replace(strings.TrimFunc(digits, blank), ",", ".", 1), 64)
	return n, digits != cell, err == nil && n >= 0 && n <= 100
}

// hasFractions reports whether the column of percentages runs from 0 to 1, as it does once a
// spreadsheet has lost its format. Our own exports never do.
func (b *builder) hasFractions() bool {
	var bare []float64
	for _, row := range b.rows {
		if n, signed, ok := percentNumberOf(b.cell(row, Complete)); ok && !signed && n > 0 {
			bare = append(bare, n)
		}
	}
	return len(bare) > 0 && slices.Max(bare) <= 1 && !b.notes.Levelled
}

// parsePercent gives 0 and 100 only for exactly those.
func parsePercent(cell string, fractions bool) (percent int, ok bool) {
	if percent, ok = percentWords[strings.ToLower(cell)]; ok {
		return percent, true
	}
	n, signed, ok := percentNumberOf(cell)
	if !ok {
		done, known := vocabulary.English.YesOrNo(cell)
		if done {
			percent = 100
		}
		return percent, known && !strings.ContainsAny(cell, "0123456789")
	}
	if fractions && !signed {
		n *= 100
	}
	if n > 0 && n < 100 {
		return min(99, max(1, int(math.Round(n)))), true
	}
	return int(n), true
}
