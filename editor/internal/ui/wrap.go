package ui

import (
	"strings"

	"basalt/video/gfx"
)

// Wrap breaks text into lines at spaces and line ends, so that none measures more than width
// unless it is a single word.
func Wrap(text string, width int, measure func(string) int) []string {
	var lines []string
	for paragraph := range strings.Lines(text) {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			switch {
			case line == "":
				line = word
			case measure(line+" "+word) <= width:
				line += " " + word
			default:
				lines, line = append(lines, line), word
			}
		}
		lines = append(lines, line)
	}
	return lines
}

// WrapLabel is Wrap for text in a font, and a width in pixels.
func WrapLabel(text string, width int, font gfx.Font) []string {
	return Wrap(text, width, func(s string) int { return Width(s, font) })
}
