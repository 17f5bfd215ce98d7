package capacities

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
)

// Line is one resource in the form.
type Line struct {
	Use
	// Guessed says that the capacity is ours rather than the file's.
	Guessed bool
	// Levelled says that Typed is a real limit.
	Levelled bool
	Typed    string
}

// Form holds the limits as they are typed. The plan stays as it is.
type Form struct {
	// Shown are the lines that pass the filter. Changes to many at once apply to these.
	Shown []*Line
	// Unused counts the resources that have no line, since no remaining work needs them.
	Unused int

	lines []*Line
}

// Pressing returns the uses that remaining work has, those furthest over their capacity first.
func Pressing(uses []Use) []Use {
	uses = slices.DeleteFunc(slices.Clone(uses), func(u Use) bool { return u.Need == 0 })
	slices.SortStableFunc(uses, func(a, b Use) int { return cmp.Compare(b.Peak-b.Capacity, a.Peak-a.Capacity) })
	return uses
}

// NewForm starts from the plan's capacities. unconfirmed names those that an import guessed or did not trust.
func NewForm(uses []Use, unconfirmed []string) *Form {
	f := &Form{}
	for _, use := range Pressing(uses) {
		f.lines = append(f.lines, &Line{
			Use:      use,
			Guessed:  !use.Unlimited && slices.Contains(unconfirmed, use.Name),
			Levelled: !use.Unlimited,
			Typed:    use.Capacity.String(),
		})
	}
	f.Shown, f.Unused = f.lines, len(uses)-len(f.lines)
	return f
}

// Filter shows the lines whose names hold a text, in any case.
func (f *Form) Filter(text string) {
	text = strings.ToLower(strings.TrimSpace(text))
	f.Shown = slices.DeleteFunc(slices.Clone(f.lines), func(l *Line) bool {
		return !strings.Contains(strings.ToLower(l.Name), text)
	})
}

// Type sets a limit, and so says that it is real. An empty one is none.
func (l *Line) Type(text string) {
	l.Typed = text
	l.Levelled = strings.TrimSpace(text) != ""
}

func (l *Line) limit() (project.Amount, error) {
	if strings.TrimSpace(l.Typed) == "" {
		return 0, errors.New("type a limit, or clear the tick")
	}
	limit, err := project.ParseAmount(l.Typed)
	if err != nil {
		return 0, err
	}
	return limit, l.Check(limit)
}

// Remark says what the line's limit would do, or what is wrong with it.
func (l *Line) Remark() (text string, wrong bool) {
	if !l.Levelled {
		return "not levelled", false
	}
	limit, err := l.limit()
	switch {
	case err != nil:
		return err.Error(), true
	case l.Varies():
		return "other capacities hold on some dates: see Resources", false
	case l.UsedUp && limit < l.Peak:
		return fmt.Sprintf("a stock: %s short, so thriftier ways are taken", l.Peak-limit), false
	case l.UsedUp:
		return "a stock: enough for all that is used up", false
	case limit < l.Peak:
		return fmt.Sprintf("%s below the peak", l.Peak-limit), false
	}
	return "enough for the peak", false
}

// UseStated levels the shown lines against their stated limits, but for those that one activity alone exceeds.
// It returns how many those are.
func (f *Form) UseStated() (tooLow int) {
	for _, l := range f.Shown {
		l.Typed = l.Capacity.String()
		l.Levelled = l.Check(l.Capacity) == nil
		if !l.Levelled {
			tooLow++
		}
	}
	return tooLow
}

// UseLargestNeeds gives each shown line the least limit that any schedule can keep to. Where there are choices, it
// leaves enough for the first ways, since the least of every line together might allow none.
func (f *Form) UseLargestNeeds() {
	for _, l := range f.Shown {
		l.Type(l.Need.String())
	}
}

// UseShareOfPeaks gives each shown line a percentage of its peak, rounded up to a whole unit, and at least its
// largest need.
func (f *Form) UseShareOfPeaks(percentage string) error {
	const whole = 100
	share, err := strconv.Atoi(strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(percentage), "%")))
	if err != nil || share < 1 || share > whole {
		return errors.New("the share of the peak must be a whole percentage from 1 to 100")
	}
	for _, l := range f.Shown {
		const divisor = whole * project.One
		units := (l.Peak*project.Amount(share) + divisor - 1) / divisor
		l.Type(max(units*project.One, l.Need).String())
	}
	return nil
}

// LevelNone clears the ticks of the shown lines.
func (f *Form) LevelNone() {
	for _, l := range f.Shown {
		l.Levelled = false
	}
}

// Summary counts the lines that are levelled, shown or not.
func (f *Form) Summary() string {
	levelled := 0
	for _, l := range f.lines {
		if l.Levelled {
			levelled++
		}
	}
	text := fmt.Sprintf("%d of %d will be levelled.", levelled, len(f.lines))
	if f.Unused > 0 {
		text += fmt.Sprintf(" No remaining work needs the other %d.", f.Unused)
	}
	return text
}

// Settings returns what the form says of every line or, with the reason, the first line that is wrong.
func (f *Form) Settings() (settings []Setting, wrong *Line, err error) {
	for _, l := range f.lines {
		s := Setting{Resource: l.Name, Unlimited: !l.Levelled}
		if l.Levelled {
			if s.Limit, err = l.limit(); err != nil {
				return nil, l, fmt.Errorf("the limit of “%s” cannot be used: %w", l.Name, err)
			}
		}
		settings = append(settings, s)
	}
	return settings, nil, nil
}
