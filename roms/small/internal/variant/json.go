package variant

import (
	"encoding/json"
	"strings"

	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// Decode reads JSON, loosely: words need no quotes, remarks may follow REM, and
// ";" ends a row of a matrix. Arrays start at the subscript base.
func Decode(text string, base int) (value.Value, error) {
	d := decoder{rest: text, base: base}
	if d.skip(); d.rest == "" {
		return value.OfInt(0), nil
	}
	v := d.value(0)
	if d.skip(); d.rest != "" {
		d.fail()
	}
	return v, d.err
}

type decoder struct {
	rest  string
	base  int
	items int // so far, in all the arrays and maps
	err   error
}

func (d *decoder) stop(err error) {
	if d.err == nil && err != nil {
		d.err, d.rest = err, ""
	}
}

// count bounds the memory that one text can ask for.
func (d *decoder) count(items int) {
	if d.items += items; d.items > limits.Keys {
		d.stop(source.TooLarge.Errorf("the text has more items than the limit of %d", limits.Keys))
	}
}

func (d *decoder) fail() {
	if d.rest == "" {
		d.stop(source.Other.Errorf("the map or array is not closed"))
	}
	d.stop(source.Other.Errorf("the map or array is malformed at %.20q", d.rest))
}

func (d *decoder) skip() {
	for {
		d.rest = strings.TrimLeft(d.rest, Blanks)
		if !strings.HasPrefix(d.rest, "'") && !strings.EqualFold(d.rest[:min(4, len(d.rest))], "rem ") {
			return
		}
		_, d.rest, _ = strings.Cut(d.rest, "\n")
	}
}

func (d *decoder) accept(mark string) (found bool) {
	d.skip()
	d.rest, found = strings.CutPrefix(d.rest, mark)
	return found
}

func (d *decoder) value(depth int) value.Value {
	switch {
	case depth > limits.Nesting:
		d.stop(source.TooLarge.Errorf("brackets are nested past the limit of %d", limits.Nesting))
		return value.OfInt(0)
	case d.accept("{"):
		return d.table(depth)
	case d.accept("["):
		return d.array(depth)
	}
	word, quoted := d.word()
	switch {
	case quoted:
		return value.OfText(word)
	case strings.EqualFold(word, "true"):
		return value.OfInt(1)
	case strings.EqualFold(word, "false"):
		return value.OfInt(0)
	}
	return Typed(word)
}

func (d *decoder) word() (word string, quoted bool) {
	if !strings.HasPrefix(d.rest, `"`) {
		end := strings.IndexAny(d.rest, Blanks+",:;[]{}")
		if end < 0 {
			end = len(d.rest)
		}
		if end == 0 {
			d.fail()
			return "", false
		}
		word, d.rest = d.rest[:end], d.rest[end:]
		return word, false
	}
	for end := 1; end < len(d.rest); end++ {
		if d.rest[end] == '\\' {
			end++
		} else if d.rest[end] == '"' {
			word = d.rest[1:end]
			if strings.Contains(word, `\`) && json.Unmarshal([]byte(d.rest[:end+1]), &word) != nil {
				word = Unescape(word, false)
			}
			d.rest = d.rest[end+1:]
			return word, true
		}
	}
	d.fail()
	return "", true
}

func (d *decoder) table(depth int) value.Value {
	t := &value.Table{}
	for d.err == nil && !d.accept("}") {
		d.count(1)
		name, _ := d.word()
		if !d.accept(":") && !d.accept(",") {
			d.fail()
		}
		d.stop(Put(t, name, d.value(depth+1)))
		d.accept(",")
	}
	return value.OfTable(t)
}

func (d *decoder) array(depth int) value.Value {
	rows, columns := [][]value.Value{nil}, 0
	for d.err == nil && !d.accept("]") {
		if d.accept(";") {
			d.count(1 + columns)
			rows = append(rows, nil)
		} else if !d.accept(",") {
			row := append(rows[len(rows)-1], d.value(depth+1))
			if rows[len(rows)-1] = row; len(row) > columns {
				d.count(len(rows))
				columns++
			}
		}
	}
	if d.err != nil {
		return value.OfInt(0)
	}
	v, err := FromRows(d.base, rows)
	d.stop(err)
	return v
}

// FromRows makes a list of one row, or a matrix of several, padded with zeros.
func FromRows(base int, rows [][]value.Value) (value.Value, error) {
	if len(rows) == 1 {
		return value.OfGrid(value.NewList(base, rows[0]...)), nil
	}
	columns := 0
	for _, row := range rows {
		columns = max(columns, len(row))
	}
	g, err := value.NewGrid(value.OfInt(0), value.Dim{Low: base, Len: len(rows)}, value.Dim{Low: base, Len: columns})
	if err != nil {
		return value.OfInt(0), err
	}
	for i, row := range rows {
		for j, v := range row {
			g.Set(i*columns+j, v)
		}
	}
	return value.OfGrid(g), nil
}
