package holidays

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/aa"
	"github.com/rickar/cal/v2/ar"
	"github.com/rickar/cal/v2/gb"
	"github.com/rickar/cal/v2/gr"
)

var (
	// The library has Good Friday on the Thursday.
	argentina = append(without(ar.Holidays, ar.EasternsDay), renamed(aa.GoodFriday, "Viernes Santo"))
	// The library calls New Year's Day Christmas.
	greece = append(without(gr.Holidays, gr.Protoxronia), renamed(gr.Protoxronia, "Πρωτοχρονιά"))

	// The library's list for the United Kingdom is that of England and Wales.
	scotland = append(without(gb.Holidays, gb.EasterMonday, gb.SummerHoliday),
		gb.SummerHolidayScotland,
		fixed("2 January", time.January, 2, gb.BoxingDay.Observed),
		fixed("St Andrew's Day", time.November, 30, gb.NewYear.Observed),
	)
	northernIreland = append(slices.Clone(gb.Holidays),
		fixed("St Patrick's Day", time.March, 17, gb.NewYear.Observed),
		fixed("Battle of the Boyne", time.July, 12, gb.NewYear.Observed),
	)
)

func without(list []*cal.Holiday, unwanted ...*cal.Holiday) []*cal.Holiday {
	return slices.DeleteFunc(slices.Clone(list), func(h *cal.Holiday) bool { return slices.Contains(unwanted, h) })
}

func renamed(h *cal.Holiday, name string) *cal.Holiday { return h.Clone(&cal.Holiday{Name: name}) }

func fixed(name string, month time.Month, day int, observed []cal.AltDay) *cal.Holiday {
	return &cal.Holiday{Name: name, Month: month, Day: day, Observed: observed, Func: cal.CalcDayOfMonth}
}
