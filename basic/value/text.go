package value

import (
	"strings"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/limits"
)

// A buffer holds the bytes that strings are views of. It only ever grows, so
// the string that ends where its buffer ends can be appended to in place.
type buffer struct {
	text    string
	builder *strings.Builder // nil if the buffer cannot grow

	index *charIndex // made when a string that is not ASCII is first measured
}

func (b *buffer) footprint() int { return 48 + len(b.text) }

// Immutable lets snapshots share the buffer: no view of it ever changes.
func (*buffer) Immutable() {}

// The bits of a Text are its offset in the buffer, its size, and this flag.
const notASCII = 1 << 63

// ascii backs every string of one ASCII character, and the empty one.
var ascii = func() *buffer {
	all := make([]byte, utf8.RuneSelf)
	for i := range all {
		all[i] = byte(i)
	}
	return &buffer{text: string(all)}
}()

func view(b *buffer, offset, size int, flag uint64) Value {
	return Value{kind: Text, bits: flag | uint64(offset)<<32 | uint64(size), ref: b}
}

func (v Value) offset() int { return int(v.bits &^ notASCII >> 32) }

// OfText returns a string.
func OfText(s string) Value {
	if s == "" {
		return view(ascii, 0, 0, 0)
	}
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return view(&buffer{text: s}, 0, len(s), notASCII)
		}
	}
	if len(s) == 1 {
		return view(ascii, int(s[0]), 1, 0)
	}
	return view(&buffer{text: s}, 0, len(s), 0)
}

// OfRune returns a string of one character.
func OfRune(r rune) Value {
	if uint32(r) < utf8.RuneSelf {
		return view(ascii, int(r), 1, 0)
	}
	return OfText(string(r))
}

// CheckTextSize refuses a string of more bytes than the limit. Call it before
// building a string whose size the program chooses.
func CheckTextSize(bytes float64) error {
	if bytes > limits.TextBytes {
		return source.TooLarge.Errorf("the string would pass the limit of %d MiB", limits.TextBytes>>20)
	}
	return nil
}

// Text returns the characters of a string, without copying them. It is "" for other kinds.
func (v Value) Text() string {
	if v.kind != Text {
		return ""
	}
	return v.ref.(*buffer).text[v.offset():][:uint32(v.bits)]
}

// Size returns the number of bytes in a string.
func (v Value) Size() int { return int(uint32(v.bits)) }

// IsASCII reports whether a string is known to have one byte for each
// character. How the string was made can change the answer, so use it to
// choose a faster path, never a result or a cost.
func (v Value) IsASCII() bool { return v.bits&notASCII == 0 }

// Concat joins two strings, and says how many bytes it had to copy. Appending
// again and again to the same string takes linear time in all.
func Concat(left, right Value) (joined Value, copied int) {
	if right.Size() == 0 {
		return left, 0
	}
	if left.Size() == 0 {
		return right, 0
	}
	b, offset := left.ref.(*buffer), left.offset()
	size, flag := left.Size()+right.Size(), (left.bits|right.bits)&notASCII
	// A view far into its buffer starts afresh, or a queue would keep all that it ever held.
	if b.builder != nil && offset+left.Size() == len(b.text) && offset <= size {
		b.builder.WriteString(right.Text())
		b.text = b.builder.String()
		return view(b, offset, size, flag), right.Size()
	}
	both := &struct {
		buffer
		bytes strings.Builder
	}{}
	both.bytes.Grow(max(size, 16))
	both.bytes.WriteString(left.Text())
	both.bytes.WriteString(right.Text())
	both.text, both.builder = both.bytes.String(), &both.bytes
	return view(&both.buffer, 0, size, flag), size
}
