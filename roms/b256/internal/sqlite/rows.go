package sqlite

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"
	"strings"
)

// A Cell is one value of a row. A number is in decimal.
type Cell struct {
	Null bool
	Text string
}

// An encoder builds a result, which replays store. It is varints: the cycles
// of work and the number of columns, then the columns' names and the rows as
// cells. A cell is 0 for NULL, or one more than the number of bytes that follow.
type encoder struct {
	cycles  uint64
	columns int
	cells   []byte
}

func (e *encoder) start(columns int) { e.columns, e.cells = columns, e.cells[:0] }

func (e *encoder) add(c Cell) {
	if c.Null {
		e.cells = append(e.cells, 0)
	} else {
		e.cells = append(binary.AppendUvarint(e.cells, uint64(len(c.Text))+1), c.Text...)
	}
}

func (e *encoder) finish() []byte {
	return append(binary.AppendUvarint(binary.AppendUvarint(nil, e.cycles), uint64(e.columns)), e.cells...)
}

// Rows is a record set, and a place in it. It is plain data.
type Rows struct {
	// Cycles is what the query cost, and Size the bytes of its result.
	Cycles, Size int
	// Row is the current row. It is empty before the first, and after the last.
	Row []Cell

	names []Cell
	rest  string
}

// Decode reads the result of a Query.
func Decode(result []byte) (*Rows, error) {
	r := &Rows{Size: len(result), rest: string(result)}
	cycles, hasCycles := r.number()
	columns, hasColumns := r.number()
	if r.Cycles, r.names = cycles, r.cells(nil, columns); !hasCycles || !hasColumns || len(r.names) != columns {
		return nil, errors.New("the recorded result is damaged")
	}
	return r, nil
}

// Next moves to the next row, and reports whether there is one.
func (r *Rows) Next() bool {
	r.Row = r.cells(r.Row[:0], len(r.names))
	return len(r.Row) > 0
}

// Column returns the number of the column with a name in any case, or -1.
func (r *Rows) Column(name string) int {
	return slices.IndexFunc(r.names, func(c Cell) bool { return strings.EqualFold(c.Text, name) })
}

// cells reads that many cells, or none.
func (r *Rows) cells(into []Cell, count int) []Cell {
	for range count {
		size, ok := r.number()
		if !ok || size-1 > len(r.rest) {
			r.rest = ""
			return nil
		}
		text := r.rest[:max(size-1, 0)]
		into, r.rest = append(into, Cell{Null: size == 0, Text: text}), r.rest[len(text):]
	}
	return into
}

func (r *Rows) number() (int, bool) {
	n, size := binary.Uvarint([]byte(r.rest[:min(len(r.rest), binary.MaxVarintLen64)]))
	r.rest = r.rest[max(size, 0):]
	return int(min(n, math.MaxInt32)), size > 0
}
