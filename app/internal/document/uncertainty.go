package document

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"maoa/solver/project"
)

// ParseUncertainty reads the two ends of a range, such as "-10%" and "30". An empty one is 0.
func ParseUncertainty(shorter, longer string) (project.Uncertainty, error) {
	percent := func(text, sign string) (int, error) {
		digits := strings.TrimSpace(strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(text), sign), "%"))
		n, err := strconv.Atoi(cmp.Or(digits, "0"))
		if err != nil {
			return 0, fmt.Errorf("“%s” is not a whole percentage, such as 20", text)
		}
		return n, nil
	}
	less, lessErr := percent(shorter, "-")
	more, moreErr := percent(longer, "+")
	p := project.New()
	p.Uncertainty = project.Uncertainty{Shorter: less, Longer: more}
	return p.Uncertainty, cmp.Or(lessErr, moreErr, p.Validate())
}
