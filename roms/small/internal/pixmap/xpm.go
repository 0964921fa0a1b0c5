package pixmap

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"basalt/video/gfx"
)

// longestCode bounds the characters that stand for one pixel.
const longestCode = 8

// fromXPM reads a header, a line for each colour, and a line for each row of pixels.
func fromXPM(lines []string) (*gfx.Image, gfx.Work, error) {
	var width, height, count, size int
	if len(lines) > 0 {
		_, _ = fmt.Sscan(lines[0][:min(len(lines[0]), 64)], &width, &height, &count, &size) // what is missing stays 0
	}
	if size < 1 || size > longestCode || count < 1 || count >= len(lines) || height >= len(lines)-count {
		return nil, 0, errors.New("an XPM picture starts with its width, height, colours and characters a pixel, and has a line for each colour and row")
	}
	work, colors := elementWork*gfx.Work(len(lines)), map[string]gfx.Color{}
	for _, line := range lines[1 : 1+count] {
		code := line[:min(size, len(line))]
		color, err := namedColor(strings.Fields(strings.ToLower(line[len(code):min(len(line), 256)])))
		if err != nil {
			return nil, work, err
		}
		colors[code], work = color, work+16*elementWork
	}
	picture, err := paint(width, height, func(x, y int) gfx.Color {
		row := lines[1+count+y]
		work += elementWork
		return colors[row[min(x*size, len(row)):min(x*size+size, len(row))]]
	})
	return picture, work, err
}

func namedColor(words []string) (gfx.Color, error) {
	name := ""
	if key := slices.Index(words, "c"); key+1 < len(words) {
		name = words[key+1]
	}
	if named, found := colornames.Map[name]; found {
		return gfx.RGB(named.R, named.G, named.B), nil
	} else if name == "none" {
		return gfx.Transparent, nil
	}
	digits, isHex := strings.CutPrefix(name, "#")
	if _, err := strconv.ParseUint(digits, 16, 48); !isHex || err != nil || len(digits)%3 != 0 {
		return 0, fmt.Errorf("%.20q is not a colour of an XPM picture", name)
	}
	channel := func(i int) uint8 {
		part := digits[i*len(digits)/3:][:len(digits)/3]
		n, _ := strconv.ParseUint((part + part)[:2], 16, 8)
		return uint8(n)
	}
	return gfx.RGB(channel(0), channel(1), channel(2)), nil
}
