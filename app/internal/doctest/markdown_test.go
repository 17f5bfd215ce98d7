// Package doctest runs the examples in the README and the docs, as it finds them in the Markdown.
package doctest

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
)

// root is absolute, since commands run in folders of their own.
var root, _ = filepath.Abs(filepath.Join("..", "..", ".."))

// example is a block of code, or a span of it within a line.
type example struct {
	page string
	line int
	text string

	language string // of a block
	heading  string // of the section
	// A span in a table has the heading of its column, and the first cell of its row.
	column, row string
}

func (e example) place() string { return fmt.Sprintf("%s:%d", e.page, e.line) }

// examples returns those of all pages, in order.
func examples(t *testing.T) (blocks, spans []example) {
	t.Helper()
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	if len(pages) == 0 {
		t.Fatalf("%s has no docs", root)
	}
	for _, path := range append(pages, filepath.Join(root, "README.md")) {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		p := page{name: filepath.Base(path), source: source}
		parser := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser()
		p.visit(parser.Parse(text.NewReader(source)))
		blocks = append(blocks, p.blocks...)
		spans = append(spans, p.spans...)
	}
	return blocks, spans
}

type page struct {
	name    string
	source  []byte
	heading string

	blocks, spans []example
}

func (p *page) visit(node ast.Node) {
	switch node := node.(type) {
	case *ast.Heading:
		p.heading = p.words(node)
	case *ast.FencedCodeBlock:
		p.addBlock(node, string(node.Language(p.source)))
	case *ast.CodeBlock:
		p.addBlock(node, "")
	case *ast.CodeSpan:
		p.addSpan(node)
	}
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		p.visit(child)
	}
}

func (p *page) at(offset int) example {
	line := 1 + bytes.Count(p.source[:offset], []byte("\n"))
	return example{page: p.name, line: line, heading: p.heading}
}

func (p *page) addBlock(node ast.Node, language string) {
	lines := node.Lines()
	if lines.Len() == 0 {
		return
	}
	block := p.at(lines.At(0).Start)
	block.language = language
	block.text = string(lines.Value(p.source))
	p.blocks = append(p.blocks, block)
}

func (p *page) addSpan(node *ast.CodeSpan) {
	first, hasText := node.FirstChild().(*ast.Text)
	if !hasText {
		return
	}
	span := p.at(first.Segment.Start)
	span.text = p.words(node)
	if cell, inTable := node.Parent().(*tables.TableCell); inTable {
		span.row = p.words(cell.Parent().FirstChild())
		span.column = p.words(headingOf(cell))
	}
	p.spans = append(p.spans, span)
}

func headingOf(cell ast.Node) ast.Node {
	table := cell.Parent().Parent()
	heading := table.FirstChild().FirstChild()
	for before := cell.PreviousSibling(); before != nil; before = before.PreviousSibling() {
		heading = heading.NextSibling()
	}
	return heading
}

// words returns the text under a node, on one line and without its markup.
func (p *page) words(node ast.Node) string {
	if leaf, isText := node.(*ast.Text); isText {
		return strings.ReplaceAll(string(leaf.Segment.Value(p.source)), "\n", " ")
	}
	var all strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all.WriteString(p.words(child))
	}
	return all.String()
}
