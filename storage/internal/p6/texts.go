package p6

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// addFields keeps activity codes and user-defined texts, in fields that are in order of name.
func (m *mapper) addFields() {
	texts := map[string]map[*row]string{}
	keep := func(r *row, field, text string) {
		if field, text = report.OneLine(field), report.OneLine(text); text == "" {
			return
		}
		if texts[field] == nil {
			texts[field] = map[*row]string{}
		}
		if other := texts[field][r]; other != "" && other != text {
			text = min(other, text) + "; " + max(other, text)
		}
		texts[field][r] = text
	}
	for _, r := range m.rows {
		for _, k := range r.codes {
			keep(r, m.File.codes[k].field, m.File.codes[k].text())
		}
		for _, t := range r.texts {
			if label, isText := m.labels[t.label]; isText {
				keep(r, label, t.text)
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		if len(m.p.Fields) == project.MaxFields {
			m.notes.Add("the field “%s” was left out, since a plan has at most %d", name, project.MaxFields)
			continue
		}
		field := m.p.AddField(name)
		for _, r := range m.rows {
			m.notes.KeepText(m.p, r.index, field, texts[name][r])
		}
	}
}

// text is the code's value, and its description if that says more.
func (c code) text() string {
	value, description := strings.TrimSpace(c.value), strings.TrimSpace(c.description)
	if value == "" || description == "" || strings.EqualFold(value, description) {
		return cmp.Or(value, description)
	}
	return value + " - " + description
}

// notebook returns notes as plain text, each after its topic.
func (f *File) notebook(notes []note) string {
	var entries []string
	for _, n := range notes {
		text := plainText(n.html)
		if topic := report.OneLine(f.topics[n.topic]); topic != "" && text != "" {
			entries = append(entries, topic+": "+text)
		} else if text != "" {
			entries = append(entries, text)
		}
	}
	slices.Sort(entries)
	return strings.Join(entries, "\n\n")
}

// P6 begins a note with a byte-order mark, which some versions write as three Western letters.
var strayMarks = strings.NewReplacer(byteOrderMark, "", "ï»¿", "", "\x7f", " ")

// plainText returns a line for each paragraph of some HTML.
func plainText(markup string) string {
	var text strings.Builder
	hidden := false
	tokens := html.NewTokenizer(strings.NewReader(strayMarks.Replace(markup)))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		if kind == html.TextToken && !hidden {
			text.WriteString(strings.ReplaceAll(string(tokens.Text()), "\n", " "))
		}
		switch tag, _ := tokens.TagName(); string(tag) {
		case "style", "script", "title":
			hidden = kind == html.StartTagToken
		case "p", "br", "div", "li", "tr", "h1", "h2", "h3", "h4":
			text.WriteByte('\n')
		case "td", "th":
			text.WriteByte(' ')
		}
	}
	var lines []string
	for line := range strings.Lines(text.String()) {
		if line = strings.Join(strings.Fields(report.OneLine(line)), " "); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}
