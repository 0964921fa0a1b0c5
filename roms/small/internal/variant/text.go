package variant

import (
	"strings"

	"basalt/basic/value"
)

// Text returns any value as PRINT shows it.
func Text(v value.Value) (string, error) {
	if v.Is(value.Text) {
		return v.Text(), nil
	}
	if v.Is(value.Number) {
		var digits [32]byte
		return string(AppendNumber(digits[:0], v)), nil
	}
	var p printer
	p.value(v)
	return string(p.text), p.err
}

// TextValue is Text as a value.
func TextValue(v value.Value) (value.Value, error) {
	if v.Is(value.Text) {
		return v, nil
	}
	text, err := Text(v)
	return value.OfText(text), err
}

// A printer stops at the limit on strings, since arrays that share their
// elements can print far larger than they are. The core bounds their depth.
type printer struct {
	text []byte
	err  error
}

func (p *printer) write(s string) {
	if p.err == nil {
		p.err = value.CheckTextSize(float64(len(p.text) + len(s)))
	}
	if p.err == nil {
		p.text = append(p.text, s...)
	}
}

func (p *printer) value(v value.Value) {
	switch v.Kind() {
	case value.Int, value.Float:
		p.text = AppendNumber(p.text, v)
	case value.Text:
		p.write(v.Text())
	case value.Array:
		p.array(v.Grid())
	case value.Map:
		p.table(v.Table())
	case value.Routine:
		p.write("func")
	default:
		p.write("NIL")
	}
}

func (p *printer) array(g *value.Grid) {
	p.write("[")
	for i := 0; i < g.Len() && p.err == nil; i++ {
		if dims := g.Dims(); i > 0 && len(dims) == 2 && i%dims[1].Len == 0 {
			p.write(";")
		} else if i > 0 {
			p.write(",")
		}
		p.value(g.At(i))
	}
	p.write("]")
}

func (p *printer) table(t *value.Table) {
	separator := `"`
	p.write("{")
	for entry := range t.All() {
		if p.err != nil {
			return
		}
		p.write(separator)
		p.write(entry.Name)
		p.write(`":`)
		if entry.Value.Is(value.Text) {
			p.write(`"` + entry.Value.Text() + `"`)
		} else {
			p.value(entry.Value)
		}
		separator = `,"`
	}
	p.write("}")
}

// The letters that follow a backslash, and the characters that they stand for.
const (
	escapeLetters = `abefnrtv"\`
	escaped       = "\a\b\x1b\f\n\r\t\v\"\\"
)

// Unescape replaces backslash escapes. Those that it does not know stay as
// they are. With full set it also knows C's \x41 and \'.
func Unescape(text string, full bool) string {
	var out strings.Builder
	for {
		plain, rest, found := strings.Cut(text, `\`)
		out.WriteString(plain)
		if !found {
			return out.String()
		}
		r, size := scanEscape(rest, full)
		out.WriteRune(r)
		text = rest[size:]
	}
}

func scanEscape(text string, full bool) (r rune, size int) {
	switch {
	case text == "":
	case strings.IndexByte(escapeLetters, text[0]) >= 0:
		return rune(escaped[strings.IndexByte(escapeLetters, text[0])]), 1
	case text[0] >= '0' && text[0] <= '7':
		code, size := scanBased("0o" + text[:min(3, len(text))])
		return rune(code), size - 2
	case full && text[0] == '\'':
		return '\'', 1
	case full && text[0] == 'x':
		if code, size := scanBased("0" + text[:min(3, len(text))]); size > 0 {
			return rune(code), size - 1
		}
	}
	return '\\', 0
}

// Escape is the reverse of Unescape.
func Escape(text string) string {
	var out strings.Builder
	for i := range len(text) {
		c := text[i]
		if letter := strings.IndexByte(escaped, c); letter >= 0 {
			out.Write([]byte{'\\', escapeLetters[letter]})
		} else if c < ' ' {
			out.Write([]byte{'\\', '0', '0' + c/8, '0' + c%8})
		} else {
			out.WriteByte(c)
		}
	}
	return out.String()
}
