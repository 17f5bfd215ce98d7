package picture

import (
	"cmp"
	"fmt"

	"maoa/widgets/internal/view"
)

// Fits returns an error if a chart of so many rows is too large for the format, whatever its dates.
func (e Export) Fits(extension string, rows int) error {
	allRows := !e.From.Set && !e.To.Set && e.View == nil
	pixels := float64(cmp.Or(e.Width, defaultWidth)) * float64(rows) * view.RowHeight
	if extension == ".png" && allRows && pixels > maxPixels {
		return fmt.Errorf("a picture of %d rows is past the limit of %d million pixels. "+
			"Export a PDF, or a shorter range of dates", rows, maxPixels/1_000_000)
	}
	return nil
}
