package display

import (
	"image"
	"strconv"
	"strings"

	"basalt/video/grid"
)

// Bounds on an escape sequence, and on the column that it may move to.
const (
	longestEscape  = 64
	furthestColumn = 4096
)

// obey acts on the sequence that follows an escape character. It returns the
// text after it, and the spaces that take the cursor to a column.
func (d *Display) obey(text string) (rest string, padding int) {
	body, bracket := strings.CutPrefix(text, "[")
	rest = strings.TrimLeft(body, "0123456789;")
	if text == "" || bracket && rest == "" && len(body) < longestEscape {
		d.escape = "\x1b" + text
		return "", 0
	}
	if !bracket || rest == "" || len(body)-len(rest) > longestEscape {
		return text, 0
	}
	var numbers []int
	for digits := range strings.SplitSeq(body[:len(body)-len(rest)], ";") {
		n, _ := strconv.ParseUint(digits, 10, 16) // none is 0, and too many the greatest
		numbers = append(numbers, int(n))
	}
	switch rest[0] {
	case 'm':
		for _, n := range numbers {
			d.render(n)
		}
	case 'G':
		padding = max(min(numbers[0], furthestColumn)-d.column(), 0)
	case 'H':
		d.Locate(max(append(numbers, 0)[1]-1, 0), max(numbers[0]-1, 0))
	case 'J':
		d.Clear()
	case 'K':
		d.eraseLine()
	case 's':
		d.saved = d.Position()
	case 'u':
		d.Locate(d.saved.X, d.saved.Y)
	}
	return rest[1:], padding
}

func (d *Display) eraseLine() {
	if !d.onCanvas {
		d.m.Screen.Text.Style = d.style
		d.work += d.m.Screen.Text.EraseLine()
		return
	}
	line := image.Rect(d.caret.X, d.caret.Y, d.textArea.Max.X, d.caret.Y+d.cell.Y)
	d.within(d.textArea, func() { d.work += d.canvas().Fill(line, d.Paper()) })
}

// render obeys one number of a sequence that ends in "m".
func (d *Display) render(n int) {
	// ANSI counts red, green and blue from the lowest bit, and the palette from the highest.
	color := int64(n%10&1<<2 | n%10&2 | n%10&4>>2)
	switch {
	case n == 0:
		d.style = d.plain
	case n == 1 || n == 21 || n == 22:
		d.setAttribute(grid.Bold, n == 1)
	case n == 3 || n == 23:
		d.setAttribute(grid.Italic, n == 3)
	case n == 4 || n == 24:
		d.setAttribute(grid.Underline, n == 4)
	case n == 7 || n == 27:
		d.setAttribute(grid.Reverse, n == 7)
	case n >= 30 && n <= 37:
		d.style.Ink = palette(color)
	case n == 39:
		d.style.Ink = d.plain.Ink
	case n >= 40 && n <= 47:
		d.style.Paper = palette(color)
	case n == 49:
		d.style.Paper = d.plain.Paper
	case n >= 90 && n <= 97:
		d.style.Ink = palette(color + 8)
	case n >= 100 && n <= 107:
		d.style.Paper = palette(color + 8)
	}
}

func (d *Display) setAttribute(attribute grid.Attributes, on bool) {
	if d.style.Attributes &^= attribute; on {
		d.style.Attributes |= attribute
	}
}
