package gfx

import "strings"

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
