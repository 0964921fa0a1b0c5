package printer

import (
	"fmt"
	"strings"

	"basalt/editor/internal/theme"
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

// BootScreen greets the user, and says what to type next. The transcript gets one line of it.
func (p Printer) BootScreen(romTitle string) {
	p.m.Console.Transcribe(fmt.Sprintf("Basalt, with the %s ROM. Type HELP to see what it can do.\n", romTitle))
	p.Decorate(theme.Text, "\n")
	p.drawLogo()
	p.Decorate(theme.Text, fmt.Sprintf("  A fantasy computer that speaks %s\n\n", romTitle))
	for _, tip := range [][2]string{
		{`PRINT "HELLO"`, "try this first, and press Enter"},
		{"DEMOS", "play games, and see how they are made"},
		{"HELP", "find out what else to type"},
		{"ROM", "choose another kind of BASIC"},
	} {
		p.Decorate(theme.Keyword, fmt.Sprintf("  %-16s", tip[0]))
		p.Decorate(theme.Muted, tip[1]+"\n")
	}
	p.Decorate(theme.Faint, "\n  F1 Help   F2 Editor   F5 Run   Ctrl+C Stop   F11 Full screen\n\n")
}

// drawLogo draws Basalt's name, glowing like lava from below.
func (p Printer) drawLogo() {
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
