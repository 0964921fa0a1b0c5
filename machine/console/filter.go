package console

import (
	"unicode"
	"unicode/utf8"
)

// A filter drops control characters and whole escape sequences, even when these
// are printed in pieces. Its value is how far into a sequence the text is.
type filter uint8

const (
	inText     filter = iota
	inEscape          // after ESC
	inSequence        // after ESC [
	inString          // after ESC ], until a bell or the next ESC
)

const (
	escape   = 0x1B
	tabWidth = 8
)

// append adds what is fit for a transcript, and returns the column after it.
func (f *filter) append(to []byte, text string, column int) ([]byte, int) {
	for _, r := range text {
		switch {
		case *f == inText && ' ' <= r && r <= '~':
			to, column = append(to, byte(r)), column+1
		case r == '\n':
			to, column, *f = append(to, '\n'), 0, inText
		case r == escape:
			*f = inEscape
		case *f != inText:
			*f = f.after(r)
		case r == '\t':
			to, column = append(to, '\t'), column+tabWidth-column%tabWidth
		case r == '\r':
			column = 0
		case r == '\b':
			column = max(column-1, 0)
		case !unicode.IsControl(r):
			to, column = utf8.AppendRune(to, r), column+1
		}
	}
	return to, column
}

func (f filter) after(r rune) filter {
	switch {
	case f == inEscape && r == '[':
		return inSequence
	case f == inEscape && r == ']':
		return inString
	case f == inEscape && r < '0', f == inSequence && r < '@', f == inString && r != '\a':
		return f
	}
	return inText
}
