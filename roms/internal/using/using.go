// Package using lays out values by a picture, as Microsoft's PRINT USING does.
//
//	&        a whole string        !        its first character
//	\  \     so many characters    _        the next character as it is
//	#        a digit               .        the decimal point
//	,        thousands             ^^^^     an exponent
//	+ first or last, the sign      - last, a minus or a space
//	**       fill with stars       $$       a dollar sign that floats
package using

import (
	"errors"
	"strings"
)

// An Item is one value to lay out. A number's Text is how it prints on its own.
type Item struct {
	Text     string
	Number   float64
	IsNumber bool
}

// A Style is a family of BASICs' reading of a picture.
type Style uint8

const (
	// Microsoft refuses a number in a string field, and marks one that is too wide with %.
	Microsoft Style = iota
	// Lenient allows both, has no _, and reads 0 as a digit that is always shown.
	Lenient
)

// Format lays out the items. The picture starts again while items are left, and
// the text ends before the first field for which there is none.
func (s Style) Format(picture string, items []Item) (string, error) {
	var out strings.Builder
	for {
		before := len(items)
		for rest := picture; rest != ""; {
			f, size := s.fieldAt(rest)
			if f == nil {
				if s == Microsoft && rest[0] == '_' && len(rest) > 1 {
					rest = rest[1:]
				}
				out.WriteByte(rest[0])
				rest = rest[1:]
				continue
			}
			if len(items) == 0 {
				return out.String(), nil
			}
			text, err := f.format(items[0], s)
			if err != nil {
				return "", err
			}
			out.WriteString(text)
			items, rest = items[1:], rest[size:]
		}
		if len(items) == 0 {
			return out.String(), nil
		}
		if len(items) == before {
			return "", errors.New("the USING format has no field, such as ### or &, for the values")
		}
	}
}

type field interface {
	format(Item, Style) (string, error)
}

// fieldAt returns the field with which the picture starts, if any, and its length.
func (s Style) fieldAt(picture string) (field, int) {
	switch picture[0] {
	case '&':
		return textField(0), 1
	case '!':
		return textField(1), 1
	case '\\':
		rest := strings.TrimLeft(picture[1:], " ")
		if width := len(picture) - len(rest) + 1; strings.HasPrefix(rest, `\`) {
			return textField(width), width
		}
	}
	return s.numberFieldAt(picture)
}

// A textField is a width in characters, or 0 for the whole string.
type textField int

func (f textField) format(item Item, s Style) (string, error) {
	if item.IsNumber && s == Microsoft {
		return "", errors.New("type mismatch: the USING format has a string field for a number")
	}
	left := int(f)
	if left == 0 {
		return item.Text, nil
	}
	for i := range item.Text {
		if left == 0 {
			return item.Text[:i], nil
		}
		left--
	}
	return item.Text + strings.Repeat(" ", left), nil
}
