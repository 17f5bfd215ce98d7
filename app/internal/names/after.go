package names

import (
	"cmp"
	"regexp"
	"strings"

	"maoa/solver/project"
)

// typeAndLag finds what may follow a predecessor's name. It matches any text, if only at its end.
var typeAndLag = regexp.MustCompile(`(?i)\s*:?\s*(FS|SS|FF|SF)?\s*([-+−]\s*([\d.,].*)?)?$`)

func cutTypeAndLag(link string) (name, suffix string) {
	at := typeAndLag.FindStringIndex(link)[0]
	return link[:at], link[at:]
}

// After completes the predecessors of some rows, by name or ID. It writes the ID, keeps a type and a lag, and
// offers nothing that would close a loop. The nearest rows above come first.
func After(p *project.Project, rows []int) Completer {
	candidates, ids := possiblePredecessors(p, rows), p.Rows()
	isID := func(text string) bool {
		_, found := ids[project.ID(strings.TrimSpace(text))]
		return found
	}
	return orAfterComma(";", func(it item, separators string) []Offer {
		link := it.head + it.tail
		name, suffix := cutTypeAndLag(link)
		if isID(link) || suffix != "" && isID(name) {
			return nil // nothing is left to complete
		}
		taken := map[string]bool{}
		for _, other := range it.others(separators) {
			if !isID(other) {
				other, _ = cutTypeAndLag(other)
			}
			taken[strings.TrimSpace(other)] = true
		}
		if rest, _ := cutTypeAndLag(it.tail); rest == "" && it.tail != "" {
			if matches := search(candidates, it.head, taken); len(matches) > 0 {
				return it.offers(matches, it.tail)
			}
		}
		// “Process” and “Level-2” only seem to end in a type or a lag.
		if matches := search(candidates, link, taken); len(matches) > 0 || name == "" {
			return it.offers(matches, "")
		}
		return it.offers(search(candidates, name, taken), suffix)
	})
}

func possiblePredecessors(p *project.Project, rows []int) []candidate {
	if len(rows) == 0 {
		return nil
	}
	waits, parents := waitingFor(p, rows), p.Parents()
	candidates := make([]candidate, 0, len(p.Activities))
	add := func(row int) {
		if waits[row] {
			return
		}
		a := &p.Activities[row]
		id := string(a.ID)
		c := candidate{label: cmp.Or(a.Name, "Unnamed"), detail: id, written: id, keys: []string{fold(a.Name), fold(id)}}
		if parent := parents[row]; parent >= 0 { // names are often repeated from phase to phase
			c.detail += " · " + p.Activities[parent].Name
		}
		candidates = append(candidates, c)
	}
	for row := rows[0] - 1; row >= 0; row-- {
		add(row)
	}
	for row := rows[0]; row < len(p.Activities); row++ {
		add(row)
	}
	return candidates
}

// waitingFor marks the rows whose finish depends on any of some rows: those, their phases, what is in them,
// and all that follows.
func waitingFor(p *project.Project, rows []int) []bool {
	// Each row has two nodes, since a link into a phase binds what is in it, and one out of it waits for that.
	start := func(row int) int { return 2 * row }
	finish := func(row int) int { return 2*row + 1 }
	next, ids := make([][]int, 2*len(p.Activities)), p.Rows()
	join := func(from, to int) { next[from] = append(next[from], to) }
	for row, parent := range p.Parents() {
		join(start(row), finish(row))
		if parent >= 0 {
			join(start(parent), start(row))
			join(finish(row), finish(parent))
		}
		for _, link := range p.Activities[row].Predecessors {
			join(finish(ids[link.From]), start(row))
		}
	}
	reached := make([]bool, len(next))
	var pending []int
	for _, row := range rows {
		pending = append(pending, start(row))
	}
	for len(pending) > 0 {
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !reached[node] {
			reached[node] = true
			pending = append(pending, next[node]...)
		}
	}
	waits := make([]bool, len(p.Activities))
	for row := range waits {
		waits[row] = reached[finish(row)]
	}
	return waits
}
