// Package wire reads and writes the stored form of a screen.
//
// A type lists its fields once, in a method that takes a [Codec], and that one list both writes and reads them.
package wire

import (
	"encoding/binary"
	"errors"
	"image"
	"math"

	"basalt/internal/limits"
)

// ErrDamaged means that the bytes are not what was written.
var ErrDamaged = errors.New("the stored screen is damaged")

// Codec writes values to bytes, or reads them back. After a failed read it reads only zeros.
type Codec struct {
	data    []byte
	reading bool
	failed  bool
	pixels  int // allotted so far
}

// Write returns the bytes of the values that code passes to its codec.
func Write(code func(*Codec)) []byte {
	var c Codec
	code(&c)
	return c.data
}

// Read sets the values that code passes to its codec. They must use all the data.
func Read(data []byte, code func(*Codec)) error {
	c := Codec{data: data, reading: true}
	if code(&c); c.failed || len(c.data) > 0 {
		return ErrDamaged
	}
	return nil
}

// Reading reports whether values are being set.
func (c *Codec) Reading() bool { return c.reading }

// Require fails a read unless ok holds, and reports whether all is well so far.
func (c *Codec) Require(ok bool) bool {
	c.failed = c.failed || !ok
	return !c.failed
}

// Allot reports whether a read may make some more pixels. A few bytes can describe very many.
func (c *Codec) Allot(pixels int) bool {
	c.pixels += pixels
	return c.Require(c.pixels <= limits.StoredPixels)
}

// Integer is any type that is stored as a signed variable-length number.
type Integer interface {
	~int | ~int32 | ~int64 | ~uint8 | ~uint32
}

// Int codes numbers.
func Int[T Integer](c *Codec, values ...*T) {
	for _, v := range values {
		if !c.reading {
			c.data = binary.AppendVarint(c.data, int64(*v))
			continue
		}
		n, size := binary.Varint(c.data)
		if *v = 0; c.Require(size > 0 && int64(T(n)) == n) {
			*v, c.data = T(n), c.data[size:]
		}
	}
}

// Range codes a number that must lie from low to high.
func Range[T Integer](c *Codec, v *T, low, high T) {
	if Int(c, v); c.reading && !c.Require(*v >= low && *v <= high) {
		*v = low
	}
}

// Length codes the length of a slice, whose elements the caller then codes in at least a byte each.
func Length[T any](c *Codec, slice *[]T, limit int) {
	length := len(*slice)
	if Range(c, &length, 0, min(limit, len(c.data))); c.reading {
		*slice = make([]T, length)
	}
}

// Bool codes flags.
func (c *Codec) Bool(values ...*bool) {
	for _, v := range values {
		n := 0
		if *v {
			n = 1
		}
		if Range(c, &n, 0, 1); c.reading {
			*v = n == 1
		}
	}
}

// Float codes a number by its bits.
func (c *Codec) Float(v *float64) {
	n := int64(math.Float64bits(*v))
	if Int(c, &n); c.reading {
		*v = math.Float64frombits(uint64(n))
	}
}

// Point codes a point.
func (c *Codec) Point(p *image.Point) {
	Range(c, &p.X, math.MinInt32, math.MaxInt32)
	Range(c, &p.Y, math.MinInt32, math.MaxInt32)
}

// Rectangle codes a rectangle.
func (c *Codec) Rectangle(r *image.Rectangle) {
	c.Point(&r.Min)
	c.Point(&r.Max)
}

// String codes text.
func (c *Codec) String(s *string) {
	length := len(*s)
	Int(c, &length)
	if !c.reading {
		c.data = append(c.data, *s...)
	} else if c.Require(length >= 0 && length <= len(c.data)) {
		*s, c.data = string(c.data[:length]), c.data[length:]
	}
}

// Optional codes whether a pointer is set, and reports it. When reading, it makes the value.
func Optional[T any](c *Codec, pointer **T) bool {
	present := *pointer != nil
	if c.Bool(&present); c.reading && present {
		*pointer = new(T)
	}
	return present
}

// Failed reports whether a read has failed.
func (c *Codec) Failed() bool { return c.failed }
