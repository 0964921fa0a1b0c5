package gfx

import (
	"strings"
	"unicode"

	"basalt/internal/limits"
	"basalt/video/internal/glyph"
	"basalt/video/internal/outline"
)

// Face is a family of letter shapes. Characters that a face lacks come from the pixel font.
type Face uint8

// The faces.
const (
	// Sans is a smooth, proportional face.
	Sans Face = iota
	// Mono is a smooth face whose letters are all equally wide.
	Mono
	// Pixels is the text screen's font. It is sharpest at sizes that are multiples of 12.
	Pixels
)

// FaceNamed returns the face that best stands in for a font that a program asks for.
func FaceNamed(name string) Face {
	name = strings.ToLower(name)
	mentions := func(words ...string) bool {
		for _, word := range words {
			if strings.Contains(name, word) {
				return true
			}
		}
		return false
	}
	switch {
	case mentions("basalt", "pixel", "fixed", "terminal"):
		return Pixels
	case mentions("mono", "courier", "consol", "menlo", "monaco", "typewriter"):
		return Mono
	}
	return Sans
}

// Font is a face at a size.
type Font struct {
	Face Face
	// Size is the height of the em in pixels. A line is a little taller.
	Size         float64
	Bold, Italic bool
}

// em returns the size to draw at.
func (f Font) em() float64 {
	if !(f.Size > 1) {
		return 1
	}
	return min(f.Size, limits.FontSize)
}

// ascent returns the distance from the top of a line to its baseline.
func (f Font) ascent() float64 {
	if f.Face == Pixels {
		return f.em() * glyph.Ascent / glyph.Height
	}
	return float64(Pixel(float64(f.em()*outline.Ascent/outline.Em) + 0.5))
}

// LineHeight returns the distance between lines of text, in pixels.
func (f Font) LineHeight() int {
	if f.Face == Pixels {
		return firstFrom(f.em())
	}
	return firstFrom(f.ascent() + float64(f.em()*outline.Descent/outline.Em))
}

// outline returns a character's smooth shape, or nil if it must come from the pixel font.
func (f Font) outline(r rune) *outline.Glyph {
	if f.Face == Pixels {
		return nil
	}
	return outline.Of(r, f.Face == Mono, f.Bold)
}

// Advance returns the width of one character in pixels. A tab is as wide as four spaces.
func (f Font) Advance(r rune) float64 {
	if r == '\t' {
		return float64(4 * f.Advance(' '))
	}
	if unicode.IsControl(r) {
		return 0
	}
	if shape := f.outline(r); shape != nil {
		return float64(float64(shape.Advance) * f.em() / outline.Em)
	}
	return float64(glyph.Columns(r)*glyph.Width) * f.em() / glyph.Height
}

// Measure returns the size of text in pixels: the width of its widest line, and the height of all its lines.
func (f Font) Measure(text string) (width, height int, work Work) {
	lines, x := 1, 0.0
	for _, r := range text {
		if r == '\n' {
			lines, x = lines+1, 0
		}
		x += float64(f.Advance(r))
		width = max(width, firstFrom(x))
	}
	return width, lines * f.LineHeight(), measureWork * Work(len(text))
}
