package document

import (
	"fmt"
	"slices"

	"maoa/app/internal/names"
)

// NearMiss is a new resource's name that looks like a slip for a resource or a skill that the plan has.
type NearMiss struct{ Typed, Known string }

// NearMisses is the error of an edit that waits to be told which was meant.
type NearMisses []NearMiss

func (m NearMisses) Error() string {
	text := fmt.Sprintf("there is no “%s”, but there is “%s”", m[0].Typed, m[0].Known)
	if len(m) > 1 {
		text += ", and " + Count(len(m)-1, "more name is", "more names are") + " in doubt"
	}
	return text
}

// spellChecker follows the new names of one edit.
type spellChecker struct {
	// meant has the known name to use in place of a typed one.
	meant  map[string]string
	misses NearMisses
	// spellings saves taking each known name apart for every new one.
	spellings map[string]names.Spelling
}

// Doubting makes an edit, but fails with NearMisses if that adds resources whose names look like slips.
func (d *Draft) Doubting(edit func(*Draft) error) error {
	d.checker = spellChecker{spellings: map[string]names.Spelling{}}
	if err := edit(d); err != nil || len(d.checker.misses) == 0 {
		return err
	}
	return d.checker.misses
}

// Correct has the rest of the edit read each of these typed names as the known one.
func (d *Draft) Correct(slips NearMisses) {
	d.checker = spellChecker{meant: map[string]string{}}
	for _, slip := range slips {
		d.checker.meant[slip.Typed] = slip.Known
	}
	if len(slips) == 1 {
		d.note("Used “%s” for “%s”.", slips[0].Known, slips[0].Typed)
	} else if len(slips) > 1 {
		d.note("Used the plan's own spelling for %d names.", len(slips))
	}
}

// doubt notes the known name that is nearest to a new one. Whoever writes both in one need means two.
func (d *Draft) doubt(name string, beside []string) {
	c := &d.checker
	if c.spellings == nil {
		return
	}
	typed, nearest, least := names.Spell(name), "", 0
	for k := range d.Resources {
		for _, known := range append([]string{d.Resources[k].Name}, d.Resources[k].Skills...) {
			spelling, found := c.spellings[known]
			if !found {
				spelling = names.Spell(known)
				c.spellings[known] = spelling
			}
			letters, isSlip := names.Slip(typed, spelling)
			if isSlip && (nearest == "" || letters < least) && !slices.Contains(beside, known) && !c.doubts(known) {
				nearest, least = known, letters
			}
		}
	}
	if nearest != "" {
		c.misses = append(c.misses, NearMiss{Typed: name, Known: nearest})
	}
}

func (c *spellChecker) doubts(name string) bool {
	return slices.ContainsFunc(c.misses, func(m NearMiss) bool { return m.Typed == name })
}
