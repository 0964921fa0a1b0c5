package value

import (
	"slices"
	"unicode/utf8"
)

// Chars returns the number of code points in a string.
func (v Value) Chars() int {
	if v.IsASCII() {
		return v.Size()
	}
	if b := v.indexed(); b != nil {
		return b.charsBefore(v.offset()+v.Size()) - b.charsBefore(v.offset())
	}
	return utf8.RuneCountInString(v.Text())
}

// Slice returns up to count code points of a string from the one at start,
// counted from 0, without copying them. Both are clamped to the string.
func (v Value) Slice(start, count int) Value {
	start, count = min(max(start, 0), v.Size()), min(max(count, 0), v.Size())
	if v.IsASCII() {
		return view(v.ref.(*buffer), v.offset()+start, min(count, v.Size()-start), 0)
	}
	rest := v.after(start)
	size := rest.Size() - rest.after(count).Size()
	return view(v.ref.(*buffer), rest.offset(), size, notASCII)
}

// after returns a string that is not ASCII without its first count code points.
func (v Value) after(count int) Value {
	from, end := v.offset(), v.offset()+v.Size()
	b := v.ref.(*buffer)
	if count > block && v.indexed() != nil {
		target := b.charsBefore(from) + count
		i, _ := slices.BinarySearch(b.index.before, int32(target+1))
		if start := (i - 1) * block; start > from {
			from, count = start, target-int(b.index.before[i-1])
			for from < end && !utf8.RuneStart(b.text[from]) {
				from++
			}
		}
	}
	for ; count > 0 && from < end; count-- {
		_, size := utf8.DecodeRuneInString(b.text[from:end])
		from += size
	}
	from = min(from, end)
	return view(b, from, end-from, notASCII)
}

// block is the number of bytes between the entries of a charIndex.
const block = 32

// A charIndex finds a code point in a long buffer without walking to it.
type charIndex struct {
	before  []int32 // for each block, the code points that start before it
	checked int     // the bytes that are known to be UTF-8
	invalid bool
}

// indexed returns the buffer of a string with its index up to date, or nil if
// walking the string is as fast, or is the only way to count it.
func (v Value) indexed() *buffer {
	if v.Size() <= block {
		return nil
	}
	b := v.ref.(*buffer)
	if b.index == nil {
		b.index = &charIndex{before: []int32{0}}
	}
	x := b.index
	if x.checked < len(b.text) {
		x.invalid = x.invalid || !utf8.ValidString(b.text[x.checked:])
		x.checked = len(b.text)
		for n := len(x.before); n*block <= len(b.text); n++ {
			x.before = append(x.before, x.before[n-1]+int32(starts(b.text[(n-1)*block:n*block])))
		}
	}
	if x.invalid {
		return nil
	}
	return b
}

func (b *buffer) charsBefore(offset int) int {
	return int(b.index.before[offset/block]) + starts(b.text[offset/block*block:offset])
}

func starts(text string) (count int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			count++
		}
	}
	return count
}
