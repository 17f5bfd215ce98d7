package table

import (
	"fmt"
	"regexp"
	"strings"

	"maoa/solver/project"
)

var (
	// ganttProjectLink is `3-SS`, `3-FS=P2D` or `3-FS>P-1D`.
	ganttProjectLink = regexp.MustCompile(`^(.+)-(FS|SS|FF|SF)(?:[=>](-?)P(-?\d+)D)?$`)
	// unusualLag ends a link with a percentage or months.
	unusualLag = regexp.MustCompile(`^(?i)(.+?)([-+])\s*([\d.,]+\s*(e?%|e?mo|e?mons?|e?months?))$`)
)

// directory finds activities by ID or, failing that, by name or outline number.
type directory struct {
	rows    map[project.ID]int
	aliases map[string]project.ID // empty for an alias that several activities share
}

func (b *builder) newDirectory() directory {
	d := directory{b.p.Rows(), map[string]project.ID{}}
	for i, row := range b.rows {
		a := &b.p.Activities[i]
		for _, alias := range []string{a.Name, b.cell(row, Outline), string(a.ID)} {
			key := strings.ToLower(alias)
			if other, taken := d.aliases[key]; taken && other != a.ID {
				d.aliases[key] = ""
			} else if key != "" {
				d.aliases[key] = a.ID
			}
		}
	}
	return d
}

func (d directory) find(name string) (project.ID, bool) {
	if _, known := d.rows[project.ID(plainID(name))]; known {
		return project.ID(plainID(name)), true
	}
	id, known := d.aliases[strings.ToLower(name)]
	return id, known
}

func (d directory) knows(name string) bool {
	_, known := d.find(name)
	return known
}

func (b *builder) addLinks() error {
	d := b.newDirectory()
	for _, field := range []Field{Predecessors, Successors} {
		err := b.each(func(_ int, row Row, a *project.Activity) error {
			for _, item := range b.linkItems(d, b.cell(row, field)) {
				link, err := b.parseLink(d, a, item)
				if err = b.in(b.columns[field], a, err); err != nil {
					return err
				}
				holder := a
				if field == Successors {
					holder, link.From = &b.p.Activities[d.rows[link.From]], a.ID
				}
				if field == Predecessors || !linked(holder, link) {
					holder.Predecessors = append(holder.Predecessors, link)
				}
			}
			return nil
		})()
		if err != nil {
			return err
		}
	}
	return nil
}

// linked reports whether the activity already has a link from there, as it will if a table lists both ends.
func linked(a *project.Activity, link project.Link) bool {
	for _, l := range a.Predecessors {
		if l.From == link.From {
			return true
		}
	}
	return false
}

func (b *builder) linkItems(d directory, cell string) []string {
	if d.knows(cell) {
		return []string{cell}
	}
	if empty(cell) {
		return nil
	}
	items := project.SplitList(cell, func(item string) bool {
		_, err := b.p.Calendar.ParseLink(item, project.Days, d.find)
		return err == nil && !strings.ContainsAny(item, "+-")
	})
	// Some people separate IDs with spaces alone.
	words := strings.Fields(cell)
	for _, word := range words {
		if _, isID := d.rows[project.ID(word)]; !isID {
			return items
		}
	}
	return words
}

func (b *builder) parseLink(d directory, a *project.Activity, item string) (project.Link, error) {
	c, bare := &b.p.Calendar, b.units[Duration]
	var unusual []string
	if !d.knows(item) {
		if parts := ganttProjectLink.FindStringSubmatch(item); parts != nil {
			item = parts[1] + parts[2] + strings.Replace("+"+parts[3]+parts[4]+"d", "+-", "-", 1)
			item = strings.TrimSuffix(item, "+d")
		} else if unusual = unusualLag.FindStringSubmatch(item); unusual != nil {
			item = unusual[1]
		}
	}
	link, err := c.ParseLink(item, bare, d.find)
	if link.From == "" && err == nil {
		return link, fmt.Errorf("several activities are named as in “%s”: use an ID", item)
	}
	if unusual == nil || err != nil {
		return link, err
	}
	if parts := months.FindStringSubmatch(unusual[3]); parts != nil {
		link.Lag, link.Elapsed, err = b.parseMonths(a, parts)
	} else {
		before := &b.p.Activities[d.rows[link.From]]
		err = setShare(&link, before, unusual[3])
		b.notes.About(a, "its lag of %s%s after %s became a fixed %s",
			unusual[2], unusual[3], before.Label(), link.FormatLag(c))
	}
	if unusual[2] == "-" {
		link.Lag = -link.Lag
	}
	return link, err
}

// setShare makes the lag a percentage of the predecessor's duration. A share of clock time is clock time.
func setShare(link *project.Link, before *project.Activity, percentage string) error {
	size, elapsed := strings.CutSuffix(strings.ToLower(strings.TrimSuffix(percentage, "%")), "e")
	share, err := project.ParseAmount(size + "%")
	minutes := float64(before.Duration) * float64(share) / float64(project.One)
	link.Lag = project.Work(min(float64(project.MaxWork+1), minutes))
	link.Elapsed = (elapsed || before.Elapsed) && link.Lag != 0
	return err
}
