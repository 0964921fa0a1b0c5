package library

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

func recordWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("READ"), Sig: "file, &into?...", Cost: 4, Do: onChannel((*State).readRecords)},
		{
			Name: "WRITE", Sig: "file, x?...", Cost: 4, Do: onChannel((*State).writeRecords), Usage: "WRITE #file, x...",
			Help:    "Stores numbers, strings and arrays in a file in binary, for READ # to fetch.",
			Example: "OPEN \"a.dat\" AS #1\nWRITE #1, [1, \"two\"]\nSEEK #1, 0\nREAD #1, a\nPRINT a",
		},
	}
}

// A record is "$", a version, a type, a spare byte and a size of 32 bits, then
// its content, all with the lowest byte first, as the original writes it.
const headerSize = 8

// The types of record.
const (
	integerRecord = iota
	realRecord
	textRecord
	arrayRecord
)

var errNoRecord = errors.New("this part of the file was not made by WRITE")

func appendRecord(data []byte, v value.Value) ([]byte, error) {
	header := func(kind byte, size int) []byte {
		return binary.LittleEndian.AppendUint32(append(data, '$', 1, kind, 0), uint32(size))
	}
	if len(data) > limits.FileBytes {
		return nil, fmt.Errorf("the file would pass the limit of %d MiB", limits.FileBytes>>20)
	}
	switch v.Kind() {
	case value.Int:
		return binary.LittleEndian.AppendUint64(header(integerRecord, 8), uint64(v.Int())), nil
	case value.Float:
		bits := math.Float64bits(v.Float())
		if math.IsNaN(v.Float()) {
			bits = math.Float64bits(math.NaN()) // processors differ in the NaN that they make
		}
		return binary.LittleEndian.AppendUint64(header(realRecord, 8), bits), nil
	case value.Text:
		return append(header(textRecord, v.Size()), v.Text()...), nil
	case value.Array:
		return appendArray(header(arrayRecord, v.Grid().Len()), v.Grid())
	}
	return nil, fmt.Errorf("WRITE cannot store %s: try TSAVE", v.Kind())
}

func appendArray(data []byte, g *value.Grid) (_ []byte, err error) {
	data = append(data, byte(len(g.Dims())))
	for _, dim := range g.Dims() {
		data = binary.LittleEndian.AppendUint32(data, uint32(dim.Low))
		data = binary.LittleEndian.AppendUint32(data, uint32(dim.Low+max(dim.Len-1, 0)))
	}
	for i := 0; i < g.Len() && err == nil; i++ {
		data, err = appendRecord(data, g.At(i))
	}
	return data, err
}

func (s *State) writeRecords(c *basic.Call, ch *channel) (err error) {
	var data []byte
	for _, v := range c.Args()[1:] {
		if data, err = appendRecord(data, v); err != nil {
			return err
		}
	}
	return s.write(c, ch, data)
}

// A recordReader fails for good when the data runs out or makes no sense.
type recordReader struct {
	data   []byte
	failed bool
}

func (r *recordReader) take(count int) []byte {
	if r.failed = r.failed || count > len(r.data); r.failed {
		return make([]byte, headerSize)
	}
	taken := r.data[:count]
	r.data = r.data[count:]
	return taken
}

func (r *recordReader) record(depth int) value.Value {
	header := r.take(headerSize)
	size := int(binary.LittleEndian.Uint32(header[4:]))
	switch kind := header[2]; {
	case header[0] != '$' || depth > limits.Nesting:
	case kind == integerRecord:
		return value.OfInt(int64(binary.LittleEndian.Uint64(r.take(8))))
	case kind == realRecord:
		return value.OfFloat(math.Float64frombits(binary.LittleEndian.Uint64(r.take(8))))
	case kind == textRecord:
		return value.OfText(string(r.take(size)))
	case kind == arrayRecord && size <= len(r.data)/headerSize:
		return r.array(size, depth)
	}
	r.failed = true
	return value.OfInt(0)
}

func (r *recordReader) array(size, depth int) value.Value {
	dims, count := make([]value.Dim, r.take(1)[0]), 1.0
	for i := range dims {
		low, high := int(int32(binary.LittleEndian.Uint32(r.take(4)))), int(int32(binary.LittleEndian.Uint32(r.take(4))))
		dims[i] = value.Dim{Low: low, Len: min(high-low+1, size)}
		count *= float64(dims[i].Len)
	}
	if r.failed = r.failed || count != float64(size); r.failed {
		return value.OfInt(0)
	}
	var elements []value.Value // before the array, so that a false size takes no memory
	for len(elements) < size && !r.failed {
		elements = append(elements, r.record(depth+1))
	}
	if r.failed {
		return value.OfInt(0)
	}
	g, err := value.NewGrid(value.OfInt(0), dims...)
	if r.failed = err != nil; r.failed {
		return value.OfInt(0)
	}
	for i, v := range elements {
		g.Set(i, v)
	}
	return value.OfGrid(g)
}

func (s *State) readRecords(c *basic.Call, ch *channel) error {
	var values []value.Value
	var r recordReader
	whole := func(data []byte) bool {
		for values, r = nil, (recordReader{data: data}); len(values) < c.Len()-1; {
			values = append(values, r.record(0))
		}
		c.Charge((len(data) - len(r.data)) / 4)
		return !r.failed
	}
	data, err := s.peek(ch, whole)
	if err != nil {
		return err
	}
	if !whole(data) {
		return errNoRecord
	}
	ch.skip(len(data) - len(r.data))
	for i, v := range values {
		c.SetArg(1+i, v)
	}
	return nil
}
