package printer

import (
	"strings"

	"basalt/video/gfx"
)

// logo has two rows of dots for each row of text: columns of basalt, and the name.
const logo = `
...^^^.........................................................
...###..........#####....####....#####...####...##....######...
...###^^^.......##..##..##..##..##......##..##..##......##.....
^^^######.......#####...##..##...####...##..##..##......##.....
#########^^^....##..##..######......##..######..##......##.....
############....##..##..##..##......##..##..##..##......##.....
############....#####...##..##..#####...##..##..######..##.....
...............................................................`

// Logo draws Basalt's name on the screen, glowing like lava from below.
func (p Printer) Logo() {
	const ember, flame gfx.Color = 0xFFFFD27A, 0xFFF2503A
	const stone, shadow gfx.Color = 0xFFAEB6CE, 0xFF2E3448
	const nameStart = 12

	rows := strings.Fields(logo)
	dot := func(x, y int) gfx.Color {
		depth := uint8(255 * y / len(rows))
		switch {
		case rows[y][x] == '.':
			return gfx.Transparent
		case rows[y][x] == '^':
			return stone.Mix(gfx.White, 120)
		case x < nameStart:
			return stone.Mix(shadow, depth/2).Mix(shadow, uint8(x%3*95))
		}
		return ember.Mix(flame, depth)
	}
	text := p.m.Screen.Text
	before := text.Style
	for y := 0; y < len(rows); y += 2 {
		text.Style = before
		text.Write("  ")
		for x := range rows[y] {
			glyph, ink, paper := "▀", dot(x, y), dot(x, y+1)
			if ink == gfx.Transparent {
				glyph, ink, paper = "▄", paper, ink
			}
			text.Style.Ink, text.Style.Paper = ink, paper
			text.Write(glyph)
		}
		text.Style = before
		text.Write("\n")
	}
}
