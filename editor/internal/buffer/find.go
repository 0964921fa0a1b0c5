package buffer

import (
	"regexp"
	"strings"
)

// Query is a text to look for within lines, in any letter case. The zero Query finds nothing.
type Query struct{ pattern *regexp.Regexp }

// NewQuery returns a query for text, taken literally.
func NewQuery(text string) Query {
	if text == "" {
		return Query{}
	}
	// A pattern, because changing the case of a line can change its length and so its offsets.
	pattern, _ := regexp.Compile("(?i)" + regexp.QuoteMeta(strings.ToValidUTF8(text, "\uFFFD")))
	return Query{pattern}
}

// Matches returns the matches on line i, from the left.
func (b *Buffer) Matches(q Query, i int) []Span {
	if q.pattern == nil {
		return nil
	}
	var spans []Span
	for _, m := range q.pattern.FindAllStringIndex(b.lines[i], -1) {
		spans = append(spans, Span{Pos{i, m[0]}, Pos{i, m[1]}})
	}
	return spans
}

// FindNext returns the first match that starts at or after from, going round the end of the text.
func (b *Buffer) FindNext(q Query, from Pos) (Span, bool) {
	for n := range len(b.lines) + 1 {
		for _, match := range b.Matches(q, (from.Line+n)%len(b.lines)) {
			if n > 0 || !match.From.Before(from) {
				return match, true
			}
		}
	}
	return Span{}, false
}

// FindPrevious returns the last match that starts before from, going round the start of the text.
func (b *Buffer) FindPrevious(q Query, from Pos) (Span, bool) {
	for n := range len(b.lines) + 1 {
		matches := b.Matches(q, (from.Line-n+len(b.lines))%len(b.lines))
		for i := len(matches) - 1; i >= 0; i-- {
			if n > 0 || matches[i].From.Before(from) {
				return matches[i], true
			}
		}
	}
	return Span{}, false
}

// ReplaceAll replaces every match in one step, and returns how many there were.
func (b *Buffer) ReplaceAll(q Query, text string) (count int) {
	cursor := b.Cursor()
	b.Group(func() {
		for i := len(b.lines) - 1; i >= 0; i-- {
			if matches := b.Matches(q, i); len(matches) > 0 {
				count += len(matches)
				b.Replace(b.LineSpan(i), q.pattern.ReplaceAllLiteralString(b.lines[i], text))
			}
		}
		b.MoveTo(cursor)
	})
	return count
}
